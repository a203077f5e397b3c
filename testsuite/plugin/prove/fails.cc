// One error, however often the claim is compiled.
#include "../warn/support/laws.h"

struct Guard { Guard(); ~Guard(); };
struct Base {};
struct Pair : virtual Base {
  Pair(int a, int b);
};
Pair::Pair(int a, int b) { CCPERM_PROVE(ordered(a, b) == ordered(b, a)); } // { dg-error "cannot prove" }

template <int I, int J> void instance(const int *v) { CCPERM_PROVE(v[I] == v[J]); } // { dg-error "cannot prove" }
void instances(const int *v) { instance<0, 0>(v), instance<0, 1>(v), instance<1, 2>(v); }

void with_temporaries(int a, int b) {
  CCPERM_PROVE((Guard(), blend(a, b) == blend(b, a)) && join(a, b) == a); // { dg-error "cannot prove" }
}
