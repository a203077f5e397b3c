/* Parses terms, with an explicit stack in place of recursion. Each step returns a finished term, or
   UNFINISHED after reading the first token of the next subterm. */
#include "input-limits.h"
#include "reader.h"

#include <stdlib.h>
#include <string.h>

#define UNFINISHED NO_INDEX

void reader_init(reader *r, problem *p, ccperm_byte_reader *read, void *context) {
  *r = (reader){.p = p};
  RESERVE(r->values, 1);
  lexer_init(&r->in, &p->names, read, context);
}

void reader_free(reader *r) {
  lexer_free(&r->in);
  free(r->frames.at);
  free(r->values.at);
  free(r->bindings.at);
  free(r->copies.at);
  free(r->spelling.at);
}

static meaning *meaning_of(reader *r, name_id name) {
  return &r->p->names.records.at[name].meaning;
}

static const char *text_of(const reader *r, name_id name) {
  return name_text(&r->p->names, name);
}

static void swap_binding(reader *r, binding *b) {
  meaning hidden = *meaning_of(r, b->name);
  *meaning_of(r, b->name) = b->other;
  b->other = hidden;
  b->is_active = !b->is_active;
}

void unbind_to(reader *r, uint32_t count) {
  while (r->bindings.count > count)
    swap_binding(r, &TAKE_LAST(r->bindings));
}

void abandon_term(reader *r) {
  for (; r->bindings.count; r->bindings.count--)
    if (LAST(r->bindings).is_active)
      swap_binding(r, &LAST(r->bindings));
}

/* Activates the bindings from FIRST onwards simultaneously. A temporary kind marks each name, to
   detect duplicates. */
static void bind_from(reader *r, uint32_t first, location where) {
  enum { BEING_BOUND = MEANS_FUNCTION + 1 };
  for (uint32_t i = first; i < r->bindings.count; i++) {
    binding *b = &r->bindings.at[i];
    if (meaning_of(r, b->name)->kind == BEING_BOUND)
      fail_at(&r->in, where, "'%s' is bound twice here", text_of(r, b->name));
    b->other.kind = BEING_BOUND;
    swap_binding(r, b);
  }
  for (uint32_t i = first; i < r->bindings.count; i++)
    meaning_of(r, r->bindings.at[i].name)->kind = MEANS_NODE;
}

static name_id read_bound_name(reader *r) {
  if (next_token(&r->in) != TOKEN_SYMBOL || token_is_reserved(&r->in))
    fail_at_token(&r->in, "a name to bind");
  return r->in.name;
}

void read_variables(reader *r) {
  uint32_t first = r->bindings.count;
  expect_token(&r->in, TOKEN_OPEN, "'(' before the variables");
  location where = r->in.location;
  while (next_token(&r->in) == TOKEN_OPEN) {
    name_id name = read_bound_name(r);
    next_token(&r->in);
    node_id variable = add_leaf(r->p, OP_VARIABLE, name, read_sort(r));
    check_size(r, where);
    APPEND(r->bindings, (binding){name, {MEANS_NODE, variable}, false});
    expect_token(&r->in, TOKEN_CLOSE, "')' after the variable's sort");
  }
  if (r->in.kind != TOKEN_CLOSE)
    fail_at_token(&r->in, "a variable with its sort, as in (x U)");
  bind_from(r, first, where);
}

static node_id read_symbol(reader *r) {
  name_id name = r->in.name;
  meaning found = *meaning_of(r, name);
  if (found.kind == MEANS_NODE)
    return found.index;
  if (found.kind == MEANS_FUNCTION)
    fail_at(&r->in, r->in.location, "'%s' is a function, and has no arguments here",
            text_of(r, name));
  check_undeclared_function(r, name, r->in.location);
  return add_leaf(r->p, OP_OF_THEORY, name, SORT_UNKNOWN);
}

static node_id read_literal(reader *r) {
  lexer *in = &r->in;
  check_size(r, in->location);
  if (strspn(in->text, "0123456789") >= in->length) {
    uint32_t zeros = 0;
    while (zeros + 1 < in->length && in->text[zeros] == '0')
      zeros++;
    return add_numeral(r->p, names_intern_generated(&r->p->names, "%.*s", (int)(in->length - zeros),
                                                    in->text + zeros));
  }
  name_id shown = names_intern(&r->p->names, in->text, in->length < 20 ? in->length : 20);
  return add_leaf(r->p, OP_OF_THEORY, shown, SORT_OF_THEORY);
}

static node_id open_frame(reader *r, frame opened) {
  if (r->frames.count == MAX_NESTING)
    fail_at(&r->in, opened.location, "terms nest deeper than the limit of %d", MAX_NESTING);
  APPEND(r->frames, opened);
  next_token(&r->in);
  return UNFINISHED;
}

/* Reads the rest of (as NAME SORT). There is no overloading, so the sort is only checked. */
static node_id read_qualified(reader *r, location where) {
  if (next_token(&r->in) != TOKEN_SYMBOL || meaning_of(r, r->in.name)->kind != MEANS_NODE) {
    skip_to_close(&r->in, 1 + (r->in.kind == TOKEN_OPEN) - (r->in.kind == TOKEN_CLOSE));
    return add_leaf(r->p, OP_OF_THEORY, WORD_AS, SORT_UNKNOWN);
  }
  node_id value = read_symbol(r);
  next_token(&r->in);
  sort_id sort = read_sort(r);
  if (!sort_fits(r->p->nodes.at[value].sort, sort))
    fail_at(&r->in, where, "this term is not of sort %s", sort_text(r->p, sort));
  expect_token(&r->in, TOKEN_CLOSE, "')' after the sort");
  return value;
}

static node_id open_special_form(reader *r, location where) {
  name_id word = r->in.name;
  uint32_t first = r->bindings.count;
  switch (word) {
  case WORD_LET:
    expect_token(&r->in, TOKEN_OPEN, "'(' before the bindings");
    expect_token(&r->in, TOKEN_OPEN, "a binding, as in (x term)");
    return open_frame(r, (frame){IN_LET_BINDING, 0, read_bound_name(r), first, where});
  case WORD_FORALL:
  case WORD_EXISTS:
    read_variables(r);
    r->binders++;
    return open_frame(
        r, (frame){IN_QUANTIFIER, word == WORD_FORALL ? OP_FORALL : OP_EXISTS, word, first, where});
  case WORD_ANNOTATE:
    return open_frame(r, (frame){IN_ANNOTATION, 0, word, 0, where});
  case WORD_AS:
    return read_qualified(r, where);
  default:
    skip_to_close(&r->in, 1);
    return add_leaf(r->p, OP_OF_THEORY, word, SORT_UNKNOWN);
  }
}

static node_id open_list(reader *r) {
  lexer *in = &r->in;
  frame call = {IN_CALL, OP_OF_THEORY, WORD_INDEXED, r->values.count, in->location};
  if (next_token(in) == TOKEN_OPEN) {
    next_token(in);
    if (!token_is_reserved(in) || (in->name != WORD_INDEXED && in->name != WORD_AS))
      fail_at(in, call.location, "expected the name of a function after this '(', not another '('");
    call.name = in->name;
    skip_to_close(in, 1);
    return open_frame(r, call);
  }
  if (in->kind != TOKEN_SYMBOL)
    fail_at_token(in, "the name of a function");
  if (token_is_reserved(in))
    return open_special_form(r, call.location);
  call.name = in->name;
  meaning found = *meaning_of(r, call.name);
  if (found.kind == MEANS_FUNCTION)
    call.head = found.index;
  else if (found.kind == MEANS_NODE)
    fail_at(in, in->location, "'%s' takes no arguments", text_of(r, call.name));
  else
    check_undeclared_function(r, call.name, in->location);
  return open_frame(r, call);
}

static node_id close_call(reader *r) {
  const frame *call = &TAKE_LAST(r->frames);
  node_id value = finish_call(r, call);
  r->values.count = call->first;
  return value;
}

static node_id begin_term(reader *r) {
  token_kind kind = r->in.kind;
  if (kind == TOKEN_SYMBOL)
    return read_symbol(r);
  if (kind == TOKEN_OPEN)
    return open_list(r);
  if (kind == TOKEN_NUMBER || kind == TOKEN_STRING)
    return read_literal(r);
  bool in_call = r->frames.count && LAST(r->frames).kind == IN_CALL;
  if (kind == TOKEN_CLOSE && in_call)
    return close_call(r);
  if (kind == TOKEN_END && r->frames.count)
    fail_at(&r->in, LAST(r->frames).location, "this '(' is never closed");
  fail_at_token(&r->in, "a term");
}

static node_id continue_let(reader *r, frame *let, node_id value) {
  APPEND(r->bindings, (binding){let->name, {MEANS_NODE, value}, false});
  expect_token(&r->in, TOKEN_CLOSE, "')' after the bound term");
  if (next_token(&r->in) == TOKEN_OPEN) {
    let->name = read_bound_name(r);
  } else if (r->in.kind == TOKEN_CLOSE) {
    bind_from(r, let->first, let->location);
    let->kind = IN_LET_BODY;
  } else {
    fail_at_token(&r->in, "a binding or ')'");
  }
  next_token(&r->in);
  return UNFINISHED;
}

static void check_formula(reader *r, node_id value, location where) {
  sort_id sort = r->p->nodes.at[value].sort;
  if (!sort_fits(sort, SORT_BOOL))
    fail_at(&r->in, where, "expected a formula, not a term of sort %s", sort_text(r->p, sort));
}

static node_id close_binder(reader *r, node_id body) {
  frame binder = TAKE_LAST(r->frames);
  expect_token(&r->in, TOKEN_CLOSE, "')' after the body");
  if (binder.kind == IN_LET_BODY) {
    unbind_to(r, binder.first);
    return body;
  }
  const uint32_t first = r->values.count;
  APPEND(r->values, body);
  for (uint32_t i = binder.first; i < r->bindings.count; i++)
    APPEND(r->values, meaning_of(r, r->bindings.at[i].name)->index);
  unbind_to(r, binder.first);
  r->binders--;
  check_formula(r, body, binder.location);
  const uint32_t count = r->values.count - first;
  r->values.count = first;
  return add_node(r->p, binder.head, SORT_BOOL, r->values.at + first, count);
}

static void name_term(reader *r, node_id value) {
  name_id name = read_new_name(r);
  if (r->binders && r->p->nodes.at[value].flags & NODE_OPEN)
    fail_at(&r->in, r->in.location, "the term named '%s' has a variable in it", text_of(r, name));
  declare_name(r->p, name, MEANS_NODE, value);
  if (!r->frames.count)
    r->outermost_name = name;
  r->last_named = value > r->last_named ? value : r->last_named;
}

static node_id close_annotation(reader *r, node_id value) {
  lexer *in = &r->in;
  r->frames.count--;
  for (bool value_may_follow = false; next_token(in) != TOKEN_CLOSE;) {
    if (in->kind != TOKEN_KEYWORD && !value_may_follow)
      fail_at_token(in, "an attribute, such as :named");
    value_may_follow = in->kind == TOKEN_KEYWORD && !token_is(in, ":named");
    if (in->kind == TOKEN_OPEN)
      skip_to_close(in, 1);
    else if (in->kind == TOKEN_KEYWORD && !value_may_follow)
      name_term(r, value);
  }
  return value;
}

/* Passes a finished term to the innermost frame. */
static node_id continue_frame(reader *r, node_id value) {
  frame *top = &LAST(r->frames);
  switch (top->kind) {
  case IN_CALL:
    if (r->values.count == MAX_OPERANDS)
      fail_at(&r->in, top->location, "more than the limit of %d arguments", MAX_OPERANDS);
    APPEND(r->values, value);
    next_token(&r->in);
    return UNFINISHED;
  case IN_LET_BINDING:
    return continue_let(r, top, value);
  case IN_ANNOTATION:
    return close_annotation(r, value);
  default:
    return close_binder(r, value);
  }
}

node_id read_term(reader *r) {
  r->outermost_name = NO_INDEX;
  for (;;) {
    node_id value = begin_term(r);
    while (value != UNFINISHED) {
      if (!r->frames.count)
        return value;
      value = continue_frame(r, value);
    }
  }
}

node_id read_formula(reader *r) {
  location where = r->in.location;
  node_id value = read_term(r);
  check_formula(r, value, where);
  return value;
}
