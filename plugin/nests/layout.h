/* How a unit's tag and outputs lie in scratch memory.

   Most of what scratch memory costs is the first touch of each page, so slots are kept small. In a
   nest of two loops, an input such as x[i] is the same along a whole row. It is therefore stored
   once for each row of a square tile of slots, and likewise for the columns:

     tile = { header[0][16]: the inputs that follow the first index, or none
              header[1][16]: those that follow the second
              slot[16][16]:  all other inputs, and the outputs }

   Headers and slots are cells, which are filled once and never change. A slot is read or filled
   only after the tag has matched both of its headers, so the three cells together hold the whole
   tag. In a deeper nest a tile is one slot, with no headers. */
#ifndef CCPERM_NEST_LAYOUT_H
#define CCPERM_NEST_LAYOUT_H

#include "unit.h"

struct cell_field {
  bool is_output;
  unsigned number; /* among the unit's inputs or its outputs */
  tree type;
  HOST_WIDE_INT offset;
};

/* A cell starts with a word that says whether it is full. If it has only one small field, it is
   packed instead: it is that field, encoded so that zero means empty. */
struct cell {
  auto_vec<cell_field> fields;
  tree packed_type = NULL_TREE;
  HOST_WIDE_INT size = 0;  /* 0 if it has no fields */
  HOST_WIDE_INT start = 0; /* of the array of such cells in a tile */
};

struct tile_layout {
  explicit tile_layout(const unit &u);

  unsigned slot_bits() const { return 2 * side_bits; }
  /* A slot's share of its tile, rounded up. */
  unsigned bytes_per_slot() const { return CEIL(size, HOST_WIDE_INT_1 << slot_bits()); }

  unsigned side_bits; /* a tile has 2^SIDE_BITS slots to a side */
  cell headers[2], slot;
  HOST_WIDE_INT size = 0;
};

/* Whether the unit's input may differ between two lookups, or is moved by a mirror. */
bool is_tagged(const unit &u, unsigned input);
/* A tag is compared bit for bit, so its type must have no padding. */
bool can_be_tag(tree value);
/* The integer type in which INPUT is compared, and VALUE in that type. */
tree tag_type(tree input);
tree as_tag(tree value);

#endif
