/* Values that are equal as numbers, and effects that a formula cannot express, give no law. */
/* { dg-do compile } */
/* { dg-additional-options "-fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report -fexceptions -fnon-call-exceptions" } */

typedef struct { int a[4], b[4]; } halves;
halves g;
int rows[2][4];
#define CONST __attribute__((const))

/* The end of one member is the start of the next, but GCC keeps each pointer within its own. */
int *two_members(long i, long j) { return i < j ? &g.a[i + j + 4] : &g.b[i + j]; } /* { dg-bogus "commutative" } */
int *two_rows(long i, long j) { return i < j ? &rows[0][i + j + 4] : &rows[1][i + j]; } /* { dg-bogus "commutative" } */
int *one_member(long i, long j) { return i < j ? &g.a[i + j] : &g.a[j + i]; } /* { dg-message "one_member': commutative" } */
void *narrows(void *p) { return &((halves *)p)->a[0]; } /* { dg-bogus "involution" } */

CONST int reads_volatile(volatile int a, volatile int b) { return a + b; } /* { dg-bogus "proved" } */
CONST int may_trap(int a, int b) { return (a + b) / (a * b); } /* { dg-bogus "proved" } */
CONST __SIZE_TYPE__ sizes(char *p, char *q) { return __builtin_object_size(p, 0) + __builtin_object_size(q, 0); } /* { dg-bogus "proved" } */
