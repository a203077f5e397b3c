// A function that only shares its name and its header's name with a library's has none of its laws.
// { dg-do compile }
// { dg-additional-options "-fplugin-arg-ccperm-laws=isa-l -fdump-ipa-cgraph" }
# 1 "/include/quaternion/math.h" 1 3
struct Quaternion { double w, x, y, z; };
Quaternion fma(Quaternion, Quaternion, Quaternion);
extern "C" int fmaxf(int, int);
static double nextafter(double a, double b) { return a + b; }
namespace other { double fmin(double, double); }
extern "C" double hypot(double, double);
# 11 "" 2
# 1 "/include/text/string.h" 1 3
int strcmp(const char16_t *, const char16_t *);
# 14 "" 2
# 1 "erasure_code.h" 1
unsigned short gf_mul(unsigned short, unsigned short);
# 17 "" 2

double use(Quaternion q, double x, int i, const char16_t *s) {
  return fma(q, q, q).w + fmaxf(i, 1) + nextafter(x, 1) + other::fmin(x, 1) + hypot(x, 1) +
         strcmp(s, s + 1) + gf_mul(i, 2);
}
// { dg-final { scan-ipa-dump {laws of hypot} cgraph } }
// { dg-final { scan-ipa-dump-not {laws of (fma|nextafter|other|strcmp|gf_mul)} cgraph } }
