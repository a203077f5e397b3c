/* Adapts laws to the hidden arguments of a Fortran procedure.

   gfortran appends arguments that belong to visible ones: the length of a string, whether an
   `optional, value` argument is present, and a coarray's token. So gap(a, b) on strings is really
   gap(a, b, len_a, len_b), and `commutative` must swap both pairs. */
#ifndef CCPERM_HIDDEN_ARGUMENTS_H
#define CCPERM_HIDDEN_ARGUMENTS_H

#include "plugin/support/gcc-compat.h"

#include "ccperm-core/laws/file.h"

/* The laws of ENTRY as attributes for DECL. Permutations are extended to string lengths. Any other
   law that may involve a hidden argument is left out, and *DROPPED is set to its word. */
tree attributes_with_hidden_arguments(const ccperm_law_entry &entry, tree decl,
                                      ccperm_word *dropped);

#endif
