/* A trial is compiled twice, once exempt from the plugin, and both copies run on the same inputs.
     FOLDS(name, calls, body)   the results agree, and no run makes more than CALLS calls into
                                trials.c, where the exempt copy makes more
     KEEPS(name, body)          the results agree, and the two values given to apart() do differ */
#ifndef TRIALS_H
#define TRIALS_H

#ifdef __cplusplus
extern "C" {
#endif

typedef unsigned word;
typedef struct {
  word low, high;
  unsigned char tag;
} span;
typedef struct {
  word item[40];
} bulk;
typedef word lanes __attribute__((vector_size(8)));

#define CONST_LAW(...) __attribute__((const, __VA_ARGS__))
#define PURE_LAW(...) __attribute__((pure, __VA_ARGS__))

__attribute__((const)) word scramble(word);
__attribute__((const)) word chain(word, word);
CONST_LAW(commutative) word blend(word, word);
CONST_LAW(commutative) word blend_odd(word, word); /* aborts unless both are odd */
CONST_LAW(permutation(2, 3, 1)) word rotor(word, word, word);
CONST_LAW(permutation("(1 2)", "(1 3)(2 4)")) word quartet(word, word, word, word);
CONST_LAW(commutative, idempotent, unit(~0u), absorbing(0)) word meet(word, word);
CONST_LAW(commutative, nilpotent, unit) word parity(word, word);
CONST_LAW(left_unit(1)) word raised(word exponent, word base);
CONST_LAW(right_unit(0)) word lowered(word, word);
CONST_LAW(nilpotent(1, 2, 3)) int agree(word mask, word, word);
CONST_LAW(idempotent) word low_nibble(word);
CONST_LAW(involution) word mirror(word);
CONST_LAW(commutative, idempotent, unit(0)) unsigned char either(unsigned char, unsigned char);
CONST_LAW(commutative) word blend_long(long long, long long);
CONST_LAW(commutative) double blend_real(double, double); /* tells the two zeros apart */
CONST_LAW(commutative, approximate) double total(double, double, double);
CONST_LAW(commutative) _Complex double blend_complex(_Complex double, _Complex double);
CONST_LAW(commutative) lanes blend_lanes(lanes, lanes);
CONST_LAW(commutative, idempotent) const word *lower_address(const word *, const word *);
CONST_LAW(commutative, idempotent) span hull(span, span);
CONST_LAW(involution) span reversed(span);
CONST_LAW(commutative, idempotent) bulk overlay(bulk, bulk);
PURE_LAW(commutative) word overlap(const span *, const span *);
PURE_LAW(commutative) word keyed_overlap(span, span); /* reads cells[0] */

extern word cells[80];
extern span spans[16];
void bump(word *);
void *opaque(const void *);
word apart(word, word);

typedef word trial(word a, word b, word c, word d);
void add_trial(const char *name, int calls, trial *subject, trial *reference);

#ifdef __cplusplus
}
#endif

#define FOLDS(name, calls, ...)                                                                    \
  static word name(word a, word b, word c, word d) { __VA_ARGS__ }                                 \
  __attribute__((no_ccperm)) static word name##_exempt(word a, word b, word c, word d) {           \
    __VA_ARGS__                                                                                    \
  }                                                                                                \
  __attribute__((constructor)) static void name##_added(void) {                                    \
    add_trial(#name, calls, name, name##_exempt);                                                  \
  }
#define KEEPS(name, ...) FOLDS(name, -1, __VA_ARGS__)

#define PAIR(x, y) ((word)(x)*257 + (word)(y))
#define SPAN(i) ((span *)opaque(&spans[(i) % 16]))
#define CELLS(i) ((word *)opaque(&cells[i]))

#endif
