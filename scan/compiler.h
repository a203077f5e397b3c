/* Finds GCC and the plugin, and makes the command that analyses a unit. */
#ifndef CCPERM_SCAN_COMPILER_H
#define CCPERM_SCAN_COMPILER_H

#include "unit.h"

typedef struct {
  const char *gcc, *plugin; /* null to search for them */
  word_list warnings, laws; /* the items of --warn and --laws */
  bool suggests_laws;
} compiler_settings;

/* GCC's own warnings of this family, without "-W". The list ends with null. */
extern const char *const GCC_WARNINGS[];

/* Call this first. It is fatal if the plugin does not load, or refuses the settings. */
void set_up_compiler(const compiler_settings *settings);

/* The null-terminated arguments that analyse SOURCE. The caller frees the array. */
word_list command_for(const unit *source);

/* Tries each option of SOURCE by itself, once in a run. Later commands leave out those that GCC
   refuses, such as Clang's own. */
void test_options(const unit *source);
unsigned count_refused_options(const unit *source);
const word_list *refused_options(void);

#endif
