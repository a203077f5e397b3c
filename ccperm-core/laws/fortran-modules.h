/* Searches the module files that gfortran writes. */
#ifndef CCPERM_FORTRAN_MODULES_H
#define CCPERM_FORTRAN_MODULES_H

#ifdef __cplusplus
extern "C" {
#endif

/* BINDING_LABEL is the symbol of a bind(c) procedure that the module defines, and otherwise "". */
typedef void ccperm_module_visitor(void *context, const char *module, const char *binding_label);

/* Calls VISIT for each module that has a file in DIRECTORY and a procedure called NAME, possibly
   more than once. Module files are compressed, so this finds nothing unless the process has zlib,
   as the Fortran compiler does. */
void ccperm_find_modules_with(const char *name, const char *directory, ccperm_module_visitor *visit,
                              void *context);

#ifdef __cplusplus
}
#endif
#endif
