/* Laws of bodies with loops, each beside a near miss. */
/* { dg-do compile } */
/* { dg-additional-options "-fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" } */

typedef unsigned u;
typedef __SIZE_TYPE__ size_t;
typedef struct { const u *at; int length; } list;
__attribute__((const)) u any(u);
__attribute__((const, commutative)) u mix(u, u);
#define EACH(i, n) for (int i = 0; i < (n); i++)
#define MIN(a, b) ((a) < (b) ? (a) : (b))

u dot(const u *a, const u *b, int n) { u s = 0; EACH(i, n) s += a[i] * b[i]; return s; } /* { dg-message {'dot': commutative\(1, 2\)\n} } */
u shifted_dot(const u *a, const u *b, int n) { u s = 0; EACH(i, n) s += a[i] * b[i + 1]; return s; } /* { dg-bogus "commutative" } */
u strided(const u *a, long da, const u *b, long db, int n) { u s = 0; EACH(i, n) s += a[i * da] * b[i * db]; return s; } /* { dg-message {strided': permutation\("\(1 3\)\(2 4\)"\)\n} } */
u squares(const u *a, const u *b, int n) { u s = 0; EACH(i, n) s += (a[i] - b[i]) * (a[i] - b[i]); return s; } /* { dg-message {squares': commutative\(1, 2\), nilpotent\(0, 1, 2\)\n} } */
u farthest(const u *a, const u *b, int n) { u m = 0; EACH(i, n) { u d = a[i] > b[i] ? a[i] - b[i] : b[i] - a[i]; if (d > m) m = d; } return m; } /* { dg-message {farthest': commutative\(1, 2\), nilpotent\(0, 1, 2\)\n} } */
u by_callee(const u *a, const u *b, int n) { u s = 1; EACH(i, n) s = any(s) + mix(a[i], b[i]); return s; } /* { dg-message {callee': commutative\(1, 2\)\n} } */

/* Pointers that move, and variables that trade places. */
u walks(const u *a, const u *b, int n) { u s = 0; while (n-- > 0) s += *a++ ^ *b++; return s; } /* { dg-message {walks': commutative\(1, 2\), nilpotent\(0, 1, 2\)\n} } */
u walks_faster(const u *a, const u *b, int n) { u s = 0; while (n-- > 0) s += *a++ ^ *b, b += 2; return s; } /* { dg-bogus "proved" } */
u to_the_end(const u *a, const u *b, size_t n) { u s = 0; for (const u *end = a + n; a != end;) s += *a++ * *b++; return s; } /* { dg-message {end': commutative\(1, 2\)\n} } */
u below_the_end(const u *a, const u *b, size_t n) { u s = 0; for (const u *end = a + n; a < end;) s += *a++ * *b++; return s; } /* { dg-message {end': commutative\(1, 2\)\n} } */
u with_a_branch(const u *a, const u *b, size_t n) { u s = 0; for (const u *end = a + n; a < end;) { u x = *a++, y = *b++; if (x + y) s += any(x * y); } return s; } /* { dg-message {branch': commutative\(1, 2\)\n} } */
u to_a_given_end(const u *a, const u *b, const u *end) { u s = 0; while (a != end) s += *a++ * *b++; return s; } /* { dg-bogus "commutative" } */
u cosine(const u *a, const u *b, int n) { u ab = 0, aa = 0, bb = 0; EACH(i, n) ab += a[i] * b[i], aa += a[i] * a[i], bb += b[i] * b[i]; return ab / any(aa * bb); } /* { dg-message {cosine': commutative\(1, 2\)\n} } */
u projection(const u *a, const u *b, int n) { u ab = 0, aa = 0; EACH(i, n) ab += a[i] * b[i], aa += a[i] * a[i]; return ab / any(aa); } /* { dg-bogus "commutative" } */
u head_start(const u *a, const u *b, int n) { u aa = 1, bb = 0; EACH(i, n) aa += a[i], bb += b[i]; return aa * bb; } /* { dg-bogus "commutative" } */
u shared(const u *a, int m, const u *b, int n) { u s = 0; for (int i = 0, j = 0; i < m && j < n;) if (a[i] < b[j]) i++; else if (a[i] > b[j]) j++; else s++, i++, j++; return s; } /* { dg-message {shared': permutation\("\(1 3\)\(2 4\)"\)\n} } */
u shared_with_repeats(const u *a, int m, const u *b, int n) { u s = 0; for (int i = 0, j = 0; i < m && j < n;) if (a[i] < b[j]) i++; else if (a[i] > b[j]) j++; else s++, i++; return s; } /* { dg-bogus "permutation" } */

/* The two orders agree in the first iterations, and only later differ. */
u delayed(const u *a, const u *b, int n) { u s = 0, x = 0, y = 0, z = 0; EACH(i, n) s += x + a[i] * b[i], x = y, y = z, z = a[i]; return s; } /* { dg-bogus "commutative" } */
u one_late_element(const u *a, const u *b, int n) { u s = 0; EACH(i, n) s += i == 1000 ? a[i] : a[i] * b[i]; return s; } /* { dg-bogus "commutative" } */
u alternates(u a, u b, int n) { u s = 0, t = 0; EACH(i, n) s = any(s + (i & 1 ? a : b)), t = any(t + (i & 1 ? b : a)); return s + t; } /* { dg-message {alternates': commutative\(1, 2\)\n} } */

/* Early exits, and bounds. */
size_t differences(const char *a, const char *b, size_t n, size_t most) { size_t d = 0; for (size_t i = 0; i < n; i++) if (a[i] != b[i] && a[i] != '.' && b[i] != '.' && ++d >= most) return most; return d; } /* { dg-message {differences': commutative\(1, 2\), nilpotent\(0, 1, 2\), absorbing\(0, 3, 4\)\n} } */
size_t one_wildcard(const char *a, const char *b, size_t n, size_t most) { size_t d = 0; for (size_t i = 0; i < n; i++) if (a[i] != b[i] && a[i] != '.' && ++d >= most) return most; return d; } /* { dg-bogus "commutative" } */
int equal(const u *a, const u *b, int n) { EACH(i, n) if (a[i] != b[i]) return 0; return 1; } /* { dg-message {equal': commutative\(1, 2\), nilpotent\(1, 1, 2\)\n} } */
int compare(const u *a, const u *b, int n) { EACH(i, n) if (a[i] != b[i]) return a[i] < b[i] ? -1 : 1; return 0; } /* { dg-message {compare': nilpotent\(0, 1, 2\)\n} } */
long prefix(const char *a, const char *b) { const char *p = a; while (*p && *p == *b) p++, b++; return p - a; } /* { dg-message {prefix': commutative\n} } */
u prefix_hash(const u *a, const u *b, int n) { u h = 0; EACH(i, n) { if (a[i] != b[i]) break; h = h * 31 + a[i]; } return h; } /* { dg-message {hash': commutative\(1, 2\)\n} } */
u shorter(const list *a, const list *b) { u s = 0; EACH(i, MIN(a->length, b->length)) s += a->at[i] * b->at[i]; return s; } /* { dg-message {shorter': commutative\n} } */
u own_length(const list *a, const list *b) { u s = 0; EACH(i, a->length) s += a->at[i] * b->at[i]; return s; } /* { dg-bogus "commutative" } */
u tested_length(const list *a, const list *b) { if (a->length != b->length) __builtin_abort(); u s = 0; EACH(i, a->length) s += a->at[i] * b->at[i]; return s; } /* { dg-message {length': commutative\n} } */

/* Loops in sequence and in a nest. */
u centred(const u *a, const u *b, int n) { u ma = 0, mb = 0, s = 0; EACH(i, n) ma += a[i]; EACH(i, n) mb += b[i]; EACH(i, n) s += (a[i] - ma) * (b[i] - mb); return s; } /* { dg-message {centred': commutative\(1, 2\)\n} } */
u half_centred(const u *a, const u *b, int n) { u ma = 0, mb = 0, s = 0; EACH(i, n) ma += a[i]; EACH(i, n - 1) mb += b[i]; EACH(i, n) s += (a[i] - ma) * (b[i] - mb); return s; } /* { dg-bogus "commutative" } */
int same_matrix(u **a, u **b, int n) { EACH(i, n) EACH(j, n) if (a[i][j] != b[i][j]) return 0; return 1; } /* { dg-message {matrix': commutative\(1, 2\), nilpotent\(1, 1, 2\)\n} } */
int same_corner(u **a, u **b, int n) { EACH(i, n) EACH(j, i) if (a[i][j] != b[j][i]) return 0; return 1; } /* { dg-bogus "proved" } */

/* A call that never ends, or aborts on the way, is not equal to one that returns. */
u may_spin(u a, u b) { for (u x = a; x > 9;) x = any(x); return a + b; } /* { dg-bogus "commutative" } */
u both_spin(u a, u b) { for (u x = a ^ b; x > 9;) x = any(x); return a + b; } /* { dg-message {spin': commutative} } */
u checks_one(const u *a, const u *b, int n) { u s = 0; EACH(i, n) { if (!a[i]) __builtin_abort(); s += a[i] * b[i]; } return s; } /* { dg-bogus "proved" } */
u checks_both(const u *a, const u *b, int n) { u s = 0; EACH(i, n) { if (!a[i] || !b[i]) __builtin_abort(); s += a[i] * b[i]; } return s; } /* { dg-message {both': commutative\(1, 2\)\n} } */

/* Loops that have no formula. */
u irreducible(u a, u b, int n) { u s = a + b; if (a < b) goto inside; while (n-- > 0) { s = any(s); inside: s++; } return s; } /* { dg-bogus "proved" } */
u local_array(u a, u b, int n) { u v[2] = {a + b, 0}; EACH(i, n) v[i & 1] += a; return v[0]; } /* { dg-bogus "commutative" } */
