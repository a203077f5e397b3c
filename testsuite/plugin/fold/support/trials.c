/* The functions that trials.h declares, which count their calls, and the program that runs the
   trials. With IGNORE_COUNTS it compares only results. */
#include "trials.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

word cells[80];
span spans[16];
static volatile int calls, seen_apart;

static word stir(word x) { return (x ^ x >> 7 ^ 0x2545f491u) * 0x2c1b3c6du; }
static word in_order(word a, word b) { return stir(stir(a) + 3 * b); }
static word any_order(word a, word b) { return a < b ? in_order(a, b) : in_order(b, a); }
static word least(word a, word b) { return a < b ? a : b; }
static word greatest(word a, word b) { return a < b ? b : a; }
static word digest(const span *s) { return in_order(in_order(s->low, s->high), s->tag); }
/* Else the x87 keeps extra bits of one operand and not of the other, and no law holds. */
static double rounded(double x) {
  volatile double stored = x;
  return stored;
}
static double with_sign(double x) { return rounded(x + (__builtin_signbit(x) ? 0.25 : 64)); }

#define COUNTED(value)                                                                             \
  { return calls = calls + 1, value; }

word scramble(word a) COUNTED(stir(a) >> 29)
word chain(word a, word b) COUNTED(in_order(a, b))
word blend(word a, word b) COUNTED(any_order(a, b))
word blend_odd(word a, word b) COUNTED(a & b & 1 ? any_order(a, b) : (abort(), 0))
word rotor(word a, word b, word c) COUNTED(in_order(a, b) ^ in_order(b, c) ^ in_order(c, a))
word quartet(word a, word b, word c, word d) COUNTED(any_order(any_order(a, b), any_order(c, d)))
word meet(word a, word b) COUNTED(a &b)
word parity(word a, word b) COUNTED(a ^ b)
word raised(word exponent, word base) COUNTED(exponent == 1 ? base : in_order(exponent, base))
word lowered(word a, word b) COUNTED(a - b)
int agree(word mask, word a, word b) COUNTED(((a ^ b) & mask) == 0)
word low_nibble(word a) COUNTED(a & 15)
word mirror(word a) COUNTED(1000 - a)
unsigned char either(unsigned char a, unsigned char b) COUNTED(a | b)
word blend_long(long long a, long long b) COUNTED(any_order(a + (a >> 32), b + (b >> 32)))
double blend_real(double a, double b) COUNTED(rounded(with_sign(a) * with_sign(b)))
double total(double a, double b, double c) COUNTED((double)(float)(a + b) + c)
_Complex double blend_complex(_Complex double a, _Complex double b) COUNTED(a + b)
lanes blend_lanes(lanes a, lanes b) COUNTED(a *b + a + b)
const word *lower_address(const word *a, const word *b) COUNTED(a < b ? a : b)
word overlap(const span *a, const span *b) COUNTED(any_order(digest(a), digest(b)))
word keyed_overlap(span a, span b) COUNTED(any_order(digest(&a), digest(&b)) + cells[0])

span hull(span a, span b) {
  span result = {least(a.low, b.low), greatest(a.high, b.high), (unsigned char)(a.tag | b.tag)};
  COUNTED(result)
}

span reversed(span a) {
  span result = {a.high, a.low, a.tag};
  COUNTED(result)
}

bulk overlay(bulk a, bulk b) {
  for (int i = 0; i < 40; i++)
    a.item[i] |= b.item[i];
  COUNTED(a)
}

void bump(word *p) { *p += 5; }
void *opaque(const void *p) { return (void *)p; }

word apart(word x, word y) {
  seen_apart = seen_apart | (x != y);
  return PAIR(x, y);
}

static struct entry {
  const char *name;
  int calls;
  trial *subject, *reference;
} entries[200];
static int entry_count;

void add_trial(const char *name, int most_calls, trial *subject, trial *reference) {
  struct entry added = {name, most_calls, subject, reference};
  entries[entry_count++] = added;
}

static word run(trial *body, int input, int *most_calls) {
  static const word values[] = {0, 1, 3, 12};
  for (word i = 0; i < 80; i++)
    cells[i] = stir(i + input) % 1000;
  for (word i = 0; i < 16; i++) {
    span next = {cells[i], cells[i + 16], (unsigned char)i};
    spans[i] = next;
  }
  calls = 0;
  word result = body(values[input & 3], values[input >> 2 & 3], values[input >> 4 & 3],
                     values[input >> 6]);
  *most_calls = calls > *most_calls ? calls : *most_calls;
  return result;
}

static const char *fault_of(const struct entry *e, int *with_plugin) {
  int without = 0;
  seen_apart = 0;
  for (int input = 0; input < 256; input++)
    if (run(e->subject, input, with_plugin) != run(e->reference, input, &without))
      return "wrong result";
  if (e->calls < 0)
    return seen_apart ? NULL : "its two values never differ";
#ifndef IGNORE_COUNTS
  if (*with_plugin > e->calls)
    return "too many calls";
  if (without <= e->calls)
    return "needs no plugin";
#endif
  return NULL;
}

int main(void) {
  int faults = 0;
  for (int i = 0; i < entry_count; i++) {
    int most_calls = 0;
    const char *fault = fault_of(&entries[i], &most_calls);
    if (fault)
      printf("%s: %s (%d calls)\n", entries[i].name, fault, most_calls);
    faults += fault != NULL;
  }
  return faults || !entry_count;
}
