/* Nests in which scratch memory would give a wrong value, a crash or a slower program. */
/* { dg-additional-options "-O3 -fopenmp -fplugin-arg-ccperm-scratch -fopt-info-loop-optimized" } */
/* { dg-prune-output "optimized: +(Inl|loop|Loop|basic|Semantic|applying|sinking)" } */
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
