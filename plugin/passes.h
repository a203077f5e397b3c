#ifndef CCPERM_PASSES_H
#define CCPERM_PASSES_H

/* Whether the options let a pass change the current function. */
bool should_fold();

void register_value_numbering(const char *plugin_name);
void register_nest_reduction(const char *plugin_name);

#endif
