#include "aggregates.h"

static bool collect_parts(tree type, HOST_WIDE_INT offset, scalar_parts &parts);

static bool collect_fields(tree record, HOST_WIDE_INT offset, scalar_parts &parts) {
  for (tree field = TYPE_FIELDS(record); field; field = DECL_CHAIN(field)) {
    if (TREE_CODE(field) != FIELD_DECL)
      continue;
    if (DECL_BIT_FIELD_TYPE(field) || TREE_THIS_VOLATILE(field) ||
        !collect_parts(TREE_TYPE(field), offset + int_byte_position(field), parts))
      return false;
  }
  return true;
}

static bool collect_elements(tree array, HOST_WIDE_INT offset, scalar_parts &parts) {
  HOST_WIDE_INT size = int_size_in_bytes(array), step = int_size_in_bytes(TREE_TYPE(array));
  if (step <= 0 || size / step > MAX_SCALAR_PARTS)
    return false;
  for (HOST_WIDE_INT at = 0; at < size; at += step)
    if (!collect_parts(TREE_TYPE(array), offset + at, parts))
      return false;
  return true;
}

/* False for a type that is large or has no one layout. */
static bool collect_parts(tree type, HOST_WIDE_INT offset, scalar_parts &parts) {
  if (!AGGREGATE_TYPE_P(type)) {
    parts.safe_push({offset, type});
    return parts.length() <= MAX_SCALAR_PARTS;
  }
  if (int_size_in_bytes(type) < 0 || TYPE_REVERSE_STORAGE_ORDER(type))
    return false;
  if (TREE_CODE(type) == RECORD_TYPE)
    return collect_fields(type, offset, parts);
  return TREE_CODE(type) == ARRAY_TYPE && collect_elements(type, offset, parts);
}

bool split_aggregate(tree type, scalar_parts &parts) {
  return AGGREGATE_TYPE_P(type) && collect_parts(type, 0, parts);
}
