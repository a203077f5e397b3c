/* Finds the units of one function, and says of each whether it can be reused. This changes nothing;
   scratch-search.cc decides which functions to search, and has the units rewritten. */
#ifndef CCPERM_NEST_UNIT_SEARCH_H
#define CCPERM_NEST_UNIT_SEARCH_H

#include "plugin/support/budgets.h"
#include "unit.h"

/* The search in one function, as seen from at most one caller. */
struct unit_search {
  unit_search(const vec<caller_link> &links, bool is_early)
      : links(links), link(links.length() > 0 ? links[0] : caller_link{}), is_early(is_early) {}

  const vec<caller_link> &links;
  const caller_link link;
  const bool is_early;   /* before inlining, when only calls with laws are looked at */
  bool is_clone = false; /* the function is the copy that was made for the caller */
  hash_map<class loop *, index_analysis *> analysis_of;
  auto_delete_vec<index_analysis> analyses;
  auto_delete_vec<unit> units; /* all that look symmetric */
  hash_set<gimple *> taken;    /* by a unit that will be rewritten */
  unsigned budget = MAX_UNITS_TRIED;
};

/* Fills in S.units, and holds the remarks on those that cannot be reused. */
void find_units(unit_search &s);
/* Whether a unit may start at STATEMENT. */
bool is_seed(unit_search &s, gimple *statement);
/* Whether U needs nothing, except perhaps the option `scratch`. */
bool is_ready(const unit &u);

#endif
