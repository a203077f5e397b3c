/* Each row of the table of kinds must have a form that the code which reads it supports. */
#include "laws/words.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

static bool has_supported_form(const ccperm_law_kind_info *info) {
  if (info->left == CCPERM_F_OF_X)
    return info->right == CCPERM_NO_PATTERN &&
           (info->result == CCPERM_X || info->result == CCPERM_F_OF_X);
  const bool has_x = info->left == CCPERM_X || info->right == CCPERM_X;
  const bool has_c = info->left == CCPERM_C || info->right == CCPERM_C;
  const bool repeats = info->left == CCPERM_X && info->right == CCPERM_X;
  const bool is_unary = info->left == CCPERM_C && info->right == CCPERM_NO_PATTERN;
  return (repeats || is_unary || (has_x && has_c)) &&
         (info->result == CCPERM_C || (info->result == CCPERM_X && has_x) ||
          (info->result == CCPERM_C2 && has_c));
}

static void rows_are_well_formed_and_distinct(void **state) {
  (void)state;
  for (unsigned kind = 0; kind < ccperm_law_kind_count; kind++) {
    const ccperm_law_kind_info *info = ccperm_law_info(kind);
    assert_true(has_supported_form(info));
    ccperm_law_kind found = ccperm_law_kind_count;
    assert_true(ccperm_find_law_kind(info->left, info->right, info->result, &found));
    assert_int_equal(found, kind);
    assert_string_equal(ccperm_law_info(ccperm_swapped_law_kind(kind))->two_sided_word,
                        info->two_sided_word);
  }
}

static void each_word_states_its_own_kind(void **state) {
  (void)state;
  static const ccperm_argument constants[CCPERM_MAX_LAW_CONSTANTS] = {{0}};
  for (unsigned kind = 0; kind < ccperm_law_kind_count; kind++) {
    const ccperm_statement statement = {ccperm_word_of_law(kind), constants,
                                        ccperm_law_constant_count(kind)};
    const ccperm_parameters parameters = {ccperm_law_is_unary(kind) ? 1 : 2, 0};
    ccperm_meaning meaning = {0};
    ccperm_error error;
    assert_true(ccperm_read_statement(&statement, parameters, &meaning, &error));
    assert_int_equal(meaning.law_count, 1);
    assert_int_equal(meaning.laws[0].kind, kind);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(rows_are_well_formed_and_distinct),
                                     cmocka_unit_test(each_word_states_its_own_kind)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
