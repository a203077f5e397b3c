/* Gives the laws of a function, whether they come from attributes, law files, packs or
   inference. */
#ifndef CCPERM_FUNCTION_LAWS_H
#define CCPERM_FUNCTION_LAWS_H

#include "plugin/support/gcc-compat.h"

#include "ccperm-core/laws/kinds.h"

enum law_origin { LAWS_FROM_ATTRIBUTES, LAWS_FROM_FILE, LAWS_FROM_STANDARD_PACK, LAWS_INFERRED };

/* A function's laws after checking. Positions that a law or the group relates have compatible
   types, and so do the result and anything that a law says it equals. These objects are never
   freed. */
struct function_laws {
  unsigned arity;            /* the number of named parameters, including `this` */
  const ccperm_group *group; /* null when trivial */
  vec<ccperm_law> laws;      /* a law's constant is an index into CONSTANTS */
  vec<tree> constants;       /* converted to the type of their place; safe from the collector */
  bool approximate;
  bool warnings_only; /* stated in a law file, or from a standard pack under -fno-builtin */
  int stated_purity;  /* ECF_CONST or ECF_PURE if stated where GCC cannot see it, or 0 */
  law_origin origin;
  location_t location; /* where a note should point */
  /* The laws fail under -frounding-math, or under -fsignaling-nans. In a function compiled so,
     laws_of_function returns FOR_WARNINGS, a copy with WARNINGS_ONLY set. */
  bool needs_default_rounding, needs_quiet_nans;
  const function_laws *for_warnings;
};

/* Whether LAWS, which may be null, can be used to change code. */
inline bool are_in_force(const function_laws *laws,
                         bool approximate_too = flag_unsafe_math_optimizations) {
  return laws && !laws->warnings_only && (!laws->approximate || approximate_too);
}

/* The group of a commutative function of two arguments. */
inline const ccperm_group *swap_group() {
  static const ccperm_permutation swap = {{1, 0}};
  static const ccperm_group *const group = ccperm_group_new(2, &swap, 1);
  return group;
}

/* Registers the attributes and reads the law files. Returns false after an error. */
bool register_laws(const char *plugin_name);

/* Returns null for a function with no laws. This is cheap enough to call for every call
   statement. */
const function_laws *laws_of_function(tree decl);
/* Likewise, but regardless of the current function's floating-point options. */
const function_laws *laws_ignoring_options(tree decl);
/* Also returns null if the target is unknown, or if the call does not match the declaration. An
   argument may still have been promoted to int from a narrower parameter type, and a variadic call
   may have more than ARITY arguments. */
const function_laws *laws_of_call(const gcall *call);

inline bool has_approximate_laws(const gimple *statement) {
  const gcall *call = dyn_cast<const gcall *>(statement);
  return call && laws_of_call(call) && laws_of_call(call)->approximate;
}

/* A law file can put laws on a function-pointer variable, parameter or field, and they then hold
   for whatever it points to. These are the laws of the pointer that CALL's target was read from,
   or null. laws_of_call returns null for such a call. */
const function_laws *laws_of_indirect_call(const gcall *call);
/* The pointer of the program that a law file could name for the indirect CALL, or null. */
tree pointer_named_by(const gcall *call);
/* The function pointer, or array of them, that the operand REFERENCE reads. Otherwise null. */
tree function_pointer_in(tree reference);

/* Properties that are stated like laws, but do not make a function count as having laws. DECL may
   be any tree, or null. */

/* `stable`: nothing changes the memory that the function reads during one run of a loop nest. */
bool is_stable_function(tree decl);
/* Likewise for CALL's callee, or for the pointer that its target was read from. */
bool is_stable_call(const gcall *call);
/* `comparator`: the function must be a valid comparator. */
bool is_declared_comparator(tree decl);
/* `sorts_by(N)` sets bit N - 1 of the result: that parameter is a comparator. `this` is 1. */
uint64_t comparator_parameters(tree decl);

struct inferred_laws {
  auto_vec<ccperm_permutation> generators;
  auto_vec<ccperm_law> laws; /* a law's constant is an index into CONSTANTS */
  auto_vec<tree> constants;

  bool is_empty() const { return generators.is_empty() && laws.is_empty(); }
};

/* Whether the same laws would be accepted as attributes of DECL. */
bool inferred_laws_fit(tree decl, const inferred_laws &inferred);

/* Adds laws that were proved of DECL's body to those that it has. They then work like declared
   laws, also in clones and under LTO. Returns false and adds nothing if they do not fit, or if DECL
   is a clone. */
bool add_inferred_laws(tree decl, const inferred_laws &inferred);

/* While an object of this type exists, laws_of_function omits the laws added by add_inferred_laws.
 */
struct inferred_laws_hidden {
  inferred_laws_hidden();
  ~inferred_laws_hidden();
};

/* GCC's ECF_ flags for CALL, combined with the purity that a law file states. */
int call_flags_with_laws(const gcall *call);

#endif
