/* Parses the parts of a law file that select functions: headings, names and parameter lists. */
#include "line.h"

#include <libiberty.h>
#include <safe-ctype.h>
#include <stdio.h>

/* Copies one header's name to OUT as a pattern, and returns its end. The name may be written as in
   an #include, and may start with ./ or ../ since only the end of a path has to match. */
static char *parse_header_name(ccperm_law_line *line, char *out) {
  const char *close = ccperm_line_take(line, "<")    ? ">"
                      : ccperm_line_take(line, "\"") ? "\""
                                                     : NULL;
  while (ccperm_line_take(line, "./") || ccperm_line_take(line, "../") ||
         ccperm_line_take(line, ".\\"))
    continue;
  const char *start = out;
  for (; line->next < line->end && !strchr(close ? close : "],; \t", *line->next); line->next++)
    *out++ = (char)(*line->next == '\\' ? '/' : *line->next == ' ' ? '?' : *line->next);
  return out > start && (!close || ccperm_line_take(line, close)) ? out : NULL;
}

bool ccperm_parse_heading(ccperm_law_line *line, const char **headers) {
  char *out = ccperm_line_buffer(line);
  *headers = out;
  ccperm_line_take(line, "[");
  while (!ccperm_line_take(line, "]")) {
    if (ccperm_line_is_over(line) || !(out = parse_header_name(line, out)))
      return ccperm_line_expected(line, "a header's name or ']'");
    *out++ = ' ';
    if (!ccperm_line_take(line, ","))
      ccperm_line_take(line, ";");
  }
  return ccperm_line_is_over(line) || ccperm_line_expected(line, "the end of the line");
}

/* Copies the symbol that follows `operator` to OUT, and returns its end. */
static char *parse_operator(ccperm_law_line *line, char *out) {
  const bool is_bracket = ccperm_line_peek(line, "(") || ccperm_line_peek(line, "[");
  const char *characters = is_bracket ? "()[]" : "+-*/%^&|~!=<>,";
  const char *limit = out + (is_bracket ? strlen("()") : strlen("<=>"));
  while (out < limit && !ccperm_line_is_over(line) && *line->next &&
         strchr(characters, *line->next))
    *out++ = *line->next++;
  return out;
}

/* WHAT says what the name is of, for error messages. */
static bool parse_qualified_name(ccperm_law_line *line, const char *what, const char **name,
                                 const char **last_name) {
  char *out = ccperm_line_buffer(line);
  *name = out;
  ccperm_line_take(line, "::");
  for (;;) {
    span word = ccperm_line_word(line);
    if (word.length == 0)
      return ccperm_line_expected(line, what);
    if (ISDIGIT(*word.text))
      return ccperm_fail(line->error, "'%.*s' is not %s", quoted_length(word), word.text, what);
    *last_name = memcpy(out, word.text, word.length);
    out += word.length;
    if (is_spelled(word, "operator"))
      out = parse_operator(line, out);
    if (!ccperm_line_take(line, "::"))
      break;
    *out++ = ':';
    *out++ = ':';
  }
  return !ccperm_line_peek(line, "<") ||
         ccperm_fail(line->error, "give the name alone, with no template arguments");
}

static bool take_keyword(ccperm_law_line *line, const char *keyword) {
  const char *start = line->next;
  if (is_spelled(ccperm_line_word(line), keyword))
    return true;
  line->next = start;
  return false;
}

/* Skips the keywords that make no difference to which parameters a type matches. */
static void skip_qualifiers(ccperm_law_line *line) {
  while (take_keyword(line, "const") || take_keyword(line, "volatile") ||
         take_keyword(line, "restrict") || take_keyword(line, "struct") ||
         take_keyword(line, "class") || take_keyword(line, "union") || take_keyword(line, "enum"))
    continue;
}

/* Parses a type such as `unsigned long`, and returns GCC's name for it: "long unsigned int".
   Returns null if no such keyword comes next. */
static const char *parse_arithmetic_type(ccperm_law_line *line) {
  enum { LONG, SHORT, SIGNED, UNSIGNED, CHAR, DOUBLE, INT, KEYWORD_COUNT };
  static const char keywords[KEYWORD_COUNT][sizeof "unsigned"] = {
      "long", "short", "signed", "unsigned", "char", "double", "int"};
  unsigned count[KEYWORD_COUNT] = {0};
  bool found = false;
  for (unsigned i = 0; i < KEYWORD_COUNT;) {
    skip_qualifiers(line);
    const bool taken = take_keyword(line, keywords[i]);
    count[i] += taken;
    found |= taken;
    i = taken ? 0 : i + 1;
  }
  if (!found)
    return NULL;
  const char *size = count[LONG] > 1 ? "long long " : count[LONG] ? "long " : "";
  const char *sign = count[UNSIGNED] ? "unsigned " : count[SIGNED] && count[CHAR] ? "signed " : "";
  const char *base = count[CHAR] ? "char" : count[DOUBLE] ? "double" : "int";
  char name[sizeof "long long unsigned double"];
  (void)snprintf(name, sizeof name, "%s%s%s", count[SHORT] ? "short " : size, sign, base);
  return ccperm_line_copy(line, name, strlen(name));
}

static bool parse_type(ccperm_law_line *line, ccperm_parameter_type *type) {
  type->name = type->last_name = parse_arithmetic_type(line);
  if (!type->name && !parse_qualified_name(line, "a type", &type->name, &type->last_name))
    return false;
  type->pointers = 0;
  for (skip_qualifiers(line); ccperm_line_take(line, "*"); skip_qualifiers(line))
    type->pointers++;
  type->is_reference = ccperm_line_take(line, "&&") || ccperm_line_take(line, "&");
  ccperm_line_word(line); /* The parameter's name, if any. */
  return true;
}

/* Parses a parameter list, after its opening parenthesis. */
static bool parse_signature(ccperm_law_line *line, ccperm_law_entry *entry) {
  ccperm_parameter_type types[CCPERM_MAX_DEGREE];
  size_t count = 0;
  while (!ccperm_line_take(line, ")")) {
    if (count > 0 && !ccperm_line_take(line, ","))
      return ccperm_line_expected(line, "',' or ')'");
    if (count > 0 && ccperm_line_take(line, "..."))
      continue;
    if (count == ARRAY_SIZE(types))
      return ccperm_fail(line->error, "laws allow at most %zu parameters", count);
    if (!parse_type(line, &types[count++]))
      return false;
  }
  skip_qualifiers(line);
  entry->parameters = ccperm_line_copy(line, types, count * sizeof *types);
  entry->parameter_count = count;
  return true;
}

bool ccperm_parse_function(ccperm_law_line *line, ccperm_law_entry *entry) {
  entry->is_global = ccperm_line_peek(line, "::");
  entry->parameter_count = 0;
  return parse_qualified_name(line, "a function's name", &entry->name, &entry->last_name) &&
         (!ccperm_line_take(line, "(") || parse_signature(line, entry)) &&
         (ccperm_line_take(line, ":") ||
          ccperm_line_expected(line, "':' after the function's name"));
}
