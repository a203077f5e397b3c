/* Parses the laws to the right of the colon in a law file. */
#include "budgets.h"
#include "line.h"

static bool read_arguments(ccperm_law_line *line, ccperm_statement *statement) {
  ccperm_argument arguments[CCPERM_MAX_WORD_ARGUMENTS];
  size_t count = 0;
  if (!ccperm_line_take(line, "(") || ccperm_line_take(line, ")"))
    return true;
  do {
    if (count == CCPERM_MAX_WORD_ARGUMENTS)
      return ccperm_fail(line->error, "a law has more than %d arguments",
                         CCPERM_MAX_WORD_ARGUMENTS);
    if (!ccperm_parse_argument(line, &arguments[count++]))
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

/* Ignores case, and the decorations of __commutative__ and CCPERM_COMMUTATIVE_IN. */
static ccperm_word find_word(span word) {
  if (word.length > 4 && memcmp(word.text, "__", 2) == 0 &&
      memcmp(word.text + word.length - 2, "__", 2) == 0)
    word = (span){word.text + 2, word.length - 4};
  const size_t prefix = strlen("CCPERM_");
  if (word.length > prefix && memcmp(word.text, "CCPERM_", prefix) == 0) {
    word = (span){word.text + prefix, word.length - prefix};
    word.length -= word.length > 3 && memcmp(word.text + word.length - 3, "_IN", 3) == 0 ? 3 : 0;
  }
  char lower[sizeof ccperm_law_kinds->word];
  if (word.length >= sizeof lower)
    return CCPERM_NO_WORD;
  for (size_t i = 0; i < word.length; i++)
    lower[i] = (char)TOLOWER(word.text[i]);
  return ccperm_find_word(lower, word.length);
}

static bool read_statement(ccperm_law_line *line, ccperm_statement *statement) {
  span word = ccperm_line_word(line);
  if (word.length == 0)
    return ccperm_line_expected(line, "a law");
  *statement = (ccperm_statement){find_word(word), NULL, 0};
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
    if (!ccperm_line_take(line, ","))
      ccperm_line_take(line, ";");
  } while (!ccperm_line_is_over(line));
  entry->statements = ccperm_line_copy(line, statements, count * sizeof *statements);
  entry->statement_count = count;
  return true;
}
