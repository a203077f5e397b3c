/* The plan of the folding pass: the redundant statements, and where each one's value is available.
 */
#ifndef CCPERM_REDUNDANCY_H
#define CCPERM_REDUNDANCY_H

#include "plugin/numbering/availability.h"
#include "plugin/support/passes.h"

struct redundancy {
  gimple *statement; /* a call, or a comparison */
  value_source *source;
  char *laws; /* the laws that the proof uses, in words; null unless `check` is on */
};

struct fold_plan {
  explicit fold_plan(pipeline_stage stage) : stage(stage) {}
  ~fold_plan();
  fold_plan(const fold_plan &) = delete;
  fold_plan &operator=(const fold_plan &) = delete;

  pipeline_stage stage;
  auto_vec<redundancy> redundancies;
  source_pool sources;
  uint64_t proof_steps = 0; /* proof steps examined, for the budget */
};

/* redundancy.cc */
void find_redundancies(const sound_numbering &n, fold_plan &plan);

/* profit.cc */
/* Whether FUN has a call that makes it worth numbering at this STAGE. */
bool may_find_folds(function *fun, pipeline_stage stage);
/* Why taking the value of STATEMENT from SOURCE at this STAGE might make the program slower, or
   null. A later instance of the pass finds the redundancy again. */
const char *find_drawback(numbering &n, gimple *statement, const value_source *source,
                          pipeline_stage stage);

/* sinking.cc: may compute post-dominators, which the caller frees. */
bool would_prevent_sinking(gimple *statement, const value_source *source, pipeline_stage stage);

/* fold.cc: carries PLAN out, and leaves the function in valid SSA form. */
void apply_plan(function *fun, const fold_plan &plan);

#endif
