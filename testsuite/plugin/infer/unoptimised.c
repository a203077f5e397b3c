/* Reports and suggestions come at -O0 too, and a suggestion leaves out what is declared. */
/* { dg-do compile } */
/* { dg-additional-options "-O0 -fplugin-arg-ccperm-report -fplugin-arg-ccperm-warn=suggest-law" } */

typedef struct { int x, y; } point;

int same(point p, point q) { return p.x == q.x && p.y == q.y; }
/* { dg-warning {'same' could be declared with '__attribute__\(\(const, commutative, nilpotent\(1\)\)\)' \[ccperm-suggest-law\]} "" { target *-*-* } .-1 } */

__attribute__((const, commutative)) int in_part(int a, int b) { return a != b; } /* { dg-note "is proved" } */
/* { dg-warning {__attribute__\(\(nilpotent\(0\)\)\)} "" { target *-*-* } .-1 } */

__attribute__((const, commutative, left_unit(0))) unsigned in_full(unsigned a, unsigned b) { return a + b; } /* { dg-note "is proved" } */
