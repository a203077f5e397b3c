/* The pass that removes redundant calls. With `f` commutative and `meet` idempotent:

     x = f (a, b);                x = f (a, b);
     y = f (b, a);          =>    y = x;
     z = meet (x, y);             z = x;
     if (x == y) ...              if (true) ...

   A call whose value is available on only some paths stays, behind a flag:

     if (c)                       if (c)
       x = f (a, b);                x = f (a, b);
                            =>    known = PHI <true, false>;  value = PHI <x, 0>;
     y = f (b, a);                y = known ? value : f (b, a);

   The pass first makes a plan from the numbering (redundancy.cc), and only then changes the
   function (fold.cc). It needs SSA form. It keeps that, virtual operands and loops valid, and frees
   the dominators if it changes anything. */
#include "plugin/support/call-locations.h"
#include "plugin/support/options.h"
#include "redundancy.h"

static void remark(const redundancy &fold) {
  gimple *statement = fold.statement;
  tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
  const char *verb = options.no_fold ? "could fold" : options.check ? "checked" : "folded";
  if (!is_gimple_call(statement))
    dump_printf_loc(MSG_OPTIMIZED_LOCATIONS, statement, "ccperm: %s a %s\n", verb,
                    options.self_test ? "value" : "comparison");
  else
    dump_printf_loc(MSG_OPTIMIZED_LOCATIONS, statement, "ccperm: %s a call to %s%s\n", verb,
                    callee ? lang_hooks.decl_printable_name(callee, 1) : "a function pointer",
                    fold.source->partial ? " on the paths that have its value" : "");
}

static void remark_missed(function *fun, const char *reason, const char *detail) {
  if (dump_enabled_p())
    dump_printf_loc(MSG_MISSED_OPTIMIZATION, dump_user_location_t::from_function_decl(fun->decl),
                    "ccperm: may have missed a fold: %s%s\n", reason, detail);
}

static void dump_plan(const fold_plan &plan) {
  for (const redundancy &fold : plan.redundancies) {
    if (fold.source->join) {
      fprintf(dump_file, "Available on the edges into block %d: ", fold.source->join->index);
    } else {
      fputs("Available in ", dump_file);
      print_generic_expr(dump_file, fold.source->leader.value);
      fputs(": ", dump_file);
    }
    print_gimple_stmt(dump_file, fold.statement, 0);
  }
}

static void plan_folds(function *fun, fold_plan &plan) {
  const sound_numbering n(fun);
  find_redundancies(n, plan);
  if (dump_file && (dump_flags & TDF_DETAILS))
    dump_classes(dump_file, n);
  if (dump_file)
    dump_plan(plan);
  if (const char *budget = spent_budget(n))
    remark_missed(fun, "past the budget for ", budget);
  if (dump_enabled_p())
    for (const redundancy &fold : plan.redundancies)
      remark(fold);
}

static void fold_calls(function *fun, pipeline_stage stage) {
  if (!may_find_folds(fun, stage))
    return;
  if (can_be_reentered(fun)) {
    remark_missed(fun, "the function calls setjmp or has a nonlocal label", "");
    return;
  }
  fold_plan plan(stage);
  plan_folds(fun, plan);
  if (plan.redundancies.is_empty() || !should_fold())
    return;
  if (options.check)
    restore_call_locations(fun, [](const gcall *call) { return laws_of_call(call) != nullptr; });
  apply_plan(fun, plan);
  update_call_graph(fun, stage);
}

static bool is_wanted(pipeline_stage) {
  return !seen_error() && (should_fold() || options.report || (options.no_fold && optimize));
}

void register_folding(const char *plugin_name) {
  add_pass(plugin_name, {"ccperm", OPTGROUP_OTHER, is_wanted, fold_calls},
           {BEFORE_INLINING, BETWEEN_INLINERS, AFTER_INLINING, AFTER_PRE, AFTER_UNROLLING});
}
