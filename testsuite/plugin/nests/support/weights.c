static inline unsigned stir(unsigned a, unsigned b, int rounds) {
  for (int k = 0; k < rounds; k++)
    a = a / 3 * 7 + b;
  return a;
}

unsigned light(unsigned a, unsigned b) { return a * 3 + b; }
__attribute__((noinline)) unsigned light_apart(unsigned a, unsigned b) { return a * 5 + b; }
unsigned heavy(unsigned a, unsigned b) { return stir(a, b, 501); }
__attribute__((noinline)) unsigned heavy_apart(unsigned a, unsigned b) { return stir(a, b, 601); }
int product(const void *a, const void *b) { return 7; }
