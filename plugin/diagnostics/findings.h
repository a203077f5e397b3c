/* The messages about repeated values. The checks on the front end's trees and those on GIMPLE both
   give them, at the same carets, so a mistake that both find is printed once. */
#ifndef CCPERM_FINDINGS_H
#define CCPERM_FINDINGS_H

#include "argument-pairs.h"
#include "plugin/support/source-locations.h"
#include "plugin/support/source-names.h"
#include "plugin/support/warnings.h"

#include "ccperm-core/source/operands.h"

struct finding {
  warning_site site;
  ccperm_span texts[2] = {}; /* the two operands, arguments, conditions or arms */
  /* For tautology and same-operand: the operator, or the name of a macro that is given both. */
  const ccperm_token *symbol = nullptr;
  bool has_known_result = false; /* the operator is built in, and no NaN can affect it */
  /* For same-argument. */
  tree callee = NULL_TREE;
  argument_pair pair = {};
};

/* Returns whether the warning was queued, so that notes can follow. */
bool report(const finding &found);

/* Reports FOUND when the file is parsed, if every function in CALLEES is a getter. A presumed
   getter counts only if MAY_PRESUME. */
void report_if_getters(const finding &found, const vec<tree> &callees, bool may_presume);
void register_deferred_findings();

inline owned_text spell(ccperm_span text) {
  return owned_text(ccperm_spell_span(text));
}

#endif
