/* Groups, found by their generators. A function with no warning is a near miss. */
/* { dg-do compile } */
/* { dg-additional-options "-fplugin-arg-ccperm-warn=none,suggest-law" } */

typedef unsigned u;
__attribute__((const)) u any(u);
__attribute__((const)) u any2(u, u);
__attribute__((const)) u any3(u, u, u);
__attribute__((const)) u any4(u, u, u, u);

#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define ORDER(a, b) if (a > b) { u t = a; a = b; b = t; }

u largest(u a, u b, u c, u d) { return any(MAX(MAX(a, b), MAX(c, d))); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u largest_by_branches(u a, u b, u c) { if (a >= b && a >= c) return any(a); if (b >= c) return any(b); return any(c); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u wrong_on_a_tie(u a, u b, u c) { if (a > b && a > c) return any(a); if (b > a && b > c) return any(b); return any(c); }
/* { dg-warning {\(\(const, commutative\(1, 2\)\)\)} "" { target *-*-* } .-1 } */
u median(u a, u b, u c) { return any(MAX(MIN(a, b), MIN(MAX(a, b), c))); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u median_by_tree(u a, u b, u c) { return any(a < b ? (b < c ? b : a < c ? c : a) : (a < c ? a : b < c ? c : b)); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u median_by_sum(u a, u b, u c) { return any(a + b + c - MIN(a, MIN(b, c)) - MAX(a, MAX(b, c))); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u sorted_three(u a, u b, u c) { ORDER(a, b) ORDER(b, c) ORDER(a, b) return any3(a, b, c); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u sorted_four(u a, u b, u c, u d) { ORDER(a, b) ORDER(c, d) ORDER(a, c) ORDER(b, d) ORDER(b, c) return any4(a, b, c, d); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u one_swap_short(u a, u b, u c, u d) { ORDER(a, b) ORDER(c, d) ORDER(a, c) ORDER(b, d) return any4(a, b, c, d); }
/* { dg-warning {\(\(const, commutative\(1, 2\), commutative\(3, 4\), permutation\("\(1 3\)\(2 4\)"\)\)\)} "" { target *-*-* } .-1 } */
u median_of_five(u a, u b, u c, u d, u e) { ORDER(a, b) ORDER(d, e) ORDER(a, d) ORDER(b, e) ORDER(b, c) ORDER(c, d) ORDER(b, c) return any(c); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u ring(u a, u b, u c, u d, u e) { return any2(a, b) ^ any2(b, c) ^ any2(c, d) ^ any2(d, e) ^ any2(e, a); }
/* { dg-warning {\(\(const, permutation\("\(1 2 3 4 5\)"\)\)\)} "" { target *-*-* } .-1 } */
u broken_ring(u a, u b, u c, u d) { return any(any2(a, b) + any2(b, c) + any2(c, d) + any2(a, d)); }
u distance(u x1, u y1, u x2, u y2) { return any(any(MAX(x1, x2) - MIN(x1, x2)) + 2 * (y1 - y2) * (y1 - y2)); }
/* { dg-warning {\(\(const, commutative\(1, 3\), commutative\(2, 4\)\)\)} "" { target *-*-* } .-1 } */
u dot(u x1, u y1, u x2, u y2) { return any(x1 * x2 + y1 * y2); }
/* { dg-warning {\(\(const, commutative\(1, 3\), commutative\(2, 4\), permutation\("\(1 2\)\(3 4\)"\)\)\)} "" { target *-*-* } .-1 } */
u pair_swap(u a, u b, u c, u d) { return any2(a, b) + any2(c, d); }
/* { dg-warning {\(\(const, permutation\("\(1 3\)\(2 4\)"\)\)\)} "" { target *-*-* } .-1 } */
u sorted_pairs(u a, u b, u c, u d) { return a < c || (a == c && b < d) ? any4(a, b, c, d) : any4(c, d, a, b); }
/* { dg-warning {\(\(const, permutation\("\(1 3\)\(2 4\)"\)\)\)} "" { target *-*-* } .-1 } */
u sorted_by_first(u a, u b, u c, u d) { return a < c ? any4(a, b, c, d) : any4(c, d, a, b); }
int overlap(int lo1, int hi1, int lo2, int hi2) { return lo1 <= hi2 && lo2 <= hi1; }
/* { dg-warning {\(\(const, permutation\("\(1 3\)\(2 4\)"\)\)\)} "" { target *-*-* } .-1 } */
u vandermonde(u a, u b, u c, u d) { return any((a - b) * (a - c) * (a - d) * (b - c) * (b - d) * (c - d)); }
/* { dg-warning {\(\(const, permutation\("\(2 3 4\)", "\(1 2\)\(3 4\)"\)\)\)} "" { target *-*-* } .-1 } */
u area(u ax, u ay, u bx, u by, u cx, u cy) { return any((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)); }
/* { dg-warning {\(\(const, permutation\("\(1 2\)\(3 6\)\(4 5\)", "\(1 3 5\)\(2 4 6\)"\)\)\)} "" { target *-*-* } .-1 } */
u determinant(u a, u b, u c, u d, u e, u f, u g, u h, u i) { return any(a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)); }
/* { dg-warning {\(\(const, permutation\("\(2 3\)\(4 7\)\(5 9\)\(6 8\)", "\(2 4\)\(3 7\)\(6 8\)", "\(1 2\)\(4 8\)\(5 7\)\(6 9\)"\)\)\)} "" { target *-*-* } .-1 } */
u twelve(u a, u b, u c, u d, u e, u f, u g, u h, u i, u j, u k, u l) { return any(a + b + c + d + e + f + g + h + i + j + k + l); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u long_ring(u a, u b, u c, u d, u e, u f, u g, u h, u i, u j, u k, u l) { return any2(a, b) + any2(b, c) + any2(c, d) + any2(d, e) + any2(e, f) + any2(f, g) + any2(g, h) + any2(h, i) + any2(i, j) + any2(j, k) + any2(k, l) + any2(l, a); }
/* { dg-warning {\(\(const, permutation\("\(1 2 3 4 5 6 7 8 9 10 11 12\)"\)\)\)} "" { target *-*-* } .-1 } */
