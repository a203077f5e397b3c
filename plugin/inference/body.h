/* Reads the body of a function without loops or side effects as a formula in its parameters.
   Needs SSA form, and changes nothing, not even a flag or the dominator tree. */
#ifndef CCPERM_INFER_BODY_H
#define CCPERM_INFER_BODY_H

#include "plugin/laws/function-laws.h"
#include "plugin/support/queries.h"

#include "ccperm-core/formulas/law-search.h"

struct body_survey {
  const char *obstacle; /* why the body has no formula, or null */
  int purity;           /* ECF_CONST, ECF_PURE, or 0 if it may set errno or never return */
};

body_survey survey_body(function *fun);

/* Whose floating point a law is to hold in. */
enum arithmetic_view {
  AS_COMPILED,   /* this function's, wherever GCC may inline it */
  ANY_BUILD,     /* that of any target, and of the default flags */
  UP_TO_ROUNDING /* the real numbers' */
};

/* A scalar, or a run of bits read as one, within an object. */
struct object_part {
  HOST_WIDE_INT position, size;
  tree type;
};

/* Each leaf and opaque operator of a formula has one of these in its detail. */
enum opaque_kind { OPAQUE_NAME, OPAQUE_LOAD, OPAQUE_PART, OPAQUE_CODE, OPAQUE_CALL, OPAQUE_STOP };

struct body_reader {
  /* FUN's survey must have found no obstacle. */
  body_reader(function *fun, arithmetic_view view);
  ~body_reader() { ccperm_formulas_free(store); }

  function *fun;
  arithmetic_view view;
  ccperm_real_rules rules;
  ccperm_formulas *store;
  ccperm_formula unknown;
  ccperm_body body;

  auto_vec<ccperm_formula> values; /* by SSA version */
  auto_vec<tree> types, names;     /* those with a number in a sort or a detail */
  struct callee {
    tree decl;
    const void *laws;
    uint64_t detail;
  };
  auto_vec<callee> callees;
  struct joined_part {
    gphi *phi;
    tree variable;
    object_part part;
    ccperm_formula value;
  };
  auto_vec<joined_part> joined_parts;
  hash_map<gcall *, ccperm_formula> calls;
  auto_vec<ccperm_formula> inlinable_calls;
  unsigned fused_sums = 0;
};

/* body.cc */
ccperm_sort sort_of_type(body_reader &r, tree type);
ccperm_formula opaque(body_reader &r, opaque_kind kind, uint64_t number, tree type,
                      const ccperm_formula *operands, size_t count,
                      ccperm_operator op = CCPERM_OP_OPAQUE);
/* A leaf for a constant or the address of an object, the same for the same WHAT. */
ccperm_formula named_value(body_reader &r, tree what, tree type);
/* Of an SSA name, an invariant, or an expression of them. */
ccperm_formula value_of(body_reader &r, tree operand);
/* The formula as a constant of TYPE. */
tree constant_tree(ccperm_formula constant, tree type);
/* Null for a decl that is no parameter. */
ccperm_formula parameter_value(const body_reader &r, tree decl);

/* A formula for each edge, or null where it does not matter. */
struct edge_values {
  virtual ccperm_formula on(edge way) = 0;
};

/* paths.cc */
/* The value on whichever edge into JOIN is taken, given that one is. */
ccperm_formula value_at_join(body_reader &r, basic_block join, edge_values &incoming);
ccperm_formula value_of_function(body_reader &r);

/* FORMULA_OF (argument) for the argument of PHI that is chosen. */
template <typename F> ccperm_formula value_at_phi(body_reader &r, gphi *phi, F formula_of) {
  struct arguments : edge_values {
    arguments(gphi *phi, F formula_of) : phi(phi), formula_of(formula_of) {}
    ccperm_formula on(edge way) final { return formula_of(PHI_ARG_DEF_FROM_EDGE(phi, way)); }
    gphi *phi;
    F formula_of;
  } incoming(phi, formula_of);
  return value_at_join(r, gimple_bb(phi), incoming);
}

/* operators.cc */
ccperm_formula value_of_operation(body_reader &r, tree_code code, tree type, const tree *operands);
ccperm_formula truth_of_comparison(body_reader &r, tree_code code, tree left, tree right);

/* reals.cc */
ccperm_real_rules real_rules(arithmetic_view view);
/* Whether results in TYPE may or may not be rounded to it, as registers allow. */
bool has_excess_precision(tree type);
ccperm_formula value_of_real_operation(body_reader &r, tree_code code, tree type,
                                       const ccperm_formula *operands);

/* memory.cc */
ccperm_formula address_of(body_reader &r, tree reference, tree type);
/* Of OPERAND, in memory or not, in the state that the virtual operand MEMORY names. */
ccperm_formula contents_of(body_reader &r, tree operand, tree memory);

/* calls.cc */
ccperm_formula value_of_call(body_reader &r, gcall *call);
/* Whether CALL finds its operands unequal, if it compares strings or bytes. Or null. */
ccperm_formula finds_difference(body_reader &r, gcall *call);
/* A call of the function itself, known by LAWS alone. */
ccperm_formula call_known_by(body_reader &r, const function_laws *laws);

#endif
