/* Parses sorts, and the commands that declare or define a name. */
#include "input-limits.h"
#include "reader.h"

#include <libiberty.h>
#include <string.h>

const char *sort_text(const problem *p, sort_id sort) {
  if (sort == SORT_OF_THEORY || sort == SORT_UNKNOWN)
    return "(of a theory)";
  return sort == SORT_INT ? "Int" : name_text(&p->names, p->sort_names.at[sort]);
}

static sort_id add_sort(reader *r, name_id name, uint16_t arity) {
  problem *p = r->p;
  if (p->sort_names.count == MAX_SORTS + 1)
    fail_at(&r->in, r->in.location, "more than the limit of %d sorts", MAX_SORTS);
  sort_id sort = (sort_id)p->sort_names.count;
  APPEND(p->sort_names, name);
  declare_sort_name(p, name, sort, arity);
  return sort;
}

/* The sort or the sort constructor that the last token names. */
static name_record look_up_sort(reader *r) {
  static const char *const of_theories[] = {
      "Real",  "Array",        "String",  "RegLan",  "Seq",     "Set",      "Bag", "List",
      "Tuple", "RoundingMode", "Float16", "Float32", "Float64", "Float128", "_",   "->"};
  if (r->in.kind != TOKEN_SYMBOL)
    fail_at_token(&r->in, "a sort");
  name_record found = r->p->names.records.at[r->in.name];
  if (found.sort != NO_SORT)
    return found;
  const char *text = name_text(&r->p->names, r->in.name);
  if (strcmp(text, "Int") == 0)
    return (name_record){.sort = SORT_INT};
  bool known = r->p->unread_declarations;
  for (size_t i = 0; i < ARRAY_SIZE(of_theories); i++)
    known |= strcmp(text, of_theories[i]) == 0;
  if (!known)
    fail_at(&r->in, r->in.location, "the sort '%s' is not declared", text);
  return (name_record){.sort = SORT_OF_THEORY};
}

static void spell(reader *r, char before, sort_id sort) {
  const char *text = sort_text(r->p, sort);
  APPEND(r->spelling, before);
  for (; *text; text++)
    APPEND(r->spelling, *text);
  if (r->spelling.count > MAX_TOKEN_BYTES)
    fail_at(&r->in, r->in.location, "this sort is longer than the limit of %d bytes",
            MAX_TOKEN_BYTES);
}

/* An instance such as (List U) is a sort of its own, under a name that no symbol can have. */
static sort_id instantiate(reader *r, sort_id constructor, uint32_t first) {
  r->spelling.count = 0;
  spell(r, '(', constructor);
  for (uint32_t i = first; i < r->values.count; i++) {
    if (r->values.at[i] == SORT_OF_THEORY || r->values.at[i] == SORT_INT)
      return SORT_OF_THEORY;
    spell(r, '|', (sort_id)r->values.at[i]);
  }
  APPEND(r->spelling, ')');
  RESERVE(r->spelling, sizeof(uint64_t));
  name_id name = names_intern(&r->p->names, r->spelling.at, r->spelling.count);
  sort_id known = r->p->names.records.at[name].sort;
  return known != NO_SORT ? known : add_sort(r, name, 0);
}

static sort_id read_nested_sort(reader *r, unsigned depth) {
  lexer *in = &r->in;
  location where = in->location;
  bool applied = in->kind == TOKEN_OPEN;
  if (depth == MAX_SORT_NESTING)
    fail_at(in, where, "sorts nest deeper than the limit of %d", MAX_SORT_NESTING);
  if (applied)
    next_token(in);
  name_record head = look_up_sort(r);
  if (head.sort == SORT_OF_THEORY) {
    skip_to_close(in, applied);
    return SORT_OF_THEORY;
  }
  uint32_t first = r->values.count;
  while (applied && next_token(in) != TOKEN_CLOSE) {
    sort_id argument = read_nested_sort(r, depth + 1);
    APPEND(r->values, argument);
  }
  uint32_t count = r->values.count - first;
  if (count != head.sort_arity)
    fail_at(in, where, "the sort '%s' has arity %u, not %u", sort_text(r->p, head.sort),
            head.sort_arity, count);
  if (applied && !count)
    fail_at(in, where, "the sort '%s' takes no parentheses", sort_text(r->p, head.sort));
  sort_id sort = applied ? instantiate(r, head.sort, first) : head.sort;
  r->values.count = first;
  return sort;
}

sort_id read_sort(reader *r) {
  return read_nested_sort(r, 0);
}

uint32_t read_count(lexer *in, uint32_t limit, const char *what) {
  uint64_t value = 0;
  if (in->kind != TOKEN_NUMBER)
    fail_at_token(in, "a numeral");
  for (uint32_t i = 0; i < in->length; i++) {
    if (in->text[i] < '0' || in->text[i] > '9')
      fail_at_token(in, "a numeral");
    value = 10 * value + (in->text[i] - '0');
    if (value > limit)
      fail_at(in, in->location, "more than the limit of %u %s", limit, what);
  }
  return (uint32_t)value;
}

static name_id read_new_sort_name(reader *r) {
  if (next_token(&r->in) != TOKEN_SYMBOL || token_is_reserved(&r->in))
    fail_at_token(&r->in, "a name for the sort");
  if (r->p->names.records.at[r->in.name].sort != NO_SORT)
    fail_at(&r->in, r->in.location, "the sort '%s' is already declared",
            name_text(&r->p->names, r->in.name));
  return r->in.name;
}

void read_declare_sort(reader *r) {
  name_id name = read_new_sort_name(r);
  uint32_t arity = 0;
  if (next_token(&r->in) != TOKEN_CLOSE) {
    arity = read_count(&r->in, MAX_ARITY, "parameters");
    expect_token(&r->in, TOKEN_CLOSE, "')' after the arity");
  }
  add_sort(r, name, (uint16_t)arity);
}

/* A sort with parameters is treated as belonging to a theory. */
void read_define_sort(reader *r) {
  name_id name = read_new_sort_name(r);
  sort_id sort = SORT_OF_THEORY;
  expect_token(&r->in, TOKEN_OPEN, "'(' before the parameters");
  if (next_token(&r->in) == TOKEN_SYMBOL) {
    skip_to_close(&r->in, 2);
  } else if (r->in.kind == TOKEN_CLOSE) {
    next_token(&r->in);
    sort = read_sort(r);
    expect_token(&r->in, TOKEN_CLOSE, "')' after the sort");
  } else {
    fail_at_token(&r->in, "a parameter or ')'");
  }
  declare_sort_name(r->p, name, sort, 0);
}

static void check_new(reader *r, name_id name, location where) {
  if (r->p->names.records.at[name].meaning.kind != MEANS_NOTHING)
    fail_at(&r->in, where, "'%s' is already declared", name_text(&r->p->names, name));
}

name_id read_new_name(reader *r) {
  if (next_token(&r->in) != TOKEN_SYMBOL || token_is_reserved(&r->in))
    fail_at_token(&r->in, "a new name");
  check_new(r, r->in.name, r->in.location);
  return r->in.name;
}

static void add_parameter(reader *r, function *f, sort_id sort) {
  if (f->arity++ == MAX_ARITY)
    fail_at(&r->in, r->in.location, "more than the limit of %d parameters", MAX_ARITY);
  APPEND(r->p->parameter_sorts, sort);
  f->has_theory_parameter |= sort == SORT_OF_THEORY;
}

static function begin_function(reader *r) {
  return (function){.name = read_new_name(r),
                    .first_sort = r->p->parameter_sorts.count,
                    .first_parameter = r->p->nodes.count,
                    .body = NO_INDEX,
                    .last_generator = NO_INDEX,
                    .last_law = NO_INDEX};
}

static void add_function(problem *p, const function *f) {
  declare_name(p, f->name, MEANS_FUNCTION, p->functions.count);
  APPEND(p->functions, *f);
}

void read_declare_fun(reader *r, bool with_parameters) {
  function f = begin_function(r);
  if (with_parameters) {
    expect_token(&r->in, TOKEN_OPEN, "'(' before the sorts of the parameters");
    while (next_token(&r->in) != TOKEN_CLOSE)
      add_parameter(r, &f, read_sort(r));
  }
  next_token(&r->in);
  f.sort = read_sort(r);
  expect_token(&r->in, TOKEN_CLOSE, "')' after the sort");
  check_size(r, r->in.location);
  if (f.arity)
    add_function(r->p, &f);
  else
    declare_name(r->p, f.name, MEANS_NODE, add_leaf(r->p, OP_CONSTANT, f.name, f.sort));
}

void read_define_fun(reader *r, bool with_parameters) {
  problem *p = r->p;
  function f = begin_function(r);
  if (with_parameters)
    read_variables(r);
  for (node_id id = f.first_parameter; id < p->nodes.count; id++)
    add_parameter(r, &f, p->nodes.at[id].sort);
  next_token(&r->in);
  f.sort = read_sort(r);
  next_token(&r->in);
  location where = r->in.location;
  r->binders = f.arity != 0;
  f.body = read_term(r);
  r->binders = 0;
  unbind_to(r, 0);
  if (!sort_fits(p->nodes.at[f.body].sort, f.sort))
    fail_at(&r->in, where, "the body of '%s' is of sort %s, not %s", name_text(&p->names, f.name),
            sort_text(p, p->nodes.at[f.body].sort), sort_text(p, f.sort));
  expect_token(&r->in, TOKEN_CLOSE, "')' after the body");
  check_new(r, f.name, where); /* a :named in the body may have taken it */
  if (f.arity)
    add_function(p, &f);
  else
    declare_name(p, f.name, MEANS_NODE, f.body);
}
