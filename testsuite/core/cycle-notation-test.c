#include "laws/cycle-notation.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

static void reads_each_way_of_writing_cycles(void **state) {
  (void)state;
  static const char *const cases[][2] = {
      {"(1 2)", "(1 2)"},     {" ( 2, 1 )\t(4,3) ", "(1 2)(3 4)"},
      {"(3 1 2)", "(1 2 3)"}, {"(1 3 2)(4)", "(1 3 2)"},
      {"(01 12)", "(1 12)"},  {"()", "()"}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    ccperm_permutation read;
    ccperm_error error;
    char spelled[CCPERM_CYCLES_SIZE];
    assert_true(ccperm_read_cycles(cases[i][0], strlen(cases[i][0]), 12, &read, &error));
    ccperm_spell_cycles(&read, 12, spelled);
    assert_string_equal(spelled, cases[i][1]);
  }
}

static void names_the_cause_of_each_fault(void **state) {
  (void)state;
  static const char *const cases[][2] = {{"", "expected '(' at the end"},
                                         {"1 2", "expected '(' in the cycles, not '1'"},
                                         {"(1 2", "or ')' at the end"},
                                         {"(1 2))", "not ')'"},
                                         {"(1,,2)", "not ','"},
                                         {"(1 -2)", "not '-'"},
                                         {"(0 1)", "positions count from 1"},
                                         {"(1 5)", "has 4 parameters"},
                                         {"(123)", "put a space"},
                                         {"(1 18446744073709551618)", "too large"},
                                         {"(1 2 1)", "position 1 comes twice"},
                                         {"(1 2),(3 4)", "a comma between cycles"},
                                         {"(1\xa0)", "the byte 0xa0"}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    ccperm_permutation read;
    ccperm_error error;
    assert_false(ccperm_read_cycles(cases[i][0], strlen(cases[i][0]), 4, &read, &error));
    if (!strstr(error.text, cases[i][1]))
      fail_msg("%s: %s", cases[i][0], error.text);
  }
}

static void the_longest_spelling_reads_back(void **state) {
  (void)state;
  ccperm_permutation swaps;
  for (unsigned i = 0; i < CCPERM_MAX_DEGREE; i++)
    swaps.image[i] = (uint8_t)(i ^ 1);
  char spelled[CCPERM_CYCLES_SIZE];
  ccperm_spell_cycles(&swaps, CCPERM_MAX_DEGREE, spelled);
  ccperm_permutation read;
  ccperm_error error;
  assert_true(ccperm_read_cycles(spelled, strlen(spelled), CCPERM_MAX_DEGREE, &read, &error));
  assert_memory_equal(&read, &swaps, sizeof read);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(reads_each_way_of_writing_cycles),
                                     cmocka_unit_test(names_the_cause_of_each_fault),
                                     cmocka_unit_test(the_longest_spelling_reads_back)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
