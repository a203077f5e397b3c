/* The closure's private state. The signature of an application is its symbol together with the
   canonical image of its arguments' roots. These invariants hold between public calls, and
   ccperm_verify_closure checks them:
   - roots[t] is the root of t's class, so finding it takes one load;
   - the table holds each IN_TABLE application under its signature's hash, and no signature twice;
   - every other application is REDUNDANT: it is congruent to one in the table, and in its class;
   - an application in the table is on the use list of each argument's class, and of each constant
     in its symbol's laws, so that it is examined again when one of them gets a new root;
   - every law that matches an application in the table has been applied;
   - the three queues (pending, stale and instances) are empty. */
#ifndef CCPERM_CLOSURE_STATE_H
#define CCPERM_CLOSURE_STATE_H

#include "ccperm/proof.h"
#include "index-table.h"
#include "laws/kinds.h"
#include "vector.h"

typedef enum { TERM_IN_TABLE, TERM_STALE, TERM_REDUNDANT } term_state;

typedef struct {
  ccperm_symbol symbol;
  uint32_t first_argument;
  uint32_t hash;
  term_state state;
  ccperm_term next_in_class;
  uint32_t first_use; /* of a root */
  uint32_t weight;    /* for a root: the number of its members and uses */
} term_record;

/* uses[i] links arguments[i] into the use list of that argument's class. */
typedef struct {
  ccperm_term user;
  uint32_t next;
} use_record;

/* A law at one pair of positions in its orbit, prepared for matching. */
typedef struct {
  ccperm_law law;
  ccperm_term constants[CCPERM_MAX_LAW_CONSTANTS];
  bool is_self_composition;
  ccperm_rewrite rewrite; /* unless it is a self-composition */
  /* Whether to make a witness (see laws.c) at each of the two operands that the law compares. */
  bool witness_at_tested, witness_at_against;
} placed_law;

typedef struct {
  const ccperm_group *group; /* null if trivial */
  uint32_t arity, degree;
  uint32_t first_law, law_count;
  uint32_t first_constant, constant_count; /* stored after each application's arguments */
  bool has_self_composition;
} symbol_record;

typedef struct {
  ccperm_term left, right;
  ccperm_step_kind kind;
  uint32_t detail; /* an assumption's label, or an index into laws or permutations */
} equation;

/* A node of the proof forest, which has one tree for each class. */
typedef struct {
  ccperm_term parent;
  uint32_t edge;       /* the equation that joins the two */
  ccperm_term skip_to; /* while explaining: an ancestor up to which every edge is in the proof */
  bool visited;
} proof_node;

typedef enum { UNDO_USES, UNDO_UNION, UNDO_INSERTION, UNDO_REMOVAL } undo_kind;

typedef struct {
  undo_kind kind;
  ccperm_term term;
  uint32_t detail; /* the absorbed class's last use, or the hash before a removal */
} undo_record;

typedef struct {
  uint32_t trail, terms, arguments, symbols, laws, constants, permutations;
} scope_mark;

/* A request to add an instance of a law: TERM with one argument replaced. See laws.c. */
typedef struct {
  ccperm_term term;
  uint32_t law;
  ccperm_term replacement; /* the new argument at POSITION */
  uint32_t position;
} law_instance;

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
  VECTOR(ccperm_term) stale; /* a min-heap */
  VECTOR(law_instance) instances;

  VECTOR(undo_record) trail; /* recorded only inside a push */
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

static inline void log_undo(ccperm_closure *closure, undo_kind kind, ccperm_term term,
                            uint32_t detail) {
  if (closure->scopes.count)
    APPEND(closure->trail, (undo_record){kind, term, detail});
}

/* signature.c */

/* A signature's hash is a sum of these, so it can be updated in constant time when one argument
   changes class. */
static inline uint32_t hash_argument(uint32_t position, ccperm_term root) {
  return scramble((uint64_t)(position + 1) << 32 | root);
}

typedef struct {
  uint32_t hash;
  ccperm_term congruent; /* the application in the table with this signature, or CCPERM_NO_TERM */
  bool permuted;         /* whether its arguments are in another order */
  ccperm_permutation permutation; /* if so, and with proofs: how to reach its order */
} lookup;

void ccperm_look_up(ccperm_closure *closure, ccperm_symbol symbol, const ccperm_term *arguments,
                    lookup *found);
/* Looks up a stale application. Its stored hash is up to date unless its symbol has a group. */
void ccperm_look_up_stale(ccperm_closure *closure, ccperm_term term, lookup *found);

/* closure.c */

/* Reserves room so that the arrays need not be copied as they grow. Unused room costs only address
   space. */
void ccperm_reserve(ccperm_closure *closure, uint32_t terms, uint32_t arguments);
/* Creates the application whose lookup gave FOUND, and queues its consequences. */
ccperm_term ccperm_add_application(ccperm_closure *closure, ccperm_symbol symbol,
                                   const ccperm_term *arguments, const lookup *found);
/* Like ccperm_apply, but returns a congruent term if there is one, and does not create another. */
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
  if (law->is_self_composition || !same_class(closure, arguments[law->rewrite.tested],
                                              operand_term(law, arguments, law->rewrite.against)))
    return CCPERM_NO_TERM;
  return operand_term(law, arguments, law->rewrite.result);
}

/* Queues the equations that the laws which are not about f(f(x)) give for TERM. */
void ccperm_match_laws(ccperm_closure *closure, ccperm_term term);
/* Queues the instances of the self-composition laws for a new TERM. */
void ccperm_queue_self_compositions(ccperm_closure *closure, ccperm_term term);
void ccperm_add_law_instance(ccperm_closure *closure, law_instance task);

/* verify.c */

static inline bool queues_are_empty(const ccperm_closure *closure) {
  return !closure->pending.count && !closure->stale.count && !closure->instances.count;
}

/* Asserts the invariants above. It examines every term, so it is meant for tests and debugging. */
void ccperm_verify_closure(ccperm_closure *closure);

/* proof.c */

/* Adds the edge REASON to the forest, making its end FROM a child of its other end. */
void ccperm_link_proof(ccperm_closure *closure, equation reason, ccperm_term from);
void ccperm_unlink_last_proof(ccperm_closure *closure);

#endif
