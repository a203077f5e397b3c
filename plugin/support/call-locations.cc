#include "call-locations.h"
#include "budgets.h"

#include "id-hash.h"
#include "source-locations.h"

/* Maps the caret of a call and an argument position to the location of the call in that argument.
 */
static hash_map<id_hash, location_t> *argument_locations;

namespace {
struct constructor_argument {
  unsigned callee; /* by DECL_UID */
  location_t location;
};
} // namespace

/* Calls that are arguments of a constructor. The C++ front end later changes the location of the
   constructor's call, so the map above cannot find them. */
static vec<constructor_argument> constructor_arguments;

static uint64_t key_of(location_t call, unsigned position) {
  return key_of_location(get_pure_location(call), position);
}

/* Looks through what the C++ front end will fold away. */
static tree call_within(tree argument) {
  while (argument && (CONVERT_EXPR_P(argument) || TREE_CODE(argument) == ADDR_EXPR ||
                      INDIRECT_REF_P(argument) || TREE_CODE(argument) == TARGET_EXPR))
    argument = TREE_OPERAND(argument, TREE_CODE(argument) == TARGET_EXPR);
  return argument && VL_EXP_CLASS_P(argument) ? argument : NULL_TREE;
}

void record_argument_locations(tree call) {
  gcc_assert(VL_EXP_CLASS_P(call));
  for (int i = 0; i < call_expr_nargs(call); i++)
    if (tree inner = call_within(TREE_OPERAND(call, i + 3))) {
      if (!argument_locations)
        argument_locations = new hash_map<id_hash, location_t>;
      argument_locations->put(key_of(EXPR_LOCATION(call), i), EXPR_LOCATION(inner));
      if (TREE_CODE(call) != CALL_EXPR && TREE_CODE(inner) == CALL_EXPR && CALL_EXPR_FN(inner) &&
          TREE_CODE(CALL_EXPR_FN(inner)) == ADDR_EXPR &&
          DECL_P(TREE_OPERAND(CALL_EXPR_FN(inner), 0)))
        constructor_arguments.safe_push(
            {DECL_UID(TREE_OPERAND(CALL_EXPR_FN(inner), 0)), EXPR_LOCATION(inner)});
    }
}

static bool takes(gimple *statement, tree value, unsigned *position) {
  if (is_gimple_call(statement))
    for (*position = 0; *position < gimple_call_num_args(statement); ++*position)
      if (gimple_call_arg(statement, *position) == value)
        return true;
  return false;
}

/* The call that is given the result of CALL, or null. */
static gcall *outer_call(gcall *call, unsigned *position) {
  tree result = gimple_call_lhs(call);
  use_operand_p use = nullptr;
  gimple *user = nullptr;
  if (!result || TREE_CODE(result) == SSA_NAME)
    return result && single_imm_use(result, &use, &user) && takes(user, result, position)
               ? as_a<gcall *>(user)
               : nullptr;
  gimple_stmt_iterator at = gsi_for_stmt(call);
  for (unsigned i = 0; i < MAX_STATEMENTS_AHEAD && !gsi_end_p(at); i++, gsi_next_nondebug(&at))
    if (takes(gsi_stmt(at), result, position))
      return as_a<gcall *>(gsi_stmt(at));
  return nullptr;
}

/* The location of the only recorded call to the same function in the statement of CALL. No tree
   gives the extent of that statement, so it comes from the text. */
static location_t location_among_constructor_arguments(gcall *call) {
  const ccperm_token *near = written_token(gimple_location(call));
  tree callee = gimple_call_fndecl(call);
  location_t found = UNKNOWN_LOCATION;
  for (unsigned i = 0; i < constructor_arguments.length() && near && callee; i++) {
    const constructor_argument &argument = constructor_arguments[i];
    if (argument.callee != DECL_UID(callee) || argument.location == found ||
        !ccperm_span_holds(ccperm_statement_around(near), written_token(argument.location)))
      continue;
    if (found)
      return UNKNOWN_LOCATION;
    found = argument.location;
  }
  return found;
}

static location_t location_at_depth(gcall *call, unsigned depth) {
  const location_t location = gimple_location(call);
  unsigned position = 0;
  gcall *outer = outer_call(call, &position);
  if (!outer || get_pure_location(gimple_location(outer)) != get_pure_location(location))
    return location;
  const location_t around = depth < MAX_CALL_NESTING ? location_at_depth(outer, depth + 1) : 0;
  const location_t *own =
      argument_locations && around ? argument_locations->get(key_of(around, position)) : nullptr;
  return own ? *own : location_among_constructor_arguments(call);
}

location_t own_location(gcall *call) {
  return location_at_depth(call, 0);
}

void restore_call_locations(function *fun, bool (*is_wanted)(const gcall *)) {
  /* A call is found by the location that it shares with the enclosing call, so change none until
     all are found. */
  auto_vec<std::pair<gcall *, location_t>> moves;
  basic_block block;
  FOR_EACH_BB_FN (block, fun)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      gcall *call = dyn_cast<gcall *>(gsi_stmt(at));
      if (location_t own = call && is_wanted(call) ? own_location(call) : UNKNOWN_LOCATION)
        moves.safe_push({call, own});
    }
  for (const auto &move : moves) {
    tree scope = gimple_block(move.first);
    gimple_set_location(move.first, move.second);
    gimple_set_block(move.first, scope);
  }
}
