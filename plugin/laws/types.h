/* The types that laws relate, and the constants that they name. */
#ifndef CCPERM_LAW_TYPES_H
#define CCPERM_LAW_TYPES_H

#include "plugin/support/gcc-compat.h"

#include "ccperm-core/fault.h"
#include "ccperm-core/laws/kinds.h"

/* Whether a value of type A can stand where one of type B does, and the reverse. */
bool law_types_agree(tree a, tree b);

/* Whether TYPE is C++'s `auto`, not yet deduced, or otherwise known to the front end alone. */
bool type_is_pending(tree type);

/* The number or string that an attribute's argument comes to, or null. */
tree literal_value(tree expression);

/* LITERAL as a constant of TYPE, or null with a FAULT if it has no such value. */
tree convert_law_constant(tree literal, tree type, ccperm_fault *fault);

/* The same bits in agreeing types: 0.0 is not -0.0, and a NaN is itself. */
bool same_law_constant(tree a, tree b);

/* The index in TABLE at which COUNT CONSTANTS stand in a row. Appends them if there is none. */
unsigned intern_law_constants(vec<tree> &table, const tree *constants, unsigned count);
inline unsigned intern_law_constant(vec<tree> &table, tree constant) {
  return intern_law_constants(table, &constant, 1);
}

/* The type that LAW's constant of this NUMBER has in DECL: that of the result or a parameter. */
tree type_of_law_constant(tree decl, const ccperm_law &law, unsigned number = 0);

/* As C source. Both live as long as the compiler. */
const char *spell_constant(tree constant);
const char *spell_type(tree type);

#endif
