/* Under the option `scan`, discards each function once the last diagnostic about it can have been
   given. GCC's scalar, loop and RTL passes are most of a compile, and ccperm-scan wants no code. */
#include "options.h"
#include "passes.h"

namespace {
class discard_pass : public gimple_opt_pass {
public:
  discard_pass()
      : gimple_opt_pass(
            {GIMPLE_PASS, "*ccperm_discard", OPTGROUP_NONE, TV_PLUGIN_RUN, 0, 0, 0, 0, 0}, g) {}

  unsigned execute(function *fun) final {
    /* cgraph_node::expand asserts this. */
    TREE_ASM_WRITTEN(fun->decl) = true;
    if (loops_for_fn(fun)) {
      fun->curr_properties &= ~PROP_loops;
      loop_optimizer_finalize(fun);
    }
    return TODO_discard_function;
  }
};
} // namespace

void register_code_skipping(const char *plugin_name) {
  if (!options.scan)
    return;
  /* The same neighbour as that of the stage AFTER_INLINING. */
  register_pass_info place = {new discard_pass, "retslot", 1, PASS_POS_INSERT_AFTER};
  register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &place);
}
