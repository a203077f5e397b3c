/* A generated function, as true-laws.c sees it. Each value travels as its bits. */
#ifndef TRUE_LAWS_H
#define TRUE_LAWS_H

#include <stdint.h>

enum { MAX_ARITY = 4 };

struct subject {
  const char *name;
  unsigned arity, value_count;
  uint64_t (*value)(unsigned index); /* of the type of the parameters and the result */
  uint64_t (*call)(const uint64_t *arguments);
};

/* Ends with a null name. */
extern const struct subject subjects[];

#endif
