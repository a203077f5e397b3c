/* Combines what attributes, law files and packs state of a declaration, and caches the result. */
#ifndef CCPERM_LAW_LOOKUP_H
#define CCPERM_LAW_LOOKUP_H

#include "builder.h"

struct stated_facts {
  const function_laws *laws; /* may be null */
  function_properties properties;
};

/* DECL may be any tree, or null. Only functions and function pointers have facts. */
stated_facts look_up_facts(tree decl);

/* Turns what law files and packs state of DECL into attributes, where later passes will need that.
   Only attributes survive cloning and LTO streaming. */
void store_facts_as_attributes(tree decl);

/* Stops matching names against law files and packs. LTO streaming strips the scopes from names. */
void stop_matching_names();

void register_lookup_roots(const char *plugin_name);

#endif
