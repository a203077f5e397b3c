/* The laws that a body proves, and what is told of them. */
#ifndef CCPERM_INFER_FINDINGS_H
#define CCPERM_INFER_FINDINGS_H

#include "body.h"

/* Those that the function's attributes would accept, less those that it has. */
void find_new_laws(body_reader &r, proved_laws &found);

/* As the text of attributes. The caller's to free. */
char *spell_proved_laws(const body_reader &r, const proved_laws &found);

/* Warns that the function could be declared with FOUND, and with PURITY unless it is. */
void suggest_laws(const body_reader &r, const proved_laws &found, int purity, bool approximate);

/* A note for each of the DECLARED laws of FUN. OBSTACLE says why none can be proved, or is null. */
void report_declared_laws(function *fun, const function_laws *declared, const char *obstacle,
                          arithmetic_view view);

#endif
