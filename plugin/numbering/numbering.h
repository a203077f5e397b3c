/* One function's values as terms of a closure. Numbering changes no code.

   The invariant: wherever an SSA name is available, its value is that of its term, with each leaf
   read as its latest definition. So what definitions say holds all over the function, and what a
   branch says is assumed only inside a scope. A phi of a loop is a leaf, as its arguments belong to
   another iteration. Memory is a leaf too: the last store that a reader can see. */
#ifndef CCPERM_NUMBERING_H
#define CCPERM_NUMBERING_H

#include "plugin/laws/exemption.h"
#include "plugin/laws/function-laws.h"
#include "plugin/support/id-hash.h"
#include "plugin/support/queries.h"
#include "statement-table.h"

enum symbol_kind {
  SYMBOL_NONE,
  SYMBOL_CONSTANT, /* DETAIL */
  SYMBOL_ADDRESS,  /* of the object DETAIL */
  SYMBOL_OPERATOR, /* the tree code NUMBER, on operands of type DETAIL */
  SYMBOL_CALL,     /* of DETAIL; after its arguments come any pointer, static chain and memory */
  SYMBOL_LOAD,     /* (address, memory); NUMBER places a bit-field */
  SYMBOL_RECORD,   /* a small aggregate, from its scalars */
  SYMBOL_FIELD,    /* scalar NUMBER of an aggregate of type DETAIL */
  SYMBOL_PHI       /* at block NUMBER, which no loop comes back to */
};

struct symbol_info {
  symbol_kind kind;
  unsigned arity;
  tree type;
  tree detail;
  HOST_WIDE_INT number;
  const function_laws *laws; /* those of a callee that are in force */
};

struct symbol_hash : typed_noop_remove<symbol_info> {
  typedef symbol_info value_type;
  typedef symbol_info compare_type;
  static const bool empty_zero_p = true;
  static hashval_t hash(const symbol_info &symbol);
  static bool equal(const symbol_info &a, const symbol_info &b);
  static bool is_empty(const symbol_info &symbol) { return symbol.kind == SYMBOL_NONE; }
  static bool is_deleted(const symbol_info &) { return false; }
  static void mark_empty(symbol_info &symbol) { symbol.kind = SYMBOL_NONE; }
  static void mark_deleted(symbol_info &) { gcc_unreachable(); }
};
typedef hash_map<symbol_hash, uint32_t> symbol_map;

struct term_info {
  tree type;
  tree source;     /* what a leaf stands for: an SSA name, a constant, or an address's object */
  unsigned home;   /* the highest rank among the blocks that define its leaves */
  unsigned reader; /* for a term that reads memory, 1 + its index in READERS */
};

/* Where the value of a class can be had. */
struct available_value {
  tree value; /* a constant, an SSA name, or an operand of HOLDER in memory; null if nowhere */
  gimple *holder;
  bool is_argument; /* memory holds it before HOLDER runs, not after */
  ccperm_term term;
  unsigned age; /* the lower, the earlier */
};

struct class_info {
  available_value leader;
  ccperm_term oldest; /* unlike the root, this stays when new terms join */
};

struct class_change {
  ccperm_term root;
  class_info before;
};

struct scope_mark {
  unsigned changes;
  bool contradiction;
};

/* A load, or a pure call. */
struct memory_reader {
  gimple *statement;
  bool is_call;
  ao_ref ref; /* of a load */
};

/* An earlier walk that a reader of the same value may join. */
struct memory_walk {
  basic_block block;
  tree from, to;
};

enum assumption_kind {
  ASSUMED_BY_BRANCH,
  ASSUMED_BY_STORE,
  ASSUMED_BY_JOIN,      /* a value is what its cases make it */
  ASSUMED_BY_INDUCTION, /* phis of a loop */
  ASSUMED_BY_LAYOUT,    /* an aggregate is its scalars */
  ASSUMED_BY_ARITHMETIC
};

/* What a proof's label indexes. */
struct assumption {
  assumption_kind kind;
  gimple *statement;
};

/* An equality that holds in the blocks that one block dominates. */
struct fact {
  ccperm_term a, b;
  uint32_t label;
  unsigned next; /* 1 + the index of the block's next fact */
};

struct block_info {
  unsigned rank; /* in reverse postorder from 1; 0 for the entry and for dead code */
  bool in_cycle;
  tree memory_at_exit;
  unsigned first_fact; /* 1 + an index in FACTS */
};

/* What may be taken for granted. Only laws_in_force() is sound for folding. */
struct numbering_policy {
  bool approximate_laws;
  bool warning_laws;      /* those marked warnings_only */
  bool fresh_temporaries; /* no pointer to a temporary outlives an iteration */
  /* Take this loop's stores and calls to change nothing that it reads, but for temporaries, and its
     mathematical functions to leave errno alone. The user of the numbering answers for both. */
  const class loop *steady_loop;
  bool lawful_calls_pure;  /* take a callee with a law but no purity to be pure */
  bool purity_from_bodies; /* find callees pure at every level, as GCC does when it optimises */
  bool despite_exemption;  /* number the calls of a no_ccperm function too */
};

struct numbering {
  numbering(function *fun, numbering_policy policy);
  ~numbering();
  numbering(const numbering &) = delete;
  numbering &operator=(const numbering &) = delete;

  function *fun;
  numbering_policy policy;
  ccperm_closure *closure;
  bool owns_dominators = false;
  const char *budget_spent = nullptr; /* names the first budget that ran out */

  auto_vec<basic_block> order; /* reverse postorder */
  auto_vec<block_info> blocks; /* by block index */
  basic_block current_block = nullptr;

  auto_vec<tree> types;
  hash_map<tree, tree> representative_types;
  symbol_map symbol_ids, atoms;
  auto_vec<symbol_info> symbols;
  auto_vec<term_info> terms;
  auto_vec<ccperm_term> name_terms; /* by SSA version */
  statement_table statements;
  auto_vec<ccperm_term> arguments;
  auto_vec<gimple *> witnesses; /* by term, the first statement with it; filled for diagnostics */

  auto_vec<class_info> classes; /* by root */
  auto_vec<class_change> class_changes;
  auto_vec<scope_mark> scopes;
  bool contradiction = false; /* the scope equates two constants, so its code never runs */
  unsigned next_age = 0;
  auto_vec<assumption> assumptions;
  auto_vec<fact> facts;

  auto_vec<memory_reader> readers;
  hash_map<id_hash, memory_walk> walks;
  hash_map<tree, unsigned> escapes; /* the position where a local's address is first taken */
  ccperm_term any_memory = CCPERM_NO_TERM;
};

inline block_info &info_of(numbering &n, basic_block block) {
  return n.blocks[block->index];
}
inline bool is_retreating(numbering &n, edge e) {
  return info_of(n, e->src).rank >= info_of(n, e->dest).rank;
}
inline bool are_equal(const numbering &n, ccperm_term a, ccperm_term b) {
  return ccperm_equal(n.closure, a, b);
}
inline ccperm_term argument_of(const numbering &n, ccperm_term term, unsigned index) {
  return ccperm_term_argument(n.closure, term, index);
}
inline void note_budget_spent(numbering &n, const char *budget) {
  if (!n.budget_spent)
    n.budget_spent = budget;
}
/* Names a budget that has run out, or is null. */
inline const char *spent_budget(const numbering &n) {
  return n.budget_spent || ccperm_complete(n.closure)
             ? n.budget_spent
             : "search for the canonical order of arguments";
}

/* numbering.cc: the constructor numbers every statement. */
numbering_policy laws_in_force();
/* The value that a call, an assignment or a condition computes, or CCPERM_NO_TERM. */
ccperm_term term_of_statement(numbering &n, gimple *statement);
/* For a call that has a law or is numbered as const or pure; otherwise CCPERM_NO_TERM. */
ccperm_term term_of_argument(numbering &n, gcall *call, unsigned index);
/* The edge by which a statement that ends its block goes on when it does not throw, or null. */
edge normal_exit(gimple *statement);

/* terms.cc. No term may be made inside a scope. */
tree representative_type(numbering &n, tree type);
ccperm_term new_leaf(numbering &n, tree type, tree source, basic_block home);
ccperm_term constant_term(numbering &n, tree constant);
/* CCPERM_NO_TERM unless constant_term() has seen it. */
ccperm_term known_constant_term(numbering &n, tree constant);
ccperm_term object_address(numbering &n, tree object);
/* CCPERM_NO_SYMBOL unless declared. The types in KEY are representatives. */
ccperm_symbol find_symbol(numbering &n, const symbol_info &key);
ccperm_symbol declare_symbol(numbering &n, const symbol_info &key, const ccperm_group *group,
                             const vec<ccperm_law> &laws);
ccperm_symbol lawless_symbol(numbering &n, const symbol_info &key);
ccperm_term apply_symbol(numbering &n, ccperm_symbol symbol, const ccperm_term *arguments);
/* Of kind SYMBOL_NONE for a leaf, which constants and objects' addresses are. */
symbol_info symbol_of(const numbering &n, ccperm_term term);
/* Of a register, a constant, an address, or an expression over those. */
ccperm_term term_of(numbering &n, tree operand);

/* classes.cc */
void track_classes(numbering &n);
class_info &class_of(numbering &n, ccperm_term term);
/* The constant that TERM equals, or null. */
tree constant_of(numbering &n, ccperm_term term);
/* Makes VALUE the leader of its class for the scope, unless there is a better one. */
void offer_leader(numbering &n, available_value value);
uint32_t new_label(numbering &n, assumption_kind kind, gimple *statement);
void assume_equal(numbering &n, ccperm_term a, ccperm_term b, assumption_kind kind,
                  gimple *statement);
void enter_scope(numbering &n);
void leave_scope(numbering &n);

/* operators.cc */
/* CODE on OPERANDS as it stands, with the laws that the operator has on such types. */
ccperm_term plain_operation(numbering &n, tree_code code, tree type, const ccperm_term *operands,
                            unsigned count);
/* The constant that CODE gives where all OPERANDS equal constants, or null. */
tree evaluate_operation(numbering &n, tree_code code, tree type, const ccperm_term *operands,
                        unsigned count);
bool is_operation(const numbering &n, ccperm_term term, tree_code code);

/* arithmetic.cc */
/* CODE on OPERANDS in normal form: a constant addend stands last and outermost. */
ccperm_term operation(numbering &n, tree_code code, tree type, const ccperm_term *operands,
                      unsigned count);
/* ADDRESS without its constant offset, which goes to BYTES. */
ccperm_term split_address(numbering &n, ccperm_term address, offset_int *bytes);
ccperm_term offset_address(numbering &n, ccperm_term address, HOST_WIDE_INT bytes);

/* accesses.cc */
/* CCPERM_NO_TERM where REFERENCE has no plain address. */
ccperm_term address_of(numbering &n, tree reference);
/* The value of OPERAND, in memory or not, just before STATEMENT. */
ccperm_term term_of_operand(numbering &n, tree operand, gimple *statement);
/* Records that STATEMENT leaves VALUE in the memory of its left side. */
void learn_store(numbering &n, gimple *statement, ccperm_term value);
/* Ties an aggregate that a call takes or gives to its scalars. */
void learn_layout(numbering &n, ccperm_term aggregate, gimple *statement);

/* memory.cc */
void note_escapes(numbering &n, gimple *statement, unsigned position);
/* With no REFERENCE, STATEMENT is a pure call. */
memory_reader reader_of(tree reference, gimple *statement);
/* SYMBOL on ARGUMENTS, the last of which this fills with the memory that READER sees. */
ccperm_term read_memory(numbering &n, memory_reader reader, ccperm_symbol symbol,
                        vec<ccperm_term> &arguments);
/* The earliest state that READER cannot tell from MEMORY, in whichever iteration it runs. */
tree memory_seen_later(numbering &n, memory_reader reader, tree memory);
/* Whether STATEMENT may change what READER sees, in any two iterations of LOOP. */
bool may_change_in_loop(numbering &n, memory_reader reader, gimple *statement,
                        const class loop *loop);
/* Whether STATEMENT stores to a fixed part of a local variable. */
bool writes_temporary(function *fun, gimple *statement);

/* choices.cc */
/* Equates the TERM of a phi after an if with a select, which the phis of other ifs can equal. */
void learn_choice(numbering &n, ccperm_term term, gphi *phi);
/* Equates a call on values that one condition chooses with the choice between two calls. */
void learn_both_outcomes(numbering &n, ccperm_term term, gcall *call);

/* calls.cc */
enum errno_value { SETS_EDOM = 1, SETS_ERANGE = 2 };
/* For a mathematical function that is const but for errno, the values that it may set; else 0. */
unsigned errno_values_of(const gcall *call);
/* GCC's ECF_ flags for CALL, with the purity that POLICY takes for granted. */
int call_flags_under(const numbering_policy &policy, const gcall *call);
ccperm_term number_call(numbering &n, gcall *call);

/* facts.cc */
void add_fact(numbering &n, basic_block block, ccperm_term a, ccperm_term b, uint32_t label);
void collect_branch_facts(numbering &n);

/* induction.cc: merges the phis of loops that stay equal. */
void number_loops_optimistically(numbering &n);

/* availability.cc */
/* What STATEMENT leaves behind for later ones to use, if anything. */
available_value result_of(numbering &n, gimple *statement);
/* The block that the result of STATEMENT reaches the end of first, or null. */
basic_block block_with_result(gimple *statement);
/* Visits each statement that can run, with the facts and the leaders that hold just before it. */
typedef void statement_visitor(numbering &n, gimple *statement, void *context);
void walk_dominators(numbering &n, statement_visitor *visit, void *context);

/* substitution.cc */
/* The term with TERM's symbol on other ARGUMENTS, in normal form. */
ccperm_term rebuild_term(numbering &n, ccperm_term term, const ccperm_term *arguments);
/* What TERM, as USER finds it, is at the start of the edge E to a block that dominates USER;
   CCPERM_NO_TERM if it depends on later code or BUDGET runs out. */
ccperm_term translate_over_edge(numbering &n, ccperm_term term, edge e, gimple *user,
                                unsigned *budget);

#endif
