/* The words in an identifier or a file name: "xmlStrEqual" has xml, str and equal. */
#ifndef CCPERM_SOURCE_WORDS_H
#define CCPERM_SOURCE_WORDS_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Whether a word in the LENGTH bytes at NAME is among WORDS, which are in lower case and separated
   by spaces. A word that starts with * matches as a suffix, and one that ends with * as a prefix.
 */
bool ccperm_name_has_word(const char *name, size_t length, const char *words);

#ifdef __cplusplus
}
#endif
#endif
