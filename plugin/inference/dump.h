/* Explains inference's decisions in the dump ccperm_infer. Without a dump file these
   functions do nothing, and with one they change no decision. */
#ifndef CCPERM_INFERENCE_DUMP_H
#define CCPERM_INFERENCE_DUMP_H

#include "body.h"

/* Writes one line. */
void dump_decision(const char *format, ...) ATTRIBUTE_PRINTF_1;

/* Writes the formula of the body, and the assumptions about floating point. */
void dump_formula_of_body(const body_reader &r);

/* Writes the outcome of a search that proved ALL, of which ADDED are new. For each pair of
   parameters that cannot be swapped, it shows where the proof fails. */
void dump_search(body_reader &r, const ccperm_findings &all, const inferred_laws &added);

#endif
