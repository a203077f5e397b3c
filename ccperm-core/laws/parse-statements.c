/* Parses the laws to the right of the colon in a law file. */
#include "budgets.h"
#include "line.h"

#include <errno.h>
#include <safe-ctype.h>
#include <stdlib.h>

static bool read_string(ccperm_law_line *line, ccperm_argument *argument) {
  const char *close = memchr(line->next, '"', (size_t)(line->end - line->next));
  if (!close)
    return ccperm_fail(line->error, "a string lacks its closing quote");
  *argument =
      (ccperm_argument){CCPERM_ARGUMENT_STRING, 0, line->next, (size_t)(close - line->next)};
  line->next = close + 1;
  return true;
}

static bool read_named_constant(span word, ccperm_argument *argument) {
  static const struct {
    char name[12], text[12];
  } known[] = {{"true", "1"},       {"false", "0"},        {"NULL", "0"}, {"nullptr", "0"},
               {"INFINITY", "inf"}, {"-INFINITY", "-inf"}, {"NAN", "nan"}};
  for (size_t i = 0; i < sizeof known / sizeof *known; i++)
    if (is_spelled(word, known[i].name)) {
      const char *text = known[i].text;
      *argument =
          (ccperm_argument){ISDIGIT(*text) ? CCPERM_ARGUMENT_INTEGER : CCPERM_ARGUMENT_OTHER,
                            *text == '1', text, strlen(text)};
      return true;
    }
  return false;
}

/* Does not use strtod, because its decimal point depends on the locale. */
static bool is_decimal_real(const char *text) {
  static const char digits[] = "0123456789";
  text += *text == '-';
  size_t whole = strspn(text, digits);
  bool has_point = text[whole] == '.';
  size_t fraction = has_point ? strspn(text + whole + 1, digits) : 0;
  text += whole + has_point + fraction;
  if (whole + fraction == 0 || TOLOWER(*text) != 'e')
    return whole + fraction > 0 && has_point && !*text;
  text += 1 + (text[1] == '+' || text[1] == '-');
  return *text && strlen(text) <= 4 && !text[strspn(text, digits)];
}

static bool read_integer(const char *text, ccperm_argument *argument) {
  char *rest = NULL;
  errno = 0;
  argument->integer = strtoll(text, &rest, 0);
  argument->kind = errno ? CCPERM_ARGUMENT_UNSIGNED : CCPERM_ARGUMENT_INTEGER;
  if (errno && *text != '-') {
    errno = 0;
    argument->integer = (long long)strtoull(text, &rest, 0);
  }
  return !errno && rest != text && !rest[strspn(rest, "uUlL")];
}

static bool read_argument(ccperm_law_line *line, ccperm_argument *argument) {
  if (ccperm_line_take(line, "\""))
    return read_string(line, argument);
  span word = {line->next, 0};
  while (line->next < line->end && *line->next &&
         (ISIDNUM(*line->next) || strchr("+-.", *line->next)))
    line->next++;
  word.length = (size_t)(line->next - word.text);
  if (word.length == 0)
    return ccperm_line_expected(line, "a number or a string in double quotes");
  if (read_named_constant(word, argument))
    return true;
  const char *text = ccperm_line_copy(line, word.text, word.length);
  *argument = (ccperm_argument){CCPERM_ARGUMENT_OTHER, 0, text, word.length};
  return is_decimal_real(text) || read_integer(text, argument) ||
         ccperm_fail(line->error, "'%.*s' is not a decimal fraction or an integer of 64 bits",
                     quoted_length(word), text);
}

static bool read_arguments(ccperm_law_line *line, ccperm_statement *statement) {
  ccperm_argument arguments[CCPERM_MAX_WORD_ARGUMENTS];
  size_t count = 0;
  if (!ccperm_line_take(line, "(") || ccperm_line_take(line, ")"))
    return true;
  do {
    if (count == CCPERM_MAX_WORD_ARGUMENTS)
      return ccperm_fail(line->error, "a law has more than %d arguments",
                         CCPERM_MAX_WORD_ARGUMENTS);
    if (!read_argument(line, &arguments[count++]))
      return false;
  } while (ccperm_line_take(line, ","));
  statement->arguments = ccperm_line_copy(line, arguments, count * sizeof *arguments);
  statement->argument_count = count;
  return ccperm_line_take(line, ")") || ccperm_line_expected(line, "',' or ')'");
}

static bool fail_on_unknown_word(ccperm_law_line *line, span word) {
  ccperm_fail(line->error, "unknown law '%.*s'", quoted_length(word), word.text);
  ccperm_word nearest = ccperm_nearest_word(word.text, word.length);
  if (nearest != CCPERM_NO_WORD)
    return ccperm_append_error(line->error, "; did you mean '%s'?", ccperm_word_name(nearest));
  const char *separator = "; the words are ";
  for (ccperm_word known = CCPERM_NO_WORD; (known = ccperm_next_word(known)); separator = ", ")
    ccperm_append_error(line->error, "%s%s", separator, ccperm_word_name(known));
  return false;
}

/* The arity that STATEMENT was most likely written for. It selects the error message. */
static unsigned likely_arity(const ccperm_statement *statement) {
  unsigned arity = 2;
  for (size_t i = 0; i < statement->argument_count; i++) {
    const ccperm_argument *argument = &statement->arguments[i];
    if (argument->kind == CCPERM_ARGUMENT_STRING || argument->integer > CCPERM_MAX_DEGREE)
      return CCPERM_MAX_DEGREE;
    if (argument->integer > arity)
      arity = (unsigned)argument->integer;
  }
  return arity;
}

/* Rejects a law that no function could have, even if this translation unit does not declare the
   function. */
static bool fits_some_function(const ccperm_statement *statement, ccperm_error *error) {
  ccperm_permutation generators[CCPERM_MAX_WORD_ARGUMENTS + 2];
  ccperm_meaning meaning = {.generators = generators};
  ccperm_error cause;
  ccperm_error ignored;
  if (ccperm_read_statement(statement, (ccperm_parameters){likely_arity(statement), 0}, &meaning,
                            &cause))
    return true;
  for (unsigned arity = 1; arity <= CCPERM_MAX_DEGREE; arity++)
    if (ccperm_read_statement(statement, (ccperm_parameters){arity, 0}, &meaning, &ignored))
      return true;
  return ccperm_fail(error, "invalid law '%s': %s", ccperm_word_name(statement->word), cause.text);
}

static bool read_statement(ccperm_law_line *line, ccperm_statement *statement) {
  span word = ccperm_line_word(line);
  if (word.length == 0)
    return ccperm_line_expected(line, "a law");
  if (word.length > 4 && memcmp(word.text, "__", 2) == 0 && memcmp(line->next - 2, "__", 2) == 0)
    word = (span){word.text + 2, word.length - 4};
  *statement = (ccperm_statement){ccperm_find_word(word.text, word.length), NULL, 0};
  if (statement->word == CCPERM_NO_WORD)
    return fail_on_unknown_word(line, word);
  return read_arguments(line, statement) && fits_some_function(statement, line->error);
}

bool ccperm_parse_statements(ccperm_law_line *line, ccperm_law_entry *entry) {
  ccperm_statement statements[CCPERM_MAX_WORDS_IN_LINE];
  size_t count = 0;
  do {
    if (count == CCPERM_MAX_WORDS_IN_LINE)
      return ccperm_fail(line->error, "the line has more than %d laws", CCPERM_MAX_WORDS_IN_LINE);
    if (!read_statement(line, &statements[count++]))
      return false;
  } while (ccperm_line_take(line, ","));
  entry->statements = ccperm_line_copy(line, statements, count * sizeof *statements);
  entry->statement_count = count;
  return ccperm_line_is_over(line) || ccperm_line_expected(line, "',' between laws");
}
