#include "tokens.h"

#include "budgets.h"

#include <assert.h>
#include <libiberty.h>
#include <safe-ctype.h>
#include <stdlib.h>
#include <string.h>

/* The limit that C++ sets. */
enum { MAX_RAW_DELIMITER = 16 };

typedef struct {
  const char *at, *end, *line_start;
  unsigned line;
  bool line_has_token;
  ccperm_token *tokens;
  size_t count, capacity;
  size_t *open; /* indices of the groups not yet closed */
  size_t depth;
  size_t directive_depth; /* DEPTH just inside the current directive, or 0 */
} lexer;

static bool looking_at(const lexer *in, const char *text) {
  size_t length = strlen(text);
  return (size_t)(in->end - in->at) >= length && memcmp(in->at, text, length) == 0;
}

static void advance(lexer *in) {
  if (*in->at++ == '\n') {
    in->line++;
    in->line_start = in->at;
  }
}

static bool skip_splice(lexer *in) {
  if (*in->at != '\\' || (!looking_at(in, "\\\n") && !looking_at(in, "\\\r\n")))
    return false;
  in->at += in->at[1] == '\r' ? 2 : 1;
  advance(in);
  return true;
}

/* Stops after END_MARK, or at the end of the text. */
static void skip_past(lexer *in, const char *end_mark) {
  while (in->at < in->end && (*in->at != *end_mark || !looking_at(in, end_mark)))
    advance(in);
  if (in->at < in->end)
    in->at += strlen(end_mark);
}

static bool skip_comment(lexer *in) {
  if (looking_at(in, "/*")) {
    in->at += 2;
    skip_past(in, "*/");
    return true;
  }
  if (!looking_at(in, "//"))
    return false;
  while (in->at < in->end && *in->at != '\n')
    if (!skip_splice(in))
      in->at++;
  return true;
}

/* The token is valid until the next is added. */
static ccperm_token *add_token(lexer *in, ccperm_token_kind kind) {
  if (in->count == in->capacity) {
    in->capacity = 2 * in->capacity + 256;
    in->tokens = XRESIZEVEC(ccperm_token, in->tokens, in->capacity);
    in->open = XRESIZEVEC(size_t, in->open, in->capacity);
  }
  if (kind == CCPERM_TOKEN_OPEN)
    in->open[in->depth++] = in->count;
  else if (kind == CCPERM_TOKEN_CLOSE)
    in->depth--;
  in->tokens[in->count] =
      (ccperm_token){in->at, 0, in->line, in->at - in->line_start + 1, kind, NULL, NULL};
  return &in->tokens[in->count++];
}

static void close_down_to(lexer *in, size_t depth) {
  while (in->depth > depth)
    add_token(in, CCPERM_TOKEN_CLOSE);
}

/* The arms of an #if can leave brackets unbalanced. One that closes nothing is an operator. */
static ccperm_token_kind kind_of_closer(lexer *in) {
  char opener = *in->at == ')' ? '(' : *in->at == ']' ? '[' : '{';
  size_t floor = in->directive_depth ? in->directive_depth : 1;
  for (size_t depth = in->depth; depth > floor && in->depth - depth < CCPERM_MAX_UNCLOSED_GROUPS;
       depth--)
    if (*in->tokens[in->open[depth - 1]].text == opener) {
      close_down_to(in, depth);
      return CCPERM_TOKEN_CLOSE;
    }
  return CCPERM_TOKEN_OPERATOR;
}

static bool is_name_byte(char byte) {
  return ISIDNUM(byte) || byte == '$' || (unsigned char)byte >= 0x80;
}

static ccperm_token_kind classify(lexer *in) {
  char first = *in->at;
  if (ISDIGIT(first) || first == '"' || first == '\'' ||
      (first == '.' && in->end - in->at > 1 && ISDIGIT(in->at[1])))
    return CCPERM_TOKEN_LITERAL;
  if (is_name_byte(first))
    return CCPERM_TOKEN_NAME;
  if (first == '(' || first == '[' || first == '{' || (first == '#' && !in->line_has_token))
    return CCPERM_TOKEN_OPEN;
  return first == ')' || first == ']' || first == '}' ? kind_of_closer(in) : CCPERM_TOKEN_OPERATOR;
}

/* A lone quote, as in the prose of an #error, ends with its line. */
static void skip_quoted(lexer *in) {
  char quote = *in->at++;
  while (in->at < in->end && *in->at != '\n') {
    if (skip_splice(in))
      continue;
    char byte = *in->at++;
    if (byte == quote)
      return;
    if (byte == '\\' && in->at < in->end && *in->at != '\n')
      in->at++;
  }
}

static void skip_raw_string(lexer *in) {
  char end_mark[MAX_RAW_DELIMITER + sizeof ")\""] = ")";
  size_t length = 1;
  for (in->at++; in->at < in->end && ISGRAPH(*in->at) && *in->at != '('; in->at++)
    if (length <= MAX_RAW_DELIMITER)
      end_mark[length++] = *in->at;
  end_mark[length] = '"';
  skip_past(in, end_mark);
}

static void skip_number(lexer *in) {
  for (in->at++; in->at < in->end; in->at++) {
    char byte = *in->at;
    bool is_exponent_sign = (byte == '+' || byte == '-') && strchr("eEpP", in->at[-1]);
    bool is_separator = byte == '\'' && in->end - in->at > 1 && ISIDNUM(in->at[1]);
    if (!ISIDNUM(byte) && byte != '.' && !is_exponent_sign && !is_separator)
      return;
  }
}

static void skip_name(lexer *in, ccperm_token *token) {
  while (in->at < in->end && is_name_byte(*in->at))
    in->at++;
  token->length = in->at - token->text;
  if (in->at < in->end && *in->at == '"' && ccperm_token_is(token, "R LR uR UR u8R")) {
    token->kind = CCPERM_TOKEN_LITERAL;
    skip_raw_string(in);
  }
}

static void skip_operator(lexer *in) {
  static const char longest_first[][4] = {"<<=", ">>=", "<=>", "...", "->*", "->", "++", "--", "<<",
                                          ">>",  "<=",  ">=",  "==",  "!=",  "&&", "||", "+=", "-=",
                                          "*=",  "/=",  "%=",  "&=",  "|=",  "^=", "::", "##"};
  if (*in->at != ';' && *in->at != ',' && in->end - in->at > 1 && ISPUNCT(in->at[1]))
    for (size_t i = 0; i < ARRAY_SIZE(longest_first); i++)
      if (*in->at == *longest_first[i] && looking_at(in, longest_first[i])) {
        in->at += strlen(longest_first[i]);
        return;
      }
  in->at++;
}

static void read_token(lexer *in) {
  ccperm_token *token = add_token(in, classify(in));
  if (token->kind == CCPERM_TOKEN_NAME)
    skip_name(in, token);
  else if (token->kind == CCPERM_TOKEN_OPERATOR)
    skip_operator(in);
  else if (token->kind != CCPERM_TOKEN_LITERAL)
    in->at++;
  else if (*in->at == '"' || *in->at == '\'')
    skip_quoted(in);
  else
    skip_number(in);
  token->length = in->at - token->text;
  if (token->kind == CCPERM_TOKEN_OPEN && *token->text == '#')
    in->directive_depth = in->depth;
  in->line_has_token = true;
}

static void end_line(lexer *in) {
  if (in->directive_depth)
    close_down_to(in, in->directive_depth - 1);
  in->directive_depth = 0;
  in->line_has_token = false;
  advance(in);
}

static void link_groups(ccperm_token *tokens, size_t count) {
  const ccperm_token *group = NULL;
  for (ccperm_token *token = tokens; token < tokens + count; token++) {
    token->partner = token;
    if (token->kind == CCPERM_TOKEN_CLOSE && group) {
      token->partner = group;
      tokens[group - tokens].partner = token;
      group = group->parent;
    }
    token->parent = group;
    if (token->kind == CCPERM_TOKEN_OPEN)
      group = token;
  }
}

ccperm_token *ccperm_tokenize(const char *text, size_t length) {
  lexer in = {.at = text, .end = text + length, .line_start = text, .line = 1};
  if (looking_at(&in, "\xEF\xBB\xBF"))
    in.line_start = in.at += 3;
  add_token(&in, CCPERM_TOKEN_OPEN)->column = 0;
  while (in.at < in.end) {
    if (*in.at == '\n')
      end_line(&in);
    else if (ISSPACE(*in.at) || !*in.at)
      in.at++;
    else if (!(*in.at == '/' && skip_comment(&in)) && !skip_splice(&in))
      read_token(&in);
  }
  close_down_to(&in, 0);
  free(in.open);
  in.tokens = XRESIZEVEC(ccperm_token, in.tokens, in.count);
  link_groups(in.tokens, in.count);
  assert(in.tokens->partner == in.tokens + in.count - 1);
  return in.tokens;
}

const ccperm_token *ccperm_token_at(const ccperm_token *file, unsigned line, unsigned column) {
  const ccperm_token *low = file, *high = file->partner;
  while (high - low > 1) {
    const ccperm_token *middle = low + (high - low) / 2;
    if (middle->line < line || (middle->line == line && middle->column <= column))
      low = middle;
    else
      high = middle;
  }
  return low->line == line && column - low->column < low->length ? low : NULL;
}

bool ccperm_token_is(const ccperm_token *token, const char *words) {
  while (*words) {
    size_t length = strcspn(words, " ");
    if (length == token->length && memcmp(words, token->text, length) == 0)
      return true;
    words += length + (words[length] == ' ');
  }
  return false;
}

bool ccperm_same_token(const ccperm_token *a, const ccperm_token *b) {
  return a->length == b->length && memcmp(a->text, b->text, a->length) == 0;
}

const ccperm_token *ccperm_directive_around(const ccperm_token *token) {
  for (; token; token = token->parent)
    if (token->kind == CCPERM_TOKEN_OPEN && token->length && *token->text == '#')
      return token;
  return NULL;
}

const ccperm_token *ccperm_file_around(const ccperm_token *token) {
  while (token->parent)
    token = token->parent;
  return token;
}
