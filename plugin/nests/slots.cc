/* Emits the code that finds the slot of an orbit, and allocates its segment if need be. */
#include "scratch.h"

#include "ccperm-core/groups/orbit-numbers.h"

#include "memmodel.h"

/* For two indices, slots lie in square tiles with this many to a side. One of the two visits of a
   pair goes along a row and the other down a column, and both then stay within a few pages. */
const unsigned TILE_BITS = 3;
/* Segment 0 has this many slots, and segment S the next ones up to 4^S times as many. */
const unsigned FIRST_SEGMENT_BITS = 6;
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

tree memory_at(tree address, HOST_WIDE_INT offset, tree type) {
  return build2(MEM_REF, type, address, build_int_cst(build_pointer_type(char_type_node), offset));
}

tree scratch_state::word(tree position) const {
  tree words =
      size_binop(PLUS_EXPR, size_int(number * STATE_WORDS), fold_convert(sizetype, position));
  tree offset = size_binop(MULT_EXPR, words, TYPE_SIZE_UNIT(pointer_sized_int_node));
  if (tree_fits_shwi_p(offset))
    return memory_at(address, tree_to_shwi(offset), pointer_sized_int_node);
  return memory_at(fold_build_pointer_plus(address, offset), 0, pointer_sized_int_node);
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

void claim(emitter &code, tree place, unsigned value, bool is_threaded, basic_block taken) {
  if (!is_threaded)
    return;
  tree is_mine = code.call(sized_built_in(BUILT_IN_SYNC_BOOL_COMPARE_AND_SWAP_1, place),
                           {address_of_place(place), size_zero_node, size_int(value)});
  code.jump_if(is_zero(is_mine), taken, profile_probability::very_unlikely());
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

static tree number_of_pair(emitter &code, const tree *pair) {
  const tree tile[] = {code.evaluate(compute(RSHIFT_EXPR, pair[0], TILE_BITS)),
                       code.evaluate(compute(RSHIFT_EXPR, pair[1], TILE_BITS))};
  tree number = rank_of_multiset(code, tile, 2);
  for (unsigned i = 0; i < 2; i++)
    number = compute(PLUS_EXPR, compute(LSHIFT_EXPR, number, TILE_BITS),
                     compute(BIT_AND_EXPR, pair[i], (1 << TILE_BITS) - 1));
  return number;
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
static bool uses_huge_pages(slot_sizes sizes) {
  return sizes.limit >= 32 * HUGE_PAGE_BYTES;
}

static unsigned HOST_WIDE_INT capacity_of(slot_sizes sizes) {
  unsigned HOST_WIDE_INT room = MIN(sizes.limit, HOST_WIDE_INT_1U << (POINTER_SIZE - 2));
  for (unsigned HOST_WIDE_INT bytes = HUGE_PAGE_BYTES / 8; uses_huge_pages(sizes) && bytes < room;
       bytes *= 4)
    room -= 2 * HUGE_PAGE_BYTES;
  return MIN(room / sizes.size, HOST_WIDE_INT_1U << (FIRST_SEGMENT_BITS + 2 * (MAX_SEGMENTS - 1)));
}

/* Sets BASE to that of the new SEGMENT, or jumps to NONE. A failure is not tried again. */
static void add_segment(emitter &code, const unit &u, const scratch_state &state, slot_sizes sizes,
                        tree segment, tree credit, tree base, basic_block none) {
  code.jump_if(is_nonzero(base), none, profile_probability::even());
  tree end = code.evaluate(
      compute(LSHIFT_EXPR, size_int(1 << FIRST_SEGMENT_BITS), compute(MULT_EXPR, segment, 2)));
  tree start = code.evaluate(compute(MULT_EXPR, compute(RSHIFT_EXPR, end, 2), is_nonzero(segment)));
  tree allowed =
      compute(PLUS_EXPR,
              compute(TRUNC_DIV_EXPR, compute(PLUS_EXPR, start, SLOTS_PER_HIT - 1), SLOTS_PER_HIT),
              initial_credit(u));
  code.jump_if(both(compare(GT_EXPR, segment, size_one_node),
                    compare(LT_EXPR, fold_convert(wide_type(), credit), allowed)),
               none, profile_probability::even());
  tree place = state.word(segment);
  claim(code, place, SEGMENT_CLAIMED, state.is_threaded, none);
  if (!state.is_threaded)
    code.assign(place, size_int(SEGMENT_CLAIMED));
  tree slots = compute(MINUS_EXPR, compute(MIN_EXPR, end, capacity_of(sizes)), start);
  tree memory =
      allocate_segment(code, compute(MULT_EXPR, slots, sizes.size), uses_huge_pages(sizes),
                       state.word(compute(PLUS_EXPR, segment, FIRST_ALLOCATION)));
  code.jump_if(is_zero(memory), none, profile_probability::very_unlikely());
  code.assign(base, compute(PLUS_EXPR,
                            compute(MINUS_EXPR, memory, compute(MULT_EXPR, start, sizes.size)), 1));
  store_release(code, place, base, state.is_threaded);
}

tree find_slot(emitter &code, const unit &u, const tree *tuple, const scratch_state &state,
               slot_sizes sizes, tree credit, basic_block none) {
  const unsigned count = u.levels.length();
  tree all = tuple[0];
  for (unsigned i = 1; i < count; i++)
    all = compute(BIT_IOR_EXPR, all, tuple[i]);
  /* Below this, the number of a slot cannot overflow. */
  code.jump_if(is_nonzero(compute(RSHIFT_EXPR, all, 54 / count)), none,
               profile_probability::very_unlikely());
  tree number =
      code.evaluate(count == 2 ? number_of_pair(code, tuple) : number_of_tuple(code, u, tuple));
  code.jump_if(compare(GE_EXPR, number, build_int_cstu(wide_type(), capacity_of(sizes))), none,
               profile_probability::very_unlikely());

  /* With N as the number in units of the first segment, 2 * N + 1 has 2 * S or 2 * S + 1 bits. */
  tree scaled = compute(BIT_IOR_EXPR, compute(RSHIFT_EXPR, number, FIRST_SEGMENT_BITS - 1), 1);
  tree zeros = code.call(builtin_decl_explicit(BUILT_IN_CLZLL), {scaled});
  tree segment = code.evaluate(
      compute(RSHIFT_EXPR, compute(MINUS_EXPR, size_int(TYPE_PRECISION(wide_type())), zeros), 1));
  tree base = code.new_variable("base", load_acquire(code, state.word(segment), state.is_threaded));
  basic_block ready = code.new_label();
  code.jump_if(is_nonzero(compute(BIT_AND_EXPR, base, 1)), ready,
               profile_probability::very_likely());
  add_segment(code, u, state, sizes, segment, credit, base, none);
  code.place(ready);
  tree address =
      compute(PLUS_EXPR, compute(MINUS_EXPR, base, 1), compute(MULT_EXPR, number, sizes.size));
  return code.evaluate(fold_convert(ptr_type_node, fold_convert(pointer_sized_int_node, address)));
}
