/* Converts a function's laws to the core's form, in which constants are text and not trees. */
#ifndef CCPERM_LAW_THEORY_H
#define CCPERM_LAW_THEORY_H

#include "function-laws.h"

#include "ccperm-core/laws/spelling.h"

/* Must not outlive LAWS. */
class spelled_theory : public ccperm_theory {
public:
  spelled_theory(unsigned arity, const ccperm_group *group, const vec<ccperm_law> &laws,
                 const vec<tree> &constants);

private:
  auto_vec<const char *> spellings;
};

/* Wrappers for ccperm_spell_theory and ccperm_spell_law. */
char *spell_laws(const function_laws *laws);
char *spell_law(const function_laws *laws, const ccperm_law &law);

#endif
