/* A fair mu-derivation. EXTEND and SIMPLIFY run first, and then the other rules until none applies.
   The B-rules are written out here, and not read from the table of kinds, so that the derivation is
   an independent check on the closure. */
#include "derivation.h"

#include "input-limits.h"

#include <stdlib.h>
#include <string.h>

#define LISTED (NO_INDEX - 1)

void derivation_free(derivation *d) {
  free(d->c_rules.at);
  free(d->equations.at);
  free(d->d_rules.at);
  free(d->arguments.at);
  free(d->constant_of_node.at);
  free(d->order.at);
  free(d->queried.at);
  free(d->laws.at);
}

static const node *shape_of(const derivation *d, flat_term term) {
  return &d->p->nodes.at[term.shape];
}

void print_flat_term(const derivation *d, flat_term term) {
  uint32_t arity = shape_of(d, term)->count;
  fputs(arity ? "(" : "", d->out);
  print_name(d->out, &d->p->names, name_of_node(d->p, term.shape));
  for (uint32_t i = 0; i < arity; i++)
    fprintf(d->out, " @c%u", d->arguments.at[term.first + i] + 1);
  fputs(arity ? ")" : "", d->out);
}

static void print_d_rule(const derivation *d, const char *before, const d_rule *rule) {
  fputs(before, d->out);
  print_flat_term(d, rule->left);
  fprintf(d->out, " -> @c%u", rule->right + 1);
}

static bool same_head(const derivation *d, flat_term s, flat_term t) {
  return shape_of(d, s)->count ? shape_of(d, s)->head == shape_of(d, t)->head : s.shape == t.shape;
}

static bool same_from(const derivation *d, flat_term s, flat_term t, uint32_t from) {
  for (uint32_t i = from; i < shape_of(d, s)->count; i++)
    if (d->arguments.at[s.first + i] != d->arguments.at[t.first + i])
      return false;
  return true;
}

/* The paper's Equality-Test, with canonical images in place of its table. */
bool equal_modulo_permutations(derivation *d, flat_term s, flat_term t) {
  if (!same_head(d, s, t))
    return false;
  if (same_from(d, s, t, 0))
    return true;
  const ccperm_group *group = group_of_function(d->p, shape_of(d, s)->head);
  unsigned degree = group ? ccperm_group_degree(group) : 0;
  uint32_t difference = 0; /* of the two multisets */
  for (unsigned i = 0; i < degree; i++)
    difference += scramble(d->arguments.at[s.first + i]) - scramble(d->arguments.at[t.first + i]);
  if (!group || difference || !same_from(d, s, t, degree))
    return false;
  uint32_t images[2][CCPERM_MAX_DEGREE];
  bool exact = ccperm_group_canonical(group, d->arguments.at + s.first, images[0], NULL);
  if (!ccperm_group_canonical(group, d->arguments.at + t.first, images[1], NULL) || !exact)
    d->incompleteness = "the search for a canonical image ran past its budget";
  return memcmp(images[0], images[1], degree * sizeof **images) == 0;
}

k_constant follow_c_rules(const derivation *d, k_constant c) {
  while (c < d->c_rules.count && d->c_rules.at[c] != NO_INDEX)
    c = d->c_rules.at[c];
  return c;
}

bool has_b_rule(ccperm_law_kind kind) {
  return kind == CCPERM_LAW_IDEMPOTENT || kind == CCPERM_LAW_NILPOTENT ||
         kind == CCPERM_LAW_LEFT_UNIT || kind == CCPERM_LAW_RIGHT_UNIT ||
         kind == CCPERM_LAW_LEFT_ABSORBING || kind == CCPERM_LAW_RIGHT_ABSORBING;
}

k_constant apply_b_rules(derivation *d, flat_term term) {
  function_id head = shape_of(d, term)->head;
  if (head < FIRST_DECLARED_FUNCTION)
    return NO_INDEX;
  if (d->laws_of != head)
    list_placed_laws(d->p, head, &d->laws);
  d->laws_of = head;
  for (uint32_t i = 0; i < d->laws.count; i++) {
    ccperm_law law = d->laws.at[i];
    k_constant x = d->arguments.at[term.first + law.left];
    k_constant y = d->arguments.at[term.first + law.right];
    k_constant zero = ccperm_law_has_constant(law.kind)
                          ? follow_c_rules(d, d->constant_of_node.at[law.constant])
                          : NO_INDEX;
    if ((law.kind == CCPERM_LAW_IDEMPOTENT && x == y) ||
        (law.kind == CCPERM_LAW_RIGHT_UNIT && y == zero))
      return x;
    if (law.kind == CCPERM_LAW_LEFT_UNIT && x == zero)
      return y;
    if ((law.kind == CCPERM_LAW_NILPOTENT && x == y) ||
        (law.kind == CCPERM_LAW_LEFT_ABSORBING && x == zero) ||
        (law.kind == CCPERM_LAW_RIGHT_ABSORBING && y == zero))
      return zero;
  }
  return NO_INDEX;
}

static int by_number(const void *a, const void *b) {
  return (*(const node_id *)a > *(const node_id *)b) - (*(const node_id *)a < *(const node_id *)b);
}

static void list_node(derivation *d, lexer *in, node_id id) {
  if (d->constant_of_node.at[id] != NO_INDEX)
    return;
  if (d->d_rules.count + d->order.count >= MAX_DERIVED_TERMS)
    fail_at(in, in->location, "--derive takes up to %d terms, as its cost is cubic",
            MAX_DERIVED_TERMS);
  d->constant_of_node.at[id] = LISTED;
  APPEND(d->order, id);
}

void list_new_nodes(derivation *d, lexer *in, node_id id) {
  d->order.count = 0;
  list_node(d, in, id);
  for (uint32_t i = 0; i < d->order.count; i++)
    for (uint32_t j = 0; j < d->p->nodes.at[d->order.at[i]].count; j++)
      list_node(d, in, operands_of(d->p, d->order.at[i])[j]);
  if (d->order.count)
    qsort(d->order.at, d->order.count, sizeof *d->order.at, by_number);
}

flat_term flatten(derivation *d, node_id id) {
  flat_term term = {id, d->arguments.count};
  for (uint32_t i = 0; i < d->p->nodes.at[id].count; i++)
    APPEND(d->arguments, follow_c_rules(d, d->constant_of_node.at[operands_of(d->p, id)[i]]));
  return term;
}

static k_constant simplify_or_extend(derivation *d, flat_term term) {
  for (uint32_t i = 0; i < d->d_rules.count; i++) {
    const d_rule *rule = &d->d_rules.at[i];
    if (same_head(d, term, rule->left) && same_from(d, term, rule->left, 0)) {
      print_d_rule(d, "SIMPLIFY by ", rule);
      fputc('\n', d->out);
      d->arguments.count = term.first;
      return rule->right;
    }
  }
  APPEND(d->d_rules, (d_rule){.left = term, .right = d->c_rules.count});
  APPEND(d->c_rules, NO_INDEX);
  print_d_rule(d, "EXTEND ", &LAST(d->d_rules));
  fputc('\n', d->out);
  return LAST(d->d_rules).right;
}

/* Every occurrence of one node is replaced in one step. */
static k_constant reduce_to_constant(derivation *d, lexer *in, node_id id) {
  list_new_nodes(d, in, id);
  for (uint32_t i = 0; i < d->order.count; i++)
    d->constant_of_node.at[d->order.at[i]] = simplify_or_extend(d, flatten(d, d->order.at[i]));
  return d->constant_of_node.at[id];
}

static void turn_into_equation(derivation *d, d_rule *rule, k_constant left, k_constant right) {
  fprintf(d->out, " gives @c%u = @c%u\n", left + 1, right + 1);
  APPEND(d->equations, (c_equation){left, right});
  rule->removed = true;
}

static bool rewrite(derivation *d, d_rule *rule) {
  k_constant result = apply_b_rules(d, rule->left);
  if (result == NO_INDEX)
    return false;
  print_d_rule(d, "REWRITE ", rule);
  turn_into_equation(d, rule, result, rule->right);
  return true;
}

static bool deduce(derivation *d, d_rule *rule) {
  for (uint32_t i = 0; i < d->d_rules.count; i++) {
    const d_rule *other = &d->d_rules.at[i];
    if (other == rule || other->removed || !equal_modulo_permutations(d, rule->left, other->left))
      continue;
    print_d_rule(d, "DEDUCE ", rule);
    print_d_rule(d, " with ", other);
    turn_into_equation(d, rule, rule->right, other->right);
    return true;
  }
  return false;
}

static void compose(derivation *d, k_constant from, k_constant to) {
  for (k_constant c = 0; c < d->c_rules.count; c++)
    if (d->c_rules.at[c] == from) {
      d->c_rules.at[c] = to;
      fprintf(d->out, "COMPOSE @c%u -> @c%u by @c%u -> @c%u\n", c + 1, to + 1, from + 1, to + 1);
    }
  for (uint32_t i = 0; i < d->d_rules.count; i++) {
    d_rule *rule = &d->d_rules.at[i];
    if (!rule->removed && rule->right == from) {
      rule->right = to;
      print_d_rule(d, "COMPOSE ", rule);
      fprintf(d->out, " by @c%u -> @c%u\n", from + 1, to + 1);
    }
  }
}

/* A rule that contains TO must also be examined again, since TO may now be a law's constant. */
static void collapse_rule(derivation *d, d_rule *rule, k_constant from, k_constant to) {
  for (uint32_t i = 0; i < shape_of(d, rule->left)->count; i++) {
    k_constant *argument = &d->arguments.at[rule->left.first + i];
    if (*argument == from) {
      *argument = to;
      print_d_rule(d, "COLLAPSE ", rule);
      fprintf(d->out, " by @c%u -> @c%u\n", from + 1, to + 1);
    }
    rule->settled &= *argument != to;
  }
}

static k_constant simplify_constant(derivation *d, k_constant c) {
  if (d->c_rules.at[c] == NO_INDEX)
    return c;
  fprintf(d->out, "SIMPLIFY by @c%u -> @c%u\n", c + 1, d->c_rules.at[c] + 1);
  return d->c_rules.at[c];
}

static void delete_or_orient(derivation *d, c_equation equation) {
  k_constant left = simplify_constant(d, equation.left);
  k_constant right = simplify_constant(d, equation.right);
  if (left == right) {
    fprintf(d->out, "DELETE @c%u = @c%u\n", left + 1, right + 1);
    return;
  }
  k_constant from = left < right ? left : right;
  k_constant to = left < right ? right : left;
  fprintf(d->out, "ORIENT @c%u -> @c%u\n", from + 1, to + 1);
  d->c_rules.at[from] = to;
  compose(d, from, to);
  for (uint32_t i = 0; i < d->d_rules.count; i++)
    if (!d->d_rules.at[i].removed)
      collapse_rule(d, &d->d_rules.at[i], from, to);
}

static void flatten_problem(derivation *d, lexer *in) {
  const problem *p = d->p;
  for (uint32_t i = 0; i < p->equations.count; i++) {
    k_constant left = reduce_to_constant(d, in, p->equations.at[i].left);
    k_constant right = reduce_to_constant(d, in, p->equations.at[i].right);
    APPEND(d->equations, (c_equation){left, right});
  }
  /* Add the equation 0 = 0 to P, so that each law's constant has a name in K. */
  for (uint32_t i = 0; i < p->laws.count; i++)
    if (ccperm_law_has_constant(p->laws.at[i].law.kind)) {
      k_constant zero = reduce_to_constant(d, in, p->laws.at[i].law.constant);
      APPEND(d->equations, (c_equation){zero, zero});
    }
}

void derive(derivation *d, lexer *in) {
  flatten_problem(d, in);
  for (uint32_t taken = 0; taken < d->equations.count;) {
    while (taken < d->equations.count)
      delete_or_orient(d, d->equations.at[taken++]);
    for (uint32_t i = 0; i < d->d_rules.count; i++) {
      d_rule *rule = &d->d_rules.at[i];
      if (!rule->removed && !rule->settled)
        rule->settled = !rewrite(d, rule) && !deduce(d, rule);
    }
  }
  uint32_t d_rules = 0;
  uint32_t classes = 0;
  for (uint32_t i = 0; i < d->d_rules.count; i++)
    d_rules += !d->d_rules.at[i].removed;
  for (k_constant c = 0; c < d->c_rules.count; c++)
    classes += d->c_rules.at[c] == NO_INDEX;
  fprintf(d->out, "; final state: D-rules %u, classes %u, C-rules %u\n", d_rules, classes,
          d->c_rules.count - classes);
}
