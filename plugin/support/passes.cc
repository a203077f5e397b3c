#include "passes.h"

#include "options.h"

/* Indexed by pipeline_stage. Each neighbour is a pass that GCC runs only once. */
static const struct {
  const char *neighbour;
  pass_positioning_ops side;
} placements[] = {
    /* The code is still as written. Early inlining is about to remove calls to small functions. */
    {"einline", PASS_POS_INSERT_BEFORE},
    /* Accessors and iterators have become loads and addresses. Larger callees are still calls, and
       `restrict` is still on the parameters. */
    {"profile_estimate", PASS_POS_INSERT_BEFORE},
    /* Callees have their inferred laws, and the function is known to be pure but not yet split. */
    {"fnsplit", PASS_POS_INSERT_BEFORE},
    /* Unlike the previous two stages, this one is reached at -O0. */
    {"early_optimizations", PASS_POS_INSERT_AFTER},
    /* Inlining and constant propagation have brought calls together, made indirect calls direct and
       shown where pointers come from. No loop has been rotated yet. */
    {"retslot", PASS_POS_INSERT_AFTER},
    /* PRE has removed the partial redundancies that need no law, so the rest can be guarded. This
       comes after sinking, because a new use would keep a call that PRE hoisted from sinking again.
       */
    {"fix_loops", PASS_POS_INSERT_BEFORE},
    /* Complete unrolling has put the calls of different iterations next to each other. */
    {"tracer", PASS_POS_INSERT_BEFORE},
};

namespace {
class staged_pass : public gimple_opt_pass {
public:
  staged_pass(const pass_kind &kind, pipeline_stage stage)
      : gimple_opt_pass(
            {GIMPLE_PASS, kind.name, kind.remarks, TV_PLUGIN_RUN, PROP_cfg | PROP_ssa, 0, 0, 0, 0},
            g),
        kind(kind), stage(stage) {}

  opt_pass *clone() final { return new staged_pass(kind, stage); }
  bool gate(function *) final { return kind.is_wanted(stage); }
  unsigned execute(function *fun) final {
    kind.run(fun, stage);
    return 0;
  }

  const pass_kind kind;
  pipeline_stage stage;
};
} // namespace

/* GCC inserts a clone of MODEL at each position, and numbers the dumps of the clones. */
void add_pass(const char *plugin_name, const pass_kind &kind,
              std::initializer_list<pipeline_stage> stages) {
  staged_pass *model = nullptr;
  for (pipeline_stage stage : stages) {
    model = model ? model : new staged_pass(kind, stage);
    model->stage = stage;
    register_pass_info place = {model, placements[stage].neighbour, 0, placements[stage].side};
    register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &place);
  }
}

bool should_fold() {
  return !options.no_fold && (options.check || (optimize && !optimize_debug));
}

bool may_make_change(const gimple *statement) {
  static unsigned HOST_WIDE_INT changes = 0;
  if (++changes == options.limit)
    inform(gimple_has_location(statement) ? gimple_location(statement)
                                          : DECL_SOURCE_LOCATION(current_function_decl),
           "ccperm makes the last change that %qs allows here", "limit");
  return changes <= options.limit;
}

void update_call_graph(function *fun, pipeline_stage stage) {
  if (stage != BEFORE_INLINING)
    return;
  cgraph_edge::rebuild_edges();
  compute_fn_summary(cgraph_node::get(fun->decl), true);
}
