/* Loads the law files that laws= names, and matches their lines to declarations. */
#ifndef CCPERM_LAW_FILES_H
#define CCPERM_LAW_FILES_H

#include "plugin/support/gcc-compat.h"

/* Reads the files and enables the packs that laws= lists. Returns false after an error. */
bool load_law_files(const char *plugin_name);

/* Whether the user's files have any lines. */
bool has_law_files();

/* A quick test that uses only DECL's name. */
bool some_file_may_name(tree decl);

/* Whether a line has DECL's name, scope, heading and parameter types. */
bool some_line_is_about(tree decl);

/* If NAME is an object-like macro that expands to one token, returns that token, and otherwise
   null. */
const cpp_token *only_token_of_macro(const char *name);

/* The laws that the user's files give to DECL, as attributes, or null. */
tree attributes_from_files(tree decl);

/* Call this after parsing. It reports the lines that fit none of their function's overloads, and
   with the `report` option those that match nothing. */
void finish_law_files();

#endif
