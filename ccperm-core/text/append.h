/* Builds a string piece by piece. */
#ifndef CCPERM_APPEND_H
#define CCPERM_APPEND_H

#ifdef __cplusplus
extern "C" {
#endif

/* Appends to *TEXT, which must be null or come from malloc. */
void ccperm_append(char **text, const char *format, ...) __attribute__((format(printf, 2, 3)));

#ifdef __cplusplus
}
#endif
#endif
