// Parentheses change the range that GCC gives an expression. They must not hide a warning.
#include "support/laws.h"

#define WRAP(x) (x)
struct Size { CCPERM_NILPOTENT(true) bool covers(const Size &) const; };
CCPERM_NILPOTENT(true) bool operator==(const Size &, const Size &);

int call(int a) { int b = a; return (join(a, b)); } // { dg-warning "as 'a' and as 'b'" }
bool member(const Size &s) { const Size &t = s; return WRAP(s.covers(t)); } // { dg-warning "as 's' and as 't'" }
bool by_operator(const Size &s) { const Size &t = s; return (s == t); } // { dg-warning "as 's' and as 't'" }
bool wrapped_operator(const Size *v) { return WRAP(v[1] == v[1]); } // { dg-warning "twice" }

bool near_miss(const Size *v) { return WRAP(v[0] == v[1]) && (v[0].covers(v[1])); }
