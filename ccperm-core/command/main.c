/* The ccperm command. */
#define _POSIX_C_SOURCE 200809L

#include "script.h"
#include "vector.h"

#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <libiberty.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { EXIT_USAGE = 2 };

static const char USAGE[] = "usage: ccperm [--rules] [--proof] [--derive] FILE|-\n";
static const char HELP[] =
    "Decides word problems written in SMT-LIB 2, modulo permutations and other laws.\n"
    "Prints sat, unsat or unknown for each check-sat.\n"
    "\n"
    "  --rules    print the reduced convergent rewrite system of the equations\n"
    "  --proof    print a proof after each unsat\n"
    "  --derive   answer by the inference rules of Kim and Lynch, printing each step\n"
    "  --help     print this text\n"
    "  --version  print the version\n";

typedef struct {
  const char *name;
  int descriptor;
} input;

static _Noreturn void fail_on(const char *name) {
  fprintf(stderr, "ccperm: %s: %s\n", name, strerror(errno));
  exit(EXIT_FAILURE);
}

static void flush_output(void) {
  if (fflush(NULL) != 0 || ferror(stdout))
    fail_on("standard output");
}

static size_t read_input(void *context, char *buffer, size_t size) {
  const input *file = context;
  flush_output(); /* The client may be waiting for an answer. */
  ssize_t count;
  while ((count = read(file->descriptor, buffer, size)) < 0)
    if (errno != EINTR)
      fail_on(file->name);
  return (size_t)count;
}

static _Noreturn void print_and_exit(const char *first, const char *second) {
  printf("%s%s", first, second);
  flush_output();
  exit(EXIT_SUCCESS);
}

static bool read_options(int count, char **arguments, script_options *options) {
  static const struct option known[] = {
      {"rules", no_argument, NULL, 'r'},   {"proof", no_argument, NULL, 'p'},
      {"derive", no_argument, NULL, 'd'},  {"help", no_argument, NULL, 'h'},
      {"version", no_argument, NULL, 'v'}, {NULL, 0, NULL, 0}};
  for (int option; (option = getopt_long(count, arguments, "h", known, NULL)) != -1;) {
    if (option == 'h')
      print_and_exit(USAGE, HELP);
    if (option == 'v')
      print_and_exit("ccperm ", CCPERM_VERSION "\n");
    if (option == '?')
      return false;
    options->rules |= option == 'r';
    options->proof |= option == 'p';
    options->derive |= option == 'd';
  }
  if (optind + 1 != count)
    fputs("ccperm: name one file, or - for standard input\n", stderr);
  return optind + 1 == count;
}

int main(int count, char **arguments) {
  xmalloc_set_program_name("ccperm");
  ccperm_uses_huge_pages = true;
#ifdef M_MMAP_THRESHOLD
  mallopt(M_MMAP_THRESHOLD, 128 << 10); /* Return outgrown arrays to the system. */
#endif
  input file = {"<stdin>", STDIN_FILENO};
  script_options options = {.read = read_input,
                            .context = &file,
                            .out = stdout,
                            .errors = stderr,
                            .may_write_files = true};
  if (!read_options(count, arguments, &options)) {
    fputs(USAGE, stderr);
    return EXIT_USAGE;
  }
  if (strcmp(arguments[optind], "-") != 0) {
    file.name = arguments[optind];
    if ((file.descriptor = open(file.name, O_RDONLY)) < 0)
      fail_on(file.name);
  }
  options.file_name = file.name;
  bool succeeded = run_script(&options);
  flush_output();
  return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
