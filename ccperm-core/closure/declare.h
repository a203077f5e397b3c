/* A form of ccperm_declare for callers that keep their laws' constants in a table. */
#ifndef CCPERM_CLOSURE_DECLARE_H
#define CCPERM_CLOSURE_DECLARE_H

#include "ccperm/closure.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The constant of each law is an index into CONSTANTS. */
ccperm_symbol ccperm_declare_with_constants(ccperm_closure *closure, uint32_t arity,
                                            const ccperm_group *group, const ccperm_law *laws,
                                            size_t law_count, const ccperm_term *constants);

#ifdef __cplusplus
}
#endif
#endif
