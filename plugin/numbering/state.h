/* The private state of a numbering. Only this folder includes it; numbering.h is the interface. */
#ifndef CCPERM_NUMBERING_STATE_H
#define CCPERM_NUMBERING_STATE_H

#include "availability.h"
#include "effects.h"
#include "statement-table.h"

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
  tree source; /* what a leaf stands for: an SSA name, a constant, or an address's object */
  unsigned defining_index; /* the highest RPO index among the blocks that define its leaves */
  unsigned reader;         /* for a term that reads memory, 1 + its index in READERS */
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

/* A finished walk over stores, which a later reader of the same value can reuse. */
struct memory_walk {
  basic_block block;
  tree from, to;
};

/* An equality that holds in the blocks that one block dominates. */
struct fact {
  ccperm_term a, b;
  uint32_t label;
  unsigned next; /* 1 + the index of the block's next fact */
};

struct block_info {
  unsigned rpo_index; /* from 1; 0 for the entry and for dead code */
  bool in_cycle;
  tree memory_at_exit;
  unsigned first_fact; /* 1 + an index in FACTS */
};

struct numbering {
  numbering(function *fun, const numbering_assumptions &assumed, bool is_speculative);
  ~numbering();
  numbering(const numbering &) = delete;
  numbering &operator=(const numbering &) = delete;

  function *fun;
  numbering_assumptions assumed;
  bool is_speculative;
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
  auto_vec<gimple *>
      first_statements; /* by term, the first statement with it; filled for diagnostics */

  auto_vec<class_info> classes; /* by root */
  auto_vec<class_change> class_changes;
  auto_vec<scope_mark> scopes;
  bool contradiction = false; /* the scope equates two constants, so its code never runs */
  unsigned next_age = 0;
  auto_vec<assumption> assumptions;
  auto_vec<fact> facts;

  auto_vec<memory_reader> readers;
  hash_map<id_hash, memory_walk> walks;
  hash_map<tree, unsigned> escapes;       /* the position where a local's address is first taken */
  hash_map<tree, bool> hidden_parameters; /* caches is_only_dereferenced */
  ccperm_term any_memory = CCPERM_NO_TERM;
  int memory_has_provenance = -1; /* a cached answer; negative until asked */
};

inline block_info &info_of(numbering &n, basic_block block) {
  return n.blocks[block->index];
}
inline bool is_retreating(numbering &n, edge e) {
  return info_of(n, e->src).rpo_index >= info_of(n, e->dest).rpo_index;
}

/* terms.cc. No term may be made inside a scope. */
tree representative_type(numbering &n, tree type);
/* A value that equals no other, defined in BLOCK. With no block, it exists on entry. */
ccperm_term new_leaf(numbering &n, tree type, tree source, basic_block block);
ccperm_term constant_term(numbering &n, tree constant);
/* CCPERM_NO_TERM unless constant_term has seen CONSTANT. */
ccperm_term known_constant_term(numbering &n, tree constant);
ccperm_term object_address(numbering &n, tree object);
/* CCPERM_NO_SYMBOL unless declared. The types in KEY are representatives. */
ccperm_symbol find_symbol(numbering &n, const symbol_info &key);
/* A law's constant is a term, or an index into CONSTANTS if that is given. */
ccperm_symbol declare_symbol(numbering &n, const symbol_info &key, const ccperm_group *group,
                             const vec<ccperm_law> &laws, const ccperm_term *constants = nullptr);
/* Finds or declares a symbol that has no laws. */
ccperm_symbol uninterpreted_symbol(numbering &n, const symbol_info &key);
ccperm_term apply_symbol(numbering &n, ccperm_symbol symbol, const ccperm_term *arguments);

/* classes.cc */
void track_classes(numbering &n);
class_info &class_of(numbering &n, ccperm_term term);
/* Makes VALUE the leader of its class in this scope, unless there is a better one. */
void offer_leader(numbering &n, available_value value);
uint32_t new_label(numbering &n, assumption_kind kind, gimple *statement);
void assume_equal(numbering &n, ccperm_term a, ccperm_term b, assumption_kind kind,
                  gimple *statement);
void enter_scope(numbering &n);
void leave_scope(numbering &n);

/* operators.cc */
/* CODE applied to OPERANDS without normalising, with the laws that it has on such types. */
ccperm_term plain_operation(numbering &n, tree_code code, tree type, const ccperm_term *operands,
                            unsigned count);
/* The constant that CODE gives if all OPERANDS equal constants, or null. */
tree evaluate_operation(numbering &n, tree_code code, tree type, const ccperm_term *operands,
                        unsigned count);

/* arithmetic.cc */
/* ADDRESS without its constant offset, which goes to BYTES. */
ccperm_term split_address(numbering &n, ccperm_term address, offset_int *bytes);
ccperm_term offset_address(numbering &n, ccperm_term address, HOST_WIDE_INT bytes);

/* subobjects.cc */
/* The value of &REFERENCE, or CCPERM_NO_TERM. */
ccperm_term term_of_address(numbering &n, tree reference);
/* A pointer to LOCATION that has the bounds of POINTER. */
ccperm_term offset_pointer(numbering &n, ccperm_term pointer, ccperm_term location);

/* provenance.cc */
/* Whether GCC may know the integer TERM to come from a pointer to a particular object. */
bool may_carry_provenance(numbering &n, ccperm_term term);

/* accesses.cc */
/* Records that STATEMENT stores VALUE to its left side. */
void learn_store(numbering &n, gimple *statement, ccperm_term value);
/* Equates an aggregate argument or result of a call with the record of its scalars. */
void learn_layout(numbering &n, ccperm_term aggregate, gimple *statement);

/* memory.cc */
void note_escapes(numbering &n, gimple *statement, unsigned position);
/* SYMBOL applied to ARGUMENTS. This sets the last argument to the memory that READER sees. */
ccperm_term read_memory(numbering &n, memory_reader reader, ccperm_symbol symbol,
                        vec<ccperm_term> &arguments);
/* The earliest state that READER cannot tell from MEMORY, in whichever iteration it runs. */
tree memory_seen_later(numbering &n, memory_reader reader, tree memory);

/* selects.cc */
/* Equates the TERM of a PHI after an if with a select, which the PHIs of other ifs can equal. */
void learn_select(numbering &n, ccperm_term term, gphi *phi);
/* Equates f(c ? a : b, c ? x : y) with c ? f(a, x) : f(b, y). */
void distribute_over_select(numbering &n, ccperm_term term, gcall *call);

/* calls.cc */
ccperm_term number_call(numbering &n, gcall *call);

/* facts.cc */
void add_fact(numbering &n, basic_block block, ccperm_term a, ccperm_term b, uint32_t label);
void collect_branch_facts(numbering &n);

/* induction.cc */
void number_loops_optimistically(numbering &n);

/* dominator-walk.cc */
/* The value that STATEMENT makes available to later statements, if any. */
available_value result_of(numbering &n, gimple *statement);

/* phi-translation.cc */
/* The value that TERM has at the source of the edge E. CCPERM_NO_TERM if TERM depends on code after
   E, or if BUDGET runs out. EXECUTED is a block that is known to run in the same iteration: that of
   the statement which needs the value, or the latch after a back edge. */
ccperm_term translate_over_edge(numbering &n, ccperm_term term, edge e, basic_block executed,
                                unsigned *budget);

#endif
