/* The plugin's passes, and their positions in GCC's pipeline. */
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
  const char *name; /* names its dumps, to which GCC adds a number */
  optgroup_flags_t remarks;
  bool (*is_wanted)(pipeline_stage stage);
  void (*run)(function *fun, pipeline_stage stage);
};

/* Passes at one stage run in the order in which they are added. At a stage that is placed after one
   of GCC's passes, the order is reversed. */
void add_pass(const char *plugin_name, const pass_kind &kind,
              std::initializer_list<pipeline_stage> stages);

/* Whether the options let a pass change the current function. */
bool should_fold();

/* Counts one change to the code, and returns false if it is past the option `limit`. Call it once
   for each fold or loop nest, after deciding to make the change. */
bool may_make_change(const gimple *statement);

/* Call this after adding or removing calls. At the later stages GCC updates the call graph itself.
 */
void update_call_graph(function *fun, pipeline_stage stage);

void register_code_skipping(const char *plugin_name);
void register_diagnostics(const char *plugin_name);
void register_folding(const char *plugin_name);
void register_nest_reduction(const char *plugin_name);
void register_inference(const char *plugin_name);
void register_refutation();

#endif
