/* Whether a body is one that a formula can stand for: small, without loops, and writing only to
   its own variables. All other memory is then the same throughout a call. */
#include "body.h"

static const int most_blocks = 120;
static const unsigned most_statements = 800;

namespace {
enum visit : char { NOT_VISITED, ON_PATH, LEFT_BEHIND };

struct surveyor {
  function *fun;
  auto_vec<visit, most_blocks> visits;
  unsigned statements;
  bool reads_memory, has_effects;
};
} // namespace

static const char side_effects[] = "the body has side effects";
static const char too_long[] = "the body is too long";

/* These are const, yet answer by how and where the function was compiled. */
static bool asks_about_compilation(const gcall *call) {
  tree callee = gimple_call_fndecl(call);
  if (!fndecl_built_in_p(callee, BUILT_IN_NORMAL))
    return fndecl_built_in_p(callee, BUILT_IN_FRONTEND);
  if (DECL_FUNCTION_CODE(callee) == BUILT_IN_CONSTANT_P)
    return true;
  const char *name = IDENTIFIER_POINTER(DECL_NAME(callee));
  return strstr(name, "object_size") || strstr(name, "_address") || strstr(name, "va_arg_pack");
}

/* Like sqrt, whose only effect is on errno. */
static bool is_mathematical(const gcall *call) {
  if (!gimple_call_builtin_p(call, BUILT_IN_NORMAL) || gimple_call_num_args(call) == 0)
    return false;
  for (unsigned i = 0; i < gimple_call_num_args(call); i++)
    if (!SCALAR_FLOAT_TYPE_P(TREE_TYPE(gimple_call_arg(call, i))))
      return false;
  return SCALAR_FLOAT_TYPE_P(gimple_call_return_type(call));
}

static const char *survey_call(surveyor &s, gcall *call) {
  switch (gimple_call_internal_p(call) ? gimple_call_internal_fn(call) : IFN_LAST) {
  case IFN_LAST:
    break;
  case IFN_ADD_OVERFLOW:
  case IFN_SUB_OVERFLOW:
  case IFN_MUL_OVERFLOW:
  case IFN_BUILTIN_EXPECT:
    return nullptr;
  default:
    return side_effects;
  }
  if (!gimple_call_fndecl(call) || gimple_call_chain(call) || gimple_call_va_arg_pack_p(call))
    return "the body calls a function that is not known";
  if (asks_about_compilation(call))
    return "the result depends on how the body is compiled";
  int flags = call_flags_with_laws(call);
  bool is_pure = flags & (ECF_CONST | ECF_PURE);
  s.reads_memory |= !(flags & ECF_CONST);
  s.has_effects |= !is_pure || (flags & ECF_LOOPING_CONST_OR_PURE);
  return is_pure || is_mathematical(call) ? nullptr : side_effects;
}

static bool is_own_variable(const surveyor &s, tree reference) {
  tree base = get_base_address(reference);
  return base && auto_var_in_fn_p(base, s.fun->decl);
}

static bool note_load(gimple *, tree base, tree, void *data) {
  surveyor &s = *static_cast<surveyor *>(data);
  s.reads_memory |= !is_own_variable(s, base) && !(DECL_P(base) && TREE_READONLY(base));
  return false;
}

static const char *survey_statement(surveyor &s, gimple *statement) {
  switch (gimple_code(statement)) {
  case GIMPLE_LABEL:
  case GIMPLE_NOP:
  case GIMPLE_PREDICT:
    return nullptr;
  case GIMPLE_SWITCH:
    s.statements += gimple_switch_num_labels(as_a<gswitch *>(statement));
    break;
  case GIMPLE_ASSIGN:
  case GIMPLE_CALL:
  case GIMPLE_COND:
  case GIMPLE_RETURN:
    break;
  default:
    return side_effects;
  }
  if (++s.statements > most_statements)
    return too_long;
  tree target = gimple_get_lhs(statement);
  if ((target && TREE_CODE(target) != SSA_NAME && !is_own_variable(s, target)) ||
      (gimple_has_volatile_ops(statement) && !gimple_clobber_p(statement)))
    return side_effects;
  if (gimple_vuse(statement))
    walk_stmt_load_store_ops(statement, &s, note_load, nullptr);
  if (gcall *call = dyn_cast<gcall *>(statement))
    return survey_call(s, call);
  return stmt_could_throw_p(s.fun, statement) ? side_effects : nullptr;
}

static const char *survey_from(surveyor &s, basic_block block) {
  if (block == EXIT_BLOCK_PTR_FOR_FN(s.fun) || s.visits[block->index] == LEFT_BEHIND)
    return nullptr;
  if (s.visits[block->index] == ON_PATH)
    return "the body has a loop";
  /* What happens on the way to abort or a throw is no part of any result. */
  if (EDGE_COUNT(block->succs) == 0) {
    s.has_effects |= !gimple_seq_unreachable_p(bb_seq(block));
    return nullptr;
  }
  s.visits[block->index] = ON_PATH;
  for (auto at = gsi_start_nondebug_bb(block); !gsi_end_p(at); gsi_next_nondebug(&at))
    if (const char *obstacle = survey_statement(s, gsi_stmt(at)))
      return obstacle;
  for (edge way : *block->succs) {
    if (way->flags & (EDGE_COMPLEX | EDGE_FAKE))
      return "the body handles exceptions or computed jumps";
    if (const char *obstacle = survey_from(s, way->dest))
      return obstacle;
  }
  s.visits[block->index] = LEFT_BEHIND;
  return nullptr;
}

static const char *survey_signature(function *fun) {
  tree type = TREE_TYPE(fun->decl);
  tree result = DECL_RESULT(fun->decl);
  if (!prototype_p(type) || stdarg_p(type) || DECL_STATIC_CHAIN(fun->decl) ||
      list_length(DECL_ARGUMENTS(fun->decl)) != type_num_arguments(type) ||
      type_num_arguments(type) > CCPERM_MAX_DEGREE)
    return "the function has inputs besides its named parameters";
  if (VOID_TYPE_P(TREE_TYPE(type)) || !result || DECL_BY_REFERENCE(result))
    return "the function returns no plain value";
  return nullptr;
}

body_survey survey_body(function *fun) {
  if (const char *obstacle = survey_signature(fun))
    return {obstacle, 0};
  if (n_basic_blocks_for_fn(fun) > most_blocks)
    return {too_long, 0};
  if (flag_trapv)
    return {"arithmetic may trap", 0};
  surveyor s = {fun, {}, 0, false, false};
  s.visits.safe_grow_cleared(last_basic_block_for_fn(fun));
  const char *obstacle = survey_from(s, single_succ(ENTRY_BLOCK_PTR_FOR_FN(fun)));
  return {obstacle, s.has_effects ? 0 : s.reads_memory ? ECF_PURE : ECF_CONST};
}
