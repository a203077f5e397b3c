/* Strings built piece by piece. */
#ifndef CCPERM_APPEND_H
#define CCPERM_APPEND_H

#ifdef __cplusplus
extern "C" {
#endif

/* Adds to *TEXT, which is null or from malloc. */
void ccperm_append(char **text, const char *format, ...) __attribute__((format(printf, 2, 3)));

#ifdef __cplusplus
}
#endif
#endif
