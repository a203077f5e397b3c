/* The outcome as text: findings in GCC's format, then a summary. */
#include "outcome.h"

#include "budgets.h"
#include "compiler.h"
#include "messages.h"
#include "sources.h"

#include <safe-ctype.h>
#include <splay-tree.h>

static const char *plural(unsigned count) {
  return count == 1 ? "" : "s";
}

static void print_place(const place *where) {
  if (!where->path)
    fputs("ccperm-scan: ", stdout);
  else if (where->column)
    printf("%s:%u:%u: ", shown_path(where->path), where->line, where->column);
  else
    printf("%s:%u: ", shown_path(where->path), where->line);
}

/* The caret's line repeats the tabs of the source, so that they line up at any width. */
static void print_source(const place *where) {
  const char *line = source_line(where);
  if (!line || strlen(line) > MAX_QUOTED_SOURCE_BYTES)
    return;
  int margin = printf("%5u ", where->line);
  fputs("| ", stdout);
  for (const char *byte = line; *byte; byte++)
    putchar(ISCNTRL(*byte) && *byte != '\t' ? ' ' : *byte);
  printf("\n%*s| ", margin, "");
  for (unsigned i = 0; line[i] && i + 1 < where->column; i++)
    if ((line[i] & 0xc0) != 0x80)
      putchar(line[i] == '\t' ? '\t' : ' ');
  puts("^");
}

static void print_finding(const finding *found) {
  const message *warning = &found->messages.at[0];
  print_place(&warning->where);
  printf("warning: %s [%s]\n", warning->text, found->kind);
  print_source(&warning->where);
  for (uint32_t i = 1; i < found->messages.count; i++) {
    print_place(&found->messages.at[i].where);
    printf("note: %s\n", found->messages.at[i].text);
  }
}

static void print_files(const outcome *result) {
  printf("Scanned %u file%s", result->scanned, plural(result->scanned));
  if (result->failures.count)
    printf("; %u could not be scanned", result->failures.count);
  if (result->known_failures)
    printf(" (%u in the baseline)", result->known_failures);
  if (result->skipped)
    printf("; skipped %u that %s no C or C++ source", result->skipped,
           result->skipped == 1 ? "is" : "are");
  puts(result->failures.count ? ":" : ".");
  for (uint32_t i = 0; i < result->failures.count; i++)
    printf("  %s: %s\n", shown_path(result->failures.at[i].path), result->failures.at[i].error);
}

static int compare_words(const void *a, const void *b) {
  return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void print_refused_options(void) {
  const word_list *options = refused_options();
  if (options->count == 0)
    return;
  qsort(options->at, options->count, sizeof *options->at, compare_words);
  fputs("Left out the options that GCC refuses:", stdout);
  for (uint32_t i = 0; i < options->count; i++)
    printf(" %s", options->at[i]);
  putchar('\n');
}

static int print_count(splay_tree_node node, void *unused) {
  (void)unused;
  printf("%6u  %s\n", (unsigned)node->value, (const char *)node->key);
  return 0;
}

static void print_counts(const outcome *result) {
  const finding_list *findings = &result->findings;
  if (findings->count)
    printf("%u finding%s", findings->count, plural(findings->count));
  else
    fputs("No findings", stdout);
  if (result->hidden_findings)
    printf(", apart from %u in the baseline", result->hidden_findings);
  puts(findings->count ? ":" : ".");
  splay_tree counts = splay_tree_new(splay_tree_compare_strings, NULL, NULL);
  for (uint32_t i = 0; i < findings->count; i++) {
    splay_tree_key kind = (splay_tree_key)findings->at[i]->kind;
    splay_tree_node node = splay_tree_lookup(counts, kind);
    (node ? node : splay_tree_insert(counts, kind, 0))->value++;
  }
  splay_tree_foreach(counts, print_count, NULL);
  splay_tree_delete(counts);
}

static void print_loops(const finding_list *loops) {
  if (loops->count)
    printf("%u loop%s could run faster:\n", loops->count, plural(loops->count));
  for (uint32_t i = 0; i < loops->count; i++) {
    const finding *loop = loops->at[i];
    fputs("  ", stdout);
    print_place(&loop->where);
    printf("%s%s\n", strcmp(loop->kind, REDUCED_LOOP) == 0 ? "with -fplugin=ccperm: " : "",
           loop->messages.at[0].text);
    for (uint32_t note = 1; note < loop->messages.count; note++)
      if (!strstr(loop->messages.at[note].text, " of macro '"))
        printf("    %s\n", loop->messages.at[note].text);
  }
}

void print_outcome(const outcome *result) {
  for (uint32_t i = 0; i < result->findings.count; i++)
    print_finding(result->findings.at[i]);
  if (result->findings.count)
    putchar('\n');
  print_files(result);
  print_refused_options();
  if (result->scanned || result->findings.count)
    print_counts(result);
  print_loops(&result->loops);
}
