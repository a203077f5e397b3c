/* Each law is proved by substituting into the formula of the body: b, a for a, b to prove it
   commutative, and 0 for b to prove that 0 is a unit. The candidates for a constant are those that
   occur in the body, and a few common ones. */
#include "law-search.h"

#include "case-analysis.h"
#include "groups/tools.h"
#include "store.h"

#include <assert.h>

static bool contains(uint64_t set, unsigned member) {
  return set >> member & 1;
}

static uint64_t singleton(unsigned member) {
  return UINT64_C(1) << member;
}

static ccperm_formula call_with(const ccperm_body *body, const ccperm_formula *arguments) {
  return ccperm_substitute(body->store, body->result, body->parameters, arguments, body->arity);
}

static ccperm_formula call_with_one(const ccperm_body *body, unsigned position,
                                    ccperm_formula argument) {
  return ccperm_substitute(body->store, body->result, &body->parameters[position], &argument, 1);
}

bool ccperm_prove_permutation(const ccperm_body *body, const ccperm_permutation *permutation) {
  ccperm_formula arguments[CCPERM_MAX_DEGREE];
  for (unsigned i = 0; i < body->arity; i++) {
    arguments[i] = body->parameters[permutation->image[i]];
    if (!ccperm_same_sort(arguments[i]->sort, body->parameters[i]->sort))
      return false;
  }
  return ccperm_prove_equal(body->store, body->result, call_with(body, arguments));
}

static bool gives(const ccperm_body *body, unsigned position, ccperm_formula argument,
                  ccperm_formula result) {
  return ccperm_same_sort(argument->sort, body->parameters[position]->sort) &&
         ccperm_prove_equal(body->store, call_with_one(body, position, argument), result);
}

bool ccperm_prove_law(const ccperm_body *body, ccperm_law law, ccperm_formula constant) {
  if (ccperm_law_constant_count(law.kind) > 1)
    return false;
  if (ccperm_law_is_self_composition(law.kind)) {
    const bool gives_x = ccperm_law_info(law.kind)->result == CCPERM_X;
    return gives(body, law.left, body->result, gives_x ? body->parameters[law.left] : body->result);
  }
  const ccperm_rewrite rewrite = ccperm_rewrite_of_law(&law);
  ccperm_formula result =
      ccperm_is_constant_operand(rewrite.result) ? constant : body->parameters[rewrite.result];
  assert(result && (constant || !ccperm_is_constant_operand(rewrite.against)));
  if (ccperm_is_constant_operand(rewrite.against))
    return gives(body, rewrite.tested, constant, result);
  return gives(body, rewrite.against, body->parameters[rewrite.tested], result);
}

typedef struct {
  const ccperm_body *body;
  ccperm_findings *findings;
  uint64_t used; /* the positions that the result mentions */
} search;

static uint64_t partners(const search *s, unsigned position) {
  return contains(s->used, position) ? s->body->same_type[position] & s->used : singleton(position);
}

/* Tests whether any symmetry can agree with PERMUTATION on its first KNOWN positions, which prunes
   the search. Such a symmetry would still hold if all the other arguments of each sort were equal,
   and then it does not matter how it moves them. */
static bool may_extend(const search *s, const ccperm_permutation *permutation, unsigned known) {
  const ccperm_body *body = s->body;
  ccperm_formula original[CCPERM_MAX_DEGREE];
  ccperm_formula moved[CCPERM_MAX_DEGREE];
  for (unsigned i = 0; i < body->arity; i++)
    original[i] = moved[i] = ccperm_formula_make(
        body->store, CCPERM_OP_VARIABLE, body->parameters[i]->sort, CCPERM_MAX_DEGREE, NULL, 0);
  for (unsigned i = 0; i < known; i++)
    moved[i] = original[permutation->image[i]] = body->parameters[i];
  ccperm_formula expected = call_with(body, original);
  return ccperm_prove_equal(body->store, expected, call_with(body, moved));
}

static void swap_images(ccperm_permutation *permutation, unsigned a, unsigned b) {
  uint8_t image = permutation->image[a];
  permutation->image[a] = permutation->image[b];
  permutation->image[b] = image;
}

/* Tries to make PERMUTATION a symmetry by changing its images after the first KNOWN positions. */
static bool complete(const search *s, ccperm_permutation *permutation, unsigned known) {
  const ccperm_body *body = s->body;
  while (known < body->arity && partners(s, known) >> known == 1)
    known++;
  if (known == body->arity)
    return ccperm_prove_permutation(body, permutation);
  if (!may_extend(s, permutation, known))
    return false;
  for (unsigned i = known; i < body->arity; i++) {
    if (!contains(partners(s, known), i))
      continue;
    swap_images(permutation, known, i);
    if (complete(s, permutation, known + 1))
      return true;
    swap_images(permutation, known, i);
  }
  return false;
}

static uint64_t orbit_of(const search *s, unsigned position) {
  uint64_t orbit = singleton(position);
  for (uint64_t before = 0; before != orbit;) {
    before = orbit;
    for (size_t g = 0; g < s->findings->generator_count; g++)
      for (unsigned i = 0; i < s->body->arity; i++)
        if (contains(orbit, i))
          orbit |= singleton(s->findings->generators[g].image[i]);
  }
  return orbit;
}

/* Builds a stabiliser chain by Sims's method. For each position, from the last, it looks for
   symmetries that fix all earlier positions and move this one outside its known orbit. Each new
   generator joins two orbits, so there are fewer generators than positions. */
static void find_generators(const search *s) {
  ccperm_findings *findings = s->findings;
  for (unsigned from = s->body->arity; from-- > 0;) {
    uint64_t ruled_out = 0;
    for (unsigned to = from + 1; to < s->body->arity; to++) {
      if (!contains(partners(s, from) & ~ruled_out, to) || contains(orbit_of(s, from), to))
        continue;
      ccperm_permutation permutation = ccperm_no_movement();
      swap_images(&permutation, from, to);
      if (complete(s, &permutation, from + 1))
        findings->generators[findings->generator_count++] = permutation;
      else
        ruled_out |= orbit_of(s, to);
    }
  }
}

/* A set of ordered pairs of positions, indexed by the first. */
typedef struct {
  uint64_t seconds[CCPERM_MAX_DEGREE];
} pair_set;

/* Adds a pair and its images under the group. Returns false if it was already present. */
static bool add_pair(const search *s, pair_set *pairs, unsigned first, unsigned second) {
  if (contains(pairs->seconds[first], second))
    return false;
  pairs->seconds[first] |= singleton(second);
  for (size_t g = 0; g < s->findings->generator_count; g++) {
    const uint8_t *image = s->findings->generators[g].image;
    add_pair(s, pairs, image[first], image[second]);
  }
  return true;
}

static void record(const search *s, ccperm_law law, ccperm_formula constant) {
  ccperm_findings *findings = s->findings;
  if (findings->law_count == CCPERM_MAX_FOUND_LAWS) {
    ccperm_give_up(s->body->store);
    return;
  }
  if (constant) {
    while (law.constant < findings->constant_count && findings->constants[law.constant] != constant)
      law.constant++;
    if (law.constant == findings->constant_count)
      findings->constants[findings->constant_count++] = constant;
  }
  findings->laws[findings->law_count++] = law;
}

static bool try_law(const search *s, ccperm_law law, ccperm_formula constant) {
  bool proved = ccperm_prove_law(s->body, law, constant);
  if (proved)
    record(s, law, constant);
  return proved;
}

typedef struct {
  ccperm_formula values[CCPERM_MAX_CANDIDATE_CONSTANTS];
  size_t count;
} candidates;

static void add_candidate(candidates *list, ccperm_formula value) {
  for (size_t i = 0; i < list->count; i++)
    if (list->values[i] == value)
      return;
  if (list->count < CCPERM_MAX_CANDIDATE_CONSTANTS && ccperm_is_constant(value))
    list->values[list->count++] = value;
}

/* Adds the constants that X combines with PARAMETER, and the least and greatest signed values if X
   makes a signed comparison of it. */
static void add_nearby_constants(ccperm_formulas *store, candidates *list, ccperm_formula x,
                                 ccperm_formula parameter) {
  if (!(x->variables & parameter->variables) || x->traversal == store->traversals)
    return;
  x->traversal = store->traversals;
  ccperm_sort sort = parameter->sort;
  bool orders = x->op == CCPERM_OP_COMPARE || x->op == CCPERM_OP_MIN || x->op == CCPERM_OP_MAX;
  if (orders && (x->detail & CCPERM_SIGNED) && sort.kind == CCPERM_SORT_INTEGER) {
    add_candidate(list, ccperm_formula_constant(store, sort, ccperm_sign_bit(sort)));
    add_candidate(list, ccperm_formula_constant(store, sort, ccperm_sign_bit(sort) - 1));
  }
  if (x->op == CCPERM_OP_SUM && ccperm_same_sort(x->sort, sort)) {
    add_candidate(list, ccperm_formula_constant(store, sort, x->detail));
    add_candidate(list, ccperm_formula_constant(store, sort, -x->detail));
  }
  for (size_t i = 0; i < x->count; i++) {
    if (ccperm_same_sort(x->operands[i]->sort, sort))
      add_candidate(list, x->operands[i]);
    add_nearby_constants(store, list, x->operands[i], parameter);
  }
}

/* The constants that may be a unit or an absorbing element at POSITION. */
static candidates candidates_at(const search *s, unsigned position) {
  ccperm_formulas *store = s->body->store;
  ccperm_formula parameter = s->body->parameters[position];
  candidates list = {{NULL}, 0};
  add_candidate(&list, ccperm_formula_constant(store, parameter->sort, 0));
  if (parameter->sort.kind == CCPERM_SORT_REAL) {
    add_candidate(&list, ccperm_formula_real(store, parameter->sort, -0.0));
    add_candidate(&list, ccperm_formula_real(store, parameter->sort, 1));
  } else if (parameter->sort.kind == CCPERM_SORT_INTEGER) {
    add_candidate(&list, ccperm_formula_constant(store, parameter->sort, 1));
    add_candidate(&list, ccperm_formula_constant(store, parameter->sort, UINT64_MAX));
    store->traversals++;
    add_nearby_constants(store, &list, s->body->result, parameter);
  }
  return list;
}

static void find_unit(const search *s, unsigned kept, unsigned position) {
  ccperm_law law = kept < position ? (ccperm_law){CCPERM_LAW_RIGHT_UNIT, kept, position, 0}
                                   : (ccperm_law){CCPERM_LAW_LEFT_UNIT, position, kept, 0};
  candidates list = candidates_at(s, position);
  for (size_t i = 0; i < list.count; i++)
    if (try_law(s, law, list.values[i]))
      return;
}

static void find_absorbing(const search *s, unsigned left, unsigned right) {
  ccperm_law from_left = {CCPERM_LAW_LEFT_ABSORBING, left, right, 0};
  ccperm_law from_right = {CCPERM_LAW_RIGHT_ABSORBING, left, right, 0};
  candidates list = candidates_at(s, left);
  for (size_t i = 0; i < list.count && s->findings->law_count + 2 <= CCPERM_MAX_FOUND_LAWS; i++)
    if (ccperm_prove_law(s->body, from_left, list.values[i]) &&
        ccperm_prove_law(s->body, from_right, list.values[i])) {
      record(s, from_left, list.values[i]);
      record(s, from_right, list.values[i]);
      return;
    }
}

static void find_laws_of_same_type(const search *s, unsigned left, unsigned right) {
  const ccperm_body *body = s->body;
  bool has_result_type =
      contains(body->has_result_type, left) && contains(body->has_result_type, right);
  if (!has_result_type || !try_law(s, (ccperm_law){CCPERM_LAW_IDEMPOTENT, left, right, 0}, NULL)) {
    ccperm_formula constant =
        ccperm_prove_constant(body->store, call_with_one(body, right, body->parameters[left]));
    if (constant)
      record(s, (ccperm_law){CCPERM_LAW_NILPOTENT, left, right, 0}, constant);
  }
  if (has_result_type)
    find_absorbing(s, left, right);
}

static void find_binary_laws(const search *s, unsigned first, pair_set *tried) {
  const ccperm_body *body = s->body;
  for (unsigned second = 0; second < body->arity; second++) {
    bool mirror_tried = contains(tried->seconds[second], first);
    if (second == first || !contains(s->used, second) || !add_pair(s, tried, first, second))
      continue;
    if (!mirror_tried && contains(body->same_type[first], second))
      find_laws_of_same_type(s, first < second ? first : second, first < second ? second : first);
    if (contains(body->has_result_type, first))
      find_unit(s, first, second);
  }
}

void ccperm_find_laws(const ccperm_body *body, ccperm_findings *findings) {
  findings->generator_count = findings->law_count = findings->constant_count = 0;
  /* A function that returns an argument or a constant has only trivial laws. */
  if (body->result->count == 0)
    return;
  search s = {body, findings, body->result->variables};
  find_generators(&s);
  pair_set tried = {{0}};
  for (unsigned first = 0; first < body->arity; first++)
    if (contains(s.used, first))
      find_binary_laws(&s, first, &tried);
  for (unsigned at = 0; at < body->arity; at++)
    if (contains(s.used & body->has_result_type, at) && add_pair(&s, &tried, at, at) &&
        !try_law(&s, (ccperm_law){CCPERM_LAW_PROJECTION, at, at, 0}, NULL))
      try_law(&s, (ccperm_law){CCPERM_LAW_INVOLUTION, at, at, 0}, NULL);
}
