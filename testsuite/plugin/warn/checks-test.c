/* A test that is named after a header may give that header's macros one value twice. */
#include "support/checks.h"

#define ALSO_EQ(a, b) CHECK_WITH(holds, a, b)

void test_reflexive(int n) { CHECK_EQ(n, n); }
void test_another_macro(int n) { ALSO_EQ(n, n); } /* { dg-warning "'ALSO_EQ' compares 'n' with itself" } */
