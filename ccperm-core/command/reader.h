/* Parses sorts, terms and declarations into a problem, without recursing on the depth of a term. */
#ifndef CCPERM_READER_H
#define CCPERM_READER_H

#include "problem.h"

typedef enum { IN_CALL, IN_LET_BINDING, IN_LET_BODY, IN_QUANTIFIER, IN_ANNOTATION } frame_kind;

/* An open parenthesis of the term being read. */
typedef struct {
  frame_kind kind;
  function_id head;
  name_id name;
  uint32_t first; /* in values for a call, in bindings for a binder */
  location location;
} frame;

/* OTHER is the name's new meaning until the binding takes effect, and afterwards the meaning that
   it shadows. */
typedef struct {
  name_id name;
  meaning other;
  bool is_active;
} binding;

typedef struct {
  problem *p;
  lexer in;
  VECTOR(frame) frames;
  index_vector values;
  VECTOR(binding) bindings;
  index_vector copies; /* of the nodes of a define-fun, while it is expanded */
  VECTOR(char) spelling;
  uint32_t binders;   /* quantifiers and define-funs that are open */
  uint32_t expansion; /* used so far in this command */
  node_id last_named;
  name_id outermost_name; /* the :named attribute of the last whole term, or NO_INDEX */
} reader;

/* read-term.c */

void reader_init(reader *r, problem *p, ccperm_byte_reader *read, void *context);
void reader_free(reader *r);
/* These start at the current token. */
node_id read_term(reader *r);
node_id read_formula(reader *r);
/* Reads "((x S) ...)" and binds each name to a new variable. */
void read_variables(reader *r);
/* Restores the meaning of every name after an error in the middle of a term. */
void abandon_term(reader *r);
void unbind_to(reader *r, uint32_t count);

/* read-call.c */

void check_size(reader *r, location where);
/* Builds the call that CALL opened, from the values pushed since then. */
node_id finish_call(reader *r, const frame *call);
/* Reports an error unless NAME may belong to a theory. */
void check_undeclared_function(reader *r, name_id name, location where);

/* read-declaration.c */

sort_id read_sort(reader *r);
const char *sort_text(const problem *p, sort_id sort);
uint32_t read_count(lexer *in, uint32_t limit, const char *what);
/* Reads a symbol that is not yet the name of a term or function. */
name_id read_new_name(reader *r);
/* Each reads the rest of its command, with the closing parenthesis. */
void read_declare_sort(reader *r);
void read_define_sort(reader *r);
void read_declare_fun(reader *r, bool with_parameters);
void read_define_fun(reader *r, bool with_parameters);

/* The sorts of theories are not checked against each other. A numeral may be a Real, for one. */
static inline bool is_int_or_theory(sort_id sort) {
  return sort == SORT_INT || sort == SORT_OF_THEORY;
}

static inline bool sort_fits(sort_id given, sort_id wanted) {
  return given == wanted || given == SORT_UNKNOWN || wanted == SORT_UNKNOWN ||
         (is_int_or_theory(given) && is_int_or_theory(wanted));
}

#endif
