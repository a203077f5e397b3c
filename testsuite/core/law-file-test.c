#include "laws/file.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

static ccperm_law_file *read_good(const char *bytes, size_t length) {
  unsigned line = 0;
  ccperm_error error;
  ccperm_law_file *file = ccperm_read_law_file(bytes, length, &line, &error);
  if (!file)
    fail_msg("line %u: %s", line, error.text);
  return file;
}

static void check_sample(const char *bytes, size_t length) {
  ccperm_law_file *file = read_good(bytes, length);
  assert_int_equal(ccperm_law_entry_count(file), 1);
  const ccperm_law_entry *entry = ccperm_law_entry_at(file, 0);
  assert_string_equal(entry->name, "a::f");
  assert_string_equal(entry->last_name, "f");
  assert_int_equal(entry->line, 3);
  assert_int_equal(entry->statement_count, 2);
  assert_int_equal(entry->statements[0].word, CCPERM_WORD_CONST);
  assert_string_equal(ccperm_word_name(entry->statements[1].word), "unit");
  assert_int_equal(entry->statements[1].argument_count, 1);
  assert_int_equal(entry->statements[1].arguments[0].integer, 16);
  ccperm_law_file_free(file);
}

static void layout_changes_nothing(void **state) {
  (void)state;
  static const char *const samples[] = {
      "#\n\na::f: const, unit(16)\n",
      "\xef\xbb\xbf#\r\n\r\na::f:const,unit(0x10)\r\n\x1a",
      "#\r\r::a::f: __const__, unit(020)",
      "// note\n/* note */\na::f(): CONST; Unit(+16); // note",
      "\n\na::f(int x, ...): CCPERM_CONST /* , pure */ CCPERM_UNIT(16),",
      "# \xe9\x83\x5c\n \t\n\ta :: f\t:\xc2\xa0 const() , unit ( 16UL ) # \xff\n\n"};
  for (size_t i = 0; i < sizeof samples / sizeof *samples; i++)
    check_sample(samples[i], strlen(samples[i]));
}

static void wide_encodings_change_nothing(void **state) {
  (void)state;
  static const uint_least32_t text[] = U"\ufeff# \u010a\u0d0a\n\na::f: const, unit(16)";
  enum { COUNT = sizeof text / sizeof *text - 1 };
  for (size_t width = 2; width <= 4; width += 2)
    for (int big_endian = 0; big_endian <= 1; big_endian++) {
      char bytes[4 * COUNT];
      for (size_t i = 0; i < width * COUNT; i++)
        bytes[i] = (char)(text[i / width] >> 8 * (big_endian ? width - 1 - i % width : i % width));
      check_sample(bytes, width * COUNT);
      check_sample(bytes + width, width * (COUNT - 1));
    }
}

static void reads_operators_headers_and_constants(void **state) {
  (void)state;
  static const char text[] = "V::operator ( ): unit(0xffffffffffffffff), unit(-1.5e3), unit(true)\n"
                             "[a.h, b/c.h]\n"
                             "gr\xc3\xb6\xc3\x9f"
                             "e: permutation(\"(1 2)\")\n";
  ccperm_law_file *file = read_good(text, strlen(text));
  const ccperm_law_entry *first = ccperm_law_entry_at(file, 0);
  assert_string_equal(first->last_name, "operator()");
  assert_int_equal(first->statements[0].arguments[0].kind, CCPERM_ARGUMENT_UNSIGNED);
  assert_string_equal(first->statements[1].arguments[0].text, "-1.5e3");
  assert_int_equal(first->statements[2].arguments[0].integer, 1);
  assert_true(ccperm_headers_match(first->headers, "any.h"));
  const char *headers = ccperm_law_entry_at(file, 1)->headers;
  assert_true(ccperm_headers_match(headers, "a.h"));
  assert_true(ccperm_headers_match(headers, "/include/b/c.h"));
  assert_false(ccperm_headers_match(headers, "/include/ba.h"));
  assert_false(ccperm_headers_match(headers, "c.h"));
  ccperm_law_file_free(file);
}

static void reads_headings_as_people_write_them(void **state) {
  (void)state;
  static const char *const headings[] = {"<p.c>",    "\"p.c\"",        "./p.c",
                                         "*.c",      "\"my src/p.c\"", "x.h; ../p.c",
                                         "top/**.c", "my?src\\p.c"};
  for (size_t i = 0; i < sizeof headings / sizeof *headings; i++) {
    char text[64];
    ccperm_law_file *file =
        read_good(text, snprintf(text, sizeof text, "[%s]\nf: const", headings[i]));
    assert_true(ccperm_headers_match(ccperm_law_entry_at(file, 0)->headers, "top/my src/p.c"));
    assert_false(ccperm_headers_match(ccperm_law_entry_at(file, 0)->headers, "top/my src/p.cc"));
    ccperm_law_file_free(file);
  }
}

static void reads_parameter_lists(void **state) {
  (void)state;
  static const char text[] =
      "operator+(long unsigned, const struct a::B *const *&, _, signed char) const: const";
  ccperm_law_file *file = read_good(text, strlen(text));
  const ccperm_law_entry *entry = ccperm_law_entry_at(file, 0);
  assert_string_equal(entry->name, "operator+");
  assert_int_equal(entry->parameter_count, 4);
  assert_string_equal(entry->parameters[0].name, "long unsigned int");
  assert_string_equal(entry->parameters[1].name, "a::B");
  assert_string_equal(entry->parameters[1].last_name, "B");
  assert_int_equal(entry->parameters[1].pointers, 2);
  assert_true(entry->parameters[1].is_reference);
  assert_string_equal(entry->parameters[2].name, "_");
  assert_false(entry->parameters[2].is_reference);
  assert_string_equal(entry->parameters[3].name, "signed char");
  ccperm_law_file_free(file);
}

static void check_error(const char *bytes, size_t length, unsigned expected_line,
                        const char *cause) {
  unsigned line = 0;
  ccperm_error error = {""};
  if (ccperm_read_law_file(bytes, length, &line, &error) || line != expected_line ||
      !strstr(error.text, cause))
    fail_msg("%s: line %u: %s", bytes, line, error.text);
}

static void names_the_line_and_cause_of_each_fault(void **state) {
  (void)state;
  static const char *const cases[][2] = {
      {"\nf const", "expected ':' after the function's name, not 'c'"},
      {"\nf:", "expected a law at the end of the line"},
      {"\nf: const,, pure", "expected a law, not ','"},
      {"\n/* note", "a comment must end on its line"},
      {"\nf: unit(1f)", "'1f' is not"},
      {"\n[<a.h]", "expected a header's name"},
      {"\nf: comutative", "did you mean 'commutative'?"},
      {"\nf: associative", "the words are permutation, commutative"},
      {"\nf(V<int>): const", "give the name alone"},
      {"\nf(int,): const", "expected a type"},
      {"\nV<int>::f: const", "give the name alone"},
      {"\n2f: const", "not a function's name"},
      {"\nf: unit(1", "expected ',' or ')'"},
      {"\nf: unit(ONE)", "'ONE' is not a decimal fraction, an integer"},
      {"\nf: unit(09)", "'09' is not"},
      {"\nf: unit(18446744073709551616)", "integer of 64 bits"},
      {"\nf: unit(1,5)", "give its constant and then the two parameters"},
      {"\nf: permutation(\"(1 2))", "closing quote"},
      {"\nf: permutation(\"(1 2\")", "or ')' at the end of the cycles"},
      {"\nf: permutation(\xe2\x80\x9c(1 2)\xe2\x80\x9d)", "use ASCII punctuation"},
      {"\nf\xe2\x80\x8b: const", "the byte 0xe2"},
      {"\nf: permutation(1, 0)", "positions count from 1"},
      {"\nf: commutative(1, 65)", "at most 64"},
      {"\nf: pure(1)", "takes no arguments"},
      {"\n[a.h", "expected a header's name or ']'"}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    check_error(cases[i][0], strlen(cases[i][0]), 2, cases[i][1]);
  check_error("\n f\0", 4, 2, "a zero byte");
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(layout_changes_nothing),
                                     cmocka_unit_test(wide_encodings_change_nothing),
                                     cmocka_unit_test(reads_operators_headers_and_constants),
                                     cmocka_unit_test(reads_parameter_lists),
                                     cmocka_unit_test(reads_headings_as_people_write_them),
                                     cmocka_unit_test(names_the_line_and_cause_of_each_fault)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
