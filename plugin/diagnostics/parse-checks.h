/* The checks on the front end's trees. They find what is written twice, and need no law.

   Each has the same three steps. The trees must be the same, which is a cheap test that seldom
   succeeds. They must have no side effects. Last, the source text must be the same too, because no
   tree shows whether a constant was written as EAGAIN or as EWOULDBLOCK, or a template argument as
   I or as J. */
#ifndef CCPERM_PARSE_CHECKS_H
#define CCPERM_PARSE_CHECKS_H

#include "findings.h"
#include "parse-trees.h"

/* What the walk over one function's body collects. */
struct body_walk {
  auto_vec<location_t, 16> calls;
  auto_vec<tree, 16> scopes;    /* the variables of each BIND_EXPR */
  hash_set<tree, true> shared;  /* SAVE_EXPRs and TARGET_EXPRs that were visited */
  hash_set<tree, true> chained; /* conditionals that were checked as part of a chain */
  unsigned examined_operands = 0;
  /* Of the node that is being visited. One that has none, such as an AGGR_INIT_EXPR, keeps that of
     the node before it, which is usually its parent. */
  location_t location = UNKNOWN_LOCATION;
};

/* parse-walk.cc: runs these checks on DECL, and records the locations of its calls. */
void check_parsed_body(tree decl);

/* repeated-operands.cc: tautology, same-operand and same-argument. */
void check_operator(body_walk &walk, tree node);
void check_call(body_walk &walk, tree call);

/* repeated-conditions.cc: duplicate-condition. */
void check_logical_operator(tree node);
/* STATEMENTS is a STATEMENT_LIST or one conditional. */
void check_chains(body_walk &walk, tree statements);

/* merged-conditions.cc: duplicate-condition for the operands that C has merged into NODE. */
void check_merged_comparison(body_walk &walk, tree node);

/* repeated-branches.cc: duplicate-branches. */
void check_arms(tree conditional);

/* folded-calls.cc: same-argument for the calls of memcmp that the parser has folded. */
void check_folded_calls(body_walk &walk);

#endif
