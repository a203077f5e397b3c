// { dg-do compile }
// { dg-additional-options "-std=c++17 -fdump-ipa-cgraph" }
#include <algorithm>
#include <cmath>
#include <cstring>
#include <numeric>

struct Mine {};
int strcoll(Mine *, Mine *);
namespace mine { const long &max(const long &, const long &); }
template <> const short &std::min(const short &a, const short &) { return a; }

double use(int i, long long l, short s, float f, char *text) {
  return std::max(i, 1) + std::min(f, 1.F, std::greater<>()) + std::gcd(i, 6) + std::lcm(i, l) +
         std::max({'a', 'b'}, std::less<>()) + std::hypot(f, f, f) + *std::strstr(text, text + 1) +
         strcoll((Mine *)text, nullptr) + mine::max(l, 1) + std::min<short>(s, 1);
}
// { dg-final { scan-ipa-dump {of std::max<int>: idempotent .warnings_only.\n} cgraph } }
// { dg-final { scan-ipa-dump {of std::min<float, [^\n]*: idempotent\(1, 2\) } cgraph } }
// { dg-final { scan-ipa-dump {of std::gcd<int, int>: commutative, idempotent } cgraph } }
// { dg-final { scan-ipa-dump {strstr: idempotent\n} cgraph } }
// { dg-final { scan-ipa-dump-not {laws of (std::lcm|std::max<char|std::hypot|strcoll|mine::|std::min<short)} cgraph } }
