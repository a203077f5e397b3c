/* Values in the source's own names, such as p->peer->name, rebuilt from GIMPLE. What has no name
   there, or lies too deep, is "...". */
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
/* OPERAND as USER has it. */
owned_text name_of_operand(tree operand, gimple *user);
/* What a call, an assignment or a condition computes. */
owned_text name_of_computation(gimple *statement);

/* The store that last filled all or part of the local OBJECT before USER, if it is near. */
gimple *last_store_to(tree object, gimple *user);

#endif
