/* Carries options from the compile of a file to the link-time compiler, with each function. */
#ifndef CCPERM_CARRIED_OPTIONS_H
#define CCPERM_CARRIED_OPTIONS_H

#include "gcc-compat.h"

/* From here on, `check` and `no-fold` in OPTIONS are those of the function being compiled. */
void carry_options_to_link(const char *plugin_name);

/* Whether FUN was compiled without -ffreestanding. */
bool is_hosted(function *fun);

#endif
