/* `restrict` on a parameter counts before inlining, while a small callee is still a call. */
/* { dg-additional-options "-O3 -fopt-info-optimized" } */
/* { dg-prune-output "optimized: +(Inl|loop|Loop|basic|Semantic)" } */
__attribute__((const)) double costly(double);
__attribute__((const, commutative)) static double face(double a, double b) { return costly(a + b); }

void apart(double *restrict next, const double *u, int n) {
  for (int i = 1; i < n; i++)
    next[i] = face(u[i], u[i - 1]) /* { dg-message "optimized: ccperm: folded a call to face" } */
              - face(u[i], u[i + 1]);
}

void may_overlap(double *next, const double *u, int n) {
  for (int i = 1; i < n; i++)
    next[i] = face(u[i], u[i - 1]) - face(u[i], u[i + 1]); /* { dg-bogus "ccperm" } */
}

void in_place(double *restrict u, int n) {
  double *next = u + 1;
  for (int i = 1; i < n; i++)
    next[i] = face(u[i], u[i - 1]) - face(u[i], u[i + 1]); /* { dg-bogus "ccperm" } */
}
