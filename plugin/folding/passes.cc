/* The value numbering pass, and its places in GCC's pipeline. */
#include "plugin/passes.h"
#include "plugin/options.h"
#include "redundancy.h"

namespace {
struct placement {
  const char *neighbour; /* a pass that GCC runs only once */
  pass_positioning_ops side;
};
} // namespace

/* By pipeline_stage. */
static const placement placements[] = {
    /* Early inlining erases calls to small functions, and their laws with them. */
    {"einline", PASS_POS_INSERT_BEFORE},
    /* Accessors have become loads, and the main inliner is yet to erase the larger callees. */
    {"profile_estimate", PASS_POS_INSERT_BEFORE},
    /* Inlining and constant propagation have brought calls together and made indirect ones direct;
       the scalar passes are still to come and can use the result. */
    {"retslot", PASS_POS_INSERT_AFTER},
    /* PRE has placed what it could without laws. What is left is guarded, before the loop passes.
       Calls that PRE put on paths that do not need them have sunk again; a use would pin them. */
    {"fix_loops", PASS_POS_INSERT_BEFORE},
    /* Complete unrolling has turned iterations into calls side by side. */
    {"tracer", PASS_POS_INSERT_BEFORE},
};

bool should_fold() {
  return !options.no_fold && (options.check || (optimize && !optimize_debug));
}

static void remark(const redundancy &fold) {
  gimple *statement = fold.statement;
  tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
  const char *verb = options.no_fold ? "could fold" : options.check ? "checked" : "folded";
  if (!is_gimple_call(statement))
    dump_printf_loc(MSG_OPTIMIZED_LOCATIONS, statement, "ccperm: %s a comparison\n", verb);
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

static void dump_classes(numbering &n) {
  unsigned version;
  tree name;
  FOR_EACH_SSA_NAME (version, name, n.fun) {
    if (n.name_terms[version] == CCPERM_NO_TERM)
      continue;
    print_generic_expr(dump_file, name);
    fprintf(dump_file, " is in class %u\n", class_of(n, n.name_terms[version]).oldest);
  }
}

static void dump_plan(const fold_plan &plan) {
  for (const redundancy &fold : plan.redundancies) {
    if (fold.source->join) {
      fprintf(dump_file, "Supplied at block %d: ", fold.source->join->index);
    } else {
      fputs("Supplied by ", dump_file);
      print_generic_expr(dump_file, fold.source->leader.value);
      fputs(": ", dump_file);
    }
    print_gimple_stmt(dump_file, fold.statement, 0);
  }
}

static void plan_folds(function *fun, fold_plan &plan) {
  numbering n(fun, laws_in_force());
  find_redundancies(n, plan);
  if (dump_file && (dump_flags & TDF_DETAILS))
    dump_classes(n);
  if (dump_file)
    dump_plan(plan);
  if (n.budget_spent)
    remark_missed(fun, "past the budget for ", n.budget_spent);
  if (dump_enabled_p())
    for (const redundancy &fold : plan.redundancies)
      remark(fold);
}

static void number_values(function *fun, pipeline_stage stage) {
  if (options.check && stage == BEFORE_INLINING)
    remember_environment(fun);
  if (!may_find_folds(fun, stage))
    return;
  /* After a second return, registers need not hold what SSA form says that they do. */
  if (fun->calls_setjmp || fun->has_nonlocal_label) {
    remark_missed(fun, "the function can be entered again, as by ", "longjmp");
    return;
  }
  fold_plan plan(stage);
  plan_folds(fun, plan);
  if (plan.redundancies.is_empty() || !should_fold())
    return;
  apply_plan(fun, plan);
  if (stage == BEFORE_INLINING) {
    cgraph_edge::rebuild_edges();
    compute_fn_summary(cgraph_node::get(fun->decl), true);
  }
}

namespace {
const pass_data numbering_pass_data = {
    GIMPLE_PASS, "ccperm", OPTGROUP_OTHER, TV_PLUGIN_RUN, PROP_cfg | PROP_ssa, 0, 0, 0, 0};

/* GCC clones the registered pass for each place, in order, and numbers their dumps. */
class numbering_pass : public gimple_opt_pass {
public:
  explicit numbering_pass(pipeline_stage stage)
      : gimple_opt_pass(numbering_pass_data, g), stage(stage) {}

  opt_pass *clone() final { return new numbering_pass(stage); }
  bool gate(function *) final {
    return !seen_error() && (should_fold() || options.report || (options.no_fold && optimize));
  }
  unsigned execute(function *fun) final {
    number_values(fun, stage);
    return 0;
  }

  pipeline_stage stage;
};
} // namespace

void register_value_numbering(const char *plugin_name) {
  static numbering_pass *const model = new numbering_pass(BEFORE_INLINING);
  for (unsigned stage = 0; stage < ARRAY_SIZE(placements); stage++) {
    model->stage = (pipeline_stage)stage;
    register_pass_info place = {model, placements[stage].neighbour, 0, placements[stage].side};
    register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &place);
  }
}
