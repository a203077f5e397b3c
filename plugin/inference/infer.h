/* Proves laws from function bodies: `infer`, `warn=suggest-law`, and their part of `report`. */
#ifndef CCPERM_INFER_H
#define CCPERM_INFER_H

void register_inference(const char *plugin_name);

#endif
