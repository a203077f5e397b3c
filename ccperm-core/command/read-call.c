/* Checks the arguments of a call, and expands a define-fun. */
#include "input-limits.h"
#include "reader.h"

#include <libiberty.h>
#include <string.h>

void check_size(reader *r, location where) {
  if (r->p->nodes.count > MAX_NODES)
    fail_at(&r->in, where, "the problem has more than the limit of %d terms", MAX_NODES);
  if (r->p->operands.count > MAX_OPERANDS)
    fail_at(&r->in, where, "the problem has more than the limit of %d arguments", MAX_OPERANDS);
}

void check_undeclared_function(reader *r, name_id name, location where) {
  static const char *const operators[] = {
      "+",     "-",      "*",   "/",   "<",   "<=",  ">",       ">=",     "^",      "div",
      "mod",   "rem",    "abs", "exp", "sin", "cos", "to_real", "to_int", "is_int", "select",
      "store", "concat", "fp",  "RNE", "RNA", "RTP", "RTN",     "RTZ",    "iff",    "implies"};
  static const char *const prefixes[] = {"bv",  "ubv_", "sbv_", "fp.",  "round", "str.",
                                         "re.", "seq.", "set.", "bag.", "int.",  "real."};
  const char *text = name_text(&r->p->names, name);
  bool known = r->p->unread_declarations || (text[0] == '-' && text[1] >= '0' && text[1] <= '9');
  for (size_t i = 0; i < ARRAY_SIZE(operators); i++)
    known |= strcmp(text, operators[i]) == 0;
  for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++)
    known |= strncmp(text, prefixes[i], strlen(prefixes[i])) == 0;
  if (!known)
    fail_at(&r->in, where, "'%s' is not declared", text);
  check_size(r, where);
}

static uint32_t count_of(const reader *r, const frame *call) {
  return r->values.count - call->first;
}

static sort_id sort_of(const reader *r, const frame *call, uint32_t index) {
  return r->p->nodes.at[r->values.at[call->first + index]].sort;
}

static _Noreturn void fail_on_argument_count(reader *r, const frame *call, const char *bound,
                                             uint32_t wanted) {
  fail_at(&r->in, call->location, "'%s' takes %s%u argument%s, not %u",
          name_text(&r->p->names, call->name), bound, wanted, wanted == 1 ? "" : "s",
          count_of(r, call));
}

static inline void check_sort(reader *r, const frame *call, uint32_t index, sort_id wanted) {
  sort_id given = sort_of(r, call, index);
  if (!sort_fits(given, wanted))
    fail_at(&r->in, call->location, "argument %u of '%s' is of sort %s, not %s", index + 1,
            name_text(&r->p->names, call->name), sort_text(r->p, given), sort_text(r->p, wanted));
}

/* Checks that the arguments from FIRST onwards have the same sort, and returns it. */
static sort_id common_sort(reader *r, const frame *call, uint32_t first, sort_id sort) {
  for (uint32_t i = first; i < count_of(r, call); i++)
    if (sort == SORT_UNKNOWN)
      sort = sort_of(r, call, i);
    else
      check_sort(r, call, i, sort);
  return sort;
}

static sort_id check_connective(reader *r, const frame *call) {
  function_id head = call->head;
  uint32_t count = count_of(r, call);
  if ((head == OP_NOT && count != 1) || (head == OP_ITE && count != 3))
    fail_on_argument_count(r, call, "", head == OP_NOT ? 1 : 3);
  if (count < 2 && head != OP_NOT && head != OP_AND && head != OP_OR)
    fail_on_argument_count(r, call, "at least ", 2);
  if (head == OP_ITE) {
    check_sort(r, call, 0, SORT_BOOL);
    return common_sort(r, call, 1, SORT_UNKNOWN);
  }
  common_sort(r, call, 0, head == OP_EQUAL || head == OP_DISTINCT ? SORT_UNKNOWN : SORT_BOOL);
  return SORT_BOOL;
}

static sort_id check_declared(reader *r, const frame *call, const function *f) {
  if (count_of(r, call) != f->arity)
    fail_on_argument_count(r, call, "", f->arity);
  for (uint32_t i = 0; i < f->arity; i++)
    check_sort(r, call, i, r->p->parameter_sorts.at[f->first_sort + i]);
  return f->sort;
}

static node_id copy_of(const reader *r, const function *f, node_id id) {
  return id < f->first_parameter ? id : r->copies.at[id - f->first_parameter];
}

/* The nodes of the body that depend on a parameter come right after the parameters, in topological
   order. */
static node_id expand(reader *r, const frame *call, const function *f) {
  problem *p = r->p;
  r->copies.count = 0;
  for (uint32_t i = 0; i < f->arity; i++)
    APPEND(r->copies, r->values.at[call->first + i]);
  for (node_id id = f->first_parameter + f->arity; id <= f->body; id++) {
    node original = p->nodes.at[id];
    r->expansion += 1 + original.count;
    if (r->expansion > MAX_EXPANSION)
      fail_at(&r->in, call->location, "expanding '%s' exceeds the limit of %d terms and arguments",
              name_text(&p->names, f->name), MAX_EXPANSION);
    node_id copy = id;
    if (original.count && original.flags & NODE_OPEN) {
      r->values.count = call->first;
      for (uint32_t i = 0; i < original.count; i++)
        APPEND(r->values, copy_of(r, f, p->operands.at[original.first + i]));
      copy = add_shared_node(p, original.head, original.sort, r->values.at + call->first,
                             original.count);
    }
    APPEND(r->copies, copy);
  }
  return copy_of(r, f, f->body);
}

/* SMT-LIB writes a negative number as (- 5). Returns NO_INDEX if CALL is anything else. */
static node_id negative_numeral(reader *r, const frame *call) {
  problem *p = r->p;
  if (count_of(r, call) != 1 || strcmp(name_text(&p->names, call->name), "-") != 0)
    return NO_INDEX;
  const node_id operand = r->values.at[call->first];
  const char *text = name_text(&p->names, name_of_node(p, operand));
  if (text[0] != '|' || text[1] < '0' || text[1] > '9')
    return NO_INDEX;
  return text[1] == '0' ? operand
                        : add_numeral(p, names_intern_generated(&p->names, "(- %s)", text + 1));
}

node_id finish_call(reader *r, const frame *call) {
  problem *p = r->p;
  check_size(r, call->location);
  if (call->head == OP_OF_THEORY) {
    const node_id numeral = negative_numeral(r, call);
    return numeral != NO_INDEX ? numeral : add_leaf(p, OP_OF_THEORY, call->name, SORT_UNKNOWN);
  }
  const function *f = &p->functions.at[call->head];
  sort_id sort =
      call->head < FIRST_DECLARED_FUNCTION ? check_connective(r, call) : check_declared(r, call, f);
  if (f->body != NO_INDEX)
    return expand(r, call, f);
  const node_id *operands = r->values.at + call->first;
  return r->binders ? add_shared_node(p, call->head, sort, operands, count_of(r, call))
                    : add_node(p, call->head, sort, operands, count_of(r, call));
}
