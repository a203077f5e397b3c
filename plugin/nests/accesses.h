/* The memory that statements in a loop read and write. */
#ifndef CCPERM_NEST_ACCESSES_H
#define CCPERM_NEST_ACCESSES_H

#include "plugin/numbering/effects.h"

struct memory_access {
  gimple *statement;
  tree reference; /* null for whatever a callee or an asm reaches */
};
typedef auto_vec<memory_access, 8> access_list;

/* accesses.cc. A LOOP may be the root of the loop tree, which stands for the whole function. */
/* The left side of a PHI or of any other statement. */
tree result_of_definition(gimple *statement);
/* Adds the operands in memory that STATEMENT loads and stores. */
void list_operands_in_memory(gimple *statement, access_list &accesses);
void list_reads(const vec<gimple *> &statements, access_list &reads);
void list_writes(numbering &n, const class loop *loop, access_list &writes);
/* If STATEMENT is a call, adds the arguments that it is meant to store through. */
void list_written_pointers(gimple *statement, vec<tree> &pointers);
/* Whether LOOP writes, by the same name, to something that STATEMENTS read. */
bool visibly_changes(numbering &n, const class loop *loop, const vec<gimple *> &statements);

/* stable.cc */
/* The local variables that `stable` says nothing about, for one call or load in one loop. */
struct stable_reader {
  /* TEMPORARIES are variables whose contents the caller accounts for by other means. */
  stable_reader(gimple *reader, const class loop *loop, const vec<tree> &temporaries);
  /* Whether WRITE may change what the reader reads, in spite of `stable`. */
  bool may_be_changed_by(const memory_access &write) const;

  auto_vec<ao_ref> locals;
  auto_vec<ao_ref>
      escaped; /* other variables, which it could reach only if a call kept their address */
  bool reads_own_allocation = false; /* memory that belongs to one iteration */
};
/* Whether ORIGIN is a local variable in the source. That includes a static one, the result, and the
   address of an array whose size is not constant. */
bool is_local_in_source(tree origin);
/* Lists the functions whose source holds STATEMENT, which may be null, from the innermost that was
   inlined to FUNCTION. */
void list_source_functions(const gimple *statement, tree function, vec<tree> &functions);

/* privacy.cc */
/* Knows which objects only the function itself can reach while a loop runs. */
struct private_objects {
  struct object {
    tree origin;
    bool is_private;
    auto_bitmap derived; /* SSA names that may point to it */
    auto_vec<tree>
        containers; /* local variables and new allocations that may hold such a pointer */
  };
  private_objects(numbering &n, const class loop *loop) : n(n), loop(loop) {}

  numbering &n;
  const class loop *loop;
  auto_delete_vec<object> known;
};
/* Whether ORIGIN, which may be null, is such an object, and OTHER is given no way to it. */
bool is_hidden_from(private_objects &objects, tree origin, const memory_access &other);
/* As origin_of, but it follows a pointer through loads, which the loop must not affect. */
tree origin_through_memory(numbering &n, tree reference);

#endif
