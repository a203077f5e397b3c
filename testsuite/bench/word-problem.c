/* Writes an unsatisfiable word problem in SMT-LIB 2, in which every application is needed.

   Two towers are built by one random plan, the second with each call's arguments permuted. Their
   feet are equal, and their tops asserted distinct. The form "axioms" states the group by its
   generators; "ground" states just the instances that the proof needs. In a family that ends in
   "-late" the feet are equal only through terms, so no solver learns it by reading ahead. */
#include "groups/tools.h"
#include "laws/cycle-notation.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_GENERATORS = 4, REACH = 1000, WALK = 25 };

typedef struct {
  const char *name;
  unsigned arity;
  const char *cycles[MOST_GENERATORS];
} family;

static const family FAMILIES[] = {
    {"plain", 2, {NULL}},
    {"commutative", 2, {"(1 2)"}},
    {"eri", 4, {"(1 2)", "(1 3)(2 4)"}},
    {"board", 8, {"(1 2)", "(1 2 3 4)", "(5 6)", "(7 8)"}},
    {"s8", 8, {"(1 2)", "(1 2 3 4 5 6 7 8)"}},
    {"m12",
     12,
     {"(1 2 3 4 5 6 7 8 9 10 11)", "(3 7 11 8)(4 10 5 6)", "(1 12)(2 11)(3 6)(4 8)(5 9)(7 10)"}},
    {"a20", 20, {"(1 2 3)", "(2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20)"}},
};

static unsigned arity;
static unsigned generator_count;
static ccperm_permutation generators[MOST_GENERATORS];

static unsigned choose(unsigned count) {
  static uint64_t state = 1;
  state = state * 6364136223846793005U + 1442695040888963407U;
  return (unsigned)((state >> 32) * count >> 32);
}

static bool select_family(const char *name) {
  size_t length = strcspn(name, "-");
  for (const family *f = FAMILIES; f < FAMILIES + sizeof FAMILIES / sizeof *f; f++) {
    if (strlen(f->name) != length || strncmp(f->name, name, length) != 0)
      continue;
    arity = f->arity;
    ccperm_error error;
    for (const char *const *text = f->cycles; text < f->cycles + MOST_GENERATORS && *text; text++)
      if (!ccperm_read_cycles(*text, strlen(*text), arity, &generators[generator_count++], &error))
        return false;
    return !name[length] || strcmp(name + length, "-late") == 0;
  }
  return false;
}

static void print_call(char tower, const unsigned *arguments, const ccperm_permutation *order) {
  fputs(" (f", stdout);
  for (unsigned i = 0; i < arity; i++)
    printf(" %c%u", tower, arguments[order ? order->image[i] : i]);
  putchar(')');
}

static void print_axioms(void) {
  unsigned variables[CCPERM_MAX_DEGREE];
  for (unsigned g = 0; g < generator_count; g++) {
    fputs("(assert (forall (", stdout);
    for (unsigned i = 0; i < arity; i++)
      printf("(x%u U)", variables[i] = i);
    fputs(") (=", stdout);
    print_call('x', variables, NULL);
    print_call('x', variables, &generators[g]);
    puts(")))");
  }
}

static void wander(ccperm_permutation *order) {
  for (unsigned steps = generator_count ? WALK + choose(2) : 0; steps > 0; steps--) {
    const ccperm_permutation *by = &generators[choose(generator_count)];
    for (unsigned i = 0; i < arity; i++)
      order->image[i] = by->image[order->image[i]];
  }
}

static void print_storey(unsigned level, const ccperm_permutation *order, bool ground) {
  unsigned arguments[CCPERM_MAX_DEGREE] = {level - 1};
  for (unsigned i = 1; i < arity; i++)
    arguments[i] = level - 1 - choose(level < REACH ? level : REACH);
  printf("(assert (= a%u", level);
  print_call('a', arguments, NULL);
  printf("))\n(assert (= b%u", level);
  print_call('b', arguments, order);
  puts("))");
  bool moved = false;
  for (unsigned i = 0; i < arity; i++)
    moved |= arguments[order->image[i]] != arguments[i];
  if (!ground || !moved)
    return;
  fputs("(assert (=", stdout);
  print_call('b', arguments, order);
  print_call('b', arguments, NULL);
  puts("))");
}

int main(int count, char **words) {
  bool ground = count == 4 && strcmp(words[3], "ground") == 0;
  if (count != 4 || !select_family(words[1]) || (!ground && strcmp(words[3], "axioms") != 0)) {
    fputs("usage: word-problem FAMILY[-late] APPLICATIONS axioms|ground\n", stderr);
    return EXIT_FAILURE;
  }
  unsigned feet = 2 * arity;
  unsigned height = feet + (unsigned)strtoul(words[2], NULL, 10);
  printf("(set-logic %s)\n(declare-sort U 0)\n(declare-fun h (U) U)\n(declare-fun f (",
         ground ? "QF_UF" : "UF");
  for (unsigned i = 0; i < arity; i++)
    fputs(" U", stdout);
  puts(") U)");
  if (!ground)
    print_axioms();
  for (unsigned i = 0; i < height; i++)
    printf("(declare-const a%u U)\n(declare-const b%u U)\n", i, i);
  ccperm_permutation order = ccperm_no_movement();
  for (unsigned level = feet; level < height; level++) {
    wander(&order);
    print_storey(level, &order, ground);
  }
  for (unsigned i = 0; i < feet; i++)
    if (strchr(words[1], '-'))
      printf("(assert (= (h a%u) a%u))\n(assert (= (h a%u) b%u))\n", i, i, i, i);
    else
      printf("(assert (= a%u b%u))\n", i, i);
  printf("(assert (not (= a%u b%u)))\n(check-sat)\n", height - 1, height - 1);
  return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
