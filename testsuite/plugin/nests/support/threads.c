/* Threads share one scratch area under every schedule. The calls are counted atomically. */
#include <omp.h>
#include <stdio.h>

enum { N = 96 };
static long calls;
static int faults;
static unsigned keys[N], table[N][N];

static unsigned value(unsigned a, unsigned b) { return (a * b + a + b) * 2654435761u; }
__attribute__((noipa, const, commutative)) static unsigned mix(unsigned a, unsigned b) {
  __atomic_fetch_add(&calls, 1, __ATOMIC_RELAXED);
  return value(a, b);
}
static _Thread_local unsigned own;
__attribute__((noinline, pure, commutative)) static unsigned by_thread(unsigned a, unsigned b) { return mix(a, b) + own; }

#define PRAGMA(...) _Pragma(#__VA_ARGS__)
#define ROWS for (int i = 0; i < n; i++)
#define COLUMNS for (int j = 0; j < n; j++)
#define STORE table[i][j] = mix(keys[i], keys[j])
#define NEST(name, ...) __attribute__((noinline, unused)) static void name(int n) { __VA_ARGS__; }

NEST(blocks, PRAGMA(omp parallel for) ROWS COLUMNS STORE)
NEST(chunks, PRAGMA(omp parallel for schedule(static, 3)) ROWS COLUMNS STORE)
NEST(dynamic, PRAGMA(omp parallel for schedule(dynamic)) ROWS COLUMNS STORE)
NEST(guided, PRAGMA(omp parallel for schedule(guided)) ROWS COLUMNS STORE)
NEST(at_run_time, PRAGMA(omp parallel for schedule(runtime)) ROWS COLUMNS STORE)
NEST(combined, PRAGMA(omp parallel for schedule(dynamic)) for (int i = 0; i < N; i++) for (int j = 0; j < N; j++) STORE)
NEST(collapsed, PRAGMA(omp parallel for collapse(2)) ROWS COLUMNS STORE)
NEST(collapsed_dynamic, PRAGMA(omp parallel for collapse(2) schedule(dynamic, 50)) ROWS COLUMNS STORE)
NEST(inner, ROWS PRAGMA(omp parallel for) COLUMNS STORE)
NEST(inner_dynamic, ROWS PRAGMA(omp parallel for schedule(dynamic, 5)) COLUMNS STORE)
NEST(reduction, unsigned sum = 0; PRAGMA(omp parallel for reduction(+ : sum)) ROWS COLUMNS sum += STORE;
     ROWS COLUMNS sum -= table[i][j]; faults += sum != 0)
/* Each thread of one team runs a nest with a team of its own. */
NEST(sum_in_team, unsigned sum = 0; PRAGMA(omp parallel for reduction(+ : sum) num_threads(2)) ROWS COLUMNS sum += mix(keys[i], keys[j]);
     ROWS COLUMNS sum -= value(keys[i], keys[j]); if (sum) __atomic_fetch_add(&faults, 1, __ATOMIC_RELAXED))
NEST(thread_local_data, PRAGMA(omp parallel) { own = omp_get_thread_num();
     PRAGMA(omp for) ROWS COLUMNS table[i][j] = by_thread(keys[i], keys[j]) - omp_get_thread_num(); })

/* At most PERCENT of the calls may be made. */
static void expect(const char *name, void nest(int), int threads, int percent) {
  const int n = N;
  ROWS keys[i] = keys[i] * 5 + i + 1;
  omp_set_num_threads(threads);
  __atomic_store_n(&calls, 0, __ATOMIC_SEQ_CST);
  nest(n);
  int wrong = 0;
  ROWS COLUMNS wrong += table[i][j] != value(keys[i], keys[j]);
  const long made = __atomic_load_n(&calls, __ATOMIC_SEQ_CST);
  if (wrong || made * 100 > percent * n * n)
    faults++, printf("%s on %d threads: %ld calls, %d wrong\n", name, threads, made, wrong);
}
/* How many calls several threads save depends on the order in which they happen to run. */
#define EXPECT(name) expect(#name, name, threads, threads == 1 ? 53 : 100)

int main(void) {
  for (int threads = 1; threads <= 16; threads += threads < 4 ? 1 : 6) {
    EXPECT(blocks), EXPECT(chunks), EXPECT(collapsed), EXPECT(inner), EXPECT(reduction);
#ifndef STATIC_ONLY
    EXPECT(dynamic), EXPECT(guided), EXPECT(at_run_time), EXPECT(combined);
    EXPECT(collapsed_dynamic), EXPECT(inner_dynamic);
    expect("thread_local_data", thread_local_data, threads, 100);
#endif
  }
#ifndef STATIC_ONLY
  omp_set_max_active_levels(2);
#pragma omp parallel num_threads(3)
  sum_in_team(N);
#endif
  return faults != 0;
}
