/* The part of libgomp that static schedules need, on plain threads. ThreadSanitizer cannot see how
   libgomp itself synchronises, and would report each start and end of a region as a race. */
#include <pthread.h>

static int size = 1;
static _Thread_local int number;
static void (*region)(void *);
static void *shared;

void omp_set_num_threads(int threads) { size = threads; }
int omp_get_num_threads(void) { return size; }
int omp_get_thread_num(void) { return number; }

static void *run(void *own) {
  number = (int)(long)own;
  region(shared);
  return 0;
}

void GOMP_parallel(void body(void *), void *data, unsigned threads, unsigned flags) {
  pthread_t team[64];
  region = body, shared = data;
  for (long k = 0; k < size; k++)
    pthread_create(&team[k], 0, run, (void *)k);
  for (long k = 0; k < size; k++)
    pthread_join(team[k], 0);
}
