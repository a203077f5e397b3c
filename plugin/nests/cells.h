/* Emits the code that reads and fills the cells of layout.h. Among threads, a cell is published
   with a release store and read with an acquire load, and no thread waits for another. */
#ifndef CCPERM_NEST_CELLS_H
#define CCPERM_NEST_CELLS_H

#include "emitter.h"
#include "layout.h"

/* The TYPE at OFFSET from ADDRESS, in memory that may hold any type. */
tree memory_at(tree address, HOST_WIDE_INT offset, tree type);

/* Accesses to a word that threads may share. */
tree load_acquire(emitter &code, tree place, bool is_threaded);
void store_release(emitter &code, tree place, tree value, bool is_threaded);
void add_to_word(emitter &code, tree place, tree amount, bool is_threaded);
/* Changes PLACE from 0 to VALUE, or jumps to TAKEN if another thread has changed it first. */
void claim(emitter &code, tree place, tree value, bool is_threaded, basic_block taken);

/* One cell at run time, with a variable or a value for each of the unit's inputs and outputs. */
struct cell_access {
  const cell &shape;
  tree address;
  const vec<tree> &tags, &outputs;
  bool is_threaded;
};

/* Loads the outputs if the cell is full and its tags match. Otherwise jumps. */
void read_cell(emitter &code, const cell_access &c, basic_block empty, basic_block mismatch);
/* Fills a cell that was found empty. Jumps to FAILED if it may then hold other tags. */
void fill_cell(emitter &code, const cell_access &c, basic_block failed);

#endif
