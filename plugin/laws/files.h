/* Law files: what laws= names, and which declarations their lines are about. */
#ifndef CCPERM_LAW_FILES_H
#define CCPERM_LAW_FILES_H

#include "plugin/support/gcc-compat.h"

/* Reads the files and enables the packs that laws= lists. Returns false after an error. */
bool load_law_files(const char *plugin_name);

/* A quick test by DECL's name alone. */
bool some_file_may_name(tree decl);

/* The laws that the user's files give to DECL, as attributes, or null. */
tree attributes_from_files(tree decl);

/* To be called once all is parsed. Reports the lines that fit none of their overloads, and
   under `report` those that name nothing. */
void finish_law_files();

#endif
