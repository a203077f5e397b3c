/* Translates memory references and aggregates to formulas. The body writes only its own variables,
   so any other load is a function of its address alone. A load from a local variable is traced back
   to the store. The address of a local variable is unknown, since it differs from call to call. */
#include "body.h"

static bit_range moved_by(bit_range part, HOST_WIDE_INT bits) {
  return {part.position + bits, part.size, part.type};
}

static bool lies_within(bit_range part, HOST_WIDE_INT position, HOST_WIDE_INT size) {
  return part.position >= position && part.position + part.size <= position + size;
}

/* Packs the position, size and signedness of PART into a number for a detail. */
static uint64_t number_of_part(bit_range part) {
  gcc_assert(part.position >= 0 && part.size < MAX_OBJECT_BITS);
  return (part.position * MAX_OBJECT_BITS + part.size) * 2 + TYPE_UNSIGNED(part.type);
}

/* Extracts PART from VALUE, which has TYPE and is SIZE bits long. */
static ccperm_formula part_of(body_reader &r, ccperm_formula value, tree type, HOST_WIDE_INT size,
                              bit_range part) {
  if (!lies_within(part, 0, size))
    return r.unknown;
  if (part.size == size && ccperm_same_sort(value->sort, sort_of_type(r, part.type)))
    return value;
  bit_ranges scalars;
  if (AGGREGATE_TYPE_P(type) && split_into_scalars(type, scalars))
    for (unsigned i = 0; i < scalars.length(); i++) {
      const bit_range &scalar = scalars[i];
      if (!lies_within(part, scalar.position, scalar.size))
        continue;
      ccperm_formula field =
          ccperm_formula_make(r.store, CCPERM_OP_FIELD, sort_of_type(r, scalar.type), i, &value, 1);
      return part_of(r, field, scalar.type, scalar.size, moved_by(part, -scalar.position));
    }
  /* The bits of a non-pointer do not determine which object a pointer made from them points to. */
  if (POINTER_TYPE_P(part.type) && !AGGREGATE_TYPE_P(type))
    return r.unknown;
  return opaque(r, OPAQUE_PART, number_of_part(part), part.type, &value, 1);
}

static ccperm_formula read_part(body_reader &r, tree object, bit_range part, tree memory);

/* Extracts PART from the SIZE bits that STORE writes. */
static ccperm_formula part_stored(body_reader &r, gimple *store, HOST_WIDE_INT size,
                                  bit_range part) {
  tree type = TREE_TYPE(gimple_get_lhs(store));
  if (gcall *call = dyn_cast<gcall *>(store))
    return part_of(r, value_of_call(r, call), type, size, part);
  tree source = gimple_assign_rhs1(store);
  if (TREE_CODE(source) == CONSTRUCTOR)
    return TREE_CLOBBER_P(source) || CONSTRUCTOR_NELTS(source) > 0
               ? r.unknown
               : value_of(r, build_zero_cst(part.type));
  if (AGGREGATE_TYPE_P(type))
    return TREE_CODE(source) == STRING_CST ? r.unknown
                                           : read_part(r, source, part, gimple_vuse(store));
  return part_of(r, value_of(r, source), type, size, part);
}

static ccperm_formula read_at_join(body_reader &r, tree variable, bit_range part, gphi *phi) {
  for (const auto &known : r.current->parts_at_phis)
    if (known.phi == phi && known.variable == variable && known.part.position == part.position &&
        known.part.size == part.size && known.part.type == part.type)
      return known.value;
  ccperm_formula value =
      is_loop_header(gimple_bb(phi)) ? contents_at_loop_phi(r, phi, variable, part) : nullptr;
  if (!value)
    value =
        value_at_phi(r, phi, [&](tree memory) { return read_variable(r, variable, part, memory); });
  r.current->parts_at_phis.safe_push({phi, variable, part, value});
  return value;
}

ccperm_formula read_variable(body_reader &r, tree variable, bit_range part, tree memory) {
  while (memory && TREE_CODE(memory) == SSA_NAME && ccperm_formulas_step(r.store)) {
    if (SSA_NAME_IS_DEFAULT_DEF(memory)) {
      ccperm_formula parameter = parameter_value(r, variable);
      return parameter ? part_of(r, parameter, TREE_TYPE(variable),
                                 constant_bits(DECL_SIZE(variable)), part)
                       : r.unknown;
    }
    gimple *store = SSA_NAME_DEF_STMT(memory);
    if (gphi *phi = dyn_cast<gphi *>(store))
      return read_at_join(r, variable, part, phi);
    tree target = gimple_get_lhs(store);
    if (target && TREE_CODE(target) != SSA_NAME && get_base_address(target) == variable) {
      HOST_WIDE_INT position = 0;
      HOST_WIDE_INT size = 0;
      bool reversed = false;
      if (get_ref_base_and_extent_hwi(target, &position, &size, &reversed) != variable || reversed)
        return r.unknown;
      if (lies_within(part, position, size))
        return part_stored(r, store, size, moved_by(part, -position));
      if (ranges_maybe_overlap_p(position, size, part.position, part.size))
        return r.unknown;
    }
    memory = gimple_vuse(store);
  }
  return r.unknown;
}

namespace {
/* The location of a reference: POSITION bits plus VARYING bytes, unless null, into BASE. */
struct place {
  tree base, varying;
  HOST_WIDE_INT position, size;
};
} // namespace

/* The base of the result is null if REFERENCE cannot be translated. */
static place locate(tree reference) {
  reference_parts parts = split_reference(reference);
  tree base = parts.base;
  if (TREE_CODE(base) == MEM_REF) {
    poly_int64 bytes;
    if (!mem_ref_offset(base).to_shwi(&bytes) ||
        !known_in_range_p(bytes, -MAX_OBJECT_BITS, 2 * MAX_OBJECT_BITS))
      return {};
    parts.position += bytes * BITS_PER_UNIT;
  }
  place at = {base, parts.offset, 0, 0};
  if (parts.is_reversed || !parts.size.is_constant(&at.size) ||
      !parts.position.is_constant(&at.position) || !IN_RANGE(at.position, INT_MIN, INT_MAX) ||
      !ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(base))) ||
      (VAR_P(base) && DECL_HARD_REGISTER(base)))
    return {};
  return at;
}

static ccperm_formula offset_by(body_reader &r, ccperm_formula address, ccperm_formula bytes) {
  return address->sort.kind == CCPERM_SORT_POINTER
             ? ccperm_formula_binary(r.store, CCPERM_OP_OFFSET, 0, address, bytes)
             : r.unknown;
}

/* The address of the byte that holds bit POSITION past ADDRESS. */
static ccperm_formula byte_at(body_reader &r, ccperm_formula address, HOST_WIDE_INT position) {
  HOST_WIDE_INT bytes = position >> LOG2_BITS_PER_UNIT;
  return offset_by(r, address, ccperm_formula_constant(r.store, sort_of_type(r, sizetype), bytes));
}

/* The address that AT's position is relative to. */
static ccperm_formula origin_of(body_reader &r, const place &at) {
  ccperm_formula address = r.unknown;
  if (TREE_CODE(at.base) == MEM_REF)
    address = value_of(r, TREE_OPERAND(at.base, 0));
  else if (TREE_CODE(at.base) == STRING_CST || TREE_CODE(at.base) == FUNCTION_DECL ||
           (VAR_P(at.base) && is_global_var(at.base)))
    address = named_value(r, at.base, ptr_type_node);
  return at.varying ? offset_by(r, address, value_of(r, at.varying)) : address;
}

static ccperm_formula address_of_bytes(body_reader &r, tree reference) {
  place at = locate(reference);
  return at.base ? byte_at(r, origin_of(r, at), at.position) : r.unknown;
}

static ccperm_formula offset_in(body_reader &r, ccperm_formula pointer) {
  return pointer->op == CCPERM_OP_OFFSET
             ? pointer->operands[1]
             : ccperm_formula_constant(r.store, sort_of_type(r, sizetype), 0);
}

/* &s.a[4] may be the same number as &s.b[0], but GCC assumes that accesses through it stay within
   s.a. The formula therefore names the enclosing member, or the row of a matrix. */
ccperm_formula address_of(body_reader &r, tree reference, tree type) {
  if (sort_of_type(r, type).kind != CCPERM_SORT_POINTER)
    return r.unknown;
  ccperm_formula address = address_of_bytes(r, reference);
  tree subobject = TREE_CODE(reference) == ARRAY_REF ? TREE_OPERAND(reference, 0) : reference;
  if (!handled_component_p(subobject) || address->has_unknown)
    return address;
  ccperm_formula start = address_of_bytes(r, subobject);
  ccperm_formula member =
      opaque(r, OPAQUE_MEMBER, TYPE_UID(TYPE_MAIN_VARIANT(TREE_TYPE(subobject))), type, &start, 1);
  return offset_by(r, member,
                   ccperm_formula_difference(r.store, offset_in(r, address), offset_in(r, start)));
}

ccperm_formula plain_address(body_reader &r, ccperm_formula pointer) {
  ccperm_formula base = pointer->op == CCPERM_OP_OFFSET ? pointer->operands[0] : pointer;
  if (base->op != CCPERM_OP_OPAQUE || kind_of_opaque(base) != OPAQUE_MEMBER)
    return pointer;
  return offset_by(r, plain_address(r, base->operands[0]), offset_in(r, pointer));
}

ccperm_formula pointer_difference(body_reader &r, ccperm_formula a, ccperm_formula b) {
  auto base_of = [](ccperm_formula x) { return x->op == CCPERM_OP_OFFSET ? x->operands[0] : x; };
  if (a->has_unknown || base_of(a) != base_of(b))
    return nullptr;
  return ccperm_formula_difference(r.store, offset_in(r, a), offset_in(r, b));
}

static ccperm_formula load(body_reader &r, ccperm_formula origin, bit_range part) {
  ccperm_formula address = byte_at(r, plain_address(r, origin), part.position);
  part.position &= BITS_PER_UNIT - 1;
  return opaque(r, OPAQUE_LOAD, number_of_part(part), part.type, &address, 1);
}

/* Loads through POINTER. If it selects between addresses, as in std::max, this selects between the
   loads instead, so that the addresses of local variables disappear. */
static ccperm_formula read_through(body_reader &r, tree pointer, bit_range part, tree memory) {
  if (!ccperm_formulas_step(r.store))
    return r.unknown;
  if (TREE_CODE(pointer) == ADDR_EXPR)
    return read_part(r, TREE_OPERAND(pointer, 0), part, memory);
  gimple *definition = TREE_CODE(pointer) == SSA_NAME ? SSA_NAME_DEF_STMT(pointer) : nullptr;
  gphi *phi = safe_dyn_cast<gphi *>(definition);
  if (phi && !is_loop_header(gimple_bb(phi)))
    return value_at_phi(r, phi, [&](tree chosen) { return read_through(r, chosen, part, memory); });
  gassign *copy = safe_dyn_cast<gassign *>(definition);
  if (copy &&
      (gimple_assign_rhs_code(copy) == SSA_NAME || gimple_assign_rhs_code(copy) == ADDR_EXPR))
    return read_through(r, gimple_assign_rhs1(copy), part, memory);
  return load(r, value_of(r, pointer), part);
}

static ccperm_formula read_part(body_reader &r, tree object, bit_range part, tree memory) {
  place at = locate(object);
  if (!at.base || !IN_RANGE(part.position + at.position, INT_MIN, INT_MAX))
    return r.unknown;
  part = moved_by(part, at.position);
  if (at.varying)
    return load(r, origin_of(r, at), part);
  if (TREE_CODE(at.base) == MEM_REF)
    return read_through(r, TREE_OPERAND(at.base, 0), part, memory);
  if (auto_var_in_fn_p(at.base, r.fun->decl))
    return read_variable(r, at.base, part, memory);
  if (TREE_CODE(at.base) == SSA_NAME)
    return part_of(r, value_of(r, at.base), TREE_TYPE(at.base),
                   constant_bits(TYPE_SIZE(TREE_TYPE(at.base))), part);
  return load(r, origin_of(r, at), part);
}

static ccperm_formula read_object(body_reader &r, tree operand, tree memory) {
  tree type = TREE_TYPE(operand);
  if (!AGGREGATE_TYPE_P(type)) {
    const HOST_WIDE_INT size = locate(operand).size;
    return IN_RANGE(size, 1, MAX_OBJECT_BITS - 1) ? read_part(r, operand, {0, size, type}, memory)
                                                  : r.unknown;
  }
  bit_ranges scalars;
  if (!split_into_scalars(type, scalars))
    return r.unknown;
  ccperm_formula fields[MAX_SCALAR_PARTS];
  for (unsigned i = 0; i < scalars.length(); i++)
    fields[i] = read_part(r, operand, scalars[i], memory);
  return ccperm_formula_make(r.store, CCPERM_OP_TUPLE, sort_of_type(r, type), 0, fields,
                             scalars.length());
}

ccperm_formula contents_of(body_reader &r, tree operand, tree memory) {
  if (!DECL_P(operand) && !REFERENCE_CLASS_P(operand))
    return value_of(r, operand);
  return allow_for_errno(r, read_object(r, operand, memory), operand, memory);
}
