/* The code that keeps scratch memory at run time. There is no library: all of it is emitted in
   line.

   The function that holds the outermost loop has the state in its frame. Tiles of slots are
   numbered so that a larger nest only adds to the end, and they lie in segments that grow fourfold.
   So no size need be known beforehand, and a slot never moves while another thread reads it. */
#ifndef CCPERM_NEST_SCRATCH_H
#define CCPERM_NEST_SCRATCH_H

#include "cells.h"

const unsigned MAX_SEGMENTS = 14;

/* The state is an array of words of the size of a pointer. */
enum state_word {
  /* For each segment: 0, SEGMENT_CLAIMED, or one more than the address that tile 0 would have. */
  FIRST_BASE = 0,
  FIRST_ALLOCATION = MAX_SEGMENTS, /* for each segment: what to free */
  CREDIT = 2 * MAX_SEGMENTS,       /* between the runs of a function that holds the inner loops */
  FIRST_COORDINATE,                /* of the levels in the caller */
  STATE_WORDS = FIRST_COORDINATE + CCPERM_MAX_COUNTERS
};

/* A nest gains credit with each hit, and loses some with each row and with each tag that does not
   match. It gives up for good when it has none left, and allocates only as much as its hits earn.
   A thread needs more at first, since the mirror images of its rows may be another's to fill. */
inline unsigned initial_credit(const unit &u) {
  return u.is_threaded() ? 256 : 4;
}

/* Where one unit's state is. */
struct scratch_state {
  tree address;    /* of the array of all the states in one frame */
  unsigned number; /* in that array */
  bool is_threaded;

  tree word(unsigned position) const { return word(size_int(position)); }
  tree word(tree position) const;
};

/* The memory of one unit. */
struct scratch_area {
  const scratch_state &state;
  const tile_layout &layout;
  unsigned HOST_WIDE_INT limit; /* in bytes */
};

/* slots.cc. TUPLE is the first of its orbit. */
/* Whether the slots of the unit's group can be numbered. */
bool can_number_slots(const unit &u);
/* The address of the tile of TUPLE; or a jump to NONE. */
tree find_tile(emitter &code, const unit &u, const scratch_area &area, const tree *tuple,
               tree credit, basic_block none);
/* The addresses of the cells of TUPLE in TILE. */
tree find_header(emitter &code, const tile_layout &layout, tree tile, const tree *tuple,
                 unsigned level);
tree find_slot(emitter &code, const tile_layout &layout, tree tile, const tree *tuple);

/* lifetime.cc */
/* Null if the target has what the code needs; otherwise what it lacks. */
const char *missing_run_time_support();
/* Whether every way out of LOOP, which is in FUN, can be given code. */
bool can_release_on_exits(function *fun, const class loop *loop);
tree errno_reference(emitter &code);
/* Returns zeroed memory for SIZE bytes, or null, and stores in *ALLOCATION what to free. */
tree allocate_segment(emitter &code, tree size, bool uses_huge_pages, tree allocation);
/* Returns the address of a new local array of COUNT states. */
tree new_states(unsigned count);
void clear_state(emitter &code, const scratch_state &state);
void release_state(emitter &code, const scratch_state &state);
/* Frees the segments on each way out of LOOP, exceptions too, if IS_LIVE holds. */
void release_on_exits(class loop *loop, const scratch_state &state, tree is_live);

const unsigned HOST_WIDE_INT HUGE_PAGE_BYTES = 2 << 20;

/* gather.cc */
/* Makes the members one piece, and returns the edge that leaves it. */
edge gather_members(unit &u);
/* Gives the definition of OUTPUT a new name within the unit, which frees OUTPUT for the join. */
tree rename_within_unit(unit &u, tree output);

/* reuse.cc */
/* The value of the index LEVEL in the function that holds its loop, as a coordinate of a slot. */
tree coordinate_of(const unit &u, const loop_index &level);
/* ENTRY is where the scope starts in the current function. Frees the dominators. Returns a flag
   that is true at run time while STATE may hold memory, which the caller must free. Call
   finish_emitting after the last unit of a function. */
tree rewrite_unit(unit &u, const scratch_state &state, edge entry, unsigned HOST_WIDE_INT limit);

/* callers.cc */
/* Lists the statements that start NODE as an OpenMP region. False unless that is its only use. */
bool find_region_starts(cgraph_node *node, vec<caller_link> &links);
/* A copy of the current function that takes the address of the states as its static chain. */
cgraph_node *clone_for_caller();
/* The address of the states, in the current function, which LINK runs. */
tree receive_states(emitter &code, const caller_link &link);
/* Makes LINK's caller keep the states of UNITS, and pass them to the current function. */
void provide_states(const caller_link &link, const vec<unit *> &units);

#endif
