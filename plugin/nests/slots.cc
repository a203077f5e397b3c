/* Emits the code that finds the tile of an orbit, and allocates its segment if need be. */
#include "scratch.h"

#include "ccperm-core/groups/orbit-numbers.h"

/* Segment 0 has this many slots, and segment S the next ones up to 4^S times as many. Each is a
   whole number of tiles. */
const unsigned FIRST_SEGMENT_BITS = 8;
const unsigned SEGMENT_CLAIMED = 2;
/* Slots that may be allocated for each point of credit that a nest has earned. */
const unsigned SLOTS_PER_HIT = 2048;

static tree wide_type() {
  return long_long_unsigned_type_node;
}

static tree compute(tree_code code, tree a, tree b) {
  return fold_build2(code, wide_type(), fold_convert(wide_type(), a), fold_convert(wide_type(), b));
}

static tree compute(tree_code code, tree a, unsigned HOST_WIDE_INT b) {
  return compute(code, a, build_int_cstu(wide_type(), b));
}

tree scratch_state::word(tree position) const {
  tree words =
      size_binop(PLUS_EXPR, size_int(number * STATE_WORDS), fold_convert(sizetype, position));
  tree offset = size_binop(MULT_EXPR, words, TYPE_SIZE_UNIT(pointer_sized_int_node));
  if (tree_fits_shwi_p(offset))
    return memory_at(address, tree_to_shwi(offset), pointer_sized_int_node);
  return memory_at(fold_build_pointer_plus(address, offset), 0, pointer_sized_int_node);
}

static unsigned number_cosets(const unit &u, uint8_t *cosets) {
  return ccperm_number_cosets(u.elements.address(), u.elements.length(), u.levels.length(), cosets);
}

bool can_number_slots(const unit &u) {
  uint8_t cosets[CCPERM_MAX_ARRANGEMENTS];
  return number_cosets(u, cosets) > 0;
}

/* The position of the sorted tuple SORTED in the combinatorial number system. */
static tree rank_of_multiset(emitter &code, const tree *sorted, unsigned count) {
  tree rank = sorted[0];
  for (unsigned position = 1, factorial = 1; position < count; position++) {
    tree product = sorted[position];
    for (unsigned step = 1; step <= position; step++)
      product = compute(MULT_EXPR, product, compute(PLUS_EXPR, sorted[position], step));
    factorial *= position + 1;
    rank = compute(PLUS_EXPR, rank, compute(TRUNC_DIV_EXPR, product, factorial));
  }
  return code.evaluate(rank);
}

static tree number_of_tile(emitter &code, const tree *pair, unsigned side_bits) {
  const tree tile[] = {code.evaluate(compute(RSHIFT_EXPR, pair[0], side_bits)),
                       code.evaluate(compute(RSHIFT_EXPR, pair[1], side_bits))};
  return rank_of_multiset(code, tile, 2);
}

/* See orbit-numbers.h. */
static tree number_of_tuple(emitter &code, const unit &u, const tree *tuple) {
  const unsigned count = u.levels.length();
  tree sorted[CCPERM_MAX_COUNTERS], arrangement = size_zero_node;
  for (unsigned a = 0; a < count; a++) {
    sorted[a] = tuple[a];
    for (unsigned b = a; b > 0; b--) {
      tree greater = code.evaluate(compute(MAX_EXPR, sorted[b - 1], sorted[b]));
      sorted[b - 1] = code.evaluate(compute(MIN_EXPR, sorted[b - 1], sorted[b]));
      sorted[b] = greater;
    }
    arrangement = compute(MULT_EXPR, arrangement, count - a);
    for (unsigned b = a + 1; b < count; b++)
      arrangement = compute(PLUS_EXPR, arrangement, compare(LT_EXPR, tuple[b], tuple[a]));
  }
  uint8_t cosets[CCPERM_MAX_ARRANGEMENTS] = {};
  const unsigned coset_count = number_cosets(u, cosets);
  tree number = compute(MULT_EXPR, rank_of_multiset(code, sorted, count), coset_count);
  if (coset_count == 1)
    return number;
  unsigned length = 1;
  for (unsigned factor = 2; factor <= count; factor++)
    length *= factor;
  tree table = build_string_literal(length, reinterpret_cast<const char *>(cosets));
  tree entry = code.evaluate(fold_build_pointer_plus(table, arrangement));
  return compute(PLUS_EXPR, number, memory_at(entry, 0, unsigned_char_type_node));
}

/* Large segments are aligned to huge pages, which takes up to two more of them for each. */
static bool uses_huge_pages(const scratch_area &area) {
  return area.limit >= 32 * HUGE_PAGE_BYTES;
}

static unsigned first_segment_bits(const scratch_area &area) {
  gcc_assert(area.layout.slot_bits() <= FIRST_SEGMENT_BITS);
  return FIRST_SEGMENT_BITS - area.layout.slot_bits();
}

/* The number of tiles that fit within the limit. */
static unsigned HOST_WIDE_INT capacity_of(const scratch_area &area) {
  unsigned HOST_WIDE_INT room = MIN(area.limit, HOST_WIDE_INT_1U << (POINTER_SIZE - 2));
  for (unsigned HOST_WIDE_INT bytes = HUGE_PAGE_BYTES / 8; uses_huge_pages(area) && bytes < room;
       bytes *= 4)
    room -= 2 * HUGE_PAGE_BYTES;
  return MIN(room / area.layout.size,
             HOST_WIDE_INT_1U << (first_segment_bits(area) + 2 * (MAX_SEGMENTS - 1)));
}

/* Sets BASE to that of the new SEGMENT, or jumps to NONE. A failure is not tried again. */
static void add_segment(emitter &code, const unit &u, const scratch_area &area, tree segment,
                        tree credit, tree base, basic_block none) {
  const scratch_state &state = area.state;
  code.jump_if(is_nonzero(base), none, profile_probability::even());
  tree end = code.evaluate(compute(LSHIFT_EXPR, size_int(1 << first_segment_bits(area)),
                                   compute(MULT_EXPR, segment, 2)));
  tree start = code.evaluate(compute(MULT_EXPR, compute(RSHIFT_EXPR, end, 2), is_nonzero(segment)));
  const unsigned tiles_per_hit = SLOTS_PER_HIT >> area.layout.slot_bits();
  tree allowed =
      compute(PLUS_EXPR,
              compute(TRUNC_DIV_EXPR, compute(PLUS_EXPR, start, tiles_per_hit - 1), tiles_per_hit),
              initial_credit(u));
  code.jump_if(both(compare(GT_EXPR, segment, size_one_node),
                    compare(LT_EXPR, fold_convert(wide_type(), credit), allowed)),
               none, profile_probability::even());
  tree place = state.word(segment);
  claim(code, place, size_int(SEGMENT_CLAIMED), state.is_threaded, none);
  tree tiles = compute(MINUS_EXPR, compute(MIN_EXPR, end, capacity_of(area)), start);
  tree memory =
      allocate_segment(code, compute(MULT_EXPR, tiles, area.layout.size), uses_huge_pages(area),
                       state.word(compute(PLUS_EXPR, segment, FIRST_ALLOCATION)));
  code.jump_if(is_zero(memory), none, profile_probability::very_unlikely());
  tree first_tile = compute(MINUS_EXPR, memory, compute(MULT_EXPR, start, area.layout.size));
  code.assign(base, compute(PLUS_EXPR, first_tile, 1));
  store_release(code, place, base, state.is_threaded);
}

tree find_tile(emitter &code, const unit &u, const scratch_area &area, const tree *tuple,
               tree credit, basic_block none) {
  const unsigned count = u.levels.length();
  tree all = tuple[0];
  for (unsigned i = 1; i < count; i++)
    all = compute(BIT_IOR_EXPR, all, tuple[i]);
  /* Below this, the number of a tile cannot overflow. */
  code.jump_if(is_nonzero(compute(RSHIFT_EXPR, all, 54 / count)), none,
               profile_probability::very_unlikely());
  tree number = code.evaluate(count == 2 ? number_of_tile(code, tuple, area.layout.side_bits)
                                         : number_of_tuple(code, u, tuple));
  code.jump_if(compare(GE_EXPR, number, build_int_cstu(wide_type(), capacity_of(area))), none,
               profile_probability::very_unlikely());

  /* With N as the number in units of the first segment, 2 * N + 1 has 2 * S or 2 * S + 1 bits. */
  tree scaled =
      compute(BIT_IOR_EXPR,
              compute(RSHIFT_EXPR, compute(MULT_EXPR, number, 2), first_segment_bits(area)), 1);
  tree zeros = code.call(builtin_decl_explicit(BUILT_IN_CLZLL), {scaled});
  tree segment = code.evaluate(
      compute(RSHIFT_EXPR, compute(MINUS_EXPR, size_int(TYPE_PRECISION(wide_type())), zeros), 1));
  tree base = code.new_variable(
      "base", load_acquire(code, area.state.word(segment), area.state.is_threaded));
  basic_block ready = code.new_label();
  code.jump_if(is_nonzero(compute(BIT_AND_EXPR, base, 1)), ready,
               profile_probability::very_likely());
  add_segment(code, u, area, segment, credit, base, none);
  code.place(ready);
  tree address = compute(PLUS_EXPR, compute(MINUS_EXPR, base, 1),
                         compute(MULT_EXPR, number, area.layout.size));
  return code.evaluate(fold_convert(ptr_type_node, fold_convert(pointer_sized_int_node, address)));
}

static tree find_cell(emitter &code, tree tile, const cell &shape, tree position) {
  tree offset = compute(PLUS_EXPR, compute(MULT_EXPR, position, shape.size), shape.start);
  return code.evaluate(fold_build_pointer_plus(tile, offset));
}

static tree within_tile(const tile_layout &layout, tree coordinate) {
  return compute(BIT_AND_EXPR, coordinate, (1 << layout.side_bits) - 1);
}

tree find_header(emitter &code, const tile_layout &layout, tree tile, const tree *tuple,
                 unsigned level) {
  return find_cell(code, tile, layout.headers[level], within_tile(layout, tuple[level]));
}

tree find_slot(emitter &code, const tile_layout &layout, tree tile, const tree *tuple) {
  tree row = compute(LSHIFT_EXPR, within_tile(layout, tuple[0]), layout.side_bits);
  return find_cell(code, tile, layout.slot, compute(PLUS_EXPR, row, within_tile(layout, tuple[1])));
}
