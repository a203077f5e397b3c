/* Nests in which scratch memory would give a wrong value, a crash or a slower program. */
/* { dg-additional-options "-O3 -fopenmp -fplugin-arg-ccperm-scratch -fopt-info-loop-optimized" } */
/* { dg-prune-output "optimized: +(Guard|Inl|loop|Loop|basic|Semantic|applying|sinking)" } */
static __thread unsigned own_even[2], own_odd[2];
static unsigned shared_even[2], shared_odd[2];
int parity;
void reseed(unsigned seed) { own_even[0] = own_odd[1] = shared_even[0] = shared_odd[1] = seed; }

#define HASH(name, even, odd)                                                                      \
  __attribute__((noinline, pure, commutative)) static unsigned name(unsigned a, unsigned b) {      \
    const unsigned *salt = parity ? odd : even;                                                    \
    unsigned hash = a ^ b;                                                                         \
    for (int round = 0; round < 3000; round++)                                                     \
      hash = (hash >> 3) * 77 + salt[round % 2];                                                   \
    return hash;                                                                                   \
  }
HASH(by_thread, own_even, own_odd)
HASH(by_all, shared_even, shared_odd)

#define PARALLEL_SUM(callee)                                                                       \
  unsigned sum_##callee(int n) {                                                                   \
    unsigned sum = 0;                                                                              \
    _Pragma("omp parallel for reduction(+ : sum)") for (int i = 0; i < n; i++)                     \
      for (int j = 0; j < n; j++)                                                                  \
        sum += callee(i, j);                                                                       \
    return sum;                                                                                    \
  }
PARALLEL_SUM(by_thread) /* { dg-bogus "ccperm" } */
PARALLEL_SUM(by_all)    /* { dg-message "optimized: ccperm" } */

float samples[4000][128], features[128][4000], total;

void down_the_columns(void) {
  for (int i = 0; i < 128; i++)
    for (int j = 0; j < 128; j++) {
      float product = 0;
      for (int k = 0; k < 4000; k++) product += samples[k][i] * samples[k][j]; /* { dg-bogus "ccperm" } */
      total += product;
    }
}

void along_the_rows(void) {
  for (int i = 0; i < 128; i++)
    for (int j = 0; j < 128; j++) {
      float product = 0;
      for (int k = 0; k < 4000; k++) product += features[i][k] * features[j][k]; /* { dg-message "optimized: ccperm" } */
      total += product;
    }
}

/* GCC inlines these, and vectorises the loop over j. */
__attribute__((pure, commutative, stable)) static float covariance(int i, int j) {
  float product = 0;
  for (int k = 0; k < 4000; k++) product += samples[k][i] * samples[k][j];
  return product;
}
__attribute__((const, commutative)) static unsigned stir(unsigned a, unsigned b) {
  unsigned hash = a + b;
  for (int k = 0; k < 256; k++) hash = (hash ^ hash >> 7) + 77;
  return hash;
}
#define PAIRS for (int i = 0; i < n; i++) for (int j = 0; j < n; j++)
void in_callee(float *restrict out, int n) { PAIRS out[j] += covariance(i, j); } /* { dg-bogus "ccperm" } */
void no_loads(unsigned *restrict out, unsigned *x, int n) { PAIRS out[j] += stir(x[i], x[j]); } /* { dg-bogus "ccperm" } */
void table(unsigned *restrict out, unsigned *x, int n) { PAIRS out[i * n + j] = stir(x[i], x[j]); } /* { dg-bogus "ccperm" } */
void cannot_be_vectorised(unsigned *restrict out, unsigned *x, int n) { PAIRS out[j] += by_all(x[i], x[j]); } /* { dg-message "optimized: ccperm" } */

/* The data may change between two runs of the nest, while the region goes on. */
__attribute__((pure, commutative, stable)) int gap(const int *, const int *);
void step(void);
void time_steps(int **x, long *sums, int n) {
#pragma omp parallel
  for (int t = 0; t < n; t++) {
#pragma omp for
    PAIRS sums[i] += gap(x[i], x[j]); /* { dg-bogus "ccperm" } */
#pragma omp single
    step();
  }
}
void one_step(int **x, long *sums, int n) {
#pragma omp parallel
  {
#pragma omp for schedule(dynamic)
    PAIRS sums[i] += gap(x[i], x[j]); /* { dg-message "optimized: ccperm" } */
#pragma omp single
    step();
  }
}

/* The search for parameters that are only loaded from must not take 60^5 steps. */
#define FOUR(f, m) f(p, n + m) + f(p, n + m + 1) + f(p, n + m + 2) + f(p, n + m + 3)
#define TWENTY(f, m) FOUR(f, m) + FOUR(f, m + 4) + FOUR(f, m + 8) + FOUR(f, m + 12) + FOUR(f, m + 16)
#define LAYER(g, f) __attribute__((noinline)) unsigned g(const unsigned *p, unsigned n) { return TWENTY(f, 0) + TWENTY(f, 20) + TWENTY(f, 40); }
__attribute__((noinline)) unsigned first(const unsigned *p, unsigned n) { return *p ^ n; }
LAYER(second, first) LAYER(third, second) LAYER(fourth, third) LAYER(fifth, fourth) LAYER(sixth, fifth)
__attribute__((pure, commutative)) unsigned deep(const unsigned *p, const unsigned *q) { return sixth(p, 0) + sixth(q, 0); }
