/* A proof spells laws as they are declared, and shows no addresses of its own making. */
/* { dg-additional-options "-fplugin-arg-ccperm-report" } */
typedef struct { float x, y; } pair;
__attribute__((const, commutative, unit(0))) int join(int, int);
__attribute__((const, commutative, absorbing(0))) int meet(int, int);
__attribute__((const, right_unit(0, 2, 1))) int backwards(int, int);
__attribute__((const, involution)) pair flip(pair); /* { dg-note {equals '\{\.\.\.\}' by 'involution'} } */
__attribute__((const, commutative)) pair add(pair, pair);

int left(int a) { return join(0, a); } /* { dg-note {by 'unit\(0\)' of} } */
int right(int a) { return join(a, 0); } /* { dg-note {by 'unit\(0\)' of} } */
int absorbed(int a) { return meet(0, a); } /* { dg-note {by 'absorbing\(0\)' of} } */
int one_sided(int a) { return backwards(0, a); } /* { dg-note {by 'right_unit\(0, 2, 1\)' of} } */
pair twice(pair a, pair b) { return flip(flip(add(b, a))); } /* { dg-note {equals 'add\(b, a\)'} } */
