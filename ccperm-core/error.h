/* An error message about bad input, written for the author of that input. */
#ifndef CCPERM_ERROR_H
#define CCPERM_ERROR_H

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  char text[512];
} ccperm_error;

/* Sets the message, truncating it if necessary. Returns false, so that a failed check can return
   it. */
bool ccperm_fail(ccperm_error *error, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* Likewise, but appends to the message. */
bool ccperm_append_error(ccperm_error *error, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#ifdef __cplusplus
}
#endif
#endif
