/* Matches the names in law files against Fortran procedures.

   `geo::gap` names the procedure gap of the module geo. A bare `gap` names the external procedure.
   It also names a procedure imported from a module in another file, but only if no other
   procedure in this file or on the module search path has that name. */
#ifndef CCPERM_LAW_FORTRAN_H
#define CCPERM_LAW_FORTRAN_H

#include "plugin/support/gcc-compat.h"

#include "ccperm-core/laws/file.h"

/* A copy of ENTRY with its name in lower case, as the front end has all names. */
const ccperm_law_entry *fortran_entry(const ccperm_law_entry &entry);

/* Replaces has_qualifiers_of in Fortran. DECL has the entry's last name. */
bool names_fortran_procedure(const ccperm_law_entry &entry, tree decl);

/* Whether DECL is known not to be bind(c). */
bool uses_fortran_calling_convention(tree decl);

/* If ENTRY has a bare name that misses a module procedure of this file, returns a message that
   says why, for the caller to free. Otherwise returns null. */
char *explain_bare_fortran_name(const ccperm_law_entry &entry);

#endif
