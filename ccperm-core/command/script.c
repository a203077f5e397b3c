/* Reads a script's commands and runs them. */
#include "input-limits.h"
#include "script-state.h"

#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

static void begin_problem(script *s) {
  problem_init(&s->problem);
  solver_init(&s->solver, &s->problem, s->options->proof ? SOLVE_WITH_PROOF : SOLVE_FAST);
  s->derivation = (derivation){.p = &s->problem, .out = s->out};
  s->checked = false;
  s->reader.last_named = 0;
}

static void end_problem(script *s) {
  derivation_free(&s->derivation);
  solver_free(&s->solver);
  problem_free(&s->problem);
}

static void explain_unknown(const script *s, const char *reason) {
  const unsupported_use *first = &s->problem.unsupported;
  char *message = first->format
                      ? xasprintf(first->format, shown_name(&s->problem.names, first->name))
                      : xstrdup(reason);
  print_diagnostic(s, first->format ? first->location : s->command, "unknown", "%s", message);
  free(message);
}

static void print_new_rules(script *s) {
  if (s->options->rules && (!s->checked || s->rules_revision != s->problem.revision))
    print_rules(&s->problem, s->out);
  s->rules_revision = s->problem.revision;
}

static void check_sat(script *s) {
  static const char *const words[] = {"sat\n", "unsat\n", "unknown\n"};
  const script_options *options = s->options;
  s->reader.in.location = s->command;
  answer result = options->derive ? derivation_check(&s->derivation, &s->reader.in)
                                  : solver_check(&s->solver, NULL);
  fputs(words[result], s->out);
  if (result == ANSWER_UNKNOWN)
    explain_unknown(s, options->derive ? s->derivation.reason : s->solver.unknown_reason);
  if (result == ANSWER_UNSAT && options->proof)
    print_proof(&s->solver, s->out);
  print_new_rules(s);
  s->checked = s->ever_checked = s->has_answer = true;
  s->answer = result;
}

/* The node of a top-level equation is not needed afterwards. Removing it saves one node for each
   assertion. */
static void read_assertion(script *s) {
  problem *p = &s->problem;
  location where = s->reader.in.location;
  node_id first_new = p->nodes.count;
  node_id formula = read_formula(&s->reader);
  const fact_counts before = count_facts(p);
  assert_formula(p, &s->scratch, formula, where);
  if (s->reader.outermost_name != NO_INDEX)
    APPEND(p->named, (named_assertion){s->reader.outermost_name, before, count_facts(p)});
  const node *top = &LAST(p->nodes);
  if (formula >= first_new && formula + 1 == p->nodes.count && formula > s->reader.last_named &&
      top->head == OP_EQUAL && !(top->flags & NODE_SHARED)) {
    p->operands.count = top->first;
    p->nodes.count--;
  }
}

static void pop(script *s) {
  problem_pop(&s->problem);
  solver_follow_pop(&s->solver);
}

static void forget_answer(script *s) {
  if (s->has_model)
    model_free(&s->model);
  s->has_answer = s->has_model = false;
  for (; s->query_scopes; s->query_scopes--)
    pop(s);
}

static bool keeps_answer(const script *s, name_id command) {
  return command == WORD_ECHO || command == WORD_SET_INFO || command == WORD_SET_OPTION ||
         strncmp(name_text(&s->problem.names, command), "get-", strlen("get-")) == 0;
}

static void check_sat_assuming(script *s) {
  lexer *in = &s->reader.in;
  problem_push(&s->problem);
  expect_token(in, TOKEN_OPEN, "'(' before the assumptions");
  while (next_token(in) != TOKEN_CLOSE)
    read_assertion(s);
  close_command(s);
  check_sat(s);
  s->query_scopes++;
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

static bool read_boolean(lexer *in) {
  if (next_token(in) != TOKEN_SYMBOL || (in->name != WORD_TRUE && in->name != WORD_FALSE))
    fail_at_token(in, "true or false");
  return in->name == WORD_TRUE;
}

static void set_option(script *s) {
  lexer *in = &s->reader.in;
  expect_token(in, TOKEN_KEYWORD, "an option, such as :print-success");
  if (token_is(in, ":print-success")) {
    s->print_success = read_boolean(in);
  } else if (token_is(in, ":diagnostic-output-channel")) {
    set_channel(s, &s->diagnostics);
  } else if (token_is(in, ":regular-output-channel")) {
    set_channel(s, &s->out);
  } else if (!token_is(in, ":global-declarations") && !token_is(in, ":global-decls")) {
    skip_to_close(in, 1);
    return;
  } else if (read_boolean(in)) {
    fail_at(in, s->command, "global declarations are not supported; declare before the push");
  }
  close_command(s);
}

static void echo(script *s) {
  lexer *in = &s->reader.in;
  expect_token(in, TOKEN_STRING, "a string");
  fprintf(s->out, "%.*s\n", (int)in->length, in->text);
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
    fputs("unsupported\n", s->out);
  if (recursive)
    note_unsupported(&s->problem, s->command, "'%s' is a quantified assertion, and not a law",
                     name);
  s->problem.unread_declarations |= !asks;
  return !asks;
}

/* Returns true if the command has no response of its own. */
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
  case WORD_GET_INFO:
    get_info(s);
    return false;
  case WORD_GET_UNSAT_CORE:
    get_unsat_core(s);
    return false;
  case WORD_GET_VALUE:
    get_value(s);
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
    if (s->has_answer && !keeps_answer(s, word))
      forget_answer(s);
    if (run_command(s, word) && s->print_success)
      fputs("success\n", s->out);
  }
  if (!s->ever_checked && !s->options->rules && !s->options->derive)
    print_diagnostic(s, in->location, "warning", "the script ends with no check-sat");
  if (s->checked)
    return;
  if (s->options->derive)
    derivation_check(&s->derivation, in);
  print_new_rules(s);
}

static bool run_until_error(script *s) {
  lexer *in = &s->reader.in;
  if (setjmp(in->escape)) {
    respond_with_error(s, in->error_location, in->error.text);
    return false;
  }
  run_commands(s);
  return true;
}

bool run_script(const script_options *options) {
  script *s = XCNEW(script);
  s->options = options;
  s->out = options->out;
  s->diagnostics = options->errors;
  begin_problem(s);
  reader_init(&s->reader, &s->problem, options->read, options->context);
  bool succeeded = run_until_error(s);
  forget_answer(s);
  close_channels(s);
  end_problem(s);
  reader_free(&s->reader);
  void *blocks[] = {s->scratch.pending.at, s->scratch.seen.at, s->scratch.copies.at,
                    s->scratch.copied.at,  s->query_text.at,   s};
  for (size_t i = 0; i < ARRAY_SIZE(blocks); i++)
    free(blocks[i]);
  return succeeded;
}
