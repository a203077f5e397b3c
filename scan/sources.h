/* The lines of the source files that findings lie in. */
#ifndef CCPERM_SCAN_SOURCES_H
#define CCPERM_SCAN_SOURCES_H

#include "findings.h"

/* The line at WHERE without its ending, or null if it cannot be read. It lasts until a line of
   another file is asked for. */
const char *source_line(const place *where);

/* The column of WHERE in characters, where its own counts bytes. */
unsigned character_column(const place *where);

#endif
