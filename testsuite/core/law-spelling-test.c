/* Each row is read as a line of a law file, and spelled again. */
#include "laws/spelling.h"

#include "laws/file.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include <cmocka.h>

static char *respell(unsigned arity, const char *words) {
  static const char *const constants[] = {"0", "1"};
  char text[128];
  unsigned line = 0;
  ccperm_error error;
  ccperm_law_file *file =
      ccperm_read_law_file(text, snprintf(text, sizeof text, "f: %s", words), &line, &error);
  assert_non_null(file);
  const ccperm_law_entry *entry = ccperm_law_entry_at(file, 0);
  ccperm_permutation generators[8];
  ccperm_law laws[8];
  size_t generator_count = 0, law_count = 0;
  for (size_t i = 0; i < entry->statement_count; i++) {
    const ccperm_statement *statement = &entry->statements[i];
    ccperm_meaning meaning = {.generators = generators + generator_count};
    assert_true(ccperm_read_statement(statement, (ccperm_parameters){arity, 0}, &meaning, &error));
    generator_count += meaning.generator_count;
    for (size_t j = 0; j < meaning.law_count; j++) {
      meaning.laws[j].constant = statement->argument_count && statement->arguments[0].integer;
      laws[law_count++] = meaning.laws[j];
    }
  }
  ccperm_group *group = ccperm_group_new(arity, generators, generator_count);
  char *spelled =
      ccperm_spell_theory(&(ccperm_theory){"f", arity, group, laws, law_count, constants});
  ccperm_group_free(group);
  ccperm_law_file_free(file);
  return spelled;
}

static void uses_the_shortest_words(void **state) {
  (void)state;
  static const struct {
    unsigned arity;
    const char *given, *expected;
  } rows[] = {
      {2, "const", ""},
      {2, "permutation(2, 1)", "commutative"},
      {3, "permutation(2, 3, 1)", "permutation(\"(1 2 3)\")"},
      {3, "permutation(2, 3, 1), permutation(2, 1, 3)", "commutative"},
      {4, "permutation(\"(1 2)\", \"(1 3)(2 4)\")",
       "commutative(1, 2), commutative(3, 4), permutation(\"(1 3)(2 4)\")"},
      {2, "left_unit(1), right_unit(1)", "unit(1)"},
      {2, "left_unit(1), right_unit(0)", "left_unit(1), right_unit(0)"},
      {2, "commutative, left_unit(1)", "commutative, unit(1)"},
      {2, "left_unit(1, 2, 1)", "left_unit(1, 2, 1)"},
      {2, "left_absorbing(0), idempotent", "idempotent"},
      {3, "absorbing(0, 2, 3), nilpotent(1, 1, 2)", "absorbing(0, 2, 3), nilpotent(1, 1, 2)"},
      {1, "involution", "involution"},
      {2, "idempotent(2)", "idempotent(2)"}};
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
    char *spelled = respell(rows[i].arity, rows[i].given);
    assert_string_equal(spelled, rows[i].expected);
    free(spelled);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(uses_the_shortest_words)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
