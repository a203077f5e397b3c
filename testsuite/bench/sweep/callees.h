/* The symmetric functions of the sweep, from one instruction to about a microsecond. CALLEE picks
   one, and LINKAGE says how it is defined. */
#include <ccperm.h>
#include <math.h>

#define LAWS CCPERM_PURE CCPERM_COMMUTATIVE_IN(1, 2)

static inline float fused(const float *a, const float *b, int length) {
  (void)length;
  return fmaf(*a, *b, 1);
}

static inline float gap(const float *a, const float *b, int length) {
  (void)length;
  return fabsf(*a - *b);
}

/* The costly path never runs. */
static inline float wrapped(const float *a, const float *b, int length) {
  const float distance = gap(a, b, length);
  return distance > 360 ? fmodf(distance, 360) : distance;
}

static inline float library(const float *a, const float *b, int length) {
  return atanf(gap(a, b, length));
}

/* The cutoff is never reached. */
static inline float clamped(const float *a, const float *b, int length) {
  const float distance = gap(a, b, length);
  return sinf(distance < (float)length * 9 ? distance : (float)length * 9);
}

/* A loop that GCC cannot vectorise without leave to reassociate. */
static inline float distance(const float *a, const float *b, int length) {
  float sum = 0;
  for (int k = 0; k < length; k++)
    sum += (a[k] - b[k]) * (a[k] - b[k]);
  return sum;
}

/* One that it can. */
static inline float matches(const float *a, const float *b, int length) {
  int count = 0;
  for (int k = 0; k < length; k++)
    count += a[k] == b[k];
  return (float)count;
}

#ifdef LINKAGE
LINKAGE LAWS float measure(const float *a, const float *b, int length) {
  return CALLEE(a, b, length);
}
#else
LAWS float measure(const float *a, const float *b, int length);
#endif
