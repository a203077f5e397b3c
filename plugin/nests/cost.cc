/* Whether to compute a value costs more than to load it from across the table. Such a load misses
   the cache in a large table, and its branch keeps the loop from being vectorised. */
#include "nest.h"
#include "plugin/numbering/origins.h"

/* In GCC's units of time, about an instruction each. It is that of the worst case: rows whose size
   is a power of two, which share the sets of the cache. */
const unsigned LOAD_COST = 300;
/* Of a function that the library has in a vector form. */
const unsigned VECTOR_CALL_COST = 100;
/* For a loop whose bound is out of sight. */
const unsigned USUAL_ITERATIONS = 64;
const unsigned MAX_CALL_DEPTH = 3;

namespace {
/* The first argument that bounds a callee's loop and is no constant, and the value to try. */
struct unknown_count {
  tree name;
  unsigned assumed;
};

/* A call whose callee's body is being weighed; the outermost frame has none. */
struct frame {
  const gcall *call;
  const frame *caller;
  unsigned depth;
  unknown_count *unknown;
};
} // namespace

static unsigned cost_of(gimple *statement, const frame &within);

/* VALUE as a constant, or as an operand of the nest's own function; or null. */
static tree value_in_nest(tree value, const frame &within) {
  while (TREE_CODE(value) == SSA_NAME && gimple_assign_cast_p(SSA_NAME_DEF_STMT(value)))
    value = gimple_assign_rhs1(SSA_NAME_DEF_STMT(value));
  if (!INTEGRAL_TYPE_P(TREE_TYPE(value)))
    return NULL_TREE;
  if (TREE_CODE(value) == INTEGER_CST || !within.call)
    return value;
  tree wanted = incoming_value_of(value, PARM_DECL);
  if (!wanted)
    return NULL_TREE;
  unsigned position = 0;
  tree parameter = DECL_ARGUMENTS(DECL_CONTEXT(wanted));
  for (; parameter && parameter != wanted; parameter = DECL_CHAIN(parameter))
    position++;
  return parameter && position < gimple_call_num_args(within.call)
             ? value_in_nest(gimple_call_arg(within.call, position), *within.caller)
             : NULL_TREE;
}

/* The bound of a loop that counts up to one, and tests it at the top, is taken for the count. */
static unsigned iterations_of(const class loop *loop, const frame &within) {
  const gcond *test =
      loop->header ? safe_dyn_cast<gcond *>(final_statement(loop->header)) : nullptr;
  if (!test)
    return USUAL_ITERATIONS;
  tree bound = value_in_nest(gimple_cond_rhs(test), within);
  if (!bound)
    bound = value_in_nest(gimple_cond_lhs(test), within);
  if (bound && TREE_CODE(bound) == INTEGER_CST && tree_int_cst_sgn(bound) > 0)
    return wi::ltu_p(wi::to_widest(bound), LOAD_COST)
               ? tree_to_uhwi(bound) + (gimple_cond_code(test) == LE_EXPR)
               : LOAD_COST;
  if (bound && TREE_CODE(bound) == SSA_NAME && !within.unknown->name)
    within.unknown->name = bound;
  return bound && bound == within.unknown->name ? within.unknown->assumed : USUAL_ITERATIONS;
}

static unsigned cost_of_body(function *body, const frame &within) {
  unsigned total = 0;
  basic_block block;
  FOR_EACH_BB_FN (block, body) {
    unsigned runs = 1;
    for (class loop *loop = block->loop_father; loop && loop_outer(loop); loop = loop_outer(loop))
      runs = MIN(runs * iterations_of(loop, within), LOAD_COST);
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      total += runs * cost_of(gsi_stmt(at), within);
      if (total >= LOAD_COST)
        return LOAD_COST;
    }
  }
  return total;
}

static bool is_one_instruction(gcall *call) {
  if (!gimple_call_builtin_p(call, BUILT_IN_NORMAL))
    return gimple_call_internal_p(call) || gimple_inexpensive_call_p(call);
  // clang-format off
  switch (DECL_FUNCTION_CODE(gimple_call_fndecl(call))) {
  CASE_FLT_FN(BUILT_IN_SQRT): CASE_FLT_FN(BUILT_IN_FABS): CASE_FLT_FN(BUILT_IN_COPYSIGN):
  CASE_FLT_FN(BUILT_IN_FMIN): CASE_FLT_FN(BUILT_IN_FMAX):
    return true;
  default:
    return gimple_inexpensive_call_p(call);
  }
  // clang-format on
}

/* A call that stays a call is vectorised in no case, and is taken to be worth skipping. */
static unsigned cost_of(gimple *statement, const frame &within) {
  gcall *call = dyn_cast<gcall *>(statement);
  if (!call || is_one_instruction(call))
    return estimate_num_insns(statement, call ? &eni_size_weights : &eni_time_weights);
  if (gimple_call_noreturn_p(call))
    return 0;
  tree callee = gimple_call_fndecl(call);
  if (callee && has_vector_form(callee))
    return VECTOR_CALL_COST;
  function *body = visible_body(callee);
  const frame inner = {call, &within, within.depth + 1, within.unknown};
  if (!body || DECL_UNINLINABLE(body->decl) || inner.depth > MAX_CALL_DEPTH)
    return LOAD_COST;
  return cost_of_body(body, inner);
}

static bool outweighs_load(const table &t, unknown_count *unknown) {
  const frame outermost = {nullptr, nullptr, 0, unknown};
  unsigned total = 0;
  for (unsigned i = 0; i < t.skipped.length() && total < LOAD_COST; i++)
    total += cost_of(t.skipped[i], outermost);
  return total >= LOAD_COST;
}

bool is_worth_loading(table &t) {
  unknown_count unknown = {NULL_TREE, 0};
  while (!outweighs_load(t, &unknown)) {
    if (!unknown.name || unknown.assumed >= LOAD_COST)
      return false;
    unknown.assumed += 1 + unknown.assumed / 8;
  }
  affine count;
  if (unknown.assumed > 0 && affine_of(t, unknown.name, &count) && is_constant_form(count))
    require(t, GE_EXPR,
            fold_convert(wide_type(), fold_convert(TREE_TYPE(unknown.name), count.start)),
            wide_constant(unknown.assumed));
  return can_pass_test(t);
}
