/* Finds what the user's code sorts by. */
#ifndef CCPERM_REFUTATION_USES_H
#define CCPERM_REFUTATION_USES_H

#include "program.h"

namespace refutation {

/* What a comparator is used for. */
struct purpose {
  ccperm_role role;
  location_t location;         /* of the call that sorts */
  tree user;                   /* the function that sorts, or the type of the container */
  bool takes_any_role = false; /* a template does, so the comparator's own result tells */
};

struct comparator_uses {
  hash_map<tree, purpose> functions;
  hash_map<tree, purpose> functor_classes; /* whose operator() is the comparator */
  hash_map<tree, purpose> element_classes; /* whose operator< is */
  bool has_reflexive_functor = false;      /* std::less_equal or std::greater_equal */
};

void find_comparator_uses(const vec<tree> &functions, comparator_uses &found);

/* A strict ordering for bool, and otherwise a three-way comparison. */
ccperm_role role_of_result(tree function_type);

/* Whether DECL has a body here, and warnings about that can be shown. */
bool is_users_function(tree decl);

} // namespace refutation
#endif
