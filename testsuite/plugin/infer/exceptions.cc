// Whether a callee throws does not follow from the value that it would have returned.
// { dg-do compile }
// { dg-additional-options "-fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" }

[[gnu::const]] bool test(int);
[[gnu::const]] int any(int) noexcept;

// Each arm is commutative and the two agree, but only the first argument can make it throw.
int tests_one(int a, int b) { return test(a) ? any(a > b ? a - b : b - a) : any(a < b ? b - a : a - b); } // { dg-bogus "commutative" }
int tests_both(int a, int b) { return any(test(a) + test(b)); } // { dg-message "tests_both': commutative" }
