/* The command rejects input that exceeds one of these limits. docs/command.md lists them. */
#ifndef CCPERM_INPUT_LIMITS_H
#define CCPERM_INPUT_LIMITS_H

enum {
  MAX_TOKEN_BYTES = 1000000,
  MAX_NAME_BYTES = 1000000000, /* of all distinct names together */
  MAX_NESTING = 1000000,
  MAX_SORT_NESTING = 100,
  MAX_SCOPES = 1000000,
  MAX_SORTS = 65535,
  MAX_ARITY = 65535,
  MAX_LAWS_OF_FUNCTION = 64, /* a further axiom makes the answer unknown */
  MAX_NODES = 20000000,
  MAX_OPERANDS = 200000000,
  MAX_EXPANSION = 4000000, /* terms and arguments from expanding define-funs in one command */
  MAX_DERIVED_TERMS = 5000
};

#endif
