/* Makes a law file from the laws that the plugin proves.

   A line of a law file reaches every function of that name: overloads, and static functions in
   other files. So the plugin lists all the functions of each unit, and a line is put in force only
   if the same laws were proved of each function that it would reach. */
#ifndef CCPERM_SCAN_SUGGESTIONS_H
#define CCPERM_SCAN_SUGGESTIONS_H

#include <stdbool.h>

/* If LINE is one of the records that plugin/inference/listing.h describes, consumes it. */
bool read_function_record(char *line);

/* Returns the number of lines in force. */
unsigned write_suggested_laws(const char *path);

#endif
