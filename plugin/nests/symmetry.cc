/* Asks the closure which permutations of a nest's loops leave a value as it is. */
#include "nest.h"
#include "plugin/support/budgets.h"
#include "plugin/support/rounding.h"

namespace {
typedef int_hash<ccperm_term, CCPERM_NO_TERM, CCPERM_NO_TERM - 1> term_hash;

/* Takes a term to its value at another tuple. */
struct renaming {
  renaming(nest &loops, unsigned *budget, bool is_control)
      : loops(loops), budget(budget), is_control(is_control) {}

  nest &loops;
  unsigned *budget;
  bool is_control; /* the terms decide which elements are stored */
  unsigned depth = 0;
  hash_map<term_hash, ccperm_term> images;
};
} // namespace

static ccperm_term image_of(renaming &r, ccperm_term term);

static bool keeps(renaming &r, ccperm_term term, ccperm_term wanted) {
  const ccperm_term image = image_of(r, term);
  return image != CCPERM_NO_TERM && are_equal(r.loops.n, image, wanted);
}

/* A phi's term leaves out the conditions that choose among its arguments. */
static bool keeps_choice(renaming &r, basic_block join) {
  auto_vec<basic_block, 8> arms;
  find_arms(join, arms);
  for (basic_block block : arms) {
    if (!branches_within(r.loops, block))
      continue;
    gimple *branch = final_statement(block);
    const ccperm_term condition = term_of_statement(r.loops.n, branch);
    if (!is_a<gcond *>(branch) || !keeps(r, condition, condition))
      return false;
  }
  return true;
}

/* Whether GCC might find a product in TERM to fuse with a sum. */
static bool may_be_product(numbering &n, ccperm_term term) {
  const symbol_info symbol = symbol_of(n, term);
  if (symbol.kind == SYMBOL_CALL)
    return !symbol.detail || visible_body(symbol.detail) || fndecl_built_in_p(symbol.detail) ||
           flag_generate_lto;
  /* A load from a temporary is in the class of what was stored. */
  if (symbol.kind == SYMBOL_LOAD || symbol.kind == SYMBOL_FIELD)
    return next_member(n, term) != term;
  return symbol.kind != SYMBOL_NONE && !is_operation(n, term, PLUS_EXPR) &&
         !is_operation(n, term, MINUS_EXPR) && !is_operation(n, term, FLOAT_EXPR) &&
         !is_operation(n, term, ABS_EXPR);
}

static bool is_sum_of_product(numbering &n, ccperm_term term) {
  return FLOAT_TYPE_P(type_of_term(n, term)) &&
         (is_operation(n, term, PLUS_EXPR) || is_operation(n, term, MINUS_EXPR)) &&
         (may_be_product(n, argument_of(n, term, 0)) || may_be_product(n, argument_of(n, term, 1)));
}

/* Whether two copies of TERM give the same bits, wherever GCC puts them. An element must not be
   loaded because a condition is nearly symmetric, as it may never have been stored. */
static bool is_reproducible(numbering &n, ccperm_term term) {
  const symbol_info symbol = symbol_of(n, term);
  const bool may_fuse = may_fuse_products_once_inlined();
  if (symbol.laws && symbol.laws->approximate)
    return false;
  if (!may_fuse && !may_round_differently())
    return true;
  if (symbol.kind == SYMBOL_CALL)
    return !may_be_product(n, term) && !(keeps_excess_precision() && FLOAT_TYPE_P(symbol.type));
  if (symbol.kind != SYMBOL_OPERATOR || !FLOAT_TYPE_P(symbol.type) ||
      symbol.number == NEGATE_EXPR || symbol.number == ABS_EXPR || symbol.number == COND_EXPR)
    return true;
  return TREE_CODE(symbol.type) != COMPLEX_TYPE && !may_reorder_or_widen() &&
         !is_sum_of_product(n, term);
}

/* Whether GCC will fuse the sum TERM as it does its IMAGE, whose operands are IMAGES. It will not
   if the operands have traded places, or if it can hoist the product out of a loop in only one. */
static bool is_fused_alike(renaming &r, ccperm_term term, ccperm_term image,
                           const ccperm_term *images) {
  numbering &n = r.loops.n;
  const ccperm_term left = argument_of(n, term, 0), right = argument_of(n, term, 1);
  if (are_equal(n, left, images[0]) && are_equal(n, right, images[1]))
    return true;
  for (const nest_level &level : r.loops.levels)
    for (ccperm_term operand : {left, right})
      if (may_be_product(n, operand) &&
          is_invariant_in(r.loops, level, operand) != is_invariant_in(r.loops, level, term))
        return false;
  return !are_equal(n, term, image);
}

static ccperm_term rebuild(renaming &r, ccperm_term term) {
  numbering &n = r.loops.n;
  const symbol_info symbol = symbol_of(n, term);
  auto_vec<ccperm_term, 8> arguments;
  for (unsigned i = 0; i < symbol.arity; i++) {
    arguments.safe_push(image_of(r, argument_of(n, term, i)));
    if (arguments[i] == CCPERM_NO_TERM)
      return CCPERM_NO_TERM;
  }
  if (symbol.kind == SYMBOL_NONE ||
      (symbol.kind == SYMBOL_PHI &&
       !keeps_choice(r, BASIC_BLOCK_FOR_FN(function_of(n), symbol.number))))
    return CCPERM_NO_TERM;
  const ccperm_term image = rebuild_term(n, term, arguments.address());
  if (!r.loops.for_rewriting)
    return image;
  const bool is_faithful = r.is_control ? is_reproducible(n, term)
                                        : !may_fuse_products() || flag_associative_math ||
                                              !is_sum_of_product(n, term) ||
                                              is_fused_alike(r, term, image, arguments.address());
  return is_faithful ? image : CCPERM_NO_TERM;
}

/* A value that went through a temporary in memory is known by what was stored. */
static ccperm_term rebuild_class(renaming &r, ccperm_term term) {
  ccperm_term image = rebuild(r, term), member = term;
  for (unsigned tried = 1; tried < MAX_PERMUTED_MEMBERS && image == CCPERM_NO_TERM; tried++) {
    member = next_member(r.loops.n, member);
    if (member == term)
      break;
    /* The laws make terms of their own, of which the numbering knows nothing. */
    if (type_of_term(r.loops.n, member))
      image = image_of(r, member);
  }
  return image;
}

/* CCPERM_NO_TERM for a value that depends on more than the tuple. */
static ccperm_term image_of(renaming &r, ccperm_term term) {
  if (term == CCPERM_NO_TERM || is_invariant_in(r.loops, outermost(r.loops), term))
    return term;
  if (const ccperm_term *known = r.images.get(term))
    return *known;
  if (*r.budget == 0 || r.depth == MAX_PERMUTED_TERM_DEPTH) {
    note_budget_spent(r.loops.n, "terms in the value that a loop nest computes");
    return CCPERM_NO_TERM;
  }
  --*r.budget;
  r.images.put(term, CCPERM_NO_TERM);
  r.depth++;
  const ccperm_term image = rebuild_class(r, term);
  r.depth--;
  r.images.put(term, image);
  return image;
}

static ccperm_term term_on_edge(nest &loops, gphi *phi, edge e) {
  return term_of(loops.n, PHI_ARG_DEF_FROM_EDGE(phi, e));
}

/* Whether the two phis go through the same values: they start alike, and advance alike by nothing
   but themselves. */
static bool run_alike(renaming &r, const nest_level &a, gphi *in_a, const nest_level &b,
                      gphi *in_b) {
  nest &loops = r.loops;
  const ccperm_term start = term_on_edge(loops, in_a, a.entry);
  if (!types_compatible_p(TREE_TYPE(gimple_phi_result(in_a)), TREE_TYPE(gimple_phi_result(in_b))) ||
      !are_equal(loops.n, start, term_on_edge(loops, in_b, b.entry)))
    return false;
  renaming alone(loops, r.budget, true);
  if (!keeps(alone, start, start))
    return false;
  alone.images.put(term_of(loops.n, gimple_phi_result(in_a)),
                   term_of(loops.n, gimple_phi_result(in_b)));
  return keeps(alone, term_on_edge(loops, in_a, a.back), term_on_edge(loops, in_b, b.back));
}

namespace {
struct phi_pair {
  ccperm_term from, to;
};

/* How the phis of one loop stand for those of another. */
struct correspondence {
  bool same_range;
  auto_vec<phi_pair> phis;
};

typedef correspondence correspondences[CCPERM_MAX_COUNTERS][CCPERM_MAX_COUNTERS];
} // namespace

/* Treats a `!=` exit test as `<` or `>`. */
static bool are_alike(tree_code a, tree_code b) {
  if (b == NE_EXPR)
    std::swap(a, b);
  return a == b || (a == NE_EXPR && (b == LT_EXPR || b == GT_EXPR));
}

static void match_levels(nest &loops, const nest_level &a, const nest_level &b, unsigned *budget,
                         correspondence &match) {
  numbering &n = loops.n;
  renaming r(loops, budget, true);
  for (gphi_iterator in_a = gsi_start_nonvirtual_phis(a.loop->header); !gsi_end_p(in_a);
       gsi_next_nonvirtual_phi(&in_a))
    for (gphi_iterator in_b = gsi_start_nonvirtual_phis(b.loop->header); !gsi_end_p(in_b);
         gsi_next_nonvirtual_phi(&in_b)) {
      if ((&a == &b && in_a.phi() != in_b.phi()) || !run_alike(r, a, in_a.phi(), b, in_b.phi()))
        continue;
      match.phis.safe_push(
          {term_of(n, gimple_phi_result(in_a.phi())), term_of(n, gimple_phi_result(in_b.phi()))});
      r.images.put(match.phis.last().from, match.phis.last().to);
      break;
    }
  match.same_range = are_alike(a.code, b.code) &&
                     keeps(r, term_of(n, a.counter), term_of(n, b.counter)) &&
                     keeps(r, term_of(n, a.bound), term_of(n, b.bound));
}

bool has_range_of_outermost_twice(nest &loops) {
  unsigned budget = MAX_PERMUTED_TERMS;
  for (unsigned level = 1; level < loops.levels.length(); level++) {
    correspondence match;
    match_levels(loops, outermost(loops), loops.levels[level], &budget, match);
    if (match.same_range)
      return true;
  }
  return false;
}

/* Conditions that must all hold may trade places. */
static bool keeps_dependence(renaming &r, const control_dependence &tested,
                             const vec<control_dependence> &controls) {
  numbering &n = r.loops.n;
  for (unsigned i = 0; i < controls.length(); i++) {
    const control_dependence &other = controls[i];
    if ((other.condition == tested.condition ||
         (other.is_necessary && tested.is_necessary && other.outcome == tested.outcome)) &&
        keeps(r, term_of_statement(n, tested.condition), term_of_statement(n, other.condition)))
      return true;
  }
  return false;
}

/* VALUE at the tuple's image, if that is VALUE again; otherwise CCPERM_NO_TERM. */
static ccperm_term try_permutation(renaming &r, const correspondences &matches,
                                   const ccperm_permutation &permutation, ccperm_term value,
                                   const vec<control_dependence> &controls) {
  renaming control(r.loops, r.budget, true);
  for (unsigned level = 0; level < r.loops.levels.length(); level++) {
    const correspondence &match = matches[level][permutation.image[level]];
    if (!match.same_range)
      return CCPERM_NO_TERM;
    for (unsigned i = 0; i < match.phis.length(); i++) {
      r.images.put(match.phis[i].from, match.phis[i].to);
      control.images.put(match.phis[i].from, match.phis[i].to);
    }
  }
  if (!keeps(r, value, value))
    return CCPERM_NO_TERM;
  for (unsigned i = 0; i < controls.length(); i++)
    if (!keeps_dependence(control, controls[i], controls))
      return CCPERM_NO_TERM;
  return image_of(r, value);
}

/* Reads as a join, so that one description covers every proof. */
static void gather_proofs(nest &loops, const symmetry &group, value_source &all) {
  all.join = outermost(loops).loop->header;
  for (unsigned i = 0; i < group.proofs.length(); i++)
    all.incoming.safe_push(group.proofs[i]);
}

static bool rests_on_law(nest &loops, const symmetry &group) {
  value_source all = {};
  gather_proofs(loops, group, all);
  uint64_t length = 0;
  return law_takes_part(loops.n, &all, &length);
}

char *describe_symmetry(nest &loops, const symmetry &group, message_place shown) {
  value_source all = {};
  gather_proofs(loops, group, all);
  return describe_laws_used(loops.n, &all, shown);
}

bool find_symmetry(nest &loops, ccperm_term value, const vec<control_dependence> &controls,
                   symmetry &group) {
  const unsigned depth = loops.levels.length();
  unsigned budget = MAX_PERMUTED_TERMS;
  correspondences matches;
  ccperm_permutation permutation = {};
  for (unsigned a = 0; a < depth; a++) {
    permutation.image[a] = a;
    for (unsigned b = 0; b < depth; b++)
      match_levels(loops, loops.levels[a], loops.levels[b], &budget, matches[a][b]);
  }
  bool moves_outermost = false;
  while (ccperm_next_permutation(&permutation, depth)) {
    renaming r(loops, &budget, false);
    const ccperm_term image = try_permutation(r, matches, permutation, value, controls);
    if (image == CCPERM_NO_TERM)
      continue;
    moves_outermost |= permutation.image[0] != 0;
    group.mirrors.safe_push(permutation);
    group.proofs.safe_push(new value_source());
    group.proofs.last()->wanted = image;
    group.proofs.last()->leader.term = value;
  }
  if (!moves_outermost || !rests_on_law(loops, group))
    return false;
  group.order = group.mirrors.length() + 1;
  group.mirrors.truncate(
      ccperm_choose_mirrors(group.mirrors.address(), group.mirrors.length(), depth));
  return true;
}
