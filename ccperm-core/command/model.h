/* A model of a satisfiable problem, built as far as the terms that are asked about.

   Its values are the classes of a closure in which every Boolean argument has been decided. A class
   gets a name when it is first asked for: a numeral for Int, and otherwise an abstract value. */
#ifndef CCPERM_MODEL_H
#define CCPERM_MODEL_H

#include "solver.h"

typedef struct {
  solver solver;
  bool is_valid;
  uint32_t decided_booleans, numerals; /* how many of each have been handled */
  uint32_t next_integer, next_abstract;
  index_vector value_of_mark; /* for each application of the value symbol, its node or NO_INDEX */
  index_vector stack;
} model;

/* The model adds nodes to the problem, so the caller must push it next, and pop it after
   model_free. */
void model_init(model *m, problem *p);
void model_free(model *m);

/* Returns a constant that is the value of the term ID, or NO_INDEX if the term is outside the
   fragment or a budget runs out. Create every node of a query before you evaluate the first. */
node_id model_evaluate(model *m, node_id id);

#endif
