/* A test of anything else uses the macros of checks.h in earnest. */
#include "support/checks.h"

void test_sum(int expected) { CHECK_EQ(expected, expected); } /* { dg-warning "'CHECK_EQ' compares" } */
