/* Decides whether two texts would be equal for any values of the constants, types and macros in
 * them. */
#ifndef CCPERM_SOURCE_SPELLING_H
#define CCPERM_SOURCE_SPELLING_H

#include "spans.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A variable to be replaced by the text of its value, in each text whose bit is set in SIDES. */
typedef struct {
  const char *name;
  ccperm_span value;
  unsigned sides;
} ccperm_definition;

/* What the compiled code shows about the names in the texts. A name that it does not use may be
   a constant, a type or a macro. */
typedef struct {
  const char *const *names; /* the variables, fields and functions that it uses */
  size_t name_count;
  const ccperm_definition *definitions;
  size_t definition_count;
} ccperm_known_names;

/* Whether each name in TEXT is among NAMES. */
bool ccperm_has_only_known_names(const ccperm_known_names *names, ccperm_span text);

/* Whether TEXTS, after substituting the definitions, have only known names or have the same tokens.
 */
bool ccperm_have_same_spelling(const ccperm_known_names *names, const ccperm_span texts[2],
                               bool in_any_order);

/* Whether TEXT was compiled to a branch, if IS_TEST, or otherwise to any side effect. */
typedef bool ccperm_code_finder(void *context, ccperm_span text, bool is_test);

/* Whether any code between the first and the last of SPANS was eliminated in this configuration and
   might not be in another: an #if, a constant condition, an empty macro or an empty function. */
bool ccperm_has_eliminated_code(const ccperm_span *spans, size_t count,
                                ccperm_code_finder *has_emitted_code, void *context);

#ifdef __cplusplus
}
#endif
#endif
