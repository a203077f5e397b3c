/* Loads, aggregates and pointers. A function with no warning is a near miss. */
/* { dg-do compile } */
/* { dg-additional-options "-fplugin-arg-ccperm-warn=none,suggest-law" } */

typedef unsigned u;
typedef struct { u x, y, z; } vec;
typedef struct { int kind : 3; u flag : 1; short size; const char *name; } item;
__attribute__((const)) u any(u);
__attribute__((const)) u of_vec(vec);
__attribute__((pure)) u of_address(const u *);
extern u table[];

u dot(const vec *p, const vec *q) { return p->x * q->x + p->y * q->y + p->z * q->z; }
/* { dg-warning {\(\(pure, commutative\)\)} "" { target *-*-* } .-1 } */
u slipped_dot(const vec *p, const vec *q) { return p->x * q->x + p->y * q->z + p->z * q->z; }
u distance(vec p, vec q) { u x = p.x - q.x, y = p.y - q.y; return x * x + y * y; }
/* { dg-warning {\(\(const, commutative, nilpotent\(0\)\)\)} "" { target *-*-* } .-1 } */
u triple_product(const u *a, const u *b, const u *c) { return a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0]); }
/* { dg-warning {\(\(pure, permutation\("\(1 2 3\)"\), nilpotent\(0, 1, 2\)\)\)} "" { target *-*-* } .-1 } */
int equal(const item *a, const item *b) { if (a == b) return 1; if (!a || !b) return 0; if (a->kind != b->kind) return 0; if (a->flag != b->flag) return 0; return a->size == b->size && __builtin_strcmp(a->name, b->name) == 0; }
/* { dg-warning {\(\(pure, commutative, nilpotent\(1\)\)\)} "" { target *-*-* } .-1 } */
int checks_one_null(const item *a, const item *b) { if (!a) return 0; return a->size == b->size; }
int slipped_equal(const item *a, const item *b) { return a->kind == b->flag && a->size == b->size; }
int before(const item *a, const item *b) { return __builtin_strcmp(a->name, b->name) < 0; }
/* { dg-warning {\(\(pure, nilpotent\(0\)\)\)} "" { target *-*-* } .-1 } */
vec corner(vec p, vec q) { vec r = {p.x > q.x ? p.x : q.x, p.y > q.y ? p.y : q.y, p.z > q.z ? p.z : q.z}; return r; }
/* { dg-warning {\(\(const, commutative, idempotent, idempotent\(1\)\)\)} "" { target *-*-* } .-1 } */
vec leftmost(vec p, vec q) { return p.x < q.x ? p : q; }
/* { dg-warning {\(\(const, idempotent, idempotent\(1\), idempotent\(2\)\)\)} "" { target *-*-* } .-1 } */
vec mirrored(vec p) { vec r = {p.y, p.x, p.z}; return r; }
/* { dg-warning {\(\(const, involution\)\)} "" { target *-*-* } .-1 } */
vec rotated(vec p) { vec r = {p.y, p.z, p.x}; return r; }
u passed_on(vec p, vec q) { return of_vec(p) + of_vec(q); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u packed(u a, u b) { vec v = {a + b, a * b, 0}; return of_vec(v); }
/* { dg-warning {\(\(const, commutative\)\)} "" { target *-*-* } .-1 } */
u packed_in_order(u a, u b) { vec v = {a + b, a, 0}; return of_vec(v); }
u indexed(int i, int j) { return table[i] + table[j]; } /* { dg-warning {\(\(pure, commutative\)\)} } */
u triangle(u i, u j) { return i > j ? table[i * (i + 1) / 2 + j] : table[j * (j + 1) / 2 + i]; }
/* { dg-warning {\(\(pure, commutative\)\)} "" { target *-*-* } .-1 } */
u square(u i, u j) { return table[i * 8 + j]; }
const u *lower(const u *p, const u *q) { return p < q ? p : q; }
/* { dg-warning {\(\(const, idempotent, absorbing\(0\), idempotent\(1\), idempotent\(2\)\)\)} "" { target *-*-* } .-1 } */
u own_addresses(u a, u b) { return of_address(&a) + of_address(&b); }
u own_array(u a, u b, int i) { u both[2] = {a, b}; return any(both[i & 1]); }
u watched(volatile u *p, volatile u *q) { return *p + *q; }
u stores(u *p, u a, u b) { *p = a; return a + b; }
