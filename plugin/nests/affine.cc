/* Indices and addresses as affine functions of the tuple. GCC's scalar evolutions will not do: they
   need invariant loads hoisted, and give up on an unsigned index that may wrap. */
#include "nest.h"
#include "plugin/support/budgets.h"

namespace {
struct analysis {
  table &t;
  unsigned budget;
};
} // namespace

static bool form_of(analysis &a, tree value, affine *form);

static unsigned depth_of(const analysis &a) {
  return a.t.loops.levels.length();
}

static affine constant_form(tree base, tree start) {
  affine form = {base, start, {}};
  for (tree &step : form.steps)
    step = wide_constant(0);
  return form;
}

bool is_constant_form(const affine &form) {
  for (tree step : form.steps)
    if (!integer_zerop(step))
      return false;
  return true;
}

static bool is_countable(tree type) {
  return (INTEGRAL_TYPE_P(type) ||
          (POINTER_TYPE_P(type) && ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(type))))) &&
         TYPE_PRECISION(type) <= TYPE_PRECISION(wide_type());
}

static affine symbol_form(tree value) {
  return POINTER_TYPE_P(TREE_TYPE(value))
             ? constant_form(value, wide_constant(0))
             : constant_form(NULL_TREE, fold_convert(wide_type(), value));
}

tree absolute_start(const affine &form) {
  if (!form.base)
    return form.start;
  tree pointer = DECL_P(form.base) ? build_fold_addr_expr(form.base) : form.base;
  return wide_operation(PLUS_EXPR, form.start,
                        fold_convert(wide_type(), fold_convert(pointer_sized_int_node, pointer)));
}

static void add_to(affine *form, tree_code code, const affine &other) {
  form->start = wide_operation(code, form->start, absolute_start(other));
  for (unsigned i = 0; i < CCPERM_MAX_COUNTERS; i++)
    form->steps[i] = wide_operation(code, form->steps[i], other.steps[i]);
}

static void scale(affine *form, tree factor) {
  form->start = wide_operation(MULT_EXPR, form->start, factor);
  for (tree &step : form->steps)
    step = wide_operation(MULT_EXPR, step, factor);
}

static tree extend(tree value, unsigned precision, bool is_unsigned) {
  return fold_convert(wide_type(),
                      fold_convert(build_nonstandard_integer_type(precision, is_unsigned), value));
}

/* Makes FORM, which is right in the bits that TYPE has, right in all. */
static bool widen(analysis &a, affine *form, tree type) {
  const unsigned precision = TYPE_PRECISION(type);
  if (precision == TYPE_PRECISION(wide_type()))
    return true;
  form->start = extend(form->start, precision, TYPE_UNSIGNED(type));
  for (tree &step : form->steps)
    step = extend(step, precision, false);
  if (is_constant_form(*form))
    return true;
  if (!a.t.last[0])
    return false;
  require_in_range(a.t, *form, type);
  return true;
}

static bool form_of_conversion(analysis &a, tree type, tree operand, affine *form) {
  tree from = TREE_TYPE(operand);
  if ((POINTER_TYPE_P(type) && !POINTER_TYPE_P(from)) || !form_of(a, operand, form))
    return false;
  if (!POINTER_TYPE_P(type)) {
    form->start = absolute_start(*form);
    form->base = NULL_TREE;
  }
  return TYPE_PRECISION(type) <= TYPE_PRECISION(from) ||
         (!POINTER_TYPE_P(from) && widen(a, form, from));
}

static bool form_of_reference(analysis &a, tree reference, affine *form) {
  const reference_parts parts = split_reference(reference);
  tree base = parts.base;
  HOST_WIDE_INT first_bit = 0;
  if (!parts.position.is_constant(&first_bit) || first_bit % BITS_PER_UNIT ||
      contains_bitfld_component_ref_p(reference))
    return false;
  if (TREE_CODE(base) == MEM_REF) {
    if (!form_of(a, TREE_OPERAND(base, 0), form))
      return false;
    form->start =
        wide_operation(PLUS_EXPR, form->start,
                       fold_convert(wide_type(), fold_convert(ssizetype, TREE_OPERAND(base, 1))));
  } else if (DECL_P(base) && !(VAR_P(base) && DECL_HARD_REGISTER(base)) &&
             ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(base)))) {
    *form = constant_form(base, wide_constant(0));
  } else {
    return false;
  }
  affine moved = constant_form(NULL_TREE, wide_constant(0));
  if (parts.offset && !form_of(a, parts.offset, &moved))
    return false;
  moved.start = wide_operation(PLUS_EXPR, moved.start, wide_constant(first_bit / BITS_PER_UNIT));
  add_to(form, PLUS_EXPR, moved);
  return true;
}

static bool form_of_product(analysis &a, tree left, tree right, affine *form) {
  affine factor;
  if (!form_of(a, left, form) || !form_of(a, right, &factor))
    return false;
  if (!is_constant_form(factor))
    std::swap(*form, factor);
  scale(form, factor.start);
  return is_constant_form(factor);
}

static bool form_of_operation(analysis &a, tree_code code, tree type, tree left, tree right,
                              affine *form) {
  affine other;
  switch (code) {
  case SSA_NAME:
  case INTEGER_CST:
  case ADDR_EXPR:
    return form_of(a, left, form);
  CASE_CONVERT:
    return form_of_conversion(a, type, left, form);
  case POINTER_PLUS_EXPR:
  case PLUS_EXPR:
  case MINUS_EXPR:
    if (!form_of(a, left, form) || !form_of(a, right, &other))
      return false;
    add_to(form, code == MINUS_EXPR ? MINUS_EXPR : PLUS_EXPR, other);
    return true;
  case MULT_EXPR:
    return form_of_product(a, left, right, form);
  case NEGATE_EXPR:
    return form_of_product(a, left, wide_constant(-1), form);
  case LSHIFT_EXPR:
    return TREE_CODE(right) == INTEGER_CST && wi::ltu_p(wi::to_wide(right), TYPE_PRECISION(type)) &&
           form_of_product(a, left, wide_operation(LSHIFT_EXPR, wide_constant(1), right), form);
  default:
    return false;
  }
}

static bool is_invariant(analysis &a, tree value) {
  numbering &n = a.t.loops.n;
  const ccperm_term term = term_of(n, value);
  return is_invariant_in(a.t.loops, outermost(a.t.loops), term) ||
         is_invariant_in(a.t.loops, outermost(a.t.loops), oldest_member(n, term));
}

/* The level whose header has STATEMENT as a phi, or the depth if none has. */
static unsigned level_of_phi(const analysis &a, const gimple *statement) {
  unsigned level = 0;
  while (level < depth_of(a) && (gimple_code(statement) != GIMPLE_PHI ||
                                 gimple_bb(statement) != a.t.loops.levels[level].loop->header))
    level++;
  return level;
}

/* GCC puts such a phi where a value leaves a loop. */
static tree copied_by_phi(const gimple *statement) {
  const gphi *phi = dyn_cast<const gphi *>(statement);
  return phi && gimple_phi_num_args(phi) == 1 ? gimple_phi_arg_def(phi, 0) : NULL_TREE;
}

static tree step_of(analysis &a, gphi *phi);

/* VALUE - PHI at the end of an iteration of PHI's loop, if it is the same in all; or null. */
static tree distance_from(analysis &a, gphi *phi, tree value) {
  tree start = gimple_phi_result(phi);
  if (value == start)
    return wide_constant(0);
  if (TREE_CODE(value) != SSA_NAME || !is_countable(TREE_TYPE(value)) || a.budget == 0 ||
      TYPE_PRECISION(TREE_TYPE(value)) < TYPE_PRECISION(TREE_TYPE(start)))
    return NULL_TREE;
  a.budget--;
  gimple *definition = SSA_NAME_DEF_STMT(value);
  const unsigned level = level_of_phi(a, definition);
  if (level < depth_of(a) && level > level_of_phi(a, phi) && a.t.last[level]) {
    /* What an inner loop has counted up to, as in *out++. */
    gphi *inner = as_a<gphi *>(definition);
    tree before =
        distance_from(a, phi, PHI_ARG_DEF_FROM_EDGE(inner, a.t.loops.levels[level].entry));
    tree step = before ? step_of(a, inner) : NULL_TREE;
    tree count = wide_operation(PLUS_EXPR, a.t.last[level], wide_constant(1));
    return step ? wide_operation(PLUS_EXPR, before, wide_operation(MULT_EXPR, step, count)) : step;
  }
  if (tree copied = copied_by_phi(definition))
    return distance_from(a, phi, copied);
  if (!is_gimple_assign(definition))
    return NULL_TREE;
  const tree_code code = gimple_assign_rhs_code(definition);
  tree left = gimple_assign_rhs1(definition), right = gimple_assign_rhs2(definition);
  if (code == SSA_NAME || CONVERT_EXPR_CODE_P(code))
    return distance_from(a, phi, left);
  if (code != PLUS_EXPR && code != MINUS_EXPR && code != POINTER_PLUS_EXPR)
    return NULL_TREE;
  if (code == PLUS_EXPR && is_invariant(a, left))
    std::swap(left, right);
  affine addend;
  tree before = is_invariant(a, right) && form_of(a, right, &addend) && is_constant_form(addend)
                    ? distance_from(a, phi, left)
                    : NULL_TREE;
  return before ? wide_operation(code == MINUS_EXPR ? code : PLUS_EXPR, before, addend.start)
                : NULL_TREE;
}

static tree step_of(analysis &a, gphi *phi) {
  return distance_from(a, phi,
                       PHI_ARG_DEF_FROM_EDGE(phi, a.t.loops.levels[level_of_phi(a, phi)].back));
}

static bool form_of_definition(analysis &a, gimple *definition, affine *form) {
  if (is_gimple_assign(definition))
    return form_of_operation(a, gimple_assign_rhs_code(definition),
                             TREE_TYPE(gimple_assign_lhs(definition)),
                             gimple_assign_rhs1(definition), gimple_assign_rhs2(definition), form);
  const unsigned level = level_of_phi(a, definition);
  if (level == depth_of(a))
    return false;
  gphi *phi = as_a<gphi *>(definition);
  tree step = step_of(a, phi);
  if (!step || !form_of(a, PHI_ARG_DEF_FROM_EDGE(phi, a.t.loops.levels[level].entry), form))
    return false;
  form->steps[level] = step;
  return true;
}

static bool runs_before_store(const table &t, gimple *statement) {
  numbering &n = t.loops.n;
  if (gimple_bb(statement) != gimple_bb(t.store))
    return dominated_by_p(CDI_DOMINATORS, gimple_bb(t.store), gimple_bb(statement));
  return statement_order(n, statement) < statement_order(n, t.store);
}

static bool form_of_name(analysis &a, tree name, affine *form) {
  gimple *definition = SSA_NAME_DEF_STMT(name);
  if (SSA_NAME_OCCURS_IN_ABNORMAL_PHI(name))
    return false;
  if (is_inside(outermost(a.t.loops), definition)) {
    if (form_of_definition(a, definition, form))
      return true;
    if (!is_invariant(a, name) || !runs_before_store(a.t, definition))
      return false;
    a.t.is_tested_late = true;
  } else if (tree constant = constant_of(a.t.loops.n, term_of(a.t.loops.n, name))) {
    name = constant;
  }
  *form = symbol_form(name);
  return true;
}

static bool form_of(analysis &a, tree value, affine *form) {
  if (!is_countable(TREE_TYPE(value)) || a.budget == 0)
    return false;
  a.budget--;
  if (TREE_CODE(value) == SSA_NAME)
    return form_of_name(a, value, form);
  if (TREE_CODE(value) == ADDR_EXPR)
    return form_of_reference(a, TREE_OPERAND(value, 0), form);
  if (TREE_CODE(value) == INTEGER_CST) {
    *form = symbol_form(value);
    return true;
  }
  return (UNARY_CLASS_P(value) || BINARY_CLASS_P(value)) &&
         form_of_operation(a, TREE_CODE(value), TREE_TYPE(value), TREE_OPERAND(value, 0),
                           BINARY_CLASS_P(value) ? TREE_OPERAND(value, 1) : NULL_TREE, form);
}

bool affine_of(table &t, tree value, affine *form) {
  analysis a = {t, MAX_AFFINE_OPERATIONS};
  return form_of(a, value, form);
}

bool affine_address(table &t, tree reference, affine *form) {
  analysis a = {t, MAX_AFFINE_OPERATIONS};
  return int_size_in_bytes(TREE_TYPE(reference)) > 0 && form_of_reference(a, reference, form) &&
         widen(a, form, ssizetype);
}

static tree note_name(tree *operand, int *, void *names) {
  if (TREE_CODE(*operand) == SSA_NAME)
    static_cast<vec<tree *> *>(names)->safe_push(operand);
  return NULL_TREE;
}

void list_names(tree *reference, vec<tree *> &names) {
  walk_tree(reference, note_name, &names, nullptr);
}
