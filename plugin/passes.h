#ifndef CCPERM_PASSES_H
#define CCPERM_PASSES_H

void register_value_numbering(const char *plugin_name);

#endif
