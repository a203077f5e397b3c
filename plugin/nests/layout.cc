/* See layout.h. */
#include "layout.h"

#include "plugin/support/budgets.h"

/* One of the two visits of a pair goes along a row and the other down a column. With tiles of this
   size both stay within a page for 16 iterations, and the headers add little. */
const unsigned PAIR_TILE_BITS = 4;

tree tag_type(tree input) {
  const HOST_WIDE_INT size = int_size_in_bytes(TREE_TYPE(input));
  /* A unit that is refused for the type of an input is still weighed. */
  return build_nonstandard_integer_type(BITS_PER_UNIT * (size > 0 && size < 8 ? size : 8), true);
}

bool can_be_tag(tree value) {
  tree type = TREE_TYPE(value);
  if (TREE_CODE(value) == SSA_NAME && SSA_NAME_OCCURS_IN_ABNORMAL_PHI(value))
    return false;
  if (SCALAR_FLOAT_TYPE_P(type))
    return TYPE_PRECISION(type) == 32 || TYPE_PRECISION(type) == 64;
  return (INTEGRAL_TYPE_P(type) || POINTER_TYPE_P(type)) && int_size_in_bytes(type) <= 8;
}

tree as_tag(tree value) {
  return SCALAR_FLOAT_TYPE_P(TREE_TYPE(value)) ? build1(VIEW_CONVERT_EXPR, tag_type(value), value)
                                               : fold_convert(tag_type(value), value);
}

bool is_tagged(const unit &u, unsigned input) {
  for (unsigned i = 0; i < u.input_maps.length(); i++)
    if (u.input_maps[i].image[input] != input)
      return true;
  tree value = u.inputs[input];
  basic_block block = TREE_CODE(value) == SSA_NAME ? gimple_bb(SSA_NAME_DEF_STMT(value)) : nullptr;
  if (u.scope != ONE_LOOP)
    return block || TREE_CODE(value) != SSA_NAME || !u.link.is_parallel;
  return TREE_CODE(value) != SSA_NAME || (block && flow_bb_inside_loop_p(u.levels[0].loop, block));
}

/* Whether a branch in LOOP may choose VALUE, which its indices do not show. */
static bool may_be_chosen_in(const class loop *loop, tree value) {
  auto_vec<tree, 16> pending;
  hash_set<tree> seen;
  pending.quick_push(value);
  while (!pending.is_empty() && seen.elements() < MAX_INDEX_DEPTH) {
    tree name = pending.pop(), operand;
    gimple *definition = TREE_CODE(name) == SSA_NAME ? SSA_NAME_DEF_STMT(name) : nullptr;
    basic_block block = definition ? gimple_bb(definition) : nullptr;
    if (!block || !flow_bb_inside_loop_p(loop, block) || seen.add(name))
      continue;
    ssa_op_iter at;
    if (!is_a<gphi *>(definition))
      FOR_EACH_SSA_TREE_OPERAND (operand, definition, at, SSA_OP_USE)
        pending.safe_push(operand);
    else if (block != block->loop_father->header)
      return true;
  }
  return !pending.is_empty();
}

/* The header that is likely to serve INPUT for a whole row or column of a tile, or -1. */
static int header_for(const unit &u, unsigned input) {
  const unsigned levels = u.input_levels[input];
  if (u.levels.length() != 2 || levels == 3 ||
      may_be_chosen_in(block_of_unit(u.seed, u.inner)->loop_father, u.inputs[input]))
    return -1;
  return levels == 2;
}

static bool can_be_packed(const cell_field &field) {
  const HOST_WIDE_INT size = int_size_in_bytes(field.type);
  return size <= (HOST_WIDE_INT)POINTER_SIZE_UNITS &&
         (INTEGRAL_TYPE_P(field.type) || (SCALAR_FLOAT_TYPE_P(field.type) && size >= 4 &&
                                          TYPE_PRECISION(field.type) == BITS_PER_UNIT * size));
}

/* The state comes first, and then the fields from the narrowest to the widest. */
static void lay_out_cell(cell &c) {
  if (c.fields.is_empty())
    return;
  HOST_WIDE_INT size = int_size_in_bytes(unsigned_type_node), widest = size;
  if (c.fields.length() == 1 && can_be_packed(c.fields[0])) {
    c.size = MAX(size, int_size_in_bytes(c.fields[0].type));
    c.packed_type = build_nonstandard_integer_type(BITS_PER_UNIT * c.size, true);
    return;
  }
  for (unsigned alignment = 1; alignment <= slot_alignment(); alignment *= 2)
    for (cell_field &field : c.fields)
      if (TYPE_ALIGN_UNIT(field.type) == alignment) {
        field.offset = ROUND_UP(size, (HOST_WIDE_INT)alignment);
        size = field.offset + MAX(int_size_in_bytes(field.type), 0);
        widest = MAX(widest, alignment);
      }
  c.size = ROUND_UP(size, widest);
}

tile_layout::tile_layout(const unit &u) : side_bits(u.levels.length() == 2 ? PAIR_TILE_BITS : 0) {
  auto_vec<int, MAX_UNIT_INPUTS> places;
  for (unsigned i = 0; i < u.inputs.length(); i++)
    places.safe_push(header_for(u, i));
  for (unsigned i = 0; i < u.inputs.length(); i++) {
    /* Two inputs that a mirror exchanges take turns in each other's place. */
    const bool has_header = places[i] >= 0 && places[u.input_maps[0].image[i]] >= 0;
    if (is_tagged(u, i))
      (has_header ? headers[places[i]] : slot)
          .fields.safe_push({false, i, tag_type(u.inputs[i]), 0});
  }
  for (unsigned i = 0; i < u.outputs.length(); i++)
    slot.fields.safe_push({true, i, TYPE_MAIN_VARIANT(TREE_TYPE(u.outputs[i])), 0});
  /* An array of 16 cells leaves the next one aligned for any field. */
  for (cell *c : {&headers[0], &headers[1], &slot}) {
    lay_out_cell(*c);
    c->start = size;
    size += c->size << (c == &slot ? slot_bits() : side_bits);
  }
}
