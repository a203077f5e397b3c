/* Each malformed law gets one error that names the cause. */
/* { dg-do compile } */
/* { dg-additional-options "-Wno-old-style-definition" } */
#define LAW(...) __attribute__((__VA_ARGS__))
extern int variable;
int call(void);

LAW(permutation) int a1(int, int); /* { dg-error "needs the other order" } */
LAW(permutation(0, 1)) int a2(int, int); /* { dg-error "positions count from 1" } */
LAW(permutation(2, 2)) int a3(int, int); /* { dg-error "position 2 comes twice" } */
LAW(permutation(2, 1)) int a4(int, int, int); /* { dg-error "lists 2 of 3 positions" } */
LAW(permutation(2, 1, 3)) int a5(int, int); /* { dg-error "no position 3; the function has 2" } */
LAW(permutation(2.0, 1)) int a6(int, int); /* { dg-error "argument 1 must be a position" } */
LAW(permutation("(1 2)", 1)) int a7(int, int); /* { dg-error "argument 2 must be a string" } */
LAW(permutation(L"(1 2)")) int a8(int, int); /* { dg-error "argument 1 must be" } */
LAW(permutation("(1 2)\0(3")) int a9(int, int); /* { dg-error "not the byte 0x00" } */
LAW(permutation("")) int b1(int, int); /* { dg-error "expected '\\(' at the end" } */
LAW(permutation("(12)")) int b2(int, int); /* { dg-error "put a space between positions" } */
LAW(permutation("(1 2)(2 3)")) int b3(int, int, int); /* { dg-error "a string of its own" } */
LAW(permutation(-1ull, 1)) int b4(int, int); /* { dg-error "must be a position" } */
LAW(permutation(variable, 1)) int b5(int, int); /* { dg-error "'variable' is not a constant" } */

LAW(commutative) int c1(int); /* { dg-error "at least two named parameters" } */
LAW(commutative) int c2(int, ...); /* { dg-error "at least two named parameters" } */
LAW(commutative(1)) int c3(int, int); /* { dg-error "at least two positions" } */
LAW(commutative(2, 3)) int c4(int, int, ...); /* { dg-error "no position 3" } */
LAW(commutative) int c5(); /* { dg-error "no prototype|at least two" } */
LAW(idempotent) int c6(void); /* { dg-error "needs one or two parameters" } */
LAW(idempotent) int c7(int, int, int); /* { dg-error "as in idempotent\\(2, 3\\)" } */
LAW(involution) int c8(int, int); /* { dg-error "as in involution\\(2\\)" } */
LAW(unit(2, 3)) int c9(int, int, int); /* { dg-error "as in unit\\(0, 2, 3\\)" } */
LAW(nilpotent) int d1(int); /* { dg-error "needs two parameters" } */
LAW(absorbing) int d2(int, int); /* { dg-error "needs its constant" } */
LAW(unit(call())) int d3(int, int); /* { dg-error "argument 1 is not a constant" } */
LAW(unit(&variable)) int *d4(int *, int *); /* { dg-error "argument 1 is not a constant" } */
LAW(unit(missing)) int d5(int, int); /* { dg-error "undeclared" } */
LAW(approximate(1)) int d6(int, int); /* { dg-error "takes no arguments" } */
LAW(no_ccperm(1)) int d7(int, int); /* { dg-error "wrong number of arguments" } */

LAW(commutative) int old_style(a, b) int a, b; { return a + b; } /* { dg-error "no prototype" } */

#define EIGHT int, int, int, int, int, int, int, int
#define SIXTY_FOUR EIGHT, EIGHT, EIGHT, EIGHT, EIGHT, EIGHT, EIGHT, EIGHT
LAW(commutative, nilpotent(0, 1, 2)) int widest(SIXTY_FOUR);
LAW(commutative) int too_wide(SIXTY_FOUR, int); /* { dg-error "at most 64" } */

LAW(commutative) int object; /* { dg-error "applies only to functions" } */
LAW(no_ccperm) int other_object; /* { dg-error "applies only to functions" } */
typedef int binary(int, int) LAW(commutative); /* { dg-error "applies only to functions" } */
int (*pointer)(int, int) LAW(commutative); /* { dg-error "applies only to functions" } */
struct table { int (*field)(int, int) LAW(unit); }; /* { dg-error "applies only to functions" } */
void takes(int parameter LAW(involution)); /* { dg-error "applies only to functions" } */
struct LAW(commutative) record { int x; }; /* { dg-warning "does not apply to types" } */

/* The error is not repeated. */
int a3(int a, int b) { return a3(b, a); }
