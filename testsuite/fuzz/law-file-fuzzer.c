/* A law file is refused with a line and a cause, or its laws go on to be checked at some arities.
 */
#include "laws/consistency.h"
#include "laws/file.h"
#include "laws/spelling.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_LAWS = 8, MOST_GENERATORS = 16 };

static void check_entry(const ccperm_law_entry *entry, unsigned arity) {
  static const char *const constants[] = {"0", "1"};
  ccperm_permutation generators[MOST_GENERATORS];
  ccperm_law laws[MOST_LAWS];
  ccperm_theory theory = {entry->name, arity, NULL, laws, 0, constants};
  size_t generator_count = 0;
  ccperm_error error = {""};
  for (size_t i = 0; i < entry->statement_count; i++) {
    const ccperm_statement *statement = &entry->statements[i];
    ccperm_meaning meaning = {.generators = generators + generator_count};
    if (generator_count + statement->argument_count + 2 > MOST_GENERATORS ||
        theory.law_count + 2 > MOST_LAWS ||
        !ccperm_read_statement(statement, (ccperm_parameters){arity, 0}, &meaning, &error))
      continue;
    generator_count += meaning.generator_count;
    for (size_t j = 0; j < meaning.law_count; j++) {
      meaning.laws[j].constant = statement->argument_count && statement->arguments[0].integer;
      laws[theory.law_count++] = meaning.laws[j];
    }
  }
  ccperm_group *group = ccperm_group_new(arity, generators, generator_count);
  theory.group = group;
  if (!ccperm_check_consistency(&theory, &error) && !*error.text)
    abort();
  free(ccperm_spell_theory(&theory));
  ccperm_group_free(group);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  unsigned line = 0;
  ccperm_error error = {""};
  ccperm_law_file *file = ccperm_read_law_file((const char *)data, size, &line, &error);
  if (!file && (!*error.text || line == 0 || line > size))
    abort();
  for (size_t i = 0; file && i < ccperm_law_entry_count(file); i++) {
    const ccperm_law_entry *entry = ccperm_law_entry_at(file, i);
    if (!*entry->last_name || strlen(entry->last_name) > strlen(entry->name))
      abort();
    ccperm_headers_match(entry->headers, "include/a.h");
    for (unsigned arity = 0; arity <= 4; arity++)
      check_entry(entry, arity);
  }
  ccperm_law_file_free(file);
  return 0;
}
