/* ccperm-scan: runs the plugin's analysis over a compilation database. */
#include "budgets.h"
#include "compiler.h"
#include "database.h"
#include "jobs.h"
#include "messages.h"
#include "outcome.h"
#include "suggestions.h"

#include <getopt.h>
#include <limits.h>
#include <signal.h>
#include <unistd.h>

static const char USAGE[] = "usage: ccperm-scan -p BUILD_DIR [OPTION...] [FILE...]\n";
static const char HELP[] =
    "Looks for broken comparators, self-comparisons and loops that could run faster, in the C and\n"
    "C++ sources of a compilation database. A FILE, or a directory, limits the scan to it.\n"
    "\n"
    "  -p BUILD_DIR         where compile_commands.json is; . or build by default\n"
    "  -j N                 run N compilers at once; one for each core by default\n"
    "  --sarif FILE         also write the findings as SARIF 2.1.0\n"
    "  --baseline FILE      hide the findings that this earlier SARIF file has\n"
    "  --laws LIST          add law files and packs, separated by commas\n"
    "  --warn LIST          kinds, no-KIND, all or none, separated by commas\n"
    "  --suggest-laws FILE  write the laws that the functions' bodies prove, as a law file\n"
    "  --timeout SECONDS    the time limit for each file; 300 by default, 0 for none\n"
    "  --gcc COMMAND        use this GCC\n"
    "  --plugin FILE        use this ccperm.so\n"
    "  --help, --version\n"
    "\n"
    "The status is 0 with no findings, 1 with findings, and 2 if the scan could not be done.\n";

typedef struct {
  const char *database, *sarif, *baseline, *suggested_laws;
  unsigned jobs, seconds;
  compiler_settings compiler;
  word_list files;
} settings;

static unsigned read_number(const char *option, const char *text, unsigned least) {
  char *end = NULL;
  unsigned long number = strtoul(text, &end, 10);
  if (*text < '0' || *text > '9' || *end || number < least || number > INT_MAX)
    fatal("%s needs a whole number of at least %u, not '%s'", option, least, text);
  return (unsigned)number;
}

static _Noreturn void print_and_exit(const char *first, const char *second) {
  printf("%s%s", first, second);
  close_file(stdout, "standard output");
  exit(STATUS_CLEAN);
}

static void read_option(settings *chosen, int option, const char *value) {
  switch (option) {
  case 'p':
    chosen->database = value;
    break;
  case 'j':
    chosen->jobs = read_number("-j", value, 1);
    break;
  case 's':
    chosen->sarif = value;
    break;
  case 'b':
    chosen->baseline = value;
    break;
  case 'l':
    split_at_commas(value, &chosen->compiler.laws);
    break;
  case 'w':
    split_at_commas(value, &chosen->compiler.warnings);
    break;
  case 'S':
    chosen->suggested_laws = value;
    chosen->compiler.suggests_laws = true;
    break;
  case 't':
    chosen->seconds = read_number("--timeout", value, 0);
    break;
  case 'g':
    chosen->compiler.gcc = value;
    break;
  case 'P':
    chosen->compiler.plugin = value;
    break;
  case 'h':
    print_and_exit(USAGE, HELP);
  case 'v':
    print_and_exit("ccperm-scan ", CCPERM_VERSION "\n");
  default:
    fprintf(stderr, "%s'ccperm-scan --help' lists the options.\n", USAGE);
    exit(STATUS_TROUBLE);
  }
}

static void read_arguments(settings *chosen, int count, char **arguments) {
  static const struct option known[] = {{"sarif", required_argument, NULL, 's'},
                                        {"baseline", required_argument, NULL, 'b'},
                                        {"laws", required_argument, NULL, 'l'},
                                        {"warn", required_argument, NULL, 'w'},
                                        {"suggest-laws", required_argument, NULL, 'S'},
                                        {"timeout", required_argument, NULL, 't'},
                                        {"gcc", required_argument, NULL, 'g'},
                                        {"plugin", required_argument, NULL, 'P'},
                                        {"help", no_argument, NULL, 'h'},
                                        {"version", no_argument, NULL, 'v'},
                                        {NULL, 0, NULL, 0}};
  for (int option; (option = getopt_long(count, arguments, "p:j:h", known, NULL)) != -1;)
    read_option(chosen, option, optarg);
  while (optind < count)
    APPEND(chosen->files, arguments[optind++]);
}

static bool are_same_file(const char *a, const char *b) {
  return a && b && real_path(working_directory(), a) == real_path(working_directory(), b);
}

/* What an input already says is left out of the output, which therefore must not replace it. */
static void check_outputs(const settings *chosen) {
  if (are_same_file(chosen->sarif, chosen->baseline))
    fatal("--sarif would overwrite the baseline; to renew that, leave out --baseline");
  for (uint32_t i = 0; i < chosen->compiler.laws.count; i++)
    if (are_same_file(chosen->suggested_laws, chosen->compiler.laws.at[i]))
      fatal("--suggest-laws would overwrite a file that --laws reads; give it another name");
  if (chosen->sarif)
    require_writable(chosen->sarif);
  if (chosen->suggested_laws)
    require_writable(chosen->suggested_laws);
}

static bool is_in(htab_t baseline, const char *fingerprint) {
  return baseline && htab_find(baseline, fingerprint);
}

/* The summary lists only the loops that a law or a flag would speed up. */
static bool is_beyond_help(const finding *loop) {
  for (uint32_t i = 0; i < loop->messages.count; i++)
    if (strstr(loop->messages.at[i].text, "too cheap") ||
        strstr(loop->messages.at[i].text, "cannot reduce"))
      return true;
  return false;
}

static void collect_findings(outcome *result, const settings *chosen, htab_t baseline) {
  finding_list all = sorted_findings();
  take_fingerprints(&all);
  for (uint32_t i = 0; i < all.count; i++) {
    finding *found = all.at[i];
    if (found->kind == intern("ccperm-symmetric-loop") || found->kind == intern(REDUCED_LOOP)) {
      if (!is_beyond_help(found))
        APPEND(result->loops, found);
    } else if (found->kind == intern("ccperm-suggest-law") && chosen->suggested_laws) {
      continue;
    } else if (is_in(baseline, found->fingerprint)) {
      result->hidden_findings++;
    } else {
      APPEND(result->findings, found);
    }
  }
  free(all.at);
}

static int compare_failures(const void *first, const void *second) {
  const failure *a = first, *b = second;
  int order = strcmp(a->path, b->path);
  return order ? order : strcmp(a->error, b->error);
}

static void collect_failures(outcome *result, const unit_list *units, htab_t baseline) {
  for (uint32_t i = 0; i < units->count; i++) {
    const unit *source = &units->at[i];
    if (!source->error) {
      result->scanned++;
      continue;
    }
    const char *path = real_path("/", source->file);
    /* Its last two parts name the file wherever the project is checked out. */
    const char *parts[] = {lbasename(parent_directory(path)), lbasename(path)};
    const char *fingerprint = digest_of_texts(parts, COUNT_OF(parts));
    APPEND(result->failures, (failure){path, source->error, fingerprint});
    result->known_failures += is_in(baseline, fingerprint);
  }
  if (result->failures.count)
    qsort(result->failures.at, result->failures.count, sizeof(failure), compare_failures);
}

/* A scan that missed some files cannot call the project clean, unless the baseline missed them. */
static int status_of(const outcome *result) {
  if (result->findings.count)
    return STATUS_FINDINGS;
  return result->scanned == 0 || result->failures.count > result->known_failures ? STATUS_TROUBLE
                                                                                 : STATUS_CLEAN;
}

static _Noreturn void run_out_of_memory(void) {
  _exit(STATUS_TROUBLE);
}

int main(int count, char **arguments) {
  static settings chosen = {.seconds = DEFAULT_SECONDS_PER_FILE};
  static database project;
  static htab_t baseline;
  static outcome result;
  xmalloc_set_program_name("ccperm-scan");
  /* xmalloc would exit with 1, which means that there are findings. */
  xatexit(run_out_of_memory);
  /* If this is inherited as ignored, the statuses of the compilers are lost. */
  signal(SIGCHLD, SIG_DFL);

  chosen.jobs = available_cores();
  read_arguments(&chosen, count, arguments);
  check_outputs(&chosen);
  baseline = chosen.baseline ? read_baseline(chosen.baseline) : NULL;
  project = read_database(chosen.database, &chosen.files);
  set_up_compiler(&chosen.compiler);
  scan_units(&project.units, chosen.jobs < MAX_JOBS ? chosen.jobs : MAX_JOBS, chosen.seconds);

  result.skipped = project.skipped;
  collect_findings(&result, &chosen, baseline);
  collect_failures(&result, &project.units, baseline);
  /* The files come first, as a reader such as `head` may end this program while it prints. */
  if (chosen.sarif)
    write_sarif(&result, chosen.sarif);
  unsigned laws = chosen.suggested_laws ? write_suggested_laws(chosen.suggested_laws) : 0;
  print_outcome(&result);
  if (chosen.suggested_laws)
    printf("Wrote the laws of %u function%s to %s.\n", laws, laws == 1 ? "" : "s",
           chosen.suggested_laws);
  close_file(stdout, "standard output");
  return status_of(&result);
}
