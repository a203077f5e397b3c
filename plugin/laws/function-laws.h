/* The laws of a function, from wherever they were stated. */
#ifndef CCPERM_FUNCTION_LAWS_H
#define CCPERM_FUNCTION_LAWS_H

#include "plugin/support/gcc-compat.h"

enum law_origin { LAWS_FROM_ATTRIBUTES, LAWS_FROM_FILE, LAWS_FROM_STANDARD_PACK, LAWS_INFERRED };

/* Valid and well typed: positions that a law or the group relates have compatible types, and so
   have the result and whatever a law says that it equals. Lives as long as the compiler. */
struct function_laws {
  unsigned arity;            /* the named parameters, `this` among them */
  const ccperm_group *group; /* null when trivial */
  vec<ccperm_law> laws;      /* a law's constant is an index into CONSTANTS */
  vec<tree> constants;       /* each of the type where it stands; safe from the collector */
  bool approximate;
  bool warnings_only; /* said so in a law file, or a standard pack's under -fno-builtin */
  int stated_purity;  /* ECF_CONST or ECF_PURE where stated out of GCC's sight, or 0 */
  law_origin origin;
  location_t location; /* where a note should point */
  /* The laws fail under -frounding-math, or under -fsignaling-nans. In a function compiled so,
     laws_of_function returns FOR_WARNINGS, a copy with WARNINGS_ONLY set. */
  bool needs_default_rounding, needs_quiet_nans;
  const function_laws *for_warnings;
};

/* Whether code may be changed by LAWS, which may be null. */
inline bool are_in_force(const function_laws *laws,
                         bool approximate_too = flag_unsafe_math_optimizations) {
  return laws && !laws->warnings_only && (!laws->approximate || approximate_too);
}

/* The group of a commutative function of two arguments. */
inline const ccperm_group *either_order() {
  static const ccperm_permutation swap = {{1, 0}};
  static const ccperm_group *const group = ccperm_group_new(2, &swap, 1);
  return group;
}

/* Registers the attributes and reads the law files. Returns false after an error. */
bool register_laws(const char *plugin_name);

/* Null for a function with no law. Cheap enough to ask of every call. */
const function_laws *laws_of_function(tree decl);
/* Likewise, but regardless of the current function's floating-point options. */
const function_laws *stated_laws_of_function(tree decl);
/* Null too when the target is unknown, or the call does not fit the declaration. An argument
   may still be promoted to int from a narrower parameter type, and a variadic call has more
   arguments than ARITY. */
const function_laws *laws_of_call(const gcall *call);

struct proved_laws {
  auto_vec<ccperm_permutation> generators;
  auto_vec<ccperm_law> laws; /* a law's constant is an index into CONSTANTS */
  auto_vec<tree> constants;

  bool is_empty() const { return generators.is_empty() && laws.is_empty(); }
};

/* Whether the same laws would be accepted as attributes of DECL. */
bool proved_laws_fit(tree decl, const proved_laws &proved);

/* Gives DECL laws that were proved of its body, on top of those it has. They then work as declared
   ones do, in clones and under LTO too. Returns false, and adds nothing, where they do not fit or
   DECL is a clone. */
bool add_proved_laws(tree decl, const proved_laws &proved);

/* While one of these lives, each function has only the laws that it had before any were proved. */
struct proved_laws_hidden {
  proved_laws_hidden();
  ~proved_laws_hidden();
};

/* GCC's ECF_ flags for CALL, with the purity that a law file states. */
int call_flags_with_laws(const gcall *call);

#endif
