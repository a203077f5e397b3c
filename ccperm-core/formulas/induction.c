/* Swapping the arguments of

     for (s = 0; n != 0; n--) s += *p++ * *q++;

   gives a second loop, in which p starts where q did. The two have the same result because, after
   any number of iterations, s = s', n = n', p = q' and q = p'.

   Such an invariant is found by partition refinement, as in optimistic value numbering. The
   variables of both loops start in classes by their initial values, and each class is also assumed
   never to change. A class is split wherever one iteration does not preserve those assumptions.
   When nothing splits any more they hold by induction, provided that the two loops also agree on
   whether to continue. */
#include "induction.h"

#include <assert.h>

enum { MAX_VARIABLES = 2 * CCPERM_MAX_LOOP_VARIABLES };

typedef struct {
  unsigned leader;   /* the first variable of the class */
  bool is_invariant; /* it keeps its initial value */
} membership;

typedef struct {
  ccperm_formula loop;
  unsigned index;
  ccperm_formula initial;
  ccperm_formula arbitrary; /* a new variable, for its value in an arbitrary iteration */
  ccperm_formula next;      /* its value one iteration later, under the current assumptions */
  membership class;
} variable;

typedef struct {
  ccperm_formulas *store;
  ccperm_prover prover;
  variable variables[MAX_VARIABLES];
  unsigned count;
} induction;

ccperm_formula ccperm_formula_loop_variable(ccperm_formulas *store, unsigned loop, unsigned index,
                                            ccperm_sort sort) {
  if (loop >= CCPERM_MAX_LOOPS || index >= CCPERM_MAX_LOOP_VARIABLES)
    return ccperm_give_up(store);
  return ccperm_formula_make(store, CCPERM_OP_LOOP_VARIABLE, sort,
                             loop * CCPERM_MAX_LOOP_VARIABLES + index, NULL, 0);
}

ccperm_formula ccperm_formula_loop(ccperm_formulas *store, unsigned loop, ccperm_formula continues,
                                   const ccperm_formula *initial, const ccperm_formula *next,
                                   size_t count) {
  if (loop >= CCPERM_MAX_LOOPS || count > CCPERM_MAX_LOOP_VARIABLES)
    return ccperm_give_up(store);
  ccperm_formula operands[1 + MAX_VARIABLES] = {continues};
  for (size_t i = 0; i < count; i++) {
    assert(!(initial[i]->free_loops >> loop & 1));
    if (!ccperm_same_sort(initial[i]->sort, next[i]->sort))
      return store->unknown;
    operands[1 + i] = initial[i];
    operands[1 + count + i] = next[i];
  }
  return ccperm_formula_make(store, CCPERM_OP_LOOP, (ccperm_sort){CCPERM_SORT_OTHER, 0}, loop,
                             operands, 1 + 2 * count);
}

ccperm_formula ccperm_formula_final(ccperm_formulas *store, ccperm_formula loop, unsigned index) {
  if (loop->has_unknown)
    return store->unknown;
  assert(loop->op == CCPERM_OP_LOOP && index < ccperm_loop_variable_count(loop));
  return ccperm_formula_make(store, CCPERM_OP_FINAL, loop->operands[1 + index]->sort, index, &loop,
                             1);
}

static bool are_equal(const induction *in, ccperm_formula a, ccperm_formula b) {
  return ccperm_same_sort(a->sort, b->sort) && in->prover.are_equal(in->prover.context, a, b);
}

/* The values for the next iteration matter only if there is one. */
static bool are_equal_if(const induction *in, ccperm_formula condition, ccperm_formula a,
                         ccperm_formula b) {
  return are_equal(in, ccperm_formula_select(in->store, condition, a, b), b);
}

static void add_variables(induction *in, ccperm_formula loop) {
  for (unsigned index = 0; index < ccperm_loop_variable_count(loop); index++) {
    ccperm_formula initial = loop->operands[1 + index];
    unsigned leader = 0;
    while (leader < in->count && (in->variables[leader].class.leader != leader ||
                                  !are_equal(in, in->variables[leader].initial, initial)))
      leader++;
    /* The parameters and the search for laws use the numbers up to CCPERM_MAX_DEGREE. */
    ccperm_formula arbitrary =
        ccperm_formula_make(in->store, CCPERM_OP_VARIABLE, initial->sort,
                            CCPERM_MAX_DEGREE + ++in->store->new_variables, NULL, 0);
    in->variables[in->count++] = (variable){loop, index, initial, arbitrary, NULL, {leader, true}};
  }
}

static ccperm_formula assumed_value(const induction *in, const variable *v) {
  const variable *leader = &in->variables[v->class.leader];
  return v->class.is_invariant ? leader->initial : leader->arbitrary;
}

/* X, an operand of LOOP, in an arbitrary iteration in which the current assumptions hold. */
static ccperm_formula in_iteration(const induction *in, ccperm_formula loop, ccperm_formula x) {
  ccperm_formula from[CCPERM_MAX_LOOP_VARIABLES];
  ccperm_formula to[CCPERM_MAX_LOOP_VARIABLES];
  for (const variable *v = in->variables; v < in->variables + in->count; v++)
    if (v->loop == loop) {
      from[v->index] =
          ccperm_formula_loop_variable(in->store, loop->detail, v->index, v->initial->sort);
      to[v->index] = assumed_value(in, v);
    }
  return ccperm_substitute(in->store, x, from, to, ccperm_loop_variable_count(loop));
}

static ccperm_formula continues(const induction *in, ccperm_formula loop) {
  return in_iteration(in, loop, loop->operands[0]);
}

/* The class of variable I after one iteration. REFINED holds those of the variables before it. */
static membership class_after(const induction *in, ccperm_formula condition, unsigned i,
                              const membership *refined) {
  const variable *v = &in->variables[i];
  const bool is_invariant =
      v->class.is_invariant && are_equal_if(in, condition, v->next, assumed_value(in, v));
  for (unsigned j = v->class.leader; j < i; j++)
    if (in->variables[j].class.leader == v->class.leader && refined[j].leader == j &&
        refined[j].is_invariant == is_invariant &&
        (is_invariant || are_equal_if(in, condition, v->next, in->variables[j].next)))
      return refined[j];
  return (membership){i, is_invariant};
}

/* Splits the classes by one iteration of LOOP and its partner. Returns whether any changed. */
static bool refine(induction *in, ccperm_formula loop) {
  ccperm_formula condition = continues(in, loop);
  for (variable *v = in->variables; v < in->variables + in->count; v++)
    v->next = in_iteration(in, v->loop,
                           v->loop->operands[1 + ccperm_loop_variable_count(v->loop) + v->index]);
  membership refined[MAX_VARIABLES];
  for (unsigned i = 0; i < in->count; i++)
    refined[i] = class_after(in, condition, i, refined);
  bool changed = false;
  for (unsigned i = 0; i < in->count; i++) {
    membership *class = &in->variables[i].class;
    changed |= class->leader != refined[i].leader || class->is_invariant != refined[i].is_invariant;
    *class = refined[i];
  }
  return changed;
}

void ccperm_relate_loops(ccperm_formulas *store, ccperm_prover prover, ccperm_formula other,
                         ccperm_formula loop, ccperm_formula *finals) {
  assert(other != loop && !loop->free_loops && !(other && other->free_loops));
  induction in = {.store = store, .prover = prover};
  if (other)
    add_variables(&in, other);
  const unsigned first = in.count;
  add_variables(&in, loop);
  /* The test is repeated in each round, since that ends most hopeless attempts in the first. */
  do {
    if (other && !are_equal(&in, continues(&in, other), continues(&in, loop)))
      return;
  } while (refine(&in, loop));

  for (unsigned i = first; i < in.count; i++) {
    const variable *v = &in.variables[i];
    const variable *leader = &in.variables[v->class.leader];
    if (!finals[v->index] && (v->class.is_invariant || leader != v))
      finals[v->index] = v->class.is_invariant
                             ? leader->initial
                             : ccperm_formula_final(store, leader->loop, leader->index);
  }
}
