/* Matches one line of a law file or pack against a declaration. */
#ifndef CCPERM_LAW_ENTRIES_H
#define CCPERM_LAW_ENTRIES_H

#include "plugin/support/gcc-compat.h"

#include "ccperm-core/laws/file.h"

/* Whether DECL is in the scope that ENTRY names, which may omit inline and unnamed namespaces. */
bool has_qualifiers_of(tree decl, const ccperm_law_entry &entry);

/* The shortest name by which a line reaches DECL, for the caller to free. Null if it has none. */
char *name_in_law_file(tree decl);

/* Whether DECL has the parameter types that ENTRY lists, if it lists any. */
bool has_signature_of(tree decl, const ccperm_law_entry &entry);

/* Whether DECL was last declared in one of HEADERS, if there are any. */
bool is_declared_in(tree decl, const char *headers);

/* The laws of ENTRY, as a list of attributes. */
tree attributes_of_entry(const ccperm_law_entry &entry);
tree add_attribute_of_statement(const ccperm_statement &statement, tree list);

#endif
