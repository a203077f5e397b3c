/* What a closure is made of. Between calls:
   - roots[t] is the root of t's class, with no path to follow;
   - the signature of an application is its symbol and the canonical image of its arguments' roots;
   - the table holds each LISTED application under its signature's hash, and no signature twice;
   - every other application is REDUNDANT: congruent to a listed one, and in its class;
   - a listed application is on the use list of each argument's class, and on that of each constant
     in its symbol's laws, so that it is looked at again when any of them changes root;
   - every law that matches a listed application has been applied;
   - the three queues are empty. */
#ifndef CCPERM_CLOSURE_STATE_H
#define CCPERM_CLOSURE_STATE_H

#include "ccperm/proof.h"
#include "index-table.h"
#include "laws/kinds.h"
#include "vector.h"

typedef enum { TERM_LISTED, TERM_STALE, TERM_REDUNDANT } term_state;

typedef struct {
  ccperm_symbol symbol;
  uint32_t first_argument;
  uint32_t hash;
  term_state state;
  ccperm_term next_in_class;
  uint32_t first_use; /* of a root */
  uint32_t weight;    /* of a root: its members and its uses */
} term_record;

/* uses[i] tells of arguments[i]. */
typedef struct {
  ccperm_term user;
  uint32_t next;
} use_record;

/* A law at one pair of positions in its orbit, prepared for matching. */
typedef struct {
  ccperm_law law;
  ccperm_term constants[CCPERM_MAX_LAW_CONSTANTS];
  bool is_nested;
  ccperm_rewrite rewrite; /* unless it is nested */
  /* Whether to make a witness (see laws.c) at each of the two operands that the law compares. */
  bool witness_at_tested, witness_at_against;
} placed_law;

typedef struct {
  const ccperm_group *group; /* null if trivial */
  uint32_t arity, degree;
  uint32_t first_law, law_count;
  uint32_t first_constant, constant_count; /* kept after each application's arguments */
  bool nests;                              /* has a projection or an involution */
} symbol_record;

typedef struct {
  ccperm_term left, right;
  ccperm_step_kind kind;
  uint32_t detail; /* a label, or an index in laws or in permutations */
} equation;

/* A node of the proof forest. */
typedef struct {
  ccperm_term parent;
  uint32_t edge;       /* the equation that joins the two */
  ccperm_term skip_to; /* while explaining: an ancestor up to which all edges are taken */
  bool visited;
} proof_node;

typedef enum { UNDO_USES, UNDO_UNION, UNDO_LISTING, UNDO_UNLISTING } undo_kind;

typedef struct {
  undo_kind kind;
  ccperm_term term;
  uint32_t detail; /* the last use of a class that went, or the hash before an unlisting */
} undo_record;

typedef struct {
  uint32_t trail, terms, arguments, symbols, laws, constants, permutations;
} scope_mark;

/* Work that makes terms: see laws.c. */
typedef struct {
  ccperm_term term;
  uint32_t law;
  ccperm_term filler; /* what replaces the argument at POSITION */
  uint32_t position;
} completion;

struct ccperm_closure {
  VECTOR(ccperm_term) roots;
  VECTOR(term_record) terms;
  VECTOR(ccperm_term) arguments;
  VECTOR(use_record) uses;
  index_table signatures;

  VECTOR(symbol_record) symbols;
  VECTOR(placed_law) laws;
  VECTOR(ccperm_term) constants;

  VECTOR(equation) pending;
  VECTOR(ccperm_term) stale; /* a heap */
  VECTOR(completion) completions;

  VECTOR(undo_record) trail; /* kept only inside a push */
  VECTOR(scope_mark) scopes;

  bool proofs;
  VECTOR(proof_node) forest;
  VECTOR(equation) edges; /* oldest first */
  VECTOR(uint8_t) permutations;

  ccperm_union_observer *observer;
  void *observer_context;
  uint64_t work;
  bool incomplete;
};

static inline const symbol_record *symbol_of(const ccperm_closure *closure, ccperm_term term) {
  return &closure->symbols.at[closure->terms.at[term].symbol];
}

static inline const ccperm_term *arguments_of(const ccperm_closure *closure, ccperm_term term) {
  return closure->arguments.at + closure->terms.at[term].first_argument;
}

static inline bool same_class(const ccperm_closure *closure, ccperm_term a, ccperm_term b) {
  return closure->roots.at[a] == closure->roots.at[b];
}

static inline void remember(ccperm_closure *closure, undo_kind kind, ccperm_term term,
                            uint32_t detail) {
  if (closure->scopes.count)
    APPEND(closure->trail, (undo_record){kind, term, detail});
}

/* signature.c */

/* The hash of a signature is a sum of these, so that one argument's change is one addition. */
static inline uint32_t hash_argument(uint32_t position, ccperm_term root) {
  return scramble((uint64_t)(position + 1) << 32 | root);
}

typedef struct {
  uint32_t hash;
  ccperm_term twin; /* the listed application with this signature, or CCPERM_NO_TERM */
  bool permuted;    /* whether the twin's arguments come in another order */
  ccperm_permutation permutation; /* then, with proofs: from the arguments to the twin's */
} lookup;

void ccperm_look_up(ccperm_closure *closure, ccperm_symbol symbol, const ccperm_term *arguments,
                    lookup *found);
/* Likewise for a stale application, whose hash is up to date unless its symbol has a group. */
void ccperm_look_up_stale(ccperm_closure *closure, ccperm_term term, lookup *found);

/* closure.c */

/* Spares the copying of arrays as they grow. Room that stays unused costs only addresses. */
void ccperm_reserve(ccperm_closure *closure, uint32_t terms, uint32_t arguments);
/* Makes the application that FOUND is the lookup of, and queues what follows from it. */
ccperm_term ccperm_add_application(ccperm_closure *closure, ccperm_symbol symbol,
                                   const ccperm_term *arguments, const lookup *found);
/* Like ccperm_apply, but makes no term where a congruent one exists. */
ccperm_term ccperm_apply_or_find(ccperm_closure *closure, ccperm_symbol symbol,
                                 const ccperm_term *arguments);

/* laws.c */

static inline ccperm_term operand_term(const placed_law *law, const ccperm_term *arguments,
                                       ccperm_operand operand) {
  return ccperm_is_constant_operand(operand) ? law->constants[operand - CCPERM_CONSTANT_OPERAND]
                                             : arguments[operand];
}

/* What LAW rewrites an application to ARGUMENTS to, or CCPERM_NO_TERM if it does not match. */
static inline ccperm_term law_result(const ccperm_closure *closure, const placed_law *law,
                                     const ccperm_term *arguments) {
  if (law->is_nested || !same_class(closure, arguments[law->rewrite.tested],
                                    operand_term(law, arguments, law->rewrite.against)))
    return CCPERM_NO_TERM;
  return operand_term(law, arguments, law->rewrite.result);
}

/* Queues what the binary laws say of TERM as its arguments' classes now stand. */
void ccperm_match_laws(ccperm_closure *closure, ccperm_term term);
/* Queues what the projections and involutions say of a new TERM. */
void ccperm_nest_laws(ccperm_closure *closure, ccperm_term term);
void ccperm_run_completion(ccperm_closure *closure, completion task);

/* proof.c */

/* Adds the edge REASON, hanging the tree of its end FROM below the other end. */
void ccperm_link_proof(ccperm_closure *closure, equation reason, ccperm_term from);
void ccperm_unlink_last_proof(ccperm_closure *closure);

#endif
