/* From GCC's locations to the tokens of the source files. Each gives null or an empty span where
   the file cannot be read again, or does not hold what the location says. */
#ifndef CCPERM_SOURCE_LOCATIONS_H
#define CCPERM_SOURCE_LOCATIONS_H

#include "gcc-compat.h"

#include "ccperm-core/source/source-shapes.h"

/* Lives as long as the compiler. */
struct source_file {
  const char *text; /* terminated */
  size_t length;
  const ccperm_token *tokens; /* null until a token is asked for */
};

source_file *source_file_named(const char *path);

/* Where the user wrote what is at LOCATION: a macro's argument stands for itself, and its body for
   the macro's name where it is used. */
location_t written_location(location_t location);
const ccperm_token *written_token(location_t location);

/* The range at LOCATION, with each of its ends where it was written. */
location_t written_range(location_t location);
ccperm_span written_span(location_t location);
/* SPAN with the caret at CARET. NEAR is in the same function, and stands in if that fails. */
location_t location_of_span(ccperm_span span, const ccperm_token *caret, location_t near);

/* The text of two arguments, at POSITIONS from 0, of the call of CALLEE at LOCATION. If the call is
   in a macro that just passes two of its own arguments on, the text of those. */
bool find_argument_texts(location_t location, tree callee, const unsigned positions[2],
                         ccperm_span texts[2]);

#endif
