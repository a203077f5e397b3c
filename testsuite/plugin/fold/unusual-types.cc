// A vector as a law's constant, and arguments that go by the address of a copy.
// { dg-additional-options "-fopt-info-optimized -Wno-psabi" }
typedef int lanes __attribute__((vector_size(16)));
constexpr lanes steps = {1, 2, 3, 4};
[[gnu::const, ccperm::unit(steps)]] lanes scale(lanes, lanes);

void by_unit(lanes *a) { *a = scale(*a, lanes{1, 2, 3, 4}); } // { dg-optimized "folded a call to scale" }
void by_another(lanes *a) { *a = scale(*a, lanes{1, 2, 3, 5}); }

struct name { name(const name &); ~name(); int id; };
[[gnu::pure, ccperm::commutative]] int gap(name, name);

// Each copy is an object of its own, made by code in another file.
int copies(name &a, name &b) { return gap(a, b) * gap(b, a); }
