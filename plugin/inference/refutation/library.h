/* What the translator knows of the C and C++ libraries. Their strings and containers have
   invariants that made-up fields would break, so they are modelled as values of their own. */
#ifndef CCPERM_REFUTATION_LIBRARY_H
#define CCPERM_REFUTATION_LIBRARY_H

#include "translator.h"

namespace refutation {

enum library_class {
  ORDINARY_CLASS, /* or no class at all */
  STRING_CLASS,   /* std::string: a pointer to a C string */
  VECTOR_CLASS,   /* its own code runs, on a sequence */
  OPAQUE_CLASS    /* only its rank and some of its keys are known */
};

/* names.cc */
inline const char *name_or_empty(tree name) {
  return name ? IDENTIFIER_POINTER(name) : "";
}
/* Whether NAME is among the words of LIST, which spaces separate. */
bool is_one_of(const char *name, const char *list);
/* Whether one of those is a word of the identifier NAME, as `end` is of m_endTime. */
bool has_word(tree name, const char *list);
/* The name of a class or a function in namespace std, without template arguments; otherwise "". */
const char *standard_name(tree node);
/* The type that is argument INDEX of the template that TYPE is an instance of, or null. */
tree template_argument(tree type, int index);
library_class library_class_of(tree type);
/* The operator that DECL overloads, if that is one of the six ordinary comparisons; MINUS_EXPR for
   operator<=>; otherwise ERROR_MARK. */
tree_code comparison_code(tree decl);
bool is_lambda_class(tree type);
/* Whether TYPE is std::strong_ordering or another comparison category. */
bool is_comparison_category(tree type);
/* The type of a parameter without qualifiers, and without its reference or the pointer of `this`.
 */
tree operand_type(tree function_type, unsigned position);

/* c-library.cc */
/* Translates CALL, whose callee is named, unless that is left to its body or is just unknown. */
bool translate_library_call(translator &t, const call_parts &call, reg &result);
bool fold_built_in_call(const ccperm_call_site *site, const uint64_t *arguments, uint64_t *result);

/* cxx-library.cc */
bool translate_cxx_library_call(translator &t, const call_parts &call, reg &result);
/* To be called before FIELD of the object at WHERE is used. */
void prepare_library_member(translator &t, const place &where, tree field);
/* The C string in the std::string at ADDRESS. */
reg characters_of_string(translator &t, reg address);

} // namespace refutation
#endif
