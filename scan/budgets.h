/* The fixed limits of ccperm-scan. */
#ifndef CCPERM_SCAN_BUDGETS_H
#define CCPERM_SCAN_BUDGETS_H

enum {
  DEFAULT_SECONDS_PER_FILE = 300,
  MAX_JOBS = 512,                /* each holds a descriptor, and 1,024 is a common limit */
  MAX_INPUT_BYTES = 1 << 30,     /* of a database, a baseline, a response file or a source */
  MAX_RESPONSE_FILES = 200,      /* for one entry, as they may name each other */
  MAX_LINE_BYTES = 8192,         /* of a compiler's message; a longer one loses its middle */
  MAX_NOTES = 64,                /* for one finding */
  MAX_QUOTED_SOURCE_BYTES = 400, /* a longer line of source is not shown */
};

#endif
