#include "line.h"

#include <errno.h>
#include <libiberty.h>
#include <safe-ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ARGUMENTS = 256, MOST_STATEMENTS = 256, LONGEST_QUOTE = 60 };

typedef struct {
  const char *text;
  size_t length;
} span;

/* SIZE bytes and one more, all zero. */
static void *add_block(ccperm_block **storage, size_t size) {
  ccperm_block *block = xcalloc(1, sizeof *block + size + 1);
  block->next = *storage;
  *storage = block;
  return block->bytes;
}

static void *keep(ccperm_law_line *line, const void *bytes, size_t size) {
  return memcpy(add_block(line->storage, size), bytes, size);
}

/* Room for the rest of LINE, and for one separator more than it has. */
static char *new_text(ccperm_law_line *line) {
  return add_block(line->storage, (size_t)(line->end - line->next) + 1);
}

static int quoted_length(span word) {
  return word.length < LONGEST_QUOTE ? (int)word.length : LONGEST_QUOTE;
}

static bool is_spelled(span word, const char *text) {
  return word.length == strlen(text) && memcmp(word.text, text, word.length) == 0;
}

static bool looks_at(const ccperm_law_line *line, const char *text) {
  size_t length = strlen(text);
  return (size_t)(line->end - line->next) >= length && memcmp(line->next, text, length) == 0;
}

static bool skip(ccperm_law_line *line, const char *text) {
  bool found = looks_at(line, text);
  line->next += found ? strlen(text) : 0;
  return found;
}

/* Also a no-break space from a web page, a byte-order mark from joined files, and DOS's end mark.
 */
static void skip_spaces(ccperm_law_line *line) {
  while (skip(line, " ") || skip(line, "\t") || skip(line, "\f") || skip(line, "\xc2\xa0") ||
         skip(line, "\xef\xbb\xbf") || skip(line, "\x1a"))
    continue;
}

static bool take(ccperm_law_line *line, const char *mark) {
  skip_spaces(line);
  return skip(line, mark);
}

bool ccperm_line_is_over(ccperm_law_line *line) {
  skip_spaces(line);
  return line->next == line->end || *line->next == '#';
}

static bool expected(ccperm_law_line *line, const char *what) {
  if (ccperm_line_is_over(line))
    return ccperm_fail(line->fault, "expected %s at the end of the line", what);
  unsigned char found = (unsigned char)*line->next;
  if (found == 0)
    return ccperm_fail(line->fault, "the line holds a zero byte; save the file as UTF-8");
  if (!ISPRINT(found))
    return ccperm_fail(line->fault, "expected %s, not the byte 0x%02x; use plain ASCII marks", what,
                       found);
  ccperm_fail(line->fault, "expected %s, not '%c'", what, found);
  return found == '/' && ccperm_fail_further(line->fault, "; a comment starts with '#'");
}

/* The bytes in the next character if it can be part of a name: that is UTF-8 outside the blocks
   of punctuation that word processors substitute. */
static size_t letter_length(const ccperm_law_line *line) {
  if (line->next == line->end)
    return 0;
  unsigned char lead = (unsigned char)*line->next;
  if (lead < 0x80)
    return ISIDNUM(lead) || lead == '$';
  if (lead < 0xc3 || lead > 0xf4 || lead == 0xef || looks_at(line, "\xe2\x80") ||
      looks_at(line, "\xe3\x80"))
    return 0;
  size_t length = 2U + (lead >= 0xe0) + (lead >= 0xf0);
  for (size_t i = 1; i < length; i++)
    if (line->next + i == line->end || ((unsigned char)line->next[i] & 0xc0) != 0x80)
      return 0;
  return length;
}

static span read_word(ccperm_law_line *line) {
  skip_spaces(line);
  const char *start = line->next;
  for (size_t length = letter_length(line); length; length = letter_length(line))
    line->next += length;
  return (span){start, (size_t)(line->next - start)};
}

bool ccperm_read_headers(ccperm_law_line *line, const char **headers) {
  char *out = new_text(line);
  *headers = out;
  skip(line, "[");
  while (!take(line, "]")) {
    if (ccperm_line_is_over(line) || !ISGRAPH(*line->next) || *line->next == ',')
      return expected(line, "a header's name or ']'");
    while (line->next < line->end && ISGRAPH(*line->next) && !strchr("],", *line->next))
      *out++ = *line->next++;
    *out++ = ' ';
    take(line, ",");
  }
  return ccperm_line_is_over(line) || expected(line, "the end of the line");
}

static char *read_operator_marks(ccperm_law_line *line, char *out) {
  for (skip_spaces(line);
       line->next < line->end && *line->next && strchr("+-*/%^&|~!=<>,()[]", *line->next);
       skip_spaces(line))
    *out++ = *line->next++;
  return out;
}

static bool read_name(ccperm_law_line *line, ccperm_law_entry *entry) {
  char *out = new_text(line);
  entry->name = out;
  take(line, "::");
  for (;;) {
    span word = read_word(line);
    if (word.length == 0)
      return expected(line, "a function's name");
    if (ISDIGIT(*word.text))
      return ccperm_fail(line->fault, "'%.*s' is not a function's name", quoted_length(word),
                         word.text);
    entry->last_name = memcpy(out, word.text, word.length);
    out += word.length;
    if (is_spelled(word, "operator"))
      out = read_operator_marks(line, out);
    if (!take(line, "::"))
      break;
    *out++ = ':';
    *out++ = ':';
  }
  if (looks_at(line, "(") || looks_at(line, "<"))
    return ccperm_fail(line->fault,
                       "give the name alone, with no parameters or template arguments");
  return take(line, ":") || expected(line, "':' after the function's name");
}

static bool read_string(ccperm_law_line *line, ccperm_argument *argument) {
  const char *close = memchr(line->next, '"', (size_t)(line->end - line->next));
  if (!close)
    return ccperm_fail(line->fault, "a string lacks its closing quote");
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

/* Not strtod, whose decimal point is the locale's. */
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
  if (take(line, "\""))
    return read_string(line, argument);
  span word = {line->next, 0};
  while (line->next < line->end && *line->next &&
         (ISIDNUM(*line->next) || strchr("+-.", *line->next)))
    line->next++;
  word.length = (size_t)(line->next - word.text);
  if (word.length == 0)
    return expected(line, "a number or a string in double quotes");
  if (read_named_constant(word, argument))
    return true;
  const char *text = keep(line, word.text, word.length);
  *argument = (ccperm_argument){CCPERM_ARGUMENT_OTHER, 0, text, word.length};
  return is_decimal_real(text) || read_integer(text, argument) ||
         ccperm_fail(line->fault, "'%.*s' is not a decimal fraction or an integer of 64 bits",
                     quoted_length(word), text);
}

static bool read_arguments(ccperm_law_line *line, ccperm_statement *statement) {
  ccperm_argument arguments[MOST_ARGUMENTS];
  size_t count = 0;
  if (!take(line, "(") || take(line, ")"))
    return true;
  do {
    if (count == MOST_ARGUMENTS)
      return ccperm_fail(line->fault, "a law has more than %d arguments", MOST_ARGUMENTS);
    if (!read_argument(line, &arguments[count++]))
      return false;
  } while (take(line, ","));
  statement->arguments = keep(line, arguments, count * sizeof *arguments);
  statement->argument_count = count;
  return take(line, ")") || expected(line, "',' or ')'");
}

static bool refuse_word(ccperm_law_line *line, span word) {
  ccperm_fail(line->fault, "unknown law '%.*s'", quoted_length(word), word.text);
  ccperm_word nearest = ccperm_nearest_word(word.text, word.length);
  if (nearest != CCPERM_WORD_COUNT)
    return ccperm_fail_further(line->fault, "; did you mean '%s'?", ccperm_word_name(nearest));
  for (unsigned known = 0; known < CCPERM_WORD_COUNT; known++)
    ccperm_fail_further(line->fault, "%s%s", known ? ", " : "; the words are ",
                        ccperm_word_name((ccperm_word)known));
  return false;
}

/* The arity that STATEMENT's author most likely had in mind. */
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

/* So that a law is refused at once if no function could have it, declared here or not. */
static bool fits_some_function(const ccperm_statement *statement, ccperm_fault *fault) {
  ccperm_permutation generators[MOST_ARGUMENTS + 2];
  ccperm_meaning meaning = {.generators = generators};
  ccperm_fault cause;
  ccperm_fault ignored;
  if (ccperm_read_statement(statement, (ccperm_parameters){likely_arity(statement), 0}, &meaning,
                            &cause))
    return true;
  for (unsigned arity = 1; arity <= CCPERM_MAX_DEGREE; arity++)
    if (ccperm_read_statement(statement, (ccperm_parameters){arity, 0}, &meaning, &ignored))
      return true;
  return ccperm_fail(fault, "invalid law '%s': %s", ccperm_word_name(statement->word), cause.text);
}

static bool read_statement(ccperm_law_line *line, ccperm_statement *statement) {
  span word = read_word(line);
  if (word.length == 0)
    return expected(line, "a law");
  if (word.length > 4 && memcmp(word.text, "__", 2) == 0 && memcmp(line->next - 2, "__", 2) == 0)
    word = (span){word.text + 2, word.length - 4};
  *statement = (ccperm_statement){ccperm_find_word(word.text, word.length), NULL, 0};
  if (statement->word == CCPERM_WORD_COUNT)
    return refuse_word(line, word);
  return read_arguments(line, statement) && fits_some_function(statement, line->fault);
}

bool ccperm_read_entry(ccperm_law_line *line, ccperm_law_entry *entry) {
  ccperm_statement statements[MOST_STATEMENTS];
  size_t count = 0;
  if (!read_name(line, entry))
    return false;
  do {
    if (count == MOST_STATEMENTS)
      return ccperm_fail(line->fault, "the line has more than %d laws", MOST_STATEMENTS);
    if (!read_statement(line, &statements[count++]))
      return false;
  } while (take(line, ","));
  entry->statements = keep(line, statements, count * sizeof *statements);
  entry->statement_count = count;
  return ccperm_line_is_over(line) || expected(line, "',' between laws");
}
