/* A nest is compiled twice, once exempt from the plugin. Both copies run for each size up to 6, and
   must leave the same bytes and the same errno.
     REDUCES(name, calls, parameters, body)   size 6 makes exactly CALLS calls into nests.c
     KEEPS(name, parameters, body)            it makes as many as the exempt copy
     VERSIONS(name, calls, parameters, body)  as REDUCES, and then the input slides over the table
   The parameters are a pointer to the table, a pointer to the input, and the size. */
#ifndef NESTS_H
#define NESTS_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#define restrict __restrict
#endif

typedef unsigned word;
typedef struct {
  word low, high;
} span;

#define CONST_LAW(...) __attribute__((const, __VA_ARGS__))
#define PURE_LAW(...) __attribute__((pure, __VA_ARGS__))

__attribute__((const)) word chain(word, word);
CONST_LAW(commutative) word blend(word, word);
CONST_LAW(commutative) word blend_three(word, word, word);
CONST_LAW(commutative(1, 2)) word blend_with(word, word, word);
CONST_LAW(permutation(2, 3, 1)) word rotor(word, word, word);
CONST_LAW(permutation("(1 2)", "(1 3)(2 4)")) word quartet(word, word, word, word);
CONST_LAW(permutation("(1 2)(4 5)", "(1 2 3)(4 5 6)", "(1 4)(2 5)"))
word tetrahedron(word, word, word, word, word, word);
CONST_LAW(commutative) double blend_real(word, word); /* from -1000 to 1000 */
CONST_LAW(commutative, approximate) double blend_roughly(word, word);
CONST_LAW(commutative) span hull(span, span);
PURE_LAW(commutative(1, 2)) word overlap(const word *, const word *, int length);
PURE_LAW(commutative) word spying(word, word); /* reads where watch() points it */

/* These are not counted. */
CONST_LAW(commutative) int are_compatible(word, word, word);
void watch(const word *);
void bump(word *);
void tick(void);
extern word zero;

typedef void nest(void *table, void *input, int size);
void add_nest(const char *name, int calls, int slides, nest *subject, nest *reference);

#ifdef __cplusplus
}
struct any_pointer {
  void *value;
  template <class T> operator T *() const { return static_cast<T *>(value); }
};
#define ANY(pointer) any_pointer{pointer}
#else
#define ANY(pointer) (pointer)
#endif

#define NEST(name, calls, slides, parameters, ...)                                                 \
  __attribute__((noipa)) static void name parameters { __VA_ARGS__ }                               \
  __attribute__((noipa, no_ccperm)) static void name##_exempt parameters { __VA_ARGS__ }           \
  static void name##_subject(void *out, void *in, int n) { name(ANY(out), ANY(in), n); }           \
  static void name##_reference(void *out, void *in, int n) { name##_exempt(ANY(out), ANY(in), n); } \
  __attribute__((constructor)) static void name##_added(void) {                                    \
    add_nest(#name, calls, slides, name##_subject, name##_reference);                              \
  }
#define REDUCES(name, calls, ...) NEST(name, calls, 0, __VA_ARGS__)
#define KEEPS(name, ...) NEST(name, -1, 0, __VA_ARGS__)
#define VERSIONS(name, calls, ...) NEST(name, calls, 1, __VA_ARGS__)

#define APART (word *restrict out, const word *restrict in, int n)
#define LOOSE (word * out, word * in, int n)
#define EACH(i) for (int i = 0; i < n; i++)

#endif
