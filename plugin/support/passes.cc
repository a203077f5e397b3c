#include "passes.h"

#include "options.h"

/* By pipeline_stage. Each neighbour is a pass that GCC runs only once. */
static const struct {
  const char *neighbour;
  pass_positioning_ops side;
} placements[] = {
    /* The code is as written, and early inlining is about to erase calls to small functions. */
    {"einline", PASS_POS_INSERT_BEFORE},
    /* Accessors and iterators have become loads and addresses. The main inliner is yet to erase the
       larger callees, and `restrict` still stands on parameters. */
    {"profile_estimate", PASS_POS_INSERT_BEFORE},
    /* Callees have their laws by now and the function its purity, and it is not yet split in two.
     */
    {"fnsplit", PASS_POS_INSERT_BEFORE},
    /* Unlike the last two, this is reached at -O0. */
    {"early_optimizations", PASS_POS_INSERT_AFTER},
    /* Inlining and constant propagation have brought calls together, made indirect ones direct and
       shown where pointers come from. The scalar passes are to come, and no loop is rotated yet. */
    {"retslot", PASS_POS_INSERT_AFTER},
    /* PRE has placed what it could without laws. What is left is guarded, before the loop passes.
       Calls that PRE put on paths that do not need them have sunk again; a use would pin them. */
    {"fix_loops", PASS_POS_INSERT_BEFORE},
    /* Complete unrolling has turned iterations into calls side by side. */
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

/* GCC puts a clone of the model at each place, and counts the clones of one model. */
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
