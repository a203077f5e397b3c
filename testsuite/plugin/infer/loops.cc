// Loops as C++ writes them: iterators, asserted sizes, and variables that std::max keeps in memory.
// { dg-do compile }
// { dg-additional-options "-fplugin-arg-ccperm-infer -fplugin-arg-ccperm-report" }

typedef unsigned u;
struct list {
  const u *first, *last;
  const u *begin() const { return first; }
  const u *end() const { return last; }
  long size() const { return last - first; }
};
static inline const u &larger(const u &a, const u &b) { return a < b ? b : a; } // { dg-message "proved" }
#define EACH(i, n) for (int i = 0; i < (n); i++)

u dot(const list &a, const list &b) { if (a.size() != b.size()) __builtin_abort(); u s = 0; const u *q = b.begin(); for (u x : a) s += x * *q++; return s; } // { dg-message {dot': commutative\n} }
u any_sizes(const list &a, const list &b) { u s = 0; const u *q = b.begin(); for (u x : a) s += x * *q++; return s; } // { dg-bogus "commutative" }

u largest(const u *a, const u *b, int n) { u m = 0; EACH(i, n) m = larger(m, a[i] ^ b[i]); return m; } // { dg-message {largest': commutative\(1, 2\), nilpotent\(0, 1, 2\)\n} }
u largest_excess(const u *a, const u *b, int n) { u m = 0; EACH(i, n) m = larger(m, a[i] - b[i]); return m; } // { dg-bogus "commutative" }
u seeded(const u *a, const u *b, int n) { u m = *a; EACH(i, n) m = larger(m, a[i] ^ b[i]); return m; } // { dg-bogus "commutative" }

// A callee that throws ends the loop.
[[gnu::const]] u may_throw(u);
u tests_both(const u *a, const u *b, int n) { u s = 0; EACH(i, n) s += may_throw(a[i]) * may_throw(b[i]); return s; } // { dg-message {both': commutative\(1, 2\)\n} }
u tests_one(const u *a, const u *b, int n) { u s = 0; EACH(i, n) s += may_throw(a[i]) ? (a[i] > b[i] ? a[i] - b[i] : b[i] - a[i]) : (a[i] < b[i] ? b[i] - a[i] : a[i] - b[i]); return s; } // { dg-bogus "commutative" }
