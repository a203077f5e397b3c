#include "theory.h"

#include "types.h"

#include "ccperm-core/text/append.h"

spelled_theory::spelled_theory(unsigned arity, const ccperm_group *group,
                               const vec<ccperm_law> &laws, const vec<tree> &constants)
    : ccperm_theory{"f", arity, group, laws.address(), laws.length(), nullptr} {
  for (unsigned i = 0; i < constants.length(); i++) {
    unsigned first = 0;
    while (first < i && !same_law_constant(constants[first], constants[i]))
      first++;
    const char *spelling = first < i ? spellings[first] : spell_constant(constants[i]);
    spellings.safe_push(spelling);
  }
  this->constants = spellings.address();
}

char *spell_laws(const function_laws *laws) {
  const spelled_theory theory(laws->arity, laws->group, laws->laws, laws->constants);
  char *text = ccperm_spell_theory(&theory);
  if (laws->approximate)
    ccperm_append(&text, "%sapproximate", *text ? ", " : "");
  return text;
}

char *spell_law(const function_laws *laws, const ccperm_law &law) {
  const spelled_theory theory(laws->arity, laws->group, laws->laws, laws->constants);
  return ccperm_spell_law(&theory, &law);
}
