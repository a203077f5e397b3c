/* The commands get-info, get-unsat-core and get-value. */
#include "script-state.h"

#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

static bool require_answer(const script *s, answer wanted, const char *message) {
  const bool holds = s->has_answer && s->answer == wanted;
  if (!holds)
    respond_with_error(s, s->command, message);
  return holds;
}

void get_info(script *s) {
  lexer *in = &s->reader.in;
  const bool has_argument = next_token(in) != TOKEN_CLOSE;
  if (token_is(in, ":name"))
    fputs("(:name \"ccperm\")\n", s->out);
  else if (token_is(in, ":version"))
    fputs("(:version \"" CCPERM_VERSION "\")\n", s->out);
  else if (token_is(in, ":error-behavior"))
    fputs("(:error-behavior immediate-exit)\n", s->out);
  else if (token_is(in, ":assertion-stack-levels"))
    fprintf(s->out, "(:assertion-stack-levels %u)\n", s->problem.scopes.count - s->query_scopes);
  else if (!token_is(in, ":reason-unknown"))
    fputs("unsupported\n", s->out);
  else if (require_answer(s, ANSWER_UNKNOWN, ":reason-unknown needs a check that gave unknown"))
    fputs("(:reason-unknown incomplete)\n", s->out);
  skip_to_close(in, has_argument + (in->kind == TOKEN_OPEN));
}

void get_unsat_core(script *s) {
  skip_to_close(&s->reader.in, 1);
  if (require_answer(s, ANSWER_UNSAT, "get-unsat-core needs a check that gave unsat"))
    print_unsat_core(&s->problem, s->out);
}

/* Copies the terms of a get-value, since the response repeats them. They are parsed afterwards, so
   that an error in one need not end the script. Returns their number. */
static uint32_t copy_terms(script *s) {
  lexer *in = &s->reader.in;
  uint32_t count = 0;
  s->query_text.count = 0;
  if (next_token(in) != TOKEN_OPEN) {
    skip_to_close(in, in->kind != TOKEN_CLOSE);
    return 0;
  }
  for (size_t depth = 0; next_token(in) != TOKEN_CLOSE || depth;) {
    if (in->kind == TOKEN_END)
      fail_at_token(in, "')'");
    if (depth && in->kind != TOKEN_CLOSE && LAST(s->query_text) != '(')
      APPEND(s->query_text, ' ');
    for (uint32_t i = 0; i < in->length; i++)
      APPEND(s->query_text, in->text[i]);
    depth += in->kind == TOKEN_OPEN;
    depth -= in->kind == TOKEN_CLOSE;
    if (depth == 0) {
      APPEND(s->query_text, '\0');
      count++;
    }
  }
  skip_to_close(in, 1);
  return count;
}

typedef struct {
  const char *next, *end;
} text_source;

static size_t read_terms(void *context, char *buffer, size_t size) {
  text_source *source = context;
  size_t count = 0;
  for (; count < size && source->next < source->end; source->next++)
    buffer[count++] = (char)(*source->next ? *source->next : ' ');
  return count;
}

static bool parse_until_error(reader *r, node_id *terms, uint32_t count) {
  if (setjmp(r->in.escape))
    return false;
  for (uint32_t i = 0; i < count; i++) {
    next_token(&r->in);
    terms[i] = read_term(r);
  }
  return true;
}

static bool parse_terms(script *s, node_id *terms, uint32_t count) {
  text_source source = {s->query_text.at, s->query_text.at + s->query_text.count};
  reader *r = XNEW(reader);
  reader_init(r, &s->problem, read_terms, &source);
  const bool parsed = parse_until_error(r, terms, count);
  if (!parsed) {
    abandon_term(r);
    respond_with_error(s, s->command, r->in.error.text);
  }
  reader_free(r);
  free(r);
  return parsed;
}

/* Replaces each of TERMS by its value. */
static bool evaluate_terms(script *s, node_id *terms, uint32_t count) {
  const char *text = s->query_text.at;
  for (uint32_t i = 0; i < count; i++, text += strlen(text) + 1)
    if ((terms[i] = model_evaluate(&s->model, terms[i])) == NO_INDEX) {
      ccperm_error error;
      ccperm_fail(&error, "cannot evaluate '%.60s': it is outside the fragment, or past a budget",
                  text);
      respond_with_error(s, s->command, error.text);
      return false;
    }
  return true;
}

static void print_values(const script *s, const node_id *values, uint32_t count) {
  const char *text = s->query_text.at;
  for (uint32_t i = 0; i < count; i++, text += strlen(text) + 1)
    fprintf(s->out, "%s(%s %s)", i ? " " : "(", text,
            shown_name(&s->problem.names, name_of_node(&s->problem, values[i])));
  fputs(")\n", s->out);
}

void get_value(script *s) {
  const uint32_t count = copy_terms(s);
  if (count == 0) {
    respond_with_error(s, s->command, "get-value needs a list of terms, as in (get-value (a b))");
    return;
  }
  if (!require_answer(s, ANSWER_SAT, "get-value needs a check that gave sat"))
    return;
  if (!s->has_model) {
    model_init(&s->model, &s->problem);
    problem_push(&s->problem);
    s->query_scopes++;
    s->has_model = true;
  }
  node_id *terms = XNEWVEC(node_id, count);
  if (parse_terms(s, terms, count) && evaluate_terms(s, terms, count))
    print_values(s, terms, count);
  free(terms);
}
