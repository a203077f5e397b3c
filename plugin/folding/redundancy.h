/* What the numbering found that need not be computed, and where to get it instead. */
#ifndef CCPERM_REDUNDANCY_H
#define CCPERM_REDUNDANCY_H

#include "plugin/numbering/numbering.h"

enum pipeline_stage {
  BEFORE_INLINING,
  BETWEEN_INLINERS,
  AFTER_INLINING,
  AFTER_PRE,
  AFTER_UNROLLING
};

/* A value at hand, or a join with a supply on some of its edges. */
struct supply {
  ccperm_term wanted;
  available_value leader; /* equal to WANTED, unless there is a JOIN */
  basic_block join;
  auto_vec<supply *> incoming; /* by edge; null where the value is missing */
  bool partial;                /* missing on some path */
};

struct redundancy {
  gimple *statement; /* a call, or a comparison */
  supply *source;
  char *laws; /* those that the proof uses, in words; only under `check` */
};

struct fold_plan {
  explicit fold_plan(pipeline_stage stage) : stage(stage) {}
  ~fold_plan();
  fold_plan(const fold_plan &) = delete;
  fold_plan &operator=(const fold_plan &) = delete;

  pipeline_stage stage;
  auto_vec<redundancy> redundancies;
  auto_delete_vec<supply> supplies;
  uint64_t proof_steps = 0; /* spent on asking whether a law takes part */
};

/* redundancy.cc */
void find_redundancies(numbering &n, fold_plan &plan);
supply *new_supply(fold_plan &plan, ccperm_term wanted);
/* Whether LEADER can be assigned to what STATEMENT defines. */
bool fits_result(gimple *statement, const available_value &leader);

/* joins.cc: the values computed on some path, by class. */
struct join_search;
join_search *start_join_search(numbering &n, fold_plan &plan);
/* Null if no join before CALL has its value on any edge. */
supply *search_joins(join_search *search, gcall *call);
void finish_join_search(join_search *search);

/* profit.cc */
/* Whether FUN makes a call that is worth numbering it for, at this STAGE. */
bool may_find_folds(function *fun, pipeline_stage stage);
/* Whether skipping CALL on some paths only is worth a test and a flag. */
bool is_worth_guarding(numbering &n, gcall *call, basic_block join, pipeline_stage stage);

/* reasons.cc. The closure must be in the scope where SOURCE was found. */
/* Whether the proof uses a function's law; adds its own length to LENGTH. */
bool law_takes_part(numbering &n, const supply *source, uint64_t *length);
/* The attribute behind a step that applies a function's law. The caller frees it. */
char *spell_step(numbering &n, const ccperm_step &step);
/* "'commutative' of 'mix'", say. The caller frees it. */
char *describe_laws_used(numbering &n, const supply *source);

/* fold.cc: carries PLAN out, and leaves the function in valid SSA form. */
void apply_plan(function *fun, const fold_plan &plan);

/* check.cc: on the edge E, stops the program unless ACTUAL is PREDICTED. Returns the edge on.
   MAY_ROUND allows the tolerance of approximate laws. */
edge emit_check(edge e, const redundancy &fold, tree actual, tree predicted,
                bool may_round = false);
/* check-failure.cc: fills BLOCK, which never returns. PATH names the part that differs. */
void emit_check_failure(basic_block block, const redundancy &fold, const char *path, tree actual,
                        tree predicted);
/* The link-time compiler is not told of -ffreestanding, so FUN has to carry it there. */
void remember_environment(function *fun);

#endif
