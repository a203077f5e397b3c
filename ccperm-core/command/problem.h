/* The declarations and assertions of a script so far. This does no reasoning: it is the input to
   both the closure and the derivation. */
#ifndef CCPERM_PROBLEM_H
#define CCPERM_PROBLEM_H

#include "laws/kinds.h"
#include "lexer.h"

typedef uint32_t node_id;
typedef uint32_t function_id;
typedef uint16_t sort_id;

enum {
  NO_SORT,
  SORT_BOOL,
  SORT_INT,       /* uninterpreted, except that it is infinite and its numerals are distinct */
  SORT_OF_THEORY, /* any other sort of a theory */
  SORT_UNKNOWN,   /* the result of a theory's operator, which matches any sort */
  FIRST_DECLARED_SORT
};

enum { NODE_TRUE, NODE_FALSE };

/* The heads of nodes. OP_NOT to OP_ITE are in the same order as their words in names.h. */
enum {
  OP_CONSTANT,
  OP_VARIABLE,
  OP_OF_THEORY,
  OP_FORALL, /* a quantifier's operands are its body and then its variables */
  OP_EXISTS,
  OP_NOT,
  OP_AND,
  OP_OR,
  OP_IMPLIES,
  OP_XOR,
  OP_EQUAL,
  OP_DISTINCT,
  OP_ITE,
  FIRST_DECLARED_FUNCTION
};

/* The first two flags propagate from a node's operands to the node. */
enum {
  NODE_OPEN = 1,        /* contains a variable */
  NODE_INTERPRETED = 2, /* contains a connective or something of a theory */
  NODE_SHARED = 4,      /* is in the table of shared nodes */
  NODE_SEEN_TRUE = 8,   /* these two are set only while an assertion is being decomposed */
  NODE_SEEN_FALSE = 16
};

typedef struct {
  function_id head;
  uint32_t first; /* an index into operands, or the name of a node that has none */
  uint32_t count;
  sort_id sort;
  uint8_t flags;
} node;

typedef struct {
  name_id name;
  uint32_t arity, first_sort;
  sort_id sort;
  bool has_theory_parameter;
  /* For a define-fun, the parameters are the nodes from FIRST_PARAMETER onwards. For any other
     function BODY is NO_INDEX. */
  node_id first_parameter, body;
  uint32_t last_generator, last_law; /* the heads of two linked lists, newest first */
  ccperm_group *group;               /* made on demand */
} function;

typedef struct {
  node_id left, right;
  uint32_t line;
} asserted_equation;

typedef struct {
  uint32_t first, count; /* in operands */
  uint32_t line;
} asserted_distinct;

typedef struct {
  function_id function;
  uint32_t previous;
  ccperm_permutation permutation;
} asserted_generator;

typedef struct {
  function_id function;
  uint32_t previous;
  ccperm_law law;          /* its constant is a node */
  node_id second_constant; /* if it has one */
} asserted_law;

/* How many facts of each kind there are. */
typedef struct {
  uint32_t equations, distincts, generators, laws;
} fact_counts;

/* An (assert (! ... :named NAME)), and the facts that it added. */
typedef struct {
  name_id name;
  fact_counts begin, end;
} named_assertion;

/* The first assertion that is outside the supported fragment. */
typedef struct {
  const char *format; /* with one %s, for NAME; null if there is none */
  name_id name;
  location location;
} unsupported_use;

typedef struct {
  uint32_t nodes, operands, functions, parameter_sorts, sort_names, declared;
  uint32_t equations, distincts, generators, laws, numerals, named, skolem_count;
  uint64_t revision;
  unsupported_use unsupported;
  bool unread_declarations;
} problem_scope;

typedef struct {
  name_id name;
  bool is_sort;
} declared_name;

typedef struct {
  name_table names;
  VECTOR(name_id) sort_names;
  VECTOR(function) functions;
  VECTOR(sort_id) parameter_sorts;
  VECTOR(node) nodes;
  VECTOR(node_id) operands;
  index_table shared;

  VECTOR(asserted_equation) equations;
  VECTOR(asserted_distinct) distincts;
  VECTOR(asserted_generator) generators;
  VECTOR(asserted_law) laws;
  VECTOR(node_id) numerals;
  VECTOR(named_assertion) named;
  uint32_t skolem_count;
  unsupported_use unsupported;
  bool unread_declarations; /* such as datatypes; an unknown name is then not an error */

  uint64_t revision, revisions;   /* the revision changes when the equations or laws do */
  VECTOR(function_id) changed;    /* functions whose laws changed since the last solver_update */
  VECTOR(declared_name) declared; /* recorded only inside a push */
  VECTOR(problem_scope) scopes;
} problem;

typedef VECTOR(ccperm_law) law_vector;
typedef VECTOR(uint32_t) index_vector;

/* problem.c */

void problem_init(problem *p);
void problem_free(problem *p);
/* The current size of each array, as a push records it. */
problem_scope problem_extent(const problem *p);
void problem_push(problem *p);
void problem_pop(problem *p);

void declare_name(problem *p, name_id name, meaning_kind kind, uint32_t index);
void declare_sort_name(problem *p, name_id name, sort_id sort, uint16_t arity);
node_id add_leaf(problem *p, function_id head, name_id name, sort_id sort);
node_id add_node(problem *p, function_id head, sort_id sort, const node_id *operands,
                 uint32_t count);
/* Like add_node, but hash-consed: equal requests return the same node. */
node_id add_shared_node(problem *p, function_id head, sort_id sort, const node_id *operands,
                        uint32_t count);
/* The one node for the numeral called NAME, which comes from names_intern_generated. */
node_id add_numeral(problem *p, name_id name);
/* Only the first call has an effect. */
void note_unsupported(problem *p, location where, const char *format, name_id name);

static inline fact_counts count_facts(const problem *p) {
  return (fact_counts){p->equations.count, p->distincts.count, p->generators.count, p->laws.count};
}

static inline const node_id *operands_of(const problem *p, node_id id) {
  return p->operands.at + (p->nodes.at[id].count ? p->nodes.at[id].first : 0);
}

static inline name_id name_of_node(const problem *p, node_id id) {
  const node *n = &p->nodes.at[id];
  return n->head <= OP_OF_THEORY ? n->first : p->functions.at[n->head].name;
}

/* function-theory.c */

void add_generator(problem *p, function_id id, const ccperm_permutation *permutation);
/* Returns false if the function already has too many laws. */
bool add_law(problem *p, function_id id, ccperm_law law, node_id second_constant);
void retract_axioms(problem *p, const problem_scope *scope);
/* Returns null if no axiom permutes the function's arguments. */
const ccperm_group *group_of_function(problem *p, function_id id);
/* These overwrite LAWS, with the laws as stated and with all their images under the group
   respectively. */
void list_stated_laws(const problem *p, function_id id, law_vector *laws);
void list_placed_laws(problem *p, function_id id, law_vector *laws);

/* assertion.c */

typedef struct {
  index_vector pending, seen;
  index_vector copies,
      copied; /* for skolemise: each node's copy or NO_INDEX, and the nodes in use */
} assertion_scratch;

/* Decomposes FORMULA into equations, disequations and laws, and notes any other part as
   unsupported. */
void assert_formula(problem *p, assertion_scratch *scratch, node_id formula, location where);

/* skolem.c */

/* Returns the body of QUANTIFIER, which must have no free variables, with its variables replaced by
   new constants. Deducts the size of the copy from *BUDGET. Returns NO_INDEX if that is too little,
   or if the body binds one of those variables again. */
node_id skolemise(problem *p, assertion_scratch *scratch, node_id quantifier, uint32_t *budget);

/* axiom.c */

/* If the universally quantified equation LEFT = RIGHT is a law, adds it and returns true. */
bool recognise_law(problem *p, node_id left, node_id right);
/* Likewise, but only for a permutation equation. */
bool recognise_permutation(problem *p, node_id left, node_id right);

#endif
