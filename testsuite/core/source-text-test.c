#include "source/ignore.h"
#include "source/names.h"
#include "source/operands.h"
#include "source/statements.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

static ccperm_token *tokenize(const char *text) {
  return ccperm_tokenize(text, strlen(text));
}

static const ccperm_token *find(const ccperm_token *file, const char *word) {
  const ccperm_token *token = file;
  while (token != file->partner && !ccperm_token_is(token, word))
    token++;
  assert_ptr_not_equal(token, file->partner);
  return token;
}

static void assert_spelled(ccperm_span span, const char *expected) {
  char *text = ccperm_spell_span(span);
  assert_string_equal(text, expected);
  free(text);
}

static void counts_tokens(void **state) {
  (void)state;
  static const struct {
    const char *text;
    int count;
  } rows[] = {{"a->b>>=1e+5", 5},     {"1'000 'x' '\\''", 3},  {"\"a\\\"/*\" b", 2},
              {"R\"x(a)\")x\" b", 2}, {"a /* ( */ b // c", 2}, {"// a \\\r\n b\n c", 1},
              {"\xEF\xBB\xBFz", 1},   {"#error don't\nx", 6},  {"( a", 3},
              {"a /* b", 1}};
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
    ccperm_token *file = tokenize(rows[i].text);
    assert_int_equal(file->partner - file - 1, rows[i].count);
    free(file);
  }
}

static void finds_tokens_by_place(void **state) {
  (void)state;
  ccperm_token *file = tokenize("one\n#define M(x) \\\n\t(two\n/*\n*/ three");
  assert_ptr_equal(ccperm_token_at(file, 1, 3), find(file, "one"));
  assert_null(ccperm_token_at(file, 1, 4));
  assert_null(ccperm_token_at(file, 9, 1));
  assert_ptr_equal(ccperm_token_at(file, 3, 3), find(file, "two"));
  assert_ptr_equal(ccperm_token_at(file, 5, 4), find(file, "three"));
  assert_ptr_equal(ccperm_directive_around(find(file, "two")), find(file, "#"));
  assert_null(ccperm_directive_around(find(file, "three")));
  free(file);
}

static void splits_arguments(void **state) {
  (void)state;
  ccperm_token *file = tokenize("f(g(a, b), get<1, T<2>>(t), x < y,\n z  > 1)");
  const ccperm_token *open = find(file, "(");
  assert_int_equal(ccperm_argument_count(open), 4);
  assert_spelled(ccperm_argument_at(open, 0), "g(a, b)");
  assert_spelled(ccperm_argument_at(open, 1), "get<1, T<2>>(t)");
  assert_spelled(ccperm_argument_at(open, 3), "z > 1");
  assert_true(ccperm_span_is_empty(ccperm_argument_at(open, 4)));
  free(file);
}

static void finds_conditions(void **state) {
  (void)state;
  ccperm_token *file = tokenize("if (p && OVER((a), 2) || (b + 1) * 2 <= c) d = 1; assert(e);");
  assert_spelled(ccperm_condition_around(find(file, "a")), "OVER((a), 2)");
  assert_true(ccperm_is_branched_on(ccperm_condition_around(find(file, "a"))));
  assert_false(ccperm_is_branched_on(ccperm_condition_around(find(file, "e"))));
  ccperm_span sides[2];
  assert_false(ccperm_comparison_around(find(file, "a"), sides));
  assert_true(ccperm_comparison_around(find(file, "b"), sides));
  assert_spelled(sides[0], "(b + 1) * 2");
  assert_spelled(sides[1], "c");
  free(file);
}

static void finds_arms(void **state) {
  (void)state;
  static const char *const rows[][3] = {{"r = f(c ? 1 + g(x) : (y), 3);", "1 + g(x)", "(y)"},
                                        {"if (c) return x; return y;", "return x", "return y"},
                                        {"if (c) { k; x; } else (y);", "k; x", "(y)"},
                                        {"r = c ? x : d ? y : z;", NULL, NULL}};
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
    ccperm_token *file = tokenize(rows[i][0]);
    ccperm_span arms[2];
    assert_int_equal(ccperm_arms_around(find(file, "x"), find(file, "y"), arms), !!rows[i][1]);
    for (unsigned side = 0; side < 2 && rows[i][1]; side++)
      assert_spelled(arms[side], rows[i][1 + side]);
    free(file);
  }
}

static void finds_values_given(void **state) {
  (void)state;
  static const char *const rows[][2] = {{"int u = 1, v = f(at, 2), w = 3;", "f(at, 2)"},
                                        {"T v{at + 1};", "at + 1"},
                                        {"v += at;", "v += at"},
                                        {"p->v = at;", ""}};
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
    ccperm_token *file = tokenize(rows[i][0]);
    assert_spelled(ccperm_value_given(find(file, "at"), "v"), rows[i][1]);
    free(file);
  }
}

static void finds_ignore_comments(void **state) {
  (void)state;
  static const struct {
    const char *text;
    bool is_ignored;
  } rows[] = {{"x; // ccperm-ignore\ny", true},
              {"/* ccperm-ignore */ x", true},
              {"y;\n  // ccperm-ignore: why\n  // and more\nx", true},
              {"x /* ccperm-ignore(other, kind) */", true},
              {"#define M\n// ccperm-ignore(ccperm-kind)\r\nx", true},
              {"y; // ccperm-ignore\nx", false},
              {"// ccperm-ignore\n\nx", false},
              {"// ccperm-ignore\ny;\nx", false},
              {"x\n// ccperm-ignore", false},
              {"x // ccperm-ignore(other) kind", false},
              {"x // ccperm-ignore(kinds", false},
              {"x // ccperm-ignored", false},
              {"x \"// ccperm-ignore\"", false}};
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
    ccperm_token *file = tokenize(rows[i].text);
    assert_int_equal(ccperm_is_ignored(file, find(file, "x")->line, "kind"), rows[i].is_ignored);
    free(file);
  }
}

static void finds_operands(void **state) {
  (void)state;
  static const char *const rows[][3] = {
      {"k = *p + 1 == *p + 1 && z;", "*p + 1", "*p + 1"},
      {"if (c) get<0>(a) == get<0>(a);", "get<0>(a)", "get<0>(a)"},
      {"return v[i].f()->g == -w;", "v[i].f()->g", "-w"},
      {"n * x == x", NULL, NULL}};
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
    ccperm_token *file = tokenize(rows[i][0]);
    ccperm_span sides[2];
    assert_int_equal(ccperm_operands_of(find(file, "=="), sides), !!rows[i][1]);
    for (unsigned side = 0; side < 2 && rows[i][1]; side++)
      assert_spelled(sides[side], rows[i][side + 1]);
    free(file);
  }
  ccperm_token *file = tokenize("if (p || (a && F(b)) && c || q) r;");
  assert_spelled(ccperm_logical_operand_around(find(file, "b"), false), "F(b)");
  assert_spelled(ccperm_logical_operand_around(find(file, "b"), true), "(a && F(b)) && c");
  free(file);
}

static void follows_chains_of_if(void **state) {
  (void)state;
  static const struct {
    const char *text;
    bool is_chain;
  } rows[] = {{"if (a) for (;;) if (b) c; else d; else if (x) e;", true},
              {"if (a) { b; } if (c) return; else if (x) e;", true},
              {"if (a) b; else { if (x) e; }", false},
              {"if (a) return; TRACE(); if (x) e;", false},
              {"if (a) return;\n#if B\nif (x) e;", false},
              {"if (a) if (x) e;", false}};
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
    ccperm_token *file = tokenize(rows[i].text);
    assert_int_equal(ccperm_is_later_in_chain(file + 1, find(file, "x") - 2), rows[i].is_chain);
    free(file);
  }
}

static void splits_names_into_words(void **state) {
  (void)state;
  static const struct {
    const char *name, *words;
    bool has_word;
  } rows[] = {{"xmlStrEqual", "same equal", true}, {"XMLNode", "xml", true},
              {"g_strcmp0", "*cmp", true},         {"TestBody", "test*", true},
              {"frequency", "eq", false},          {"cmpxchg", "*cmp", false}};
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
    assert_int_equal(ccperm_name_has_word(rows[i].name, strlen(rows[i].name), rows[i].words),
                     rows[i].has_word);
}

static void assert_within(const ccperm_token *file, ccperm_span span) {
  if (!ccperm_span_is_empty(span))
    assert_true(file < span.first && span.first < span.end && span.end <= file->partner);
  free(ccperm_spell_span(span));
}

static void ask_everything(const ccperm_token *file, const ccperm_token *token,
                           const ccperm_token *other) {
  ccperm_span pair[2];
  assert_ptr_equal(token->partner->partner, token);
  assert_within(file, ccperm_condition_around(token));
  assert_within(file, ccperm_statement_around(token));
  assert_within(file, ccperm_value_given(token, "v"));
  if (token->kind == CCPERM_TOKEN_OPEN)
    assert_within(file, ccperm_argument_at(token, ccperm_argument_count(token) / 2));
  assert_within(file, ccperm_postfix_before(token));
  assert_within(file, ccperm_logical_operand_around(token, token->length % 2));
  ccperm_is_later_in_chain(token, other);
  ccperm_is_ignored(file, token->line, "kind");
  ccperm_same_condition(ccperm_condition_around(token), ccperm_condition_around(other));
  if (ccperm_arms_of(token, pair) && !ccperm_span_is_empty(pair[0]))
    ccperm_have_same_comments(pair);
  for (unsigned side = 0; side < 2; side++) {
    if (ccperm_operands_of(token, pair) || ccperm_has_repeated_argument(token, pair))
      assert_within(file, pair[side]);
    if (ccperm_arms_of(token, pair))
      assert_within(file, pair[side]);
    if (ccperm_comparison_around(token, pair))
      assert_within(file, pair[side]);
    if (ccperm_arms_around(token, other, pair))
      assert_within(file, pair[side]);
  }
}

static uint32_t next_random(uint32_t *seed, uint32_t bound) {
  *seed = *seed * 1664525 + 1013904223;
  return (*seed >> 8) % bound;
}

/* A stale file or a #line can put any text where a location points. */
static void survives_any_text(void **state) {
  (void)state;
  static const char *const pieces[] = {"(",  ")",  "{", "}",  "[",    "]",   "\n#", "\n", "\\",
                                       "\"", "'",  "v", " ",  "if",   "=",   "==",  "<",  ">",
                                       "?",  ":",  ";", ",",  "&&",   "/*",  "//",  "1e", "R\"",
                                       "++", "->", ".", ">>", "else", "\xFF"};
  uint32_t seed = 1;
  for (unsigned round = 0; round < 4000; round++) {
    char text[256];
    size_t length = 0;
    for (unsigned i = next_random(&seed, 40); i > 0; i--)
      for (const char *at = pieces[next_random(&seed, sizeof pieces / sizeof *pieces)]; *at; at++)
        text[length++] = *at;
    char *exact = memcpy(malloc(length + !length), text, length);
    ccperm_token *file = ccperm_tokenize(exact, length);
    for (const ccperm_token *token = file + 1; token < file->partner; token++)
      ask_everything(file, token, token + next_random(&seed, file->partner - token));
    free(file);
    free(exact);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(counts_tokens),
                                     cmocka_unit_test(finds_tokens_by_place),
                                     cmocka_unit_test(splits_arguments),
                                     cmocka_unit_test(finds_conditions),
                                     cmocka_unit_test(finds_arms),
                                     cmocka_unit_test(finds_values_given),
                                     cmocka_unit_test(finds_ignore_comments),
                                     cmocka_unit_test(finds_operands),
                                     cmocka_unit_test(follows_chains_of_if),
                                     cmocka_unit_test(splits_names_into_words),
                                     cmocka_unit_test(survives_any_text)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
