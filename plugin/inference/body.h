/* Translates the body of a function into a formula in its parameters, for the prover in
   ccperm-core/formulas. The body must be in SSA form, and have no loops and no side effects.
   Reading it changes nothing, not even a flag or the dominator tree. */
#ifndef CCPERM_INFER_BODY_H
#define CCPERM_INFER_BODY_H

#include "plugin/laws/function-laws.h"
#include "plugin/numbering/aggregates.h"
#include "plugin/support/queries.h"

#include "ccperm-core/formulas/law-search.h"

struct body_summary {
  const char *obstacle; /* why the body cannot be translated, or null */
  int purity;           /* ECF_CONST, ECF_PURE, or 0 if it may set errno or never return */
};

/* eligibility.cc */
body_summary summarise_body(function *fun);

/* The floating-point semantics under which a law must hold. */
enum float_model {
  AS_COMPILED,   /* this function's flags, in any caller that GCC may inline it into */
  ANY_BUILD,     /* the default flags, on any target */
  UP_TO_ROUNDING /* exact arithmetic, as for an `approximate` law */
};

/* What an uninterpreted operator stands for. This is the low byte of its detail. */
enum opaque_kind {
  OPAQUE_NAME,     /* a constant that has no formula, or the address of a global object */
  OPAQUE_MEMBER,   /* an address, restricted to the member or element that starts there */
  OPAQUE_LOAD,     /* the memory at an address */
  OPAQUE_PART,     /* some of the bits of a value */
  OPAQUE_CODE,     /* a tree code */
  OPAQUE_CALL,     /* an internal function */
  OPAQUE_NO_RETURN /* the "result" of a call that does not return */
};

inline opaque_kind kind_of_opaque(ccperm_formula x) {
  return static_cast<opaque_kind>(x->detail & UCHAR_MAX);
}

struct body_reader {
  /* Translates FUN into BODY. The summary of FUN must have no obstacle. */
  body_reader(function *fun, float_model model);
  ~body_reader() { ccperm_formulas_free(store); }

  function *fun;
  float_model model;
  ccperm_real_rules rules;
  ccperm_formulas *store;
  ccperm_formula unknown;
  ccperm_body body;

  auto_vec<ccperm_formula> values; /* by SSA version */
  auto_vec<tree> types, names;     /* indexed by the numbers in sorts and in OPAQUE_NAME */
  struct callee {
    tree decl;
    const void *laws;
    uint64_t detail;
  };
  auto_vec<callee> callees;
  struct part_at_phi {
    gphi *phi;
    tree variable;
    bit_range part;
    ccperm_formula value;
  };
  auto_vec<part_at_phi> parts_at_phis;
  hash_map<gcall *, ccperm_formula> calls;
  auto_vec<ccperm_formula> inlinable_calls; /* their results may turn out to be products */
  unsigned fused_sums = 0;                  /* numbers the statements that may be contracted */
};

/* body.cc */
ccperm_sort sort_of_type(body_reader &r, tree type);
ccperm_formula opaque(body_reader &r, opaque_kind kind, uint64_t number, tree type,
                      const ccperm_formula *operands, size_t count,
                      ccperm_operator op = CCPERM_OP_OPAQUE);
/* Returns the leaf for WHAT, which is a constant or an object whose address is taken. */
ccperm_formula named_value(body_reader &r, tree what, tree type);
/* OPERAND is an SSA name, an invariant, or an expression in those. */
ccperm_formula value_of(body_reader &r, tree operand);
/* Converts a constant formula to a tree of TYPE. */
tree constant_tree(ccperm_formula constant, tree type);
/* Returns null if DECL is not a parameter. */
ccperm_formula parameter_value(const body_reader &r, tree decl);

/* Gives a formula for each edge. Null means that the value on that edge does not matter. */
struct edge_values {
  virtual ccperm_formula on(edge e) = 0;
};

/* control-flow.cc */
/* Selects the value of the edge by which JOIN is entered, assuming that JOIN is reached. */
ccperm_formula value_at_join(body_reader &r, basic_block join, edge_values &incoming);
ccperm_formula value_of_function(body_reader &r);

/* Selects FORMULA_OF (argument) for the argument that PHI takes. */
template <typename F> ccperm_formula value_at_phi(body_reader &r, gphi *phi, F formula_of) {
  struct arguments : edge_values {
    arguments(gphi *phi, F formula_of) : phi(phi), formula_of(formula_of) {}
    ccperm_formula on(edge e) final { return formula_of(PHI_ARG_DEF_FROM_EDGE(phi, e)); }
    gphi *phi;
    F formula_of;
  } incoming(phi, formula_of);
  return value_at_join(r, gimple_bb(phi), incoming);
}

/* operators.cc */
ccperm_formula value_of_operation(body_reader &r, tree_code code, tree type, const tree *operands);
ccperm_formula truth_of_comparison(body_reader &r, tree_code code, tree left, tree right);

/* floating-point.cc */
ccperm_real_rules real_rules(float_model model);
/* Whether results in TYPE are rounded to it only when they leave a register, as on the x87. */
bool has_excess_precision(tree type);
/* Whether an operand of a sum is a product, or may become one. */
enum product_risk {
  NO_PRODUCT,
  PRODUCT,
  /* GCC may duplicate the sum on each path, and contract only some of the copies. */
  PRODUCT_ON_SOME_PATH
};
inline product_risk higher_risk(product_risk a, product_risk b) {
  return MAX(a, b);
}
/* The risk that GCC contracts X, of TYPE, with a sum that uses it. */
product_risk contraction_risk(body_reader &r, ccperm_formula x, tree type);
ccperm_formula value_of_real_operation(body_reader &r, tree_code code, tree type,
                                       const ccperm_formula *operands);

/* memory.cc */
ccperm_formula address_of(body_reader &r, tree reference, tree type);
/* POINTER without its restriction to a subobject, for uses that need only the address. */
ccperm_formula plain_address(body_reader &r, ccperm_formula pointer);
/* The value of OPERAND, which may be a memory reference, at the virtual operand MEMORY. */
ccperm_formula contents_of(body_reader &r, tree operand, tree memory);

/* calls.cc */
ccperm_formula value_of_call(body_reader &r, gcall *call);
/* If CALL compares strings or bytes, returns the truth value of `CALL != 0`. Otherwise null. */
ccperm_formula truth_of_bytes_differ(body_reader &r, gcall *call);
/* A call of the function on its own parameters, about which only LAWS are known. */
ccperm_formula self_call_with_laws(body_reader &r, const function_laws *laws);

#endif
