/* This pass proves the claims of CCPERM_PROVE and gives the warnings about equal values.

     before:  CCPERM_PROVE (gcd (a, b) == gcd (b, a));      after:  (nothing)
              if (gcd (a, b) < gcd (b, a))                          if (gcd (a, b) < gcd (b, a))

   The second line gets a warning. Removing the claims is the only change to the code. The pass
   needs SSA form. It runs at every optimisation level, before inlining and unrolling, so that the
   code is still as the user wrote it. */
#include "checks.h"
#include "parse-checks.h"
#include "plugin/support/passes.h"
#include "prove.h"

namespace {
/* The checks that could give a warning. A function for which none could is not numbered. */
struct prefilter {
  bool same_argument, repeated_call, impure_call, copies;
};
} // namespace

static bool wants_repeated_values() {
  return options.warn[WARN_TAUTOLOGY] || options.warn[WARN_DUPLICATE_CONDITION] ||
         options.warn[WARN_DUPLICATE_BRANCHES] || options.warn[WARN_SAME_ARGUMENT] ||
         options.warn[WARN_SAME_OPERAND];
}

static bool may_repeat_argument(gcall *call, const function_laws *laws) {
  auto_vec<argument_pair, 4> pairs;
  collect_pairs_by_law(laws, pairs);
  for (const argument_pair &pair : pairs)
    if (!is_literal(gimple_call_arg(call, pair.positions[0])) &&
        !is_literal(gimple_call_arg(call, pair.positions[1])))
      return true;
  return false;
}

/* Hashes the callee and its literal arguments, in any order. Calls that are equal as written
   have the same key. */
static uint64_t key_of_call(gcall *call) {
  hashval_t literals = 0;
  for (unsigned i = 0; i < gimple_call_num_args(call); i++)
    if (is_literal(gimple_call_arg(call, i)))
      literals += iterative_hash_expr(gimple_call_arg(call, i), 0);
  return pair_of_ids(DECL_UID(gimple_call_fndecl(call)), literals);
}

static prefilter prefilter_calls(function *fun) {
  prefilter found = {};
  hash_set<id_hash, true> keys;
  for (cgraph_edge *edge = cgraph_node::get(fun->decl)->callees; edge; edge = edge->next_callee) {
    gcall *call = edge->call_stmt;
    const function_laws *laws = laws_of_call(call);
    if (!has_equations(laws) || is_exempt(fun, call))
      continue;
    found.same_argument |= options.warn[WARN_SAME_ARGUMENT] && may_repeat_argument(call, laws);
    if (keys.add(key_of_call(call))) {
      found.repeated_call = true;
      found.impure_call |= options.warn[WARN_IMPURE] && lacks_purity(call);
    }
  }
  found.repeated_call &= options.warn[WARN_TAUTOLOGY] || options.warn[WARN_DUPLICATE_CONDITION] ||
                         options.warn[WARN_DUPLICATE_BRANCHES];
  return found;
}

namespace {
struct inferred_call {
  gcall *call;
  const function_laws *laws;
};
} // namespace

static void collect_inferred_calls(function *fun, vec<inferred_call> &calls) {
  for (cgraph_edge *edge = cgraph_node::get(fun->decl)->callees; edge; edge = edge->next_callee) {
    const function_laws *laws = laws_of_call(edge->call_stmt);
    if (laws && laws->origin == LAWS_INFERRED && may_repeat_argument(edge->call_stmt, laws))
      calls.safe_push({edge->call_stmt, laws});
  }
}

static void check_statement(check_context &in, gimple *statement, const prefilter &found) {
  if (gcall *call = dyn_cast<gcall *>(statement)) {
    if (found.same_argument || found.copies)
      check_arguments(in, call);
    return;
  }
  if (found.repeated_call || found.copies)
    check_operands(in, statement);
  if (found.repeated_call && options.warn[WARN_DUPLICATE_BRANCHES] && is_a<gcond *>(statement))
    check_branches(in, as_a<gcond *>(statement));
}

/* Uses no equality from a branch or a loop, because `if (a == b) return gcd(a, b);` is correct. */
static void check_equalities(function *fun, const prefilter &found,
                             const vec<inferred_call> &inferred) {
  numbering_assumptions assumed = {};
  assumed.warning_laws = assumed.fresh_temporaries = assumed.purity_from_bodies = true;
  const speculative_numbering n(fun, assumed);
  check_context in(n);
  in.werror_by_law = found.repeated_call ? FOLLOWS_WERROR : IGNORES_WERROR;
  basic_block block;
  FOR_EACH_BB_FN (block, fun) {
    if (rpo_index(n, block))
      for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
        check_statement(in, gsi_stmt(at), found);
  }
  if ((found.repeated_call || found.copies) && options.warn[WARN_DUPLICATE_CONDITION])
    check_repeated_conditions(in);
  for (unsigned i = 0; i < inferred.length(); i++)
    if (rpo_index(n, gimple_bb(inferred[i].call)))
      check_inferred_arguments(in, inferred[i].call, inferred[i].laws);
}

static void diagnose(function *fun, pipeline_stage) {
  prove_claims(fun);
  if (!wants_warnings(fun) || can_be_reentered(fun) || is_exempt(fun))
    return;
  auto_vec<inferred_call> inferred;
  if (options.infer && options.warn[WARN_SAME_ARGUMENT])
    collect_inferred_calls(fun, inferred);
  /* An inferred law may hold in only one instance or configuration, so it shows little intent. */
  const inferred_laws_hidden hidden;
  prefilter found = prefilter_calls(fun);
  found.copies = wants_repeated_values() && may_repeat_through_copies(fun);
  if (found.same_argument || found.repeated_call || found.copies || !inferred.is_empty())
    check_equalities(fun, found, inferred);
  if (found.impure_call)
    check_impure_calls(fun);
}

void register_diagnostics(const char *plugin_name) {
  if (is_link_time_compiler())
    return;
  add_pass(plugin_name,
           {"ccperm_diagnose", OPTGROUP_NONE, [](pipeline_stage) { return true; }, diagnose},
           {BEFORE_INLINING});
  if (!wants_repeated_values() && !options.warn[WARN_IMPURE] && !options.report && !options.check)
    return;
  register_callback(
      plugin_name, PLUGIN_PRE_GENERICIZE,
      [](void *decl, void *) { check_parsed_body(static_cast<tree>(decl)); }, nullptr);
  register_deferred_findings();
}
