#include "script.h"

#include "derivation.h"
#include "input-limits.h"
#include "reader.h"

#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  const script_options *options;
  problem problem;
  reader reader;
  assertion_scratch scratch;
  solver solver;
  derivation derivation;
  location command;
  bool print_success;
  bool ever_checked;
  bool checked;            /* since the start or the last reset */
  uint64_t rules_revision; /* of the problem, when its rules were last printed */
} script;

static void begin_problem(script *s) {
  problem_init(&s->problem);
  solver_init(&s->solver, &s->problem, s->options->proof ? SOLVE_WITH_PROOF : SOLVE_FAST);
  s->derivation = (derivation){.p = &s->problem, .out = s->options->out};
  s->checked = false;
  s->reader.last_named = 0;
}

static void end_problem(script *s) {
  derivation_free(&s->derivation);
  solver_free(&s->solver);
  problem_free(&s->problem);
}

static void begin_message(const script *s, location where, const char *kind) {
  fflush(s->options->out);
  fprintf(s->options->errors, "%s:%u:%u: %s: ", s->options->file_name, where.line, where.column,
          kind);
}

static void explain_unknown(const script *s, const char *reason) {
  const unsupported_use *first = &s->problem.unsupported;
  FILE *errors = s->options->errors;
  begin_message(s, first->format ? first->location : s->command, "unknown");
  if (first->format)
    fprintf(errors, first->format, name_text(&s->problem.names, first->name));
  else
    fputs(reason, errors);
  fputc('\n', errors);
}

static void print_new_rules(script *s) {
  if (s->options->rules && (!s->checked || s->rules_revision != s->problem.revision))
    print_rules(&s->problem, s->options->out);
  s->rules_revision = s->problem.revision;
}

static void check_sat(script *s) {
  static const char *const words[] = {"sat\n", "unsat\n", "unknown\n"};
  const script_options *options = s->options;
  s->reader.in.location = s->command;
  answer result = options->derive ? derivation_check(&s->derivation, &s->reader.in)
                                  : solver_check(&s->solver, NULL);
  fputs(words[result], options->out);
  if (result == ANSWER_UNKNOWN)
    explain_unknown(s, options->derive ? s->derivation.reason : s->solver.unknown_reason);
  if (result == ANSWER_UNSAT && options->proof) {
    fputs("(proof\n", options->out);
    solver_check(&s->solver, options->out);
    fputs(")\n", options->out);
  }
  print_new_rules(s);
  s->checked = s->ever_checked = true;
}

/* The node of a top-level equation is not needed afterwards. Removing it saves one node for each
   assertion. */
static void read_assertion(script *s) {
  problem *p = &s->problem;
  location where = s->reader.in.location;
  node_id first_new = p->nodes.count;
  node_id formula = read_formula(&s->reader);
  assert_formula(p, &s->scratch, formula, where);
  const node *top = &LAST(p->nodes);
  if (formula >= first_new && formula + 1 == p->nodes.count && formula > s->reader.last_named &&
      top->head == OP_EQUAL && !(top->flags & NODE_SHARED)) {
    p->operands.count = top->first;
    p->nodes.count--;
  }
}

static void close_command(script *s) {
  expect_token(&s->reader.in, TOKEN_CLOSE, "')' at the end of the command");
}

static void pop(script *s) {
  problem_pop(&s->problem);
  solver_follow_pop(&s->solver);
}

static void check_sat_assuming(script *s) {
  lexer *in = &s->reader.in;
  problem_push(&s->problem);
  expect_token(in, TOKEN_OPEN, "'(' before the assumptions");
  while (next_token(in) != TOKEN_CLOSE)
    read_assertion(s);
  close_command(s);
  check_sat(s);
  pop(s);
}

static void push_or_pop(script *s, bool pushes) {
  lexer *in = &s->reader.in;
  uint32_t count = 1;
  if (next_token(in) != TOKEN_CLOSE) {
    count = read_count(in, MAX_SCOPES, "levels");
    close_command(s);
  }
  uint32_t depth = s->problem.scopes.count;
  if (pushes && depth + count > MAX_SCOPES)
    fail_at(in, s->command, "more than the limit of %d levels", MAX_SCOPES);
  if (!pushes && count > depth)
    fail_at(in, s->command, "cannot pop %u level%s, with %u pushed", count, count == 1 ? "" : "s",
            depth);
  for (uint32_t i = 0; i < count; i++)
    if (pushes)
      problem_push(&s->problem);
    else
      pop(s);
}

static void set_option(script *s) {
  lexer *in = &s->reader.in;
  expect_token(in, TOKEN_KEYWORD, "an option, such as :print-success");
  bool success = token_is(in, ":print-success");
  bool global = token_is(in, ":global-declarations") || token_is(in, ":global-decls");
  if (!success && !global) {
    skip_to_close(in, 1);
    return;
  }
  if (next_token(in) != TOKEN_SYMBOL || (in->name != WORD_TRUE && in->name != WORD_FALSE))
    fail_at_token(in, "true or false");
  if (success)
    s->print_success = in->name == WORD_TRUE;
  else if (in->name == WORD_TRUE)
    fail_at(in, s->command, "global declarations are not supported; declare before the push");
  close_command(s);
}

static void echo(script *s) {
  lexer *in = &s->reader.in;
  expect_token(in, TOKEN_STRING, "a string");
  fprintf(s->options->out, "%.*s\n", (int)in->length, in->text);
  close_command(s);
}

/* Returns true if the command has no response of its own, and so answers `success`. */
static bool run_other_command(script *s) {
  lexer *in = &s->reader.in;
  name_id name = in->name;
  const char *text = name_text(&s->problem.names, name);
  bool asks = strncmp(text, "get-", strlen("get-")) == 0;
  bool recursive = strcmp(text, "define-fun-rec") == 0 || strcmp(text, "define-funs-rec") == 0;
  bool datatype = strcmp(text, "declare-datatype") == 0 || strcmp(text, "declare-datatypes") == 0;
  if (!asks && !recursive && !datatype)
    fail_at(in, in->location, "'%s' is not a command", text);
  skip_to_close(in, 1);
  if (asks)
    fputs("unsupported\n", s->options->out);
  if (recursive)
    note_unsupported(&s->problem, s->command, "'%s' is a quantified assertion, and not a law",
                     name);
  s->problem.unread_declarations |= !asks;
  return !asks;
}

/* Likewise. */
static bool run_command(script *s, name_id word) {
  reader *r = &s->reader;
  switch (word) {
  case WORD_ASSERT:
    next_token(&r->in);
    read_assertion(s);
    close_command(s);
    return true;
  case WORD_DECLARE_CONST:
  case WORD_DECLARE_FUN:
    read_declare_fun(r, word == WORD_DECLARE_FUN);
    return true;
  case WORD_DEFINE_CONST:
  case WORD_DEFINE_FUN:
    read_define_fun(r, word == WORD_DEFINE_FUN);
    return true;
  case WORD_DECLARE_SORT:
    read_declare_sort(r);
    return true;
  case WORD_DEFINE_SORT:
    read_define_sort(r);
    return true;
  case WORD_CHECK_SAT:
    close_command(s);
    check_sat(s);
    return false;
  case WORD_CHECK_SAT_ASSUMING:
    check_sat_assuming(s);
    return false;
  case WORD_PUSH:
  case WORD_POP:
    push_or_pop(s, word == WORD_PUSH);
    return true;
  case WORD_RESET:
  case WORD_RESET_ASSERTIONS:
    close_command(s);
    end_problem(s);
    begin_problem(s);
    return true;
  case WORD_SET_LOGIC:
    expect_token(&r->in, TOKEN_SYMBOL, "the name of a logic");
    close_command(s);
    return true;
  case WORD_SET_INFO:
    expect_token(&r->in, TOKEN_KEYWORD, "an attribute, such as :source");
    skip_to_close(&r->in, 1);
    return true;
  case WORD_SET_OPTION:
    set_option(s);
    return true;
  case WORD_ECHO:
    echo(s);
    return false;
  case WORD_EXIT:
    close_command(s);
    return true;
  default:
    return run_other_command(s);
  }
}

static void run_commands(script *s) {
  lexer *in = &s->reader.in;
  for (name_id word = NO_INDEX; word != WORD_EXIT && next_token(in) != TOKEN_END;) {
    if (in->kind != TOKEN_OPEN)
      fail_at_token(in, "'(' at the start of a command");
    s->command = in->location;
    s->reader.expansion = 0;
    expect_token(in, TOKEN_SYMBOL, "the name of a command");
    word = in->name;
    if (run_command(s, word) && s->print_success)
      fputs("success\n", s->options->out);
  }
  if (!s->ever_checked && !s->options->rules && !s->options->derive) {
    begin_message(s, in->location, "warning");
    fputs("the script ends with no check-sat\n", s->options->errors);
  }
  if (s->checked)
    return;
  if (s->options->derive)
    derivation_check(&s->derivation, in);
  print_new_rules(s);
}

static bool run_until_error(script *s) {
  lexer *in = &s->reader.in;
  if (setjmp(in->escape)) {
    begin_message(s, in->error_location, "error");
    fprintf(s->options->errors, "%s\n", in->error.text);
    return false;
  }
  run_commands(s);
  return true;
}

bool run_script(const script_options *options) {
  script *s = XCNEW(script);
  reader *r = &s->reader;
  s->options = options;
  r->p = &s->problem;
  RESERVE(r->values, 1);
  begin_problem(s);
  lexer_init(&r->in, &s->problem.names, options->read, options->context);
  bool succeeded = run_until_error(s);
  end_problem(s);
  lexer_free(&r->in);
  void *blocks[] = {r->frames.at,   r->values.at,          r->bindings.at,     r->copies.at,
                    r->spelling.at, s->scratch.pending.at, s->scratch.seen.at, s};
  for (size_t i = 0; i < ARRAY_SIZE(blocks); i++)
    free(blocks[i]);
  return succeeded;
}
