/* Each program has its loops as one would first write them, and under BY_HAND as one would reduce
   them. It prints a digest of all that it computes. */
#ifndef COMMON_H
#define COMMON_H

#include <ccperm.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static inline void *allocate(size_t count, size_t size) {
  void *memory = calloc(count, size);
  if (!memory) {
    perror("calloc");
    exit(1);
  }
  return memory;
}

/* From 0 up to 1. */
static inline double next_random(void) {
  static uint64_t state = 1;
  state = state * 6364136223846793005U + 1442695040888963407U;
  return (double)(state >> 11) / 0x1p53;
}

/* Weighs each value by its place, and leaves out the digits that rounding may change. */
static inline void print_digest(const double *values, size_t count) {
  double sum = 0;
  for (size_t i = 0; i < count; i++)
    sum += values[i] * (double)(1 + (int)(i & 1023));
  printf("%.9e\n", sum);
}

#endif
