/* Spells GIMPLE values with the names from the source, such as p->peer->name. A part that has no
   name, or is nested too deeply, is printed as "...". */
#ifndef CCPERM_SOURCE_NAMES_H
#define CCPERM_SOURCE_NAMES_H

#include "gcc-compat.h"

/* A string that frees itself. */
class owned_text {
public:
  explicit owned_text(char *text) : text(text) {}
  owned_text(owned_text &&other) noexcept : text(other.text) { other.text = nullptr; }
  ~owned_text() { free(text); }
  const char *get() const { return text; }

private:
  char *text;
};

/* The variable or parameter of the source that OPERAND is, or is a version of; otherwise null. */
tree named_variable(tree operand);

owned_text name_of_function(tree decl);
/* Spells OPERAND, which the statement USER reads. */
owned_text name_of_operand(tree operand, gimple *user);
/* Spells the value that a call, an assignment or a condition computes. */
owned_text name_of_computation(gimple *statement);

/* The last store to all or part of the local OBJECT before USER, or null if none is nearby. */
gimple *last_store_to(tree object, gimple *user);

#endif
