/* Runs the compiler on each unit, several at a time. */
#ifndef CCPERM_SCAN_JOBS_H
#define CCPERM_SCAN_JOBS_H

#include "unit.h"

unsigned available_cores(void);

/* Adds the findings of UNITS to the set, and sets the error of each that fails or runs for longer
   than SECONDS. On an interrupt it stops every compiler, and the program ends by that signal. */
void scan_units(unit_list *units, unsigned job_count, unsigned seconds);

#endif
