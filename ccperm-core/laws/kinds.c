#include "kinds.h"

#include <assert.h>
#include <libiberty.h>

#define NONE CCPERM_NO_PATTERN
#define X CCPERM_X
#define F_OF_X CCPERM_F_OF_X
#define C CCPERM_C
#define C2 CCPERM_C2
#define ZERO CCPERM_DEFAULTS_TO_ZERO
#define FILE_ONLY CCPERM_NOT_AN_ATTRIBUTE

/* A row must have one of these forms, which law-kinds-test.c checks:

     left, right     result
     X, X            X or C
     C, X or X, C    X, C or C2
     C, NONE         C or C2
     F_OF_X, NONE    X or F_OF_X */
// clang-format off
const ccperm_law_kind_info ccperm_law_kinds[] = {
  /*                               word               two-sided    in proofs          left    right result  flags */
  [CCPERM_LAW_IDEMPOTENT]      = {"idempotent",      "",          "idempotent",      X,      X,    X,      0},
  [CCPERM_LAW_NILPOTENT]       = {"nilpotent",       "",          "nilpotent",       X,      X,    C,      ZERO},
  [CCPERM_LAW_LEFT_UNIT]       = {"left_unit",       "unit",      "left-unit",       C,      X,    X,      ZERO},
  [CCPERM_LAW_RIGHT_UNIT]      = {"right_unit",      "unit",      "right-unit",      X,      C,    X,      ZERO},
  [CCPERM_LAW_LEFT_ABSORBING]  = {"left_absorbing",  "absorbing", "left-absorbing",  C,      X,    C,      FILE_ONLY},
  [CCPERM_LAW_RIGHT_ABSORBING] = {"right_absorbing", "absorbing", "right-absorbing", X,      C,    C,      FILE_ONLY},
  [CCPERM_LAW_PROJECTION]      = {"idempotent",      "",          "projection",      F_OF_X, NONE, F_OF_X, 0},
  [CCPERM_LAW_INVOLUTION]      = {"involution",      "",          "involution",      F_OF_X, NONE, X,      0},
};
// clang-format on

const unsigned ccperm_law_kind_count = ARRAY_SIZE(ccperm_law_kinds);

bool ccperm_find_law_kind(ccperm_pattern left, ccperm_pattern right, ccperm_pattern result,
                          ccperm_law_kind *kind) {
  for (unsigned i = 0; i < ccperm_law_kind_count; i++) {
    const ccperm_law_kind_info *info = &ccperm_law_kinds[i];
    if (info->left == left && info->right == right && info->result == result) {
      *kind = (ccperm_law_kind)i;
      return true;
    }
  }
  return false;
}

ccperm_law_kind ccperm_swapped_law_kind(ccperm_law_kind kind) {
  const ccperm_law_kind_info *info = ccperm_law_info(kind);
  ccperm_find_law_kind(info->right, info->left, info->result, &kind);
  return kind;
}

ccperm_rewrite ccperm_rewrite_of_law(const ccperm_law *law) {
  const ccperm_law_kind_info *info = ccperm_law_info(law->kind);
  assert(!ccperm_law_is_self_composition(law->kind));
  assert(info->left == C || info->right == C || info->left == info->right);
  const ccperm_operand operands[] = {[X] = info->left == X ? law->left : law->right,
                                     [C] = CCPERM_CONSTANT_OPERAND,
                                     [C2] = CCPERM_CONSTANT_OPERAND + 1};
  return (ccperm_rewrite){.tested = info->right == C ? law->right : law->left,
                          .against = info->left == info->right ? law->right : operands[C],
                          .result = operands[info->result]};
}
