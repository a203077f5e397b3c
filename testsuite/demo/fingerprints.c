/* Finds the most central of some fingerprints, and the closest pair, from their distance matrix. */
#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>

enum { COUNT = 2000, BITS = 32768 };

static void fill_distances(unsigned *restrict distance, mpz_t *prints, int n) {
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      distance[i * n + j] = mpz_hamdist(prints[i], prints[j]);
}

static void summarise(const unsigned *distance, int n) {
  unsigned long least_sum = -1;
  int central = 0, closest = 1;
  for (int i = 0; i < n; i++) {
    unsigned long sum = 0;
    for (int j = 0; j < n; j++) {
      sum += distance[i * n + j];
      if (j != i && distance[i * n + j] < distance[closest])
        closest = i * n + j;
    }
    if (sum < least_sum) {
      least_sum = sum;
      central = i;
    }
  }
  printf("most central: %d, at %lu bits from the others in all\n", central, least_sum);
  printf("closest pair: %d and %d, %u bits apart\n", closest / n, closest % n, distance[closest]);
}

int main(void) {
  static mpz_t prints[COUNT];
  gmp_randstate_t random;
  gmp_randinit_default(random);
  for (int i = 0; i < COUNT; i++) {
    mpz_init(prints[i]);
    mpz_urandomb(prints[i], random, BITS);
  }
  unsigned *distance = malloc(sizeof *distance * COUNT * COUNT);
  if (!distance)
    return 1;
  fill_distances(distance, prints, COUNT);
  summarise(distance, COUNT);
  free(distance);
  return 0;
}
