/* The plugin's passes, and their places in GCC's pipeline. */
#ifndef CCPERM_PASSES_H
#define CCPERM_PASSES_H

#include "gcc-compat.h"

/* In the order in which they run. passes.cc gives the reason for each. */
enum pipeline_stage {
  BEFORE_INLINING,
  BETWEEN_INLINERS,
  BEFORE_SPLITTING,
  AFTER_EARLY_PASSES,
  AFTER_INLINING,
  AFTER_PRE,
  AFTER_UNROLLING
};

struct pass_kind {
  const char *name; /* of its dumps, which GCC numbers */
  optgroup_flags_t remarks;
  bool (*is_wanted)(pipeline_stage stage);
  void (*run)(function *fun, pipeline_stage stage);
};

/* Passes at one stage run in the order of these calls, or in the reverse if it follows a pass of
   GCC's. */
void add_pass(const char *plugin_name, const pass_kind &kind,
              std::initializer_list<pipeline_stage> stages);

/* Whether the options let a pass change the current function. */
bool should_fold();

/* Counts one change to the code, and returns false if it is past the option `limit`. Call it once
   for each fold or loop nest, after deciding to make the change. */
bool may_make_change(const gimple *statement);

/* For a pass that has added or removed calls. GCC sees to it at the later stages. */
void update_call_graph(function *fun, pipeline_stage stage);

void register_diagnostics(const char *plugin_name);
void register_value_numbering(const char *plugin_name);
void register_nest_reduction(const char *plugin_name);
void register_inference(const char *plugin_name);

#endif
