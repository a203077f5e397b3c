/* A user's function gets no law from a pack that has its name. */
/* { dg-do compile } */
/* { dg-additional-options "-w -fplugin-arg-ccperm-laws=isa-l,glib -fdump-ipa-cgraph" } */
static int strcmp(const char *a, const char *b) { return *a + *b; }
double fmin(double a, double b) { return a - b; }
int difftime(int, int);
unsigned char gf_mul(unsigned char, unsigned char);
double hypot(double, double);

double use(char *s, double x, double y) {
  return strcmp(s, s + 1) + fmin(x, y) + difftime(x, y) + gf_mul(x, y) + hypot(x, y);
}
/* { dg-final { scan-ipa-dump-not {laws of (strcmp|fmin|difftime|gf_mul)} cgraph } } */
/* { dg-final { scan-ipa-dump {laws of hypot} cgraph } } */
