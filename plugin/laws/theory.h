/* A function's laws as the core takes them: with text in place of trees. */
#ifndef CCPERM_LAW_THEORY_H
#define CCPERM_LAW_THEORY_H

#include "function-laws.h"

#include "ccperm-core/laws/spelling.h"

/* Lives no longer than LAWS. */
class spelled_theory : public ccperm_theory {
public:
  spelled_theory(unsigned arity, const ccperm_group *group, const vec<ccperm_law> &laws,
                 const vec<tree> &constants);

private:
  auto_vec<const char *> spellings;
};

/* As ccperm_spell_theory and ccperm_spell_law. */
char *spell_laws(const function_laws *laws);
char *spell_law(const function_laws *laws, const ccperm_law &law);

#endif
