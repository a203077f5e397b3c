/* Compares the types that laws relate, and converts the constants that they name. */
#ifndef CCPERM_LAW_TYPES_H
#define CCPERM_LAW_TYPES_H

#include "plugin/support/gcc-compat.h"

#include "ccperm-core/error.h"
#include "ccperm-core/laws/kinds.h"

/* The type of the function DECL, or of the functions that DECL points to if it is a function
   pointer or an array of them. Returns null for any other tree. */
tree function_type_of(tree decl);

/* Whether values of types A and B are interchangeable. */
bool law_types_agree(tree a, tree b);

/* Whether TYPE is an undeduced `auto`, or another type that only the front end knows. */
bool is_undeduced_type(tree type);

/* The number or string that an attribute's argument evaluates to, or null. */
tree literal_value(tree expression);

/* Converts LITERAL to TYPE. Returns null and sets the error if TYPE cannot represent it. */
tree convert_law_constant(tree literal, tree type, ccperm_error *error);

/* Whether A and B have compatible types and the same bits. So 0.0 differs from -0.0, and a NaN
   equals itself. */
bool same_law_constant(tree a, tree b);

/* The index in TABLE at which COUNT CONSTANTS stand in a row. Appends them if there is none. */
unsigned intern_law_constants(vec<tree> &table, const tree *constants, unsigned count);
inline unsigned intern_law_constant(vec<tree> &table, tree constant) {
  return intern_law_constants(table, &constant, 1);
}

/* The type that LAW's constant of this NUMBER has in DECL: that of the result or a parameter. */
tree type_of_law_constant(tree decl, const ccperm_law &law, unsigned number = 0);

/* These print as C source. The results are never freed. */
const char *spell_constant(tree constant);
const char *spell_type(tree type);

#endif
