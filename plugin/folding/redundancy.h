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
  uint64_t proof_steps = 0; /* read so far, to learn whether a law takes part */
};

/* redundancy.cc */
void find_redundancies(const sound_numbering &n, fold_plan &plan);

/* profit.cc */
/* Whether FUN has a call that makes it worth numbering at this STAGE. */
bool may_find_folds(function *fun, pipeline_stage stage);
/* Whether skipping STATEMENT on some paths only is worth a test and a flag. */
bool is_worth_guarding(numbering &n, gimple *statement, basic_block join, pipeline_stage stage);

/* fold.cc: carries PLAN out, and leaves the function in valid SSA form. */
void apply_plan(function *fun, const fold_plan &plan);

#endif
