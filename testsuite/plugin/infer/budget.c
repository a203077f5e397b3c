/* A proof with too many cases is given up, and says so. */
/* { dg-do compile } */
/* { dg-additional-options "-fplugin-arg-ccperm-infer -fopt-info-missed-optall -fplugin-arg-ccperm-report" } */
/* { dg-prune-output "missed: " } */

typedef unsigned u;
__attribute__((const)) u any(u);

#define GAP(i) (p[i] > q[i] ? any(p[i] - q[i]) : any(q[i] - p[i]))
#define FOUR(i) GAP(i) + GAP(i + 1) + GAP(i + 2) + GAP(i + 3)

u few(const u *p, const u *q) { return FOUR(0); } /* { dg-message "few': commutative" } */
u many(const u *p, const u *q) { return FOUR(0) + FOUR(4) + FOUR(8) + FOUR(12) + FOUR(16); } /* { dg-missed "may have missed a law of many: past the budget" } */
