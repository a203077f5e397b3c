/* See cells.h. */
#include "cells.h"

#include "memmodel.h"

enum cell_state { CELL_EMPTY, CELL_CLAIMED, CELL_FULL };
/* A packed cell holds its field XOR these bits, so that a field of zero can be told from an empty
   cell. A field that equals them is not remembered. */
const uint64_t PACKING_BITS = 0xfff59e37ffb79b97;

tree memory_at(tree address, HOST_WIDE_INT offset, tree type) {
  return build2(MEM_REF, type, address, build_int_cst(build_pointer_type(char_type_node), offset));
}

/* The built-in for PLACE, given the first of its family, which is that for one byte. */
static tree sized_built_in(built_in_function first, tree place) {
  return builtin_decl_explicit(
      (built_in_function)(first + exact_log2(int_size_in_bytes(TREE_TYPE(place)))));
}

static tree address_of_place(tree place) {
  return fold_build_pointer_plus(TREE_OPERAND(place, 0),
                                 fold_convert(sizetype, TREE_OPERAND(place, 1)));
}

tree load_acquire(emitter &code, tree place, bool is_threaded) {
  if (!is_threaded)
    return code.evaluate(place);
  return code.call(sized_built_in(BUILT_IN_ATOMIC_LOAD_1, place),
                   {address_of_place(place), build_int_cst(integer_type_node, MEMMODEL_ACQUIRE)});
}

void store_release(emitter &code, tree place, tree value, bool is_threaded) {
  if (!is_threaded)
    code.assign(place, value);
  else
    code.call(sized_built_in(BUILT_IN_ATOMIC_STORE_1, place),
              {address_of_place(place), value, build_int_cst(integer_type_node, MEMMODEL_RELEASE)});
}

void add_to_word(emitter &code, tree place, tree amount, bool is_threaded) {
  amount = fold_convert(TREE_TYPE(place), amount);
  if (!is_threaded)
    code.assign(place, fold_build2(PLUS_EXPR, TREE_TYPE(place), place, amount));
  else
    code.call(
        sized_built_in(BUILT_IN_ATOMIC_FETCH_ADD_1, place),
        {address_of_place(place), amount, build_int_cst(integer_type_node, MEMMODEL_RELAXED)});
}

void claim(emitter &code, tree place, tree value, bool is_threaded, basic_block taken) {
  if (!is_threaded) {
    code.assign(place, value);
    return;
  }
  tree is_mine = code.call(sized_built_in(BUILT_IN_SYNC_BOOL_COMPARE_AND_SWAP_1, place),
                           {address_of_place(place), size_zero_node, value});
  code.jump_if(is_zero(is_mine), taken, profile_probability::very_unlikely());
}

static tree value_of(const cell_access &c, const cell_field &field) {
  return (field.is_output ? c.outputs : c.tags)[field.number];
}

/* The state of the cell, or all of a packed one. */
static tree first_word(const cell_access &c) {
  return memory_at(c.address, 0, c.shape.packed_type ? c.shape.packed_type : unsigned_type_node);
}

static tree flip_packing_bits(tree word) {
  tree type = TREE_TYPE(word);
  return fold_build2(BIT_XOR_EXPR, type, word, build_int_cstu(type, PACKING_BITS));
}

static tree convert_bits(tree type, tree value) {
  return SCALAR_FLOAT_TYPE_P(type) || SCALAR_FLOAT_TYPE_P(TREE_TYPE(value))
             ? build1(VIEW_CONVERT_EXPR, type, value)
             : fold_convert(type, value);
}

static tree pack(emitter &code, const cell_access &c) {
  tree value = code.evaluate(value_of(c, c.shape.fields[0]));
  return code.evaluate(flip_packing_bits(code.evaluate(convert_bits(c.shape.packed_type, value))));
}

static void read_packed(emitter &code, const cell_access &c, tree word, basic_block empty,
                        basic_block mismatch) {
  const cell_field &field = c.shape.fields[0];
  code.jump_if(is_zero(word), empty,
               field.is_output ? profile_probability::even() : profile_probability::unlikely());
  if (field.is_output)
    code.assign(value_of(c, field),
                convert_bits(field.type, code.evaluate(flip_packing_bits(word))));
  else
    code.jump_if(compare(NE_EXPR, word, pack(code, c)), mismatch,
                 profile_probability::very_unlikely());
}

void read_cell(emitter &code, const cell_access &c, basic_block empty, basic_block mismatch) {
  tree word = load_acquire(code, first_word(c), c.is_threaded);
  if (c.shape.packed_type) {
    read_packed(code, c, word, empty, mismatch);
    return;
  }
  code.jump_if(compare(NE_EXPR, word, size_int(CELL_FULL)), empty, profile_probability::even());
  /* The tags come before the outputs. */
  for (unsigned i = 0; i < c.shape.fields.length(); i++) {
    const cell_field &field = c.shape.fields[i];
    tree place = memory_at(c.address, field.offset, field.type);
    if (field.is_output)
      code.assign(value_of(c, field), place);
    else
      code.jump_if(compare(NE_EXPR, place, value_of(c, field)), mismatch,
                   profile_probability::very_unlikely());
  }
}

static void fill_packed(emitter &code, const cell_access &c, basic_block failed) {
  tree word = pack(code, c);
  /* Threads that race to fill such a slot have the same tag, so either result will do. */
  if (c.shape.fields[0].is_output) {
    store_release(code, first_word(c), word, c.is_threaded);
    return;
  }
  code.jump_if(is_zero(word), failed, profile_probability::very_unlikely());
  claim(code, first_word(c), word, c.is_threaded, failed);
}

void fill_cell(emitter &code, const cell_access &c, basic_block failed) {
  if (c.shape.packed_type) {
    fill_packed(code, c, failed);
    return;
  }
  if (c.is_threaded)
    claim(code, first_word(c), size_int(CELL_CLAIMED), true, failed);
  for (unsigned i = 0; i < c.shape.fields.length(); i++) {
    const cell_field &field = c.shape.fields[i];
    code.assign(memory_at(c.address, field.offset, field.type), value_of(c, field));
  }
  store_release(code, first_word(c), size_int(CELL_FULL), c.is_threaded);
}
