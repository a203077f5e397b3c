/* The table that defines each kind of law, and the questions that are answered from it. */
#ifndef CCPERM_LAW_KINDS_H
#define CCPERM_LAW_KINDS_H

#include "ccperm/group.h"
#include "ccperm/law.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The most arguments that a symbol with laws can take: a function's parameters, and the memory
   that it reads. */
enum { CCPERM_MAX_ARITY_WITH_LAWS = CCPERM_MAX_DEGREE + 1 };

/* A law is an equation f(LEFT, RIGHT) = RESULT, where each of the three is one of these patterns.
   Patterns that are the same have the same type, and f(x) has the type of x. */
typedef enum {
  CCPERM_NO_PATTERN, /* the RIGHT of a law about one position */
  CCPERM_X,          /* a variable */
  CCPERM_F_OF_X,     /* a call with x at this position, and the same other arguments */
  CCPERM_C,          /* the constant whose number is in ccperm_law */
  CCPERM_C2          /* the constant with the next number; it can only be a result */
} ccperm_pattern;

enum { CCPERM_MAX_LAW_CONSTANTS = 2 };

enum {
  CCPERM_DEFAULTS_TO_ZERO = 1, /* the constant may be omitted, from TWO_SIDED_WORD if it has one */
  CCPERM_NOT_AN_ATTRIBUTE = 2  /* WORD is for law files only */
};

/* The strings are arrays because pointers would need relocating each time the plugin loads. */
typedef struct {
  char word[20];           /* in attributes and law files; kinds of different arity may share it */
  char two_sided_word[20]; /* states this law and its swapped form together, or is empty */
  char proof_name[20];     /* in the proofs that the command prints */
  ccperm_pattern left, right, result;
  unsigned flags;
} ccperm_law_kind_info;

/* Indexed by ccperm_law_kind. */
extern const ccperm_law_kind_info ccperm_law_kinds[];
extern const unsigned ccperm_law_kind_count;

static inline const ccperm_law_kind_info *ccperm_law_info(ccperm_law_kind kind) {
  return &ccperm_law_kinds[kind];
}

/* Finds the kind with these patterns. Returns false if there is none. */
bool ccperm_find_law_kind(ccperm_pattern left, ccperm_pattern right, ccperm_pattern result,
                          ccperm_law_kind *kind);

/* The kind that has the two patterns of KIND in the other order, or KIND if there is none. */
ccperm_law_kind ccperm_swapped_law_kind(ccperm_law_kind kind);

/* Whether the law names one position, not two. */
static inline bool ccperm_law_is_unary(ccperm_law_kind kind) {
  return ccperm_law_info(kind)->right == CCPERM_NO_PATTERN;
}

/* Whether the law is about f(f(x)). */
static inline bool ccperm_law_is_self_composition(ccperm_law_kind kind) {
  return ccperm_law_info(kind)->left == CCPERM_F_OF_X;
}

/* Whether the law is about g(x, x), and so says the same with its positions swapped. */
static inline bool ccperm_law_repeats_argument(ccperm_law_kind kind) {
  return ccperm_law_info(kind)->left == ccperm_law_info(kind)->right;
}

/* Whether the result also occurs among the arguments, and so must have an argument's type. */
static inline bool ccperm_law_returns_argument(ccperm_law_kind kind) {
  const ccperm_law_kind_info *info = ccperm_law_info(kind);
  return info->result == info->left || info->result == info->right ||
         ccperm_law_is_self_composition(kind);
}

static inline unsigned ccperm_law_constant_count(ccperm_law_kind kind) {
  const ccperm_law_kind_info *info = ccperm_law_info(kind);
  if (info->result == CCPERM_C2)
    return 2;
  return info->left == CCPERM_C || info->right == CCPERM_C || info->result == CCPERM_C;
}

static inline bool ccperm_law_has_constant(ccperm_law_kind kind) {
  return ccperm_law_constant_count(kind) > 0;
}

/* An argument's position, or CCPERM_CONSTANT_OPERAND + K for the law's constant number K. */
typedef uint8_t ccperm_operand;
enum { CCPERM_CONSTANT_OPERAND = CCPERM_MAX_ARITY_WITH_LAWS };

static inline bool ccperm_is_constant_operand(ccperm_operand operand) {
  return operand >= CCPERM_CONSTANT_OPERAND;
}

/* A law as a conditional rewrite: if the argument at TESTED equals AGAINST, the call equals RESULT.
 */
typedef struct {
  ccperm_operand tested, against, result;
} ccperm_rewrite;

/* LAW must not be a self-composition. A self-composition law has no condition: it says that f(f(x))
   equals x or f(x), according to the RESULT pattern. */
ccperm_rewrite ccperm_rewrite_of_law(const ccperm_law *law);

static inline bool ccperm_same_law(const ccperm_law *a, const ccperm_law *b) {
  return a->kind == b->kind && a->left == b->left && a->right == b->right &&
         a->constant == b->constant;
}

#ifdef __cplusplus
}
#endif
#endif
