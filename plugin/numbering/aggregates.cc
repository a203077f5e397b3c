#include "aggregates.h"

namespace {
struct splitter {
  bit_ranges &scalars;
  bool plain_fields_only; /* rejects bit-fields and volatile members */
};
} // namespace

HOST_WIDE_INT constant_bits(tree size) {
  bool fits = size && tree_fits_shwi_p(size) && tree_to_shwi(size) < MAX_OBJECT_BITS;
  return fits ? tree_to_shwi(size) : -1;
}

static bool split(splitter &s, bit_range object);

static bool split_record(splitter &s, bit_range record) {
  const unsigned first = s.scalars.length();
  for (tree field = TYPE_FIELDS(record.type); field; field = DECL_CHAIN(field)) {
    if (TREE_CODE(field) != FIELD_DECL)
      continue;
    if (TREE_CODE(DECL_FIELD_OFFSET(field)) != INTEGER_CST ||
        (s.plain_fields_only && (DECL_BIT_FIELD_TYPE(field) || TREE_THIS_VOLATILE(field))) ||
        !split(s, {record.position + int_bit_position(field), constant_bits(DECL_SIZE(field)),
                   TREE_TYPE(field)}))
      return false;
  }
  /* A C++ base is smaller than its type if that has virtual bases, which lie elsewhere. */
  for (unsigned i = first; i < s.scalars.length(); i++)
    if (s.scalars[i].position + s.scalars[i].size > record.position + record.size)
      return false;
  return true;
}

static bool split_array(splitter &s, bit_range array) {
  tree element = TREE_TYPE(array.type);
  const HOST_WIDE_INT step = constant_bits(TYPE_SIZE(element));
  if (step <= 0 || array.size / step > MAX_SCALAR_PARTS)
    return false;
  for (HOST_WIDE_INT at = 0; at < array.size; at += step)
    if (!split(s, {array.position + at, step, element}))
      return false;
  return true;
}

static bool split(splitter &s, bit_range object) {
  if (object.size <= 0)
    return object.size == 0;
  if (!AGGREGATE_TYPE_P(object.type)) {
    s.scalars.safe_push(object);
    return s.scalars.length() <= MAX_SCALAR_PARTS;
  }
  if (TYPE_REVERSE_STORAGE_ORDER(object.type))
    return false;
  if (TREE_CODE(object.type) == RECORD_TYPE)
    return split_record(s, object);
  return TREE_CODE(object.type) == ARRAY_TYPE && split_array(s, object);
}

bool split_into_scalars(tree type, bit_ranges &scalars) {
  gcc_checking_assert(AGGREGATE_TYPE_P(type));
  splitter s = {scalars, false};
  return split(s, {0, constant_bits(TYPE_SIZE(type)), type});
}

bool split_aggregate(tree type, scalar_parts &parts) {
  bit_ranges scalars;
  splitter s = {scalars, true};
  if (!AGGREGATE_TYPE_P(type) || !split(s, {0, constant_bits(TYPE_SIZE(type)), type}))
    return false;
  for (const bit_range &scalar : scalars)
    parts.safe_push({scalar.position / BITS_PER_UNIT, scalar.type});
  return true;
}
