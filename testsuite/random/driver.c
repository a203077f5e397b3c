/* Runs both builds of each generated function on the same inputs. Prints "NAME: what differs" for
   each function that gives another result, leaves other memory, or makes a call that its source
   does not. */
#include "world.h"

#include <math.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>

#define LENGTH(array) (sizeof(array) / sizeof *(array))
enum { INPUTS = 40, MAX_CALLS = 1 << 16, CPU_SECONDS = 5 };

u words[128], flat[64], square[8][8], cube[4][4][4], tensor[4][4][4][4], context, *kept;
pair pairs[8];
big bigs[2];
node nodes[3];
double reals[4];

static const struct {
  void *start;
  size_t size;
} regions[] = {{words, sizeof words}, {flat, sizeof flat},     {square, sizeof square},
               {cube, sizeof cube},   {tensor, sizeof tensor}, {&context, sizeof context},
               {pairs, sizeof pairs}, {bigs, sizeof bigs},     {nodes, sizeof nodes}};

typedef struct {
  u result, memory;
  size_t call_count;
  u calls[MAX_CALLS];
} outcome;

static outcome expected, actual, *running;
static u random_state, variety;
static sigjmp_buf rescue;

void note_call(u hash) {
  if (running->call_count == MAX_CALLS)
    abort();
  running->calls[running->call_count++] = hash;
}

void disturb(void) {
  context = context * 5 + 1;
  *kept += 3;
}

static u below(u limit) {
  random_state = random_state * 1664525 + 1013904223;
  return (random_state >> 16) * limit >> 16;
}

/* Few values, so that branches on equalities go both ways. */
static u draw_word(void) {
  static const u values[] = {0, 1, 2, -1U, 255, 256, 3, 0x80000000, 0x7FFFFFFF, 7, 128, 65537};
  return values[below(variety)];
}

static double draw_real(void) {
  static const double values[] = {0.0, -0.0, 1.0, NAN, -1.0, 2.5, INFINITY};
  return values[below(variety < LENGTH(values) ? variety : LENGTH(values))];
}

static void fill_memory(void) {
  for (size_t r = 0; r < LENGTH(regions); r++)
    for (size_t at = 0; at < regions[r].size; at += sizeof(u)) {
      u word = draw_word();
      memcpy((char *)regions[r].start + at, &word, sizeof word);
    }
  for (size_t r = 0; r < LENGTH(reals); r++)
    reals[r] = draw_real();
}

static u hash_memory(void) {
  u hash = 0;
  for (size_t r = 0; r < LENGTH(regions); r++)
    for (size_t at = 0; at < regions[r].size; at += sizeof(u)) {
      u word = 0;
      memcpy(&word, (char *)regions[r].start + at, sizeof word);
      hash = blend(hash, word);
    }
  for (size_t r = 0; r < LENGTH(reals); r++)
    hash = blend(hash, hash_real(reals[r]));
  return hash;
}

static int compare_words(const void *a, const void *b) {
  return (*(const u *)a > *(const u *)b) - (*(const u *)a < *(const u *)b);
}

static void run(const subject *function, u input, outcome *into) {
  random_state = blend(input, input);
  variety = 2 + input % 11;
  fill_memory();
  u a = draw_word(), b = draw_word(), c = draw_word(), d = draw_word();
  int i = (int)below(8) - 2, j = below(3) ? (int)below(8) - 2 : i;
  int n = (int)below(7), m = below(3) ? (int)below(7) : n;
  double x = draw_real(), y = draw_real();
  u *p = words + 32 + below(3), *q = words + 32 + below(3);
  u *o = below(2) ? words + 64 : words + 24 + below(16);
  node *s = nodes + below(2), *t = nodes + below(2);
  u *const targets[] = {p, p + 1, q, &s->key, &t->value, &s->ends.x, &context, &pairs[0].y};
  u *w = targets[below(LENGTH(targets))];
  kept = targets[below(LENGTH(targets))];

  running = into;
  into->call_count = 0;
  into->result = function->run(a, b, c, d, i, j, n, m, x, y, p, q, o, w, s, t);
  into->memory = hash_memory();
  qsort(into->calls, into->call_count, sizeof(u), compare_words);
}

static const char *difference(void) {
  if (actual.result != expected.result)
    return "wrong result";
  if (actual.memory != expected.memory)
    return "wrong memory";
  if (actual.call_count > expected.call_count)
    return "more calls than the source makes";
  for (size_t k = 0; k < actual.call_count; k++)
    if (!bsearch(&actual.calls[k], expected.calls, expected.call_count, sizeof(u), compare_words))
      return "a call that the source does not make";
  return NULL;
}

static void abandon(int signal_number) {
  siglongjmp(rescue, signal_number);
}

static void compare(size_t index) {
  const char *name = candidate[index].name;
  setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_sec = CPU_SECONDS}, NULL);
  if (sigsetjmp(rescue, 1)) {
    printf("%s: %s\n", name, running == &actual ? "stopped by a signal" : "fails even at -O0");
    return;
  }
  for (u input = 0; input < INPUTS; input++) {
    run(&reference[index], input, &expected);
    run(&candidate[index], input, &actual);
    if (difference()) {
      printf("%s: %s\n", name, difference());
      return;
    }
  }
}

int main(void) {
  const int signals[] = {SIGABRT, SIGSEGV, SIGBUS, SIGILL, SIGTRAP, SIGFPE, SIGVTALRM};
  for (size_t k = 0; k < LENGTH(signals); k++)
    sigaction(signals[k], &(struct sigaction){.sa_handler = abandon}, NULL);
  for (size_t index = 0; candidate[index].name; index++)
    compare(index);
  return 0;
}
