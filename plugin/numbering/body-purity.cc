#include "body-purity.h"
#include "plugin/support/budgets.h"

#include "plugin/laws/function-laws.h"
#include "plugin/support/queries.h"

namespace {
/* From the best to the worst. A store through a pointer is UNCLEAR, as it may go to a local of the
   caller. */
enum effect { READS_NOTHING, READS_MEMORY, UNCLEAR, HAS_EFFECTS };

struct body_scan {
  tree decl;
  effect worst;
};
} // namespace

static effect effect_of_function(tree callee, unsigned depth);

static bool is_private(tree base, tree function) {
  return TREE_CODE(base) == SSA_NAME || (DECL_P(base) && auto_var_in_fn_p(base, function));
}

static bool note_load(gimple *, tree base, tree, void *context) {
  body_scan &scan = *static_cast<body_scan *>(context);
  if (!is_private(base, scan.decl))
    scan.worst = MAX(scan.worst, READS_MEMORY);
  return false;
}

static bool note_store(gimple *, tree base, tree, void *context) {
  body_scan &scan = *static_cast<body_scan *>(context);
  if (!is_private(base, scan.decl))
    scan.worst = MAX(scan.worst, DECL_P(base) ? HAS_EFFECTS : UNCLEAR);
  return false;
}

static effect effect_of_call(gcall *call, tree caller, unsigned depth) {
  int flags = call_flags_with_laws(call);
  if (flags & (ECF_CONST | ECF_PURE))
    return flags & ECF_CONST ? READS_NOTHING : READS_MEMORY;
  tree callee = gimple_call_fndecl(call);
  /* After a failed assertion no value comes back. */
  if (callee == caller || ((flags & ECF_NORETURN) && (flags & ECF_NOTHROW)))
    return READS_NOTHING;
  if (gimple_call_internal_p(call) || (callee && fndecl_built_in_p(callee)))
    return UNCLEAR;
  return callee ? effect_of_function(callee, depth + 1) : HAS_EFFECTS;
}

static effect effect_of_statement(gimple *statement, tree decl, unsigned depth) {
  if (gimple_clobber_p(statement) && DECL_P(gimple_assign_lhs(statement)))
    return READS_NOTHING;
  if (is_a<gasm *>(statement) || gimple_has_volatile_ops(statement))
    return HAS_EFFECTS;
  gcall *call = dyn_cast<gcall *>(statement);
  body_scan scan = {decl, call ? effect_of_call(call, decl, depth) : READS_NOTHING};
  walk_stmt_load_store_ops(statement, &scan, note_load, note_store);
  return scan.worst;
}

static effect effect_of_body(function *fun, unsigned depth) {
  effect worst = READS_NOTHING;
  unsigned count = 0;
  basic_block block;
  FOR_EACH_BB_FN (block, fun)
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at)) {
      const effect own = effect_of_statement(gsi_stmt(at), fun->decl, depth);
      worst = MAX(worst, own);
      if (worst == HAS_EFFECTS || ++count > MAX_PURITY_STATEMENTS)
        return MAX(worst, UNCLEAR);
    }
  return worst;
}

static effect effect_of_function(tree callee, unsigned depth) {
  static auto *known = new hash_map<int_hash<unsigned, UINT_MAX>, effect>;
  if (const effect *found = known->get(DECL_UID(callee)))
    return *found;
  function *fun = visible_body(callee);
  if (!fun)
    return DECL_DECLARED_INLINE_P(callee) ? UNCLEAR : HAS_EFFECTS;
  if (depth > MAX_PURITY_CALL_DEPTH)
    return UNCLEAR;
  /* What a cycle of calls finds when it comes back here. */
  known->put(DECL_UID(callee), UNCLEAR);
  const effect found = effect_of_body(fun, depth);
  known->put(DECL_UID(callee), found);
  return found;
}

int purity_of_body(tree callee) {
  const effect found = callee ? effect_of_function(callee, 0) : HAS_EFFECTS;
  return found == READS_NOTHING ? ECF_CONST : found == READS_MEMORY ? ECF_PURE : 0;
}

bool may_prove_pure(tree callee) {
  return effect_of_function(callee, 0) != HAS_EFFECTS;
}
