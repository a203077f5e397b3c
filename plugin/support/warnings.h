/* What every pass that warns has in common. */
#ifndef CCPERM_WARNINGS_H
#define CCPERM_WARNINGS_H

#include "options.h"

/* Whether a warning about the body of FUN could be shown. */
bool wants_warnings(function *fun);

#endif
