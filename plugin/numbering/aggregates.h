/* Splits a small aggregate type into its scalars. */
#ifndef CCPERM_AGGREGATES_H
#define CCPERM_AGGREGATES_H

#include "plugin/support/budgets.h"

struct scalar_part {
  HOST_WIDE_INT offset; /* in bytes */
  tree type;
};

typedef auto_vec<scalar_part, MAX_SCALAR_PARTS> scalar_parts;

/* Fills PARTS with the scalars of TYPE. Returns false for a scalar type, and for an aggregate that
   is too large or holds a union, a bit-field or a volatile member. */
bool split_aggregate(tree type, scalar_parts &parts);

#endif
