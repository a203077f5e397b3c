/* Maps GCC's locations to the tokens of the source files. Each function returns null or an empty
   span if the file cannot be read again, or has no token at the location. */
#ifndef CCPERM_SOURCE_LOCATIONS_H
#define CCPERM_SOURCE_LOCATIONS_H

#include "gcc-compat.h"

#include "ccperm-core/source/spans.h"

/* Lives as long as the compiler. */
struct source_file {
  const char *text; /* terminated */
  size_t length;
  const ccperm_token *tokens; /* null until a token is asked for */
  vec<const char *> lines;    /* their starts, as far as one was asked for */
};

source_file *source_file_named(const char *path);

/* Where the user wrote the token at LOCATION. A token from a macro's argument maps to that
   argument. A token from a macro's body maps to the macro's name at the place of use. */
location_t written_location(location_t location);
const ccperm_token *written_token(location_t location);
/* The first byte of that token, or 0. This is cheaper, as it does not split the file into tokens.
 */
char written_byte(location_t location);
/* The name of that macro if the token is from a macro's body, and otherwise null. Reads no text. */
const char *written_macro_name(location_t location);
/* The file that defines that macro, or null. */
const char *file_of_written_macro(location_t location);

/* The range at LOCATION, with written_location applied to its caret and both ends. */
location_t written_range(location_t location);
ccperm_span written_span(location_t location);
/* A location for SPAN, with the caret at CARET. NEAR is in the same function, and is the fallback.
 */
location_t location_of_span(ccperm_span span, const ccperm_token *caret, location_t near);

/* Whether a ccperm-ignore comment silences warnings of KIND on the line of LOCATION. */
bool has_ignore_comment(location_t location, const char *kind);

/* Finds the text of two arguments, at POSITIONS counted from 0, of the call to CALLEE at LOCATION.
   If a macro passes two of its own arguments on to the call, finds the text of those. */
bool find_argument_texts(location_t location, tree callee, const unsigned positions[2],
                         ccperm_span texts[2]);

#endif
