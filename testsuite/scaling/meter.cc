/* A plugin that measures ccperm's passes from outside. At the end of the compile it prints their
   seconds, the most kilobytes that one of them added to the resident set, and the compile's
   seconds. Memory is measured only if it is given an argument, since that costs time. */
// clang-format off
#include <malloc.h>
#include "gcc-plugin.h"
#include "tree-pass.h"
// clang-format on

int plugin_is_GPL_compatible;

static bool measuring, measures_memory;
static double started, pass_seconds;
static long resident_at_start, peak_growth;

static double cpu_seconds() {
  timespec now;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static long peak_resident_kilobytes() {
  FILE *status = fopen("/proc/self/status", "r");
  gcc_assert(status);
  char line[256];
  long kilobytes = 0;
  while (fgets(line, sizeof line, status))
    if (strncmp(line, "VmHWM:", 6) == 0)
      kilobytes = strtol(line + 6, nullptr, 10);
  fclose(status);
  return kilobytes;
}

/* Free memory goes back first, or the pass could use it unseen. */
static void reset_peak() {
  malloc_trim(0);
  FILE *control = fopen("/proc/self/clear_refs", "w");
  gcc_assert(control);
  fputs("5", control);
  fclose(control);
}

static void before_pass(void *next, void *) {
  if (measuring) {
    pass_seconds += cpu_seconds() - started;
    long growth = measures_memory ? peak_resident_kilobytes() - resident_at_start : 0;
    peak_growth = MAX(peak_growth, growth);
  }
  const char *name = static_cast<opt_pass *>(next)->name;
  measuring = name && strstr(name, "ccperm");
  if (measuring && measures_memory) {
    reset_peak();
    resident_at_start = peak_resident_kilobytes();
  }
  if (measuring)
    started = cpu_seconds();
}

static void print_totals(void *, void *) {
  printf("%f %ld %f\n", pass_seconds, peak_growth, cpu_seconds());
}

int plugin_init(plugin_name_args *plugin, plugin_gcc_version *) {
  measures_memory = plugin->argc > 0;
  register_callback(plugin->base_name, PLUGIN_PASS_EXECUTION, before_pass, nullptr);
  register_callback(plugin->base_name, PLUGIN_FINISH, print_totals, nullptr);
  return 0;
}
