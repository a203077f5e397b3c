#include "warnings.h"

bool wants_warnings(function *fun) {
  /* The name of a test's function may come from a macro in a system header. */
  return !inhibit_warnings &&
         (warn_system_headers ||
          !in_system_header_at(expansion_point_location(DECL_SOURCE_LOCATION(fun->decl))));
}
