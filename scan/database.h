/* Reads a JSON compilation database. */
#ifndef CCPERM_SCAN_DATABASE_H
#define CCPERM_SCAN_DATABASE_H

#include "unit.h"

typedef struct {
  unit_list units;  /* each distinct compile of C or C++ */
  unsigned skipped; /* entries in other languages, and those that precompile a header */
} database;

/* PLACE is the database or its directory, or null to look in the usual ones. If there are any
   WANTED files or directories, only their entries count. Bad input is fatal. */
database read_database(const char *place, const word_list *wanted);

#endif
