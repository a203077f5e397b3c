/* The comments that silence a warning: `ccperm-ignore` and `ccperm-ignore(KIND, ...)`. */
#ifndef CCPERM_SOURCE_IGNORE_H
#define CCPERM_SOURCE_IGNORE_H

#include "tokens.h"

#ifdef __cplusplus
extern "C" {
#endif

#define CCPERM_IGNORE_MARK "ccperm-ignore"

/* Whether a comment in FILE silences warnings of KIND on LINE. A comment applies to its own line.
   If that line has no code, it applies to the next line of code, unless a blank line comes first.
 */
bool ccperm_is_ignored(const ccperm_token *file, unsigned line, const char *kind);

#ifdef __cplusplus
}
#endif
#endif
