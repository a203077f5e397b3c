/* Parses one argument of a law in a law file: a number, a named constant or a string of cycles. */
#include "line.h"

#include <errno.h>
#include <libiberty.h>
#include <safe-ctype.h>
#include <stdlib.h>

static bool read_string(ccperm_law_line *line, char quote, ccperm_argument *argument) {
  const char *close = memchr(line->next, quote, (size_t)(line->end - line->next));
  if (!close)
    return ccperm_fail(line->error, "a string lacks its closing quote");
  *argument =
      (ccperm_argument){CCPERM_ARGUMENT_STRING, 0, line->next, (size_t)(close - line->next)};
  line->next = close + 1;
  return true;
}

/* Reads cycles that have no quotes, as in permutation((1 2)(3 4)). */
static bool read_bare_cycles(ccperm_law_line *line, ccperm_argument *argument) {
  const char *start = line->next;
  while (ccperm_line_peek(line, "(")) {
    const char *close = memchr(line->next, ')', (size_t)(line->end - line->next));
    if (!close)
      return ccperm_fail(line->error, "a cycle lacks its closing parenthesis");
    line->next = close + 1;
  }
  *argument = (ccperm_argument){CCPERM_ARGUMENT_STRING, 0, start, (size_t)(line->next - start)};
  return true;
}

/* Returns another spelling for a named constant, and any other TEXT unchanged. */
static const char *expand_name(const char *text) {
  // clang-format off
  static const struct {
    char name[12], value[28];
  } names[] = {
      {"true", "1"}, {"false", "0"}, {"NULL", "0"}, {"nullptr", "0"},
      {"INF", "inf"}, {"INFINITY", "inf"}, {"HUGE_VAL", "inf"}, {"NAN", "nan"},
      {"-INF", "-inf"}, {"-INFINITY", "-inf"}, {"-HUGE_VAL", "-inf"},
      {"FLT_MAX", "3.4028234663852886e38f"}, {"-FLT_MAX", "-3.4028234663852886e38f"},
      {"DBL_MAX", "1.7976931348623157e308d"}, {"-DBL_MAX", "-1.7976931348623157e308d"},
      {"INT8_MIN", "-128"}, {"INT8_MAX", "127"}, {"UINT8_MAX", "255"},
      {"INT16_MIN", "-32768"}, {"INT16_MAX", "32767"}, {"UINT16_MAX", "65535"},
      {"INT32_MIN", "-2147483648"}, {"INT32_MAX", "2147483647"}, {"UINT32_MAX", "4294967295"},
      {"INT64_MIN", "-9223372036854775808"}, {"INT64_MAX", "9223372036854775807"},
      {"UINT64_MAX", "18446744073709551615"},
      {"~0", "-1"}, {"~0u", "UINT_MAX"}, {"~0ul", "ULONG_MAX"}, {"~0ull", "ULLONG_MAX"}};
  // clang-format on
  for (size_t i = 0; i < ARRAY_SIZE(names); i++)
    if (is_spelled_in_any_case((span){text, strlen(text)}, names[i].name))
      return names[i].value;
  return text;
}

/* Reads a limit that depends on the target, such as LONG_MAX. */
static bool read_limit(const char *text, ccperm_argument *argument) {
  static const char prefixes[CCPERM_LIMIT_TYPE_COUNT][8] = {
      "CHAR", "SCHAR", "UCHAR", "SHRT",   "USHRT", "INT",    "UINT",
      "LONG", "ULONG", "LLONG", "ULLONG", "SIZE",  "PTRDIFF"};
  const size_t length = strcspn(text, "_");
  const bool is_maximum = strcmp(text + length, "_MAX") == 0;
  if (!is_maximum && strcmp(text + length, "_MIN") != 0)
    return false;
  for (unsigned type = 0; type < CCPERM_LIMIT_TYPE_COUNT; type++)
    if (is_spelled((span){text, length}, prefixes[type])) {
      argument->kind = is_maximum ? CCPERM_ARGUMENT_MAXIMUM : CCPERM_ARGUMENT_MINIMUM;
      argument->integer = type;
      return true;
    }
  return false;
}

/* Does not use strtod, because its decimal point depends on the locale. */
static bool is_decimal_real(const char *text) {
  static const char digits[] = "0123456789";
  if (strcmp(text, "inf") == 0 || strcmp(text, "-inf") == 0 || strcmp(text, "nan") == 0)
    return true;
  text += *text == '-';
  const size_t whole = strspn(text, digits);
  const bool has_point = text[whole] == '.';
  const size_t fraction = has_point ? strspn(text + whole + 1, digits) : 0;
  text += whole + has_point + fraction;
  const bool has_exponent = TOLOWER(*text) == 'e';
  if (has_exponent) {
    text += 1 + (text[1] == '+' || text[1] == '-');
    const size_t exponent = strspn(text, digits);
    if (exponent == 0 || exponent > 4)
      return false;
    text += exponent;
  }
  text += *text && strchr("fFdDlL", *text);
  return whole + fraction > 0 && (has_point || has_exponent) && !*text;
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

bool ccperm_parse_argument(ccperm_law_line *line, ccperm_argument *argument) {
  if (ccperm_line_take(line, "\""))
    return read_string(line, '"', argument);
  if (ccperm_line_take(line, "'"))
    return read_string(line, '\'', argument);
  if (ccperm_line_peek(line, "("))
    return read_bare_cycles(line, argument);
  ccperm_line_take(line, "+");
  span word = {line->next, 0};
  while (line->next < line->end && *line->next &&
         (ISIDNUM(*line->next) || strchr("+-.~", *line->next)))
    line->next++;
  word.length = (size_t)(line->next - word.text);
  if (word.length == 0)
    return ccperm_line_expected(line, "a number or a string in double quotes");
  const char *text = expand_name(ccperm_line_copy(line, word.text, word.length));
  *argument = (ccperm_argument){CCPERM_ARGUMENT_OTHER, 0, text, strlen(text)};
  return is_decimal_real(text) || read_limit(text, argument) || read_integer(text, argument) ||
         ccperm_fail(line->error,
                     "'%.*s' is not a decimal fraction, an integer of 64 bits or a standard "
                     "constant; a law file cannot use the program's macros",
                     quoted_length(word), word.text);
}
