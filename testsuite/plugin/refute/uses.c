/* The ways in which a function comes to be held to the laws of a comparator.
   { dg-additional-options "-fplugin-arg-ccperm-warn=none,comparator" } */
#define _GNU_SOURCE
#include <stdint.h>
#include <stdlib.h>

typedef int (*compare_function)(const void *, const void *);
#define BROKEN(name) static int name(const void *p, const void *q) { return *(const int *)p > *(const int *)q; }

BROKEN(first_choice) /* { dg-warning "first_choice" } */
BROKEN(second_choice) /* { dg-warning "second_choice" } */
void choose(int *v, size_t n, int which) { qsort(v, n, sizeof *v, which ? first_choice : second_choice); }

BROKEN(assigned) /* { dg-warning "assigned" } */
BROKEN(listed) /* { dg-warning "listed" } */
void through_variables(int *v, size_t n, int which) {
  static const compare_function table[] = {listed, NULL};
  compare_function compare = table[which];
  if (!compare)
    compare = assigned;
  qsort(v, n, sizeof *v, compare);
}

static int cast(const int *a, const int *b) { return *a > *b; } /* { dg-warning "cast" } */
void through_cast(int *v, size_t n) { qsort(v, n, sizeof *v, (compare_function)cast); }

static void sort_some(int *v, size_t n, compare_function compare) {
  if (n > 1)
    qsort(v, n, sizeof *v, compare);
}
static void sort_ten(compare_function compare, int *v) { sort_some(v, 10, compare); }
BROKEN(passed_on) /* { dg-warning "passed_on" } */
void through_wrappers(int *v) { sort_ten(passed_on, v); }

static int with_context(const void *p, const void *q, void *keys) { /* { dg-warning "with_context" } */
  return ((double *)keys)[*(const int *)p] > ((double *)keys)[*(const int *)q];
}
void by_keys(int *v, size_t n, double *keys) { qsort_r(v, n, sizeof *v, with_context, keys); }

__attribute__((sorts_by(2))) void own_sort(int *, int (*)(void *, const void *, const void *));
static int context_first(void *reversed, const void *p, const void *q) { /* { dg-warning "context_first" } */
  int a = *(const int *)p, b = *(const int *)q;
  return *(int *)reversed ? b > a : (a > b) - (a < b);
}
void by_own_sort(int *v) { own_sort(v, context_first); }

struct _GList *g_list_sort(struct _GList *, compare_function);
static int integers(const void *p, const void *q) { /* { dg-warning "integers" } */
  return (int)(intptr_t)p > (int)(intptr_t)q;
}
void by_glib(struct _GList *list) { g_list_sort(list, integers); }

/* Nothing sorts by these. */
void visit(compare_function);
BROKEN(only_passed)
void pass(void) { visit(only_passed); }

__attribute__((no_ccperm)) BROKEN(exempt)
BROKEN(ignored) /* ccperm-ignore(comparator) */
void silenced(int *v) {
  qsort(v, 2, sizeof *v, exempt);
  qsort(v, 2, sizeof *v, ignored);
}
