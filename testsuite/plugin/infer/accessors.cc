// An inline accessor has laws, but removing its calls is left to the inliner.
// { dg-additional-options "-fplugin-arg-ccperm-infer -fopt-info-optimized" }
// { dg-prune-output "optimized: +(Inl|basic|Semantic)" }
#include <array>

double first(std::array<double, 3> &point) { return point[0] * point[1]; } // { dg-bogus "ccperm" }

__attribute__((noinline)) static double *element(double *row, long i) { return row + i; }
double start(double *row) { return *element(row, 0); } // { dg-message "optimized: ccperm" }
