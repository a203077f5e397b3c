/* { dg-do compile } */
#define LAW(...) __attribute__((__VA_ARGS__))
struct point { int x, y; };
struct size { int x, y; };
typedef int ints __attribute__((vector_size(16)));
typedef float floats __attribute__((vector_size(16)));

LAW(commutative) int a1(int, unsigned); /* { dg-error "'int' but parameter 2 has type 'unsigned int'" } */
LAW(commutative) int a2(struct point, struct size); /* { dg-error "parameter 2 has type 'struct size'" } */
LAW(commutative) int a3(struct point *, struct size *); /* { dg-error "parameter 2 has type" } */
LAW(commutative) int a4(char *, char *, long); /* { dg-error "name only positions that have one type" } */
LAW(commutative) int a5(_Bool, unsigned char); /* { dg-error "parameter 2 has type" } */
LAW(nilpotent) int a6(int, double); /* { dg-error "parameter 2 has type" } */
LAW(idempotent) void a7(int, int); /* { dg-error "returns no value" } */
LAW(nilpotent) void a8(int, int); /* { dg-error "returns no value" } */
LAW(involution) float a9(double); /* { dg-error "result has type 'float'" } */
LAW(unit) double b1(double, int); /* { dg-error "parameter 2, which it would equal" } */

LAW(unit(128)) signed char c1(signed char, signed char); /* { dg-error "128 is not a value" } */
LAW(unit(-129)) unsigned char c2(unsigned char, unsigned char); /* { dg-error "-129 is not a value" } */
LAW(unit(~0u)) int c3(int, int); /* { dg-error "4294967295 is not a value" } */
LAW(unit(2)) _Bool c4(_Bool, _Bool); /* { dg-error "2 is not a value" } */
LAW(unit(-1)) _Bool c5(_Bool, _Bool); /* { dg-error "-1 is not a value" } */
LAW(unit(0.5)) int c6(int, int); /* { dg-error "is not a value" } */
LAW(unit(1e300)) float c7(float, float); /* { dg-error "is not a value" } */
LAW(unit(1e-300)) float c8(float, float); /* { dg-error "is not a value" } */
LAW(unit(1)) char *c9(char *, char *); /* { dg-error "1 is not a value" } */
LAW(unit("")) char *d1(char *, char *); /* { dg-error "not a string" } */
LAW(unit) struct point d2(struct point, struct point); /* { dg-error "aggregate type" } */
LAW(unit(1.0i)) double d3(double, double); /* { dg-error "is not a value" } */
LAW(unit((floats){1, 2, 3, 4})) ints d4(ints, ints); /* { dg-error "is not a value" } */
