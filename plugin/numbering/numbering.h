/* Value numbering: the values of one function as terms of a congruence closure. It changes no code.

     x_3 = a_1 + 1;          x_3 is plus(a, 1)
     y_4 = gcd (x_3, b_2);   y_4 is gcd(plus(a, 1), b)
     z_5 = gcd (b_2, x_3);   z_5 is gcd(b, plus(a, 1)), in the class of y_4 if gcd is commutative

   A leaf of a term is a constant or an SSA name, and stands for the value that the name was last
   given. Equalities from definitions hold in the whole function. Those from branches hold only in
   the blocks that they dominate, so walk_dominators opens a scope of the closure for them. A PHI in
   a loop header is a leaf, because its arguments belong to another iteration. A state of memory is
   a leaf too: the virtual definition of the last store that a load or a pure call can see.

   This header has the questions that other folders may ask. The state is private, in state.h. */
#ifndef CCPERM_NUMBERING_H
#define CCPERM_NUMBERING_H

#include "plugin/laws/exemption.h"
#include "plugin/laws/function-laws.h"
#include "plugin/support/id-hash.h"
#include "plugin/support/queries.h"

struct numbering;

/* What a speculative numbering takes for granted without proof. */
struct numbering_assumptions {
  bool approximate_laws;   /* approximate laws hold, whatever the flags say */
  bool warning_laws;       /* so do the laws marked warnings_only */
  bool fresh_temporaries;  /* no pointer to a temporary outlives an iteration */
  bool laws_imply_purity;  /* a callee that has a law is pure */
  bool purity_from_bodies; /* a callee whose body has no effects is pure, and returns */
  bool despite_exemption;  /* no_ccperm has no effect */
  /* This loop's stores and calls change nothing that it reads, apart from temporaries, and its
     mathematical functions leave errno alone. */
  const class loop *invariant_loop;
};

/* Numbers a function, and converts to the numbering that answers questions. Code that rewrites a
   function asks for one of the first two types below, so it cannot be handed a speculative one. */
class numbering_owner {
public:
  numbering_owner(const numbering_owner &) = delete;
  numbering_owner &operator=(const numbering_owner &) = delete;
  operator numbering &() const { return *state; }

protected:
  numbering_owner(function *fun, const numbering_assumptions &assumed, bool is_speculative);
  ~numbering_owner();

private:
  numbering *state;
};

/* Assumes only the laws that are in force. */
class sound_numbering : public numbering_owner {
public:
  explicit sound_numbering(function *fun) : numbering_owner(fun, {}, false) {}
};

/* Also assumes that LOOP is an invariant_loop. Before the caller acts on an equality, it must prove
   that, or test it at run time, for each read that the equality depends on. */
class loop_numbering : public numbering_owner {
public:
  loop_numbering(function *fun, const class loop *loop);
};

/* For warnings and advice. Its equalities may be false, and its equal values need not be
   interchangeable: it ignores provenance and the bounds of subobjects. */
class speculative_numbering : public numbering_owner {
public:
  speculative_numbering(function *fun, const numbering_assumptions &assumed)
      : numbering_owner(fun, assumed, true) {}
};

/* The function. */

function *function_of(const numbering &n);
const numbering_assumptions &assumptions_of(const numbering &n);
/* The reachable blocks, in reverse postorder (RPO). */
const vec<basic_block> &blocks_in_rpo(const numbering &n);
/* Counts from 1. The entry block and unreachable blocks have 0. */
unsigned rpo_index(const numbering &n, basic_block block);
/* Sorts statements by the RPO index of their block and then within it, PHIs first. */
uint64_t statement_order(numbering &n, gimple *statement);
unsigned statement_count(const numbering &n);
unsigned term_count(const numbering &n);
/* GCC's ECF_ flags for CALL, with the purity that laws state and that N assumes. */
int assumed_call_flags(const numbering &n, const gcall *call);

/* From GIMPLE to terms, and back. No new term may be made during walk_dominators. */

/* OPERAND is a register, a constant, an address, or an expression over those. */
ccperm_term term_of(numbering &n, tree operand);
/* The value of OPERAND, in memory or not, just before STATEMENT. */
ccperm_term term_of_operand(numbering &n, tree operand, gimple *statement);
/* The value that a call, an assignment or a condition computes, or CCPERM_NO_TERM. */
ccperm_term term_of_statement(numbering &n, gimple *statement);
/* CCPERM_NO_TERM unless the callee has a law, or is const or pure. */
ccperm_term term_of_argument(numbering &n, gcall *call, unsigned index);
/* Where REFERENCE is in memory, whichever member it is named by. CCPERM_NO_TERM for a bit-field. */
ccperm_term address_of(numbering &n, tree reference);
/* Where POINTER points, without the subobject that bounds it. */
ccperm_term location_of_pointer(numbering &n, ccperm_term pointer);
/* CODE applied to OPERANDS, in normal form. */
ccperm_term operation(numbering &n, tree_code code, tree type, const ccperm_term *operands,
                      unsigned count);
/* The symbol of TERM applied to other ARGUMENTS, in normal form. */
ccperm_term rebuild_term(numbering &n, ccperm_term term, const ccperm_term *arguments);
/* The first statement that computes TERM itself, or null. */
gimple *statement_of_term(numbering &n, ccperm_term term);

/* The structure of a term. */

enum symbol_kind {
  SYMBOL_NONE,
  SYMBOL_CONSTANT,  /* DETAIL */
  SYMBOL_ADDRESS,   /* of the object DETAIL */
  SYMBOL_OPERATOR,  /* the tree code NUMBER, on operands of type DETAIL */
  SYMBOL_CALL,      /* of DETAIL; after its arguments come any pointer, static chain and memory */
  SYMBOL_LOAD,      /* (address, memory); NUMBER places a bit-field */
  SYMBOL_SUBOBJECT, /* (location, enclosing object): the address of a part, such as the field DETAIL
                     */
  SYMBOL_RECORD,    /* a small aggregate, from its scalars */
  SYMBOL_FIELD,     /* scalar NUMBER of an aggregate of type DETAIL */
  SYMBOL_PHI        /* at block NUMBER, which is not a loop header */
};

struct symbol_info {
  symbol_kind kind;
  unsigned arity;
  tree type;
  tree detail;
  HOST_WIDE_INT number;
  const function_laws *laws; /* those of a callee that are in force */
};

/* Of kind SYMBOL_NONE for a leaf. Constants and the addresses of objects are leaves. */
symbol_info symbol_of(const numbering &n, ccperm_term term);
/* Identifies the symbol of TERM. CCPERM_NO_SYMBOL for a leaf. */
ccperm_symbol symbol_id_of(const numbering &n, ccperm_term term);
bool is_operation(const numbering &n, ccperm_term term, tree_code code);
ccperm_term argument_of(const numbering &n, ccperm_term term, unsigned index);
/* Null for a term that the closure made by itself, to apply a law. */
tree type_of_term(const numbering &n, ccperm_term term);
/* The SSA name, the constant or the addressed object that a leaf stands for, or null. */
tree tree_of_leaf(const numbering &n, ccperm_term term);
/* The highest RPO index of a block that defines a leaf of TERM. */
unsigned defining_index(const numbering &n, ccperm_term term);
inline bool is_loop_invariant(const numbering &n, ccperm_term term, const class loop *loop) {
  return defining_index(n, term) < rpo_index(n, loop->header);
}

/* Classes of equal terms, as they are in the current scope. */

/* Something that holds the value of a class, and can stand in for its members. */
struct available_value {
  tree value; /* a constant, an SSA name, or a memory operand of STATEMENT; null if there is none */
  gimple *statement; /* null for a constant or a parameter */
  bool is_argument;  /* the memory holds the value before STATEMENT runs, not after */
  ccperm_term term;
  unsigned age; /* lower for a value that became available earlier */
};

bool are_equal(const numbering &n, ccperm_term a, ccperm_term b);
available_value leader_of(numbering &n, ccperm_term term);
/* The constant that TERM equals, or null. */
tree constant_of(numbering &n, ccperm_term term);
/* Identifies the class of TERM, and does not change when new terms join it. */
ccperm_term oldest_member(numbering &n, ccperm_term term);
/* The members of a class form a cycle. */
ccperm_term next_member(const numbering &n, ccperm_term term);

/* Control flow. */

/* Merges the PHIs of loops that stay equal, and collects the equalities that branches imply. */
void learn_from_control_flow(numbering &n);
/* Visits each statement that can run, with the equalities and the leaders that hold before it. */
typedef void statement_visitor(numbering &n, gimple *statement, void *context);
void walk_dominators(numbering &n, statement_visitor *visit, void *context);

/* Budgets and dumps. */

/* Names the first budget that ran out, or is null. */
const char *spent_budget(const numbering &n);
void note_budget_spent(numbering &n, const char *budget);
/* Prints the class of each SSA name. */
void dump_classes(FILE *file, numbering &n);

#endif
