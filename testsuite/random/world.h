/* What a generated function is given: its arguments, and the memory that they point into. */
#ifndef WORLD_H
#define WORLD_H

#ifdef __cplusplus
extern "C" {
#endif

typedef unsigned u;
typedef unsigned char byte;
typedef unsigned long long wide;

/* No type here has padding, so that memory can be compared as bytes. */
typedef struct {
  u x, y;
} pair;

/* Too large to be numbered field by field. */
typedef struct {
  u at[18];
} big;

typedef struct {
  u key, value;
  pair ends;
  u low : 3;
  signed middle : 9;
  u high : 20;
  union {
    u word;
    unsigned short halves[2];
    byte bytes[4];
  } mixed;
} node;

/* Separate objects, as the alias oracle tells those apart by other means than fields. */
extern u words[128], flat[64], square[8][8], cube[4][4][4], tensor[4][4][4][4], context;
extern pair pairs[8];
extern big bigs[2];
extern node nodes[3];
extern double reals[4];
/* Never null. */
extern u *kept;

/* P, Q and O point into the middle of WORDS, W to one word anywhere, S and T into NODES.
   I and J are from -2 to 5, and N and M from 0 to 6. */
#define PARAMETERS                                                                                 \
  u a, u b, u c, u d, int i, int j, int n, int m, double x, double y, u *p, u *q, u *o, u *w,      \
      node *s, node *t

typedef struct {
  const char *name; /* Null after the last. */
  u (*run)(PARAMETERS);
} subject;

/* The same functions, built at -O0 without the plugin and built in the way under test. */
extern const subject reference[], candidate[];

/* Changes CONTEXT and *KEPT. */
void disturb(void);
/* Records a call by a hash of its callee and arguments. */
void note_call(u hash);

/* The end of FRONT is the start of BACK, but a pointer to the one may not reach the other. */
typedef struct {
  u front[4], back[4];
} halves;

__attribute__((const, commutative, idempotent, noipa, unused)) static u *later(u *a, u *b) {
  return a > b ? a : b;
}
__attribute__((const, commutative, idempotent, noipa, unused)) static __UINTPTR_TYPE__
greater(__UINTPTR_TYPE__ a, __UINTPTR_TYPE__ b) {
  return a > b ? a : b;
}

/* The compiler cannot tell that two results are one address. */
__attribute__((noipa, unused)) static void *some_floats(void) {
  static void *floats;
  return floats ? floats : (floats = __builtin_malloc(4 * sizeof(float)));
}

/* Has no law. */
static inline u blend(u first, u second) {
  u product = (first + 0x7F4A7C15U) * 0x9E3779B1U;
  return ((product ^ product >> 15) + second) * 0x85EBCA6BU;
}

/* Tells the two zeros apart, but not two NaNs. */
static inline u hash_real(double value) {
  wide bits = 0;
  __builtin_memcpy(&bits, &value, sizeof bits);
  return value != value ? 1 : blend((u)bits, (u)(bits >> 32));
}

static inline u hash_wide(wide value) {
  return blend((u)value, (u)(value >> 32));
}
static inline u hash_pair(pair value) {
  return blend(value.x, value.y);
}
static inline u hash_big(big value) {
  return blend(blend(value.at[0], value.at[1]), value.at[17]);
}

static inline pair make_pair(u x, u y) {
  pair result = {x, y};
  return result;
}

static inline big make_big(u first, u second) {
  big result = {{first, second}};
  return result;
}

#ifdef __cplusplus
}
#endif
#endif
