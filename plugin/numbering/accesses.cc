/* Addresses, loads and stores as terms. A small aggregate is numbered as the record of its scalars,
   so it has the same term whether it was copied whole or built field by field. */
#include "aggregates.h"
#include "plugin/support/budgets.h"
#include "state.h"

namespace {
struct memory_location {
  ccperm_term address;     /* of the first byte; CCPERM_NO_TERM if it is not plain memory */
  HOST_WIDE_INT bit_field; /* for a bit-field, its width * 8 + its first bit; otherwise 0 */
};
} // namespace

static ccperm_term advance(numbering &n, ccperm_term address, tree offset) {
  const ccperm_term operands[] = {address, term_of(n, fold_convert(sizetype, offset))};
  return operation(n, POINTER_PLUS_EXPR, ptr_type_node, operands, 2);
}

static ccperm_term address_of_base(numbering &n, tree base) {
  if (TREE_CODE(base) == MEM_REF || TREE_CODE(base) == TARGET_MEM_REF) {
    if (!POINTER_TYPE_P(TREE_TYPE(TREE_OPERAND(base, 0))))
      return CCPERM_NO_TERM;
    ccperm_term address = location_of_pointer(n, term_of(n, TREE_OPERAND(base, 0)));
    if (TREE_CODE(base) == TARGET_MEM_REF && TMR_INDEX2(base))
      address = advance(n, address, TMR_INDEX2(base));
    if (TREE_CODE(base) == TARGET_MEM_REF && TMR_INDEX(base))
      address = advance(
          n, address,
          size_binop(MULT_EXPR, fold_convert(sizetype, TMR_INDEX(base)),
                     TMR_STEP(base) ? fold_convert(sizetype, TMR_STEP(base)) : size_one_node));
    return advance(n, address, TREE_OPERAND(base, 1));
  }
  if (VAR_P(base) && DECL_HARD_REGISTER(base))
    return CCPERM_NO_TERM;
  return DECL_P(base) || TREE_CODE(base) == STRING_CST ? object_address(n, base) : CCPERM_NO_TERM;
}

static memory_location locate(numbering &n, tree reference) {
  const reference_parts parts = split_reference(reference);
  HOST_WIDE_INT bits = 0, first_bit = 0;
  if (parts.is_reversed || !parts.size.is_constant(&bits) ||
      !parts.position.is_constant(&first_bit))
    return {CCPERM_NO_TERM, 0};
  ccperm_term address = address_of_base(n, parts.base);
  if (address == CCPERM_NO_TERM)
    return {CCPERM_NO_TERM, 0};
  if (parts.offset)
    address = advance(n, address, parts.offset);
  HOST_WIDE_INT spare_bits = first_bit & (BITS_PER_UNIT - 1);
  bool is_bit_field =
      spare_bits || TREE_CODE(reference) == BIT_FIELD_REF ||
      (TREE_CODE(reference) == COMPONENT_REF && DECL_BIT_FIELD(TREE_OPERAND(reference, 1)));
  return {offset_address(n, address, (first_bit - spare_bits) / BITS_PER_UNIT),
          is_bit_field ? bits * BITS_PER_UNIT + spare_bits : 0};
}

ccperm_term address_of(numbering &n, tree reference) {
  if (DECL_P(reference))
    return address_of_base(n, reference);
  const memory_location where = locate(n, reference);
  return where.bit_field ? CCPERM_NO_TERM : where.address;
}

/* A C++ base subobject can be smaller than its type: a derived class reuses its tail padding, and
   its virtual bases lie elsewhere. */
static bool covers_its_type(tree reference) {
  tree type = TREE_TYPE(reference);
  if (!AGGREGATE_TYPE_P(type))
    return true;
  const poly_int64 bits = split_reference(reference).size;
  if (known_ge(bits, int_size_in_bytes(type) * BITS_PER_UNIT))
    return true;
  scalar_parts parts;
  if (!split_aggregate(type, parts))
    return false;
  for (const scalar_part &part : parts)
    if (maybe_gt((part.offset + int_size_in_bytes(part.type)) * BITS_PER_UNIT, bits))
      return false;
  return true;
}

/* The location of REFERENCE, or none if its contents may not be numbered. */
static memory_location locate_access(numbering &n, tree reference) {
  if (TREE_THIS_VOLATILE(reference) || TREE_CODE(reference) == WITH_SIZE_EXPR ||
      int_size_in_bytes(TREE_TYPE(reference)) < 0 || !covers_its_type(reference))
    return {CCPERM_NO_TERM, 0};
  return locate(n, reference);
}

static ccperm_symbol load_symbol(numbering &n, tree type, HOST_WIDE_INT bit_field) {
  return uninterpreted_symbol(
      n, {SYMBOL_LOAD, 2, representative_type(n, type), NULL_TREE, bit_field, nullptr});
}

static ccperm_term record_term(numbering &n, tree type, const vec<ccperm_term> &scalars) {
  const symbol_info key = {
      SYMBOL_RECORD, scalars.length(), representative_type(n, type), NULL_TREE, 0, nullptr};
  return apply_symbol(n, uninterpreted_symbol(n, key), scalars.address());
}

/* A field is identified by its offset, because compatible types need not share their fields. */
static ccperm_term field_term(numbering &n, ccperm_term aggregate, const scalar_part &part) {
  const symbol_info key = {
      SYMBOL_FIELD, 1,      representative_type(n, part.type), n.terms[aggregate].type,
      part.offset,  nullptr};
  return apply_symbol(n, uninterpreted_symbol(n, key), &aggregate);
}

static memory_reader narrowed(memory_reader reader, const scalar_part &part) {
  ao_ref_base(&reader.ref);
  if (reader.ref.max_size_known_p() && known_eq(reader.ref.size, reader.ref.max_size)) {
    reader.ref.offset += part.offset * BITS_PER_UNIT;
    reader.ref.size = reader.ref.max_size = int_size_in_bytes(part.type) * BITS_PER_UNIT;
  }
  return reader;
}

static ccperm_term read_location(numbering &n, const memory_reader &reader, tree type,
                                 memory_location where) {
  auto_vec<ccperm_term, 2> arguments;
  arguments.quick_push(where.address);
  arguments.quick_push(CCPERM_NO_TERM);
  return read_memory(n, reader, load_symbol(n, type, where.bit_field), arguments);
}

/* The offset of a TYPE at ADDRESS in the object WHOLE, or -1 unless it is known to lie within it.
 */
static HOST_WIDE_INT offset_within(numbering &n, ccperm_term address, tree type, tree whole) {
  const memory_location outer = locate_access(n, whole);
  offset_int start = 0, offset = 0;
  if (outer.address == CCPERM_NO_TERM || outer.bit_field ||
      !are_equal(n, split_address(n, outer.address, &start), split_address(n, address, &offset)))
    return -1;
  offset -= start;
  /* The type's size would be wrong: a derived class may keep fields in the padding of its base. */
  ao_ref extent;
  ao_ref_init(&extent, whole);
  ao_ref_base(&extent);
  bool fits = offset >= 0 && known_size_p(extent.size) &&
              known_le((offset + int_size_in_bytes(type)) * BITS_PER_UNIT, extent.size);
  return fits ? offset.to_shwi() : -1;
}

static gimple *store_seen_by(numbering &n, ccperm_term loaded) {
  return SSA_NAME_DEF_STMT(tree_of_leaf(n, argument_of(n, loaded, 1)));
}

/* If the store that LOADED sees copied a block around it, as memcpy does, returns the same load
   from the source of the copy.

   What alias analysis says of that source is true only if the copy runs, whereas an equality holds
   in the whole function. That does no harm if the equality only defines LOADED, which exists only
   after the copy. So do this only if LOADED is not yet equal to another term.
 */
static ccperm_term load_from_original(numbering &n, ccperm_term loaded) {
  gimple *copy = store_seen_by(n, loaded);
  if (!gimple_assign_load_p(copy) || stmt_ends_bb_p(copy) || next_member(n, loaded) != loaded)
    return CCPERM_NO_TERM;
  tree type = n.terms[loaded].type, original = gimple_assign_rhs1(copy);
  const scalar_part part = {
      offset_within(n, argument_of(n, loaded, 0), type, gimple_assign_lhs(copy)), type};
  const memory_location from =
      part.offset < 0 ? memory_location{CCPERM_NO_TERM, 0} : locate_access(n, original);
  if (from.address == CCPERM_NO_TERM || from.bit_field)
    return CCPERM_NO_TERM;
  return read_location(n, narrowed(reader_of(original, copy), part), type,
                       {offset_address(n, from.address, part.offset), 0});
}

static void look_through_copies(numbering &n, ccperm_term loaded, unsigned depth) {
  const ccperm_term original =
      depth < MAX_COPIES_LOOKED_THROUGH ? load_from_original(n, loaded) : CCPERM_NO_TERM;
  if (original == CCPERM_NO_TERM)
    return;
  look_through_copies(n, original, depth + 1);
  assume_equal(n, loaded, original, ASSUMED_BY_STORE, store_seen_by(n, loaded));
}

static ccperm_term load(numbering &n, const memory_reader &reader, tree type,
                        memory_location where) {
  const ccperm_term loaded = read_location(n, reader, type, where);
  if (!where.bit_field)
    look_through_copies(n, loaded, 0);
  return loaded;
}

static ccperm_term zeroed_aggregate(numbering &n, tree type) {
  scalar_parts parts;
  if (!split_aggregate(representative_type(n, type), parts))
    return plain_operation(n, CONSTRUCTOR, type, nullptr, 0);
  auto_vec<ccperm_term, MAX_SCALAR_PARTS> scalars;
  for (const scalar_part &part : parts)
    scalars.quick_push(term_of(n, build_zero_cst(part.type)));
  return record_term(n, type, scalars);
}

ccperm_term term_of_operand(numbering &n, tree operand, gimple *statement) {
  tree type = TREE_TYPE(operand);
  if (TREE_CODE(operand) == CONSTRUCTOR && !CONSTRUCTOR_NELTS(operand) && AGGREGATE_TYPE_P(type))
    return zeroed_aggregate(n, type);
  if (TREE_CODE(operand) == SSA_NAME || TREE_CODE(operand) == ADDR_EXPR ||
      (CONSTANT_CLASS_P(operand) && TREE_CODE(operand) != STRING_CST))
    return term_of(n, operand);
  const memory_location where = locate_access(n, operand);
  if (where.address == CCPERM_NO_TERM || !gimple_vuse(statement))
    return new_leaf(n, type, NULL_TREE, gimple_bb(statement));
  const memory_reader reader = reader_of(operand, statement);
  scalar_parts parts;
  if (where.bit_field || !split_aggregate(representative_type(n, type), parts))
    return load(n, reader, type, where);
  auto_vec<ccperm_term, MAX_SCALAR_PARTS> scalars;
  for (const scalar_part &part : parts)
    scalars.quick_push(load(n, narrowed(reader, part), part.type,
                            {offset_address(n, where.address, part.offset), 0}));
  return record_term(n, type, scalars);
}

/* A statement that throws stores nothing, but has the same virtual definition on both of its edges.
   So what it stores is a fact of the fallthrough edge only. */
static void learn_contents(numbering &n, gimple *store, tree type, memory_location where,
                           ccperm_term value) {
  const ccperm_term arguments[] = {where.address, term_of(n, gimple_vdef(store))};
  ccperm_term contents = apply_symbol(n, load_symbol(n, type, where.bit_field), arguments);
  if (!stmt_ends_bb_p(store))
    assume_equal(n, contents, value, ASSUMED_BY_STORE, store);
  else if (basic_block after = block_with_result(store))
    add_fact(n, after, contents, value, new_label(n, ASSUMED_BY_STORE, store));
}

void learn_store(numbering &n, gimple *statement, ccperm_term value) {
  tree target = gimple_get_lhs(statement);
  tree type = representative_type(n, TREE_TYPE(target));
  const memory_location where = locate_access(n, target);
  if (where.address == CCPERM_NO_TERM || !gimple_vdef(statement) || n.terms[value].type != type)
    return;
  if (where.bit_field &&
      (!INTEGRAL_TYPE_P(type) || TYPE_PRECISION(type) != where.bit_field / BITS_PER_UNIT))
    return;
  scalar_parts parts;
  if (!split_aggregate(type, parts)) {
    learn_contents(n, statement, type, where, value);
    return;
  }
  bool is_record = symbol_of(n, value).kind == SYMBOL_RECORD;
  for (unsigned i = 0; i < parts.length(); i++)
    learn_contents(n, statement, parts[i].type,
                   {offset_address(n, where.address, parts[i].offset), 0},
                   is_record ? argument_of(n, value, i) : field_term(n, value, parts[i]));
}

void learn_layout(numbering &n, ccperm_term aggregate, gimple *statement) {
  tree type = n.terms[aggregate].type;
  scalar_parts parts;
  if (!split_aggregate(type, parts))
    return;
  auto_vec<ccperm_term, MAX_SCALAR_PARTS> scalars;
  for (const scalar_part &part : parts)
    scalars.quick_push(field_term(n, aggregate, part));
  if (symbol_of(n, aggregate).kind != SYMBOL_RECORD) {
    assume_equal(n, record_term(n, type, scalars), aggregate, ASSUMED_BY_LAYOUT, statement);
    return;
  }
  for (unsigned i = 0; i < scalars.length(); i++)
    assume_equal(n, scalars[i], argument_of(n, aggregate, i), ASSUMED_BY_LAYOUT, statement);
}
