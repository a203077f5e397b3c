/* The text of calls and of their arguments. */
#ifndef CCPERM_SOURCE_CALLS_H
#define CCPERM_SOURCE_CALLS_H

#include "spans.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The span from FIRST through LAST. It is empty if either is null, or unless they are in order in
   one group. If LAST is the name of a macro, the span includes its arguments. */
ccperm_span ccperm_span_through(const ccperm_token *first, const ccperm_token *last);

/* The object of the member call that has its arguments at OPEN. If it names none, this gives the
   tokens of `this`. */
ccperm_span ccperm_object_of_call(const ccperm_token *open);

/* TEXTS are two arguments of the call at OPEN, in the body of the macro that is used at USE. If
   they differ only in two of its parameters, replaces them by the matching arguments of USE. */
bool ccperm_trace_to_macro_arguments(const ccperm_token *use, const ccperm_token *open,
                                     ccperm_span texts[2]);

/* The closing brace of the function whose name is at NAME, or null. */
const ccperm_token *ccperm_end_of_body(const ccperm_token *name);

/* Visits the name of each call to one of NAMES in the body that END closes. The text does not show
   which arm of an #if was compiled, so all are skipped. In C++, so are lambdas and local classes.
 */
typedef void ccperm_call_visitor(void *context, const ccperm_token *name);
void ccperm_visit_calls(const ccperm_token *end, const char *names, bool is_cxx,
                        ccperm_call_visitor *visit, void *context);

#ifdef __cplusplus
}
#endif
#endif
