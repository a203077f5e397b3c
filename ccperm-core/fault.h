/* Why some input was refused, in words for its author. */
#ifndef CCPERM_FAULT_H
#define CCPERM_FAULT_H

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  char text[512];
} ccperm_fault;

/* Sets FAULT's text, cut to fit. Returns false, so that a check can end with it. */
bool ccperm_fail(ccperm_fault *fault, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* Likewise, but adds to the text. */
bool ccperm_fail_further(ccperm_fault *fault, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#ifdef __cplusplus
}
#endif
#endif
