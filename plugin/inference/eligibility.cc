/* Decides whether a body can be translated to a formula. It must be small, and write only to its
   own variables and to errno, so that all other memory stays the same throughout a call. */
#include "body.h"

#include "plugin/numbering/body-purity.h"

namespace {
enum visit : char { NOT_VISITED, ON_PATH, VISITED };

struct body_scan {
  function *fun;
  auto_vec<visit, MAX_INFERENCE_BLOCKS> visits;
  unsigned statements;
  body_summary summary;
  bool is_more_than_errno; /* it has another effect, which does not change its result */
};
} // namespace

static const char side_effects[] = "the body has side effects";
static const char too_long[] = "the body is too long";

/* These built-ins are const, but their values depend on how and where they are compiled. */
static bool depends_on_compilation(const gcall *call) {
  tree callee = gimple_call_fndecl(call);
  if (!fndecl_built_in_p(callee, BUILT_IN_NORMAL))
    return fndecl_built_in_p(callee, BUILT_IN_FRONTEND);
  if (DECL_FUNCTION_CODE(callee) == BUILT_IN_CONSTANT_P)
    return true;
  const char *name = IDENTIFIER_POINTER(DECL_NAME(callee));
  return strstr(name, "object_size") || strstr(name, "_address") || strstr(name, "va_arg_pack");
}

static const char *obstacle_in_call(gcall *call) {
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
  if (depends_on_compilation(call))
    return "the result depends on how the body is compiled";
  return nullptr;
}

/* C libraries define errno as a variable, or as *f () for a const function f. */
static bool names_errno(gimple *statement) {
  if (const gcall *call = dyn_cast<gcall *>(statement)) {
    tree type = gimple_call_return_type(call);
    return gimple_call_num_args(call) == 0 && POINTER_TYPE_P(type) &&
           TYPE_MAIN_VARIANT(TREE_TYPE(type)) == integer_type_node;
  }
  tree source = gimple_assign_single_p(statement) ? gimple_assign_rhs1(statement) : NULL_TREE;
  return source && VAR_P(source) && DECL_NAME(source) && id_equal(DECL_NAME(source), "errno");
}

/* Whether FUN or a visible function that it calls names errno. A pure function whose body is not
   visible is assumed not to. */
static bool may_name_errno(function *fun, hash_set<function *> &visited, unsigned depth) {
  if (visited.add(fun))
    return false;
  if (depth > MAX_PURITY_CALL_DEPTH)
    return true;
  basic_block block;
  FOR_EACH_BB_FN (block, fun)
    for (auto at = gsi_start_nondebug_bb(block); !gsi_end_p(at); gsi_next_nondebug(&at)) {
      /* As elsewhere, what happens on the way to abort does not matter. */
      if (EDGE_COUNT(block->succs) == 0)
        break;
      const gcall *call = dyn_cast<gcall *>(gsi_stmt(at));
      function *callee =
          call ? visible_body(gimple_call_fndecl(call), AVAIL_INTERPOSABLE) : nullptr;
      if (names_errno(gsi_stmt(at)) || (callee && may_name_errno(callee, visited, depth + 1)))
        return true;
    }
  return false;
}

static void note_effects(body_scan &s, gimple *statement) {
  const unsigned effects = effects_of_statement(s.fun, statement);
  s.summary.effects |= effects;
  if (effects & WRITES_ERRNO) {
    s.is_more_than_errno |= !purity_but_for_errno(as_a<gcall *>(statement)).flags;
    s.summary.errno_values |= errno_values_in_body(as_a<gcall *>(statement));
  }
}

static const char *obstacle_in_statement(body_scan &s, gimple *statement) {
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
  if (++s.statements > MAX_INFERENCE_STATEMENTS)
    return too_long;
  gcall *call = dyn_cast<gcall *>(statement);
  if (const char *obstacle = call ? obstacle_in_call(call) : nullptr)
    return obstacle;
  note_effects(s, statement);
  bool traps = !call && stmt_could_throw_p(s.fun, statement);
  return traps || (s.summary.effects & (MAY_HAVE_EFFECTS | HAS_EFFECTS)) ? side_effects : nullptr;
}

/* GCC's loop tree leaves out irreducible cycles. It describes E correctly if E closes a cycle only
   as a back edge, and enters a loop only at its header. */
static bool fits_loop_tree(const body_scan &s, edge e) {
  const class loop *loop = e->dest->loop_father;
  if (is_back_edge(e) != (s.visits[e->dest->index] == ON_PATH))
    return false;
  return flow_bb_inside_loop_p(is_loop_header(e->dest) ? loop_outer(loop) : loop, e->src);
}

static const char *obstacle_from(body_scan &s, basic_block block) {
  if (block == EXIT_BLOCK_PTR_FOR_FN(s.fun) || s.visits[block->index] != NOT_VISITED)
    return nullptr;
  /* A block that ends in abort or a throw cannot affect any result, whatever it does. */
  if (EDGE_COUNT(block->succs) == 0) {
    if (!gimple_seq_unreachable_p(bb_seq(block)))
      s.summary.effects |= MAY_NOT_RETURN;
    /* But a caller that catches the exception could see its effects. */
    gimple *last = final_statement(block);
    s.is_more_than_errno |= last && stmt_could_throw_p(s.fun, last);
    return nullptr;
  }
  s.visits[block->index] = ON_PATH;
  for (auto at = gsi_start_nondebug_bb(block); !gsi_end_p(at); gsi_next_nondebug(&at))
    if (const char *obstacle = obstacle_in_statement(s, gsi_stmt(at)))
      return obstacle;
  for (edge e : *block->succs) {
    if (e->flags & (EDGE_COMPLEX | EDGE_FAKE))
      return "the body handles exceptions or computed jumps";
    if (!fits_loop_tree(s, e))
      return "the body jumps into a loop";
    s.summary.has_loop |= is_back_edge(e);
    if (const char *obstacle = obstacle_from(s, e->dest))
      return obstacle;
  }
  s.visits[block->index] = VISITED;
  return nullptr;
}

static const char *obstacle_in_signature(function *fun) {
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

static const char *obstacle_in_function(body_scan &s) {
  if (const char *obstacle = obstacle_in_signature(s.fun))
    return obstacle;
  if (n_basic_blocks_for_fn(s.fun) > MAX_INFERENCE_BLOCKS)
    return too_long;
  if (flag_trapv)
    return "arithmetic may trap";
  s.visits.safe_grow_cleared(last_basic_block_for_fn(s.fun));
  return obstacle_from(s, single_succ(ENTRY_BLOCK_PTR_FOR_FN(s.fun)));
}

body_summary summarise_body(function *fun) {
  body_scan s = {fun, {}, 0, {}, false};
  if (const char *obstacle = obstacle_in_function(s))
    return {obstacle, 0, 0, false, false};
  if (s.summary.has_loop && !has_only_finite_loops(fun))
    s.summary.effects |= MAY_NOT_RETURN;
  hash_set<function *> visited;
  s.summary.is_pure_but_for_errno = (s.summary.effects & WRITES_ERRNO) && !s.is_more_than_errno &&
                                    !may_name_errno(fun, visited, 0);
  return s.summary;
}
