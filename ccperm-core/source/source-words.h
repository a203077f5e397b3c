/* Whether two texts would be equal whatever constants, types and macros they name. */
#ifndef CCPERM_SOURCE_WORDS_H
#define CCPERM_SOURCE_WORDS_H

#include "source-shapes.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A variable that stands for the text of its value, in each text whose bit is in SIDES. */
typedef struct {
  const char *name;
  ccperm_span value;
  unsigned sides;
} ccperm_definition;

/* What compiled code shows of the names in the texts. */
typedef struct {
  const char *const *names; /* those that it uses */
  size_t name_count;
  const ccperm_definition *definitions;
  size_t definition_count;
} ccperm_glossary;

/* Whether compiled code uses each name in TEXT. */
bool ccperm_accounts_for(const ccperm_glossary *glossary, ccperm_span text);

/* Whether, with the definitions put in, all of their names are accounted for or they are the same
   words. */
bool ccperm_have_same_words(const ccperm_glossary *glossary, const ccperm_span texts[2],
                            bool in_any_order);

/* Whether TEXT has left a branch in compiled code, if it IS_TEST, or else any effect. */
typedef bool ccperm_code_finder(void *context, ccperm_span text, bool is_test);

/* Whether code between the first and the last of SPANS has left nothing in this configuration, and
   might in another: an #if, an `if` on a constant, an empty macro, a call of an empty function. */
bool ccperm_has_vanished_code(const ccperm_span *spans, size_t count,
                              ccperm_code_finder *has_left_code, void *context);

#ifdef __cplusplus
}
#endif
#endif
