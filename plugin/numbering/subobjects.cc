/* Addresses as values.

     struct { int a[4], b[4]; } s;

   &s.a[4] and &s.b[0] are one location, so loads from the two are numbered alike. They are not one
   value: GCC holds each to the bounds of its own member, in alias analysis and in
   __builtin_object_size. The address of a part of an object is therefore the term

     subobject<member> (location, address of the enclosing object)

   Pointer arithmetic changes the location and keeps the rest. */
#include "state.h"

/* The subobject term that POINTER is, or was loaded as. Otherwise CCPERM_NO_TERM. */
static ccperm_term as_subobject(numbering &n, ccperm_term pointer) {
  if (symbol_of(n, pointer).kind != SYMBOL_SUBOBJECT)
    pointer = oldest_member(n, pointer);
  return symbol_of(n, pointer).kind == SYMBOL_SUBOBJECT ? pointer : CCPERM_NO_TERM;
}

ccperm_term location_of_pointer(numbering &n, ccperm_term pointer) {
  const ccperm_term subobject = as_subobject(n, pointer);
  return subobject == CCPERM_NO_TERM ? pointer : argument_of(n, subobject, 0);
}

ccperm_term offset_pointer(numbering &n, ccperm_term pointer, ccperm_term location) {
  gcc_assert(location != CCPERM_NO_TERM);
  const ccperm_term subobject = as_subobject(n, pointer);
  if (subobject == CCPERM_NO_TERM)
    return location;
  const ccperm_term arguments[] = {location, argument_of(n, subobject, 1)};
  return apply_symbol(n, symbol_id_of(n, subobject), arguments);
}

/* The address of REFERENCE, which has no component. */
static ccperm_term address_of_whole(numbering &n, tree reference, ccperm_term location) {
  if (TREE_CODE(reference) != MEM_REF && TREE_CODE(reference) != TARGET_MEM_REF)
    return location;
  return offset_pointer(n, term_of(n, TREE_OPERAND(reference, 0)), location);
}

ccperm_term term_of_address(numbering &n, tree reference) {
  const ccperm_term location = address_of(n, reference);
  if (location == CCPERM_NO_TERM || n.is_speculative)
    return location;
  if (!handled_component_p(reference))
    return address_of_whole(n, reference, location);

  tree enclosing = TREE_OPERAND(reference, 0);
  const ccperm_term outer = term_of_address(n, enclosing);
  if (outer == CCPERM_NO_TERM)
    return CCPERM_NO_TERM;
  /* An element of a variable or of a member has the bounds of that array, as has `array + i`. */
  if (TREE_CODE(reference) == ARRAY_REF &&
      (DECL_P(enclosing) || CONSTANT_CLASS_P(enclosing) || TREE_CODE(enclosing) == COMPONENT_REF))
    return offset_pointer(n, outer, location);

  tree member = TREE_CODE(reference) == COMPONENT_REF
                    ? TREE_OPERAND(reference, 1)
                    : representative_type(n, TREE_TYPE(enclosing));
  const symbol_info key = {
      SYMBOL_SUBOBJECT,     2,      representative_type(n, ptr_type_node), member,
      TREE_CODE(reference), nullptr};
  const ccperm_term arguments[] = {location, outer};
  return apply_symbol(n, uninterpreted_symbol(n, key), arguments);
}
