/* The cost of one canonical image for each class of group, beside a plain sort of the same tuple.
   An argument picks the groups whose names hold it. */
#include "../core/group-catalogue.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

/* Enough tuples that the processor cannot learn their branches. */
enum { TUPLES = 8192, BATCH = 64 };
static const double SECONDS_PER_FIGURE = 0.03;
static uint32_t tuples[TUPLES][CCPERM_MAX_DEGREE];
static unsigned past_budget;

static double seconds(void) {
  return (double)clock() / CLOCKS_PER_SEC;
}

static __attribute__((noinline)) void insertion_sort(unsigned count, const uint32_t *tuple,
                                                     uint32_t *sorted) {
  for (unsigned i = 0; i < count; i++) {
    unsigned place = i;
    for (; place > 0 && sorted[place - 1] > tuple[i]; place--)
      sorted[place] = sorted[place - 1];
    sorted[place] = tuple[i];
  }
}

/* Nanoseconds for each tuple: for its canonical image, or without GROUP for sorting it. */
static double time_tuples(const ccperm_group *group, unsigned degree) {
  static uint32_t image[CCPERM_MAX_DEGREE];
  double start = seconds();
  unsigned done = 0;
  for (unsigned goal = BATCH; seconds() - start < SECONDS_PER_FIGURE; goal += goal / 2)
    for (; done < goal; done++) {
      if (group)
        past_budget += !ccperm_group_canonical(group, tuples[done % TUPLES], image, NULL);
      else
        insertion_sort(degree, tuples[done % TUPLES], image);
      __asm__ volatile("" : : "r"(image) : "memory");
    }
  return (seconds() - start) * 1e9 / done;
}

static void measure(const catalogued_group *entry) {
  const presentation *given = &entry->group;
  unsigned degree = given->degree, builds = 0;
  ccperm_group *group = NULL;
  double start = seconds();
  do {
    ccperm_group_free(group);
    group = ccperm_group_new(degree, given->generators, given->count);
    builds++;
  } while (seconds() - start < SECONDS_PER_FIGURE);
  printf("%-18s %6u %-8s %8.3f", entry->name, degree, entry->method,
         (seconds() - start) * 1e3 / builds);

  const unsigned kinds[] = {0, degree / 2 + 1, 2};
  uint64_t seed = 1;
  past_budget = 0;
  for (unsigned k = 0; k < sizeof kinds / sizeof *kinds; k++) {
    for (unsigned t = 0; t < TUPLES; t++)
      draw_tuple(&seed, degree, kinds[k], tuples[t]);
    double own = time_tuples(group, degree);
    printf(" %10.0f %7.1f", own, own / time_tuples(NULL, degree));
  }
  printf(past_budget ? "  %u past the budget\n" : "\n", past_budget);
  ccperm_group_free(group);
}

int main(int argc, char **argv) {
  printf("%43s %18s %18s %18s\n", "build", "distinct", "some repeats", "two values");
  printf("%-18s %6s %-8s %8s", "group", "degree", "method", "ms");
  for (int i = 0; i < 3; i++)
    printf(" %10s %7s", "ns", "/ sort");
  printf("\n");
  for (const catalogued_group *entry = group_catalogue(); entry->name; entry++)
    if (argc < 2 || strstr(entry->name, argv[1]))
      measure(entry);
  return 0;
}
