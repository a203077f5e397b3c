/* Translates the body of a function into a formula in its parameters, for the prover in
   ccperm-core/formulas. The body must be in SSA form, and have no side effects except on errno.
   Reading it changes nothing, not even a flag or the dominator tree. */
#ifndef CCPERM_INFER_BODY_H
#define CCPERM_INFER_BODY_H

#include "plugin/laws/function-laws.h"
#include "plugin/numbering/aggregates.h"
#include "plugin/support/queries.h"

#include "ccperm-core/formulas/law-search.h"

struct body_summary {
  const char *obstacle;  /* why the body cannot be translated, or null; if set, the rest is not */
  unsigned effects;      /* as in body-purity.h; a loop that may be endless is MAY_NOT_RETURN */
  unsigned errno_values; /* those that it may store in errno */
  /* It calls functions that write errno and nothing else, and it does not read errno. */
  bool is_pure_but_for_errno;
  bool has_loop;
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
  OPAQUE_ERRNO,    /* a value that is combined with the effect on errno */
  OPAQUE_NO_RETURN /* the "result" of a call that does not return */
};

inline opaque_kind kind_of_opaque(ccperm_formula x) {
  return static_cast<opaque_kind>(x->detail & UCHAR_MAX);
}

/* A value that a loop carries: the result of a PHI in its header, or else PART of the local
   VARIABLE, in which case PHI is the header's virtual one. */
struct loop_variable {
  gphi *phi;
  tree variable;
  bit_range part;
  ccperm_formula initial;
};

/* The formulas of statements in an arbitrary iteration of LOOP and of the loops of the parent
   scopes, and in the last iteration of every other loop. The outermost scope has no loop. */
struct scope {
  scope(scope *parent, const class loop *loop, unsigned number)
      : parent(parent), loop(loop), number(number) {}

  scope *parent;
  const class loop *loop;
  unsigned number; /* of the loop's formula */
  auto_vec<loop_variable> variables;
  ccperm_formula formula = nullptr;

  hash_map<tree, ccperm_formula> values; /* of SSA names */
  hash_map<gcall *, ccperm_formula> calls;
  struct part_at_phi {
    gphi *phi;
    tree variable;
    bit_range part;
    ccperm_formula value;
  };
  auto_vec<part_at_phi> parts_at_phis;
};

struct body_reader {
  /* Translates FUN into BODY. The summary of FUN must have no obstacle. If ERRNO_VALUES, from that
     summary, is given, the formula includes the effect on errno. */
  body_reader(function *fun, float_model model, unsigned errno_values = 0);
  ~body_reader() { ccperm_formulas_free(store); }

  function *fun;
  float_model model;
  unsigned errno_values;
  ccperm_real_rules rules;
  ccperm_formulas *store;
  ccperm_formula unknown;
  ccperm_body body;

  auto_delete_vec<scope> scopes;
  scope *current;
  auto_vec<tree> types, names; /* indexed by the numbers in sorts and in OPAQUE_NAME */
  struct callee {
    tree decl;
    const void *key;
    bool is_errno_effect;
    uint64_t detail;
  };
  auto_vec<callee> callees;
  auto_vec<ccperm_formula> inlinable_calls; /* their results may turn out to be products */
  auto_vec<ccperm_formula> loop_products;   /* loop variables that may hold products */
  unsigned fused_sums = 0;                  /* numbers the statements that may be contracted */
};

/* Makes a scope the current one for the lifetime of this object. */
class scope_guard {
public:
  scope_guard(body_reader &r, scope *inner) : r(r), outer(r.current) { r.current = inner; }
  ~scope_guard() { r.current = outer; }

private:
  body_reader &r;
  scope *outer;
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
/* Selects the value of the edge by which JOIN is entered, assuming that JOIN is reached. If JOIN is
 * the header of a loop, its back edges do not count. */
ccperm_formula value_at_join(body_reader &r, basic_block join, edge_values &incoming);
/* Selects the value of the back edge that an iteration of LOOP takes, assuming that it takes one.
 */
ccperm_formula value_on_back_edge(body_reader &r, const class loop *loop, edge_values &incoming);
/* Whether an iteration of LOOP reaches a back edge. */
ccperm_formula truth_of_continuing(body_reader &r, const class loop *loop);
ccperm_formula value_of_function(body_reader &r);
/* Whether GCC has proved, or the user has promised, that every loop of FUN ends. */
bool has_only_finite_loops(function *fun);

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

/* loops.cc */
bool is_loop_header(basic_block block);
bool is_back_edge(edge e);
/* The innermost of the current scope and its parents whose loop contains BLOCK, which may be null.
 */
scope *scope_of_block(const body_reader &r, basic_block block);
ccperm_formula value_of_loop_phi(body_reader &r, gphi *phi);
/* PART of the local VARIABLE at PHI, the virtual PHI of a loop's header. Returns null if the loop
   does not store to VARIABLE. */
ccperm_formula contents_at_loop_phi(body_reader &r, gphi *phi, tree variable, bit_range part);

/* errno.cc */
/* The values that CALL, in the current function, may store in errno once it is compiled. */
unsigned errno_values_in_body(const gcall *call);
/* The effect on errno up to DEFINITION, which defines a virtual SSA name and is not a PHI. */
ccperm_formula errno_after(body_reader &r, gimple *definition);
/* The effect on errno before CALL, if there may be one and the callee may read it. Or null. */
ccperm_formula errno_seen_by_callee(body_reader &r, gcall *call);
/* Pairs VALUE, of TYPE, with the effect on errno up to the virtual operand MEMORY. */
ccperm_formula with_errno(body_reader &r, ccperm_formula value, tree type, tree memory);
/* LOADED is what REFERENCE held on entry. It is different at MEMORY if REFERENCE is errno. */
ccperm_formula allow_for_errno(body_reader &r, ccperm_formula loaded, tree reference, tree memory);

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
/* Records whether VALUE, that of the loop's PHI, may be a product. */
void note_loop_product(body_reader &r, gphi *phi, ccperm_formula value);
/* Whether the iterations of the current loop in which a sum in TYPE is contracted may depend on the
   addresses that the loop reads. */
bool contraction_depends_on_alignment(const body_reader &r, tree type);
ccperm_formula value_of_real_operation(body_reader &r, tree_code code, tree type,
                                       const ccperm_formula *operands);

/* memory.cc */
ccperm_formula address_of(body_reader &r, tree reference, tree type);
/* POINTER without its restriction to a subobject, for uses that need only the address. */
ccperm_formula plain_address(body_reader &r, ccperm_formula pointer);
/* A - B in bytes, if the two pointers are offsets from the same one. Otherwise null. */
ccperm_formula pointer_difference(body_reader &r, ccperm_formula a, ccperm_formula b);
/* PART of the local VARIABLE at the virtual operand MEMORY. */
ccperm_formula read_variable(body_reader &r, tree variable, bit_range part, tree memory);
/* The value of OPERAND, which may be a memory reference, at the virtual operand MEMORY. */
ccperm_formula contents_of(body_reader &r, tree operand, tree memory);

/* calls.cc */
ccperm_formula value_of_call(body_reader &r, gcall *call);
/* What CALL does to errno, as an integer that is zero for nothing. */
ccperm_formula errno_effect_of_call(body_reader &r, gcall *call);
/* If CALL compares strings or bytes, returns the truth value of `CALL != 0`. Otherwise null. */
ccperm_formula truth_of_bytes_differ(body_reader &r, gcall *call);
/* A call of the function on its own parameters, about which only LAWS are known. */
ccperm_formula self_call_with_laws(body_reader &r, const function_laws *laws);

#endif
