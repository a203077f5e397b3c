/* Splits a small aggregate type into its scalars, for the numbering and for inference. GCC's own
   version, the total scalarisation in tree-sra.cc, is private to that pass. */
#ifndef CCPERM_AGGREGATES_H
#define CCPERM_AGGREGATES_H

#include "plugin/support/budgets.h"

/* SIZE bits at bit POSITION in an object, read as TYPE. */
struct bit_range {
  HOST_WIDE_INT position, size;
  tree type;
};

struct scalar_part {
  HOST_WIDE_INT offset; /* in bytes */
  tree type;
};

typedef auto_vec<bit_range, MAX_SCALAR_PARTS> bit_ranges;
typedef auto_vec<scalar_part, MAX_SCALAR_PARTS> scalar_parts;

/* The value of SIZE, a TYPE_SIZE or a DECL_SIZE, or -1 unless it is a constant that is less than
   MAX_OBJECT_BITS. */
HOST_WIDE_INT constant_bits(tree size);

/* Fills SCALARS with those of the aggregate TYPE. Returns false if it has more than
   MAX_SCALAR_PARTS, or holds a union, reversed storage or anything of variable size. */
bool split_into_scalars(tree type, bit_ranges &scalars);

/* The same for a client that loads each scalar by its address. It also returns false for a scalar
   type, and for an aggregate that holds a bit-field or a volatile member. */
bool split_aggregate(tree type, scalar_parts &parts);

#endif
