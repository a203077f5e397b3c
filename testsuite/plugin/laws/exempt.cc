// Nothing folds in a no_ccperm function, wherever its statements end up.
// { dg-do compile }
// { dg-additional-options "-g0 -fopenmp -fdump-tree-optimized" }
#define LAW __attribute__((const, commutative))
LAW int plain(int, int), small(int, int), forced(int, int), enclosed(int, int), outlined(int, int);
LAW int beside(int, int);

[[ccperm::no_ccperm]] bool test(int a, int b) { return plain(a, b) == plain(b, a); }
// { dg-final { scan-tree-dump-times {= plain \(} 2 optimized } }

[[ccperm::no_ccperm]] static inline bool test_small(int a, int b) { return small(a, b) == small(b, a); }
[[ccperm::no_ccperm, gnu::always_inline]] inline bool test_forced(int a, int b) {
  return forced(a, b) == forced(b, a);
}
int caller(int a, int b) { return test_small(a, b) + test_forced(a, b) + beside(a, b) * beside(b, a); }
// { dg-final { scan-tree-dump-times {= small \(} 2 optimized } }
// { dg-final { scan-tree-dump-times {= forced \(} 2 optimized } }
// { dg-final { scan-tree-dump-times {= beside \(} 1 optimized } }

[[ccperm::no_ccperm]] auto make_test() {
  return [](int a, int b) { return enclosed(a, b) == enclosed(b, a); };
}
bool calls_the_lambda(int a, int b) { return make_test()(a, b); }
// { dg-final { scan-tree-dump-times {= enclosed \(} 2 optimized } }

[[ccperm::no_ccperm]] void test_in_parallel(int a, int b, bool *same) {
#pragma omp parallel
  *same = outlined(a, b) == outlined(b, a);
}
// { dg-final { scan-tree-dump-times {= outlined \(} 2 optimized } }
