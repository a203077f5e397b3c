/* A vector that is built from scalars has the laws of its elements. */
/* { dg-additional-options "-fplugin-arg-ccperm-warn=suggest-law -Wno-psabi" } */
typedef int pair __attribute__((vector_size(8)));

pair both(int a, int b) { return (pair){a + b, a * b}; } /* { dg-warning {\(\(const, commutative\)\)} } */
pair ordered(int a, int b) { return (pair){a + b, a - b}; }
