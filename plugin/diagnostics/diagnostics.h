/* The default warnings and CCPERM_PROVE. */
#ifndef CCPERM_DIAGNOSTICS_H
#define CCPERM_DIAGNOSTICS_H

/* Before the value numbering, so that the pass sees the code before anything is folded. */
void register_diagnostics(const char *plugin_name);

#endif
