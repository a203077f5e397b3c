/* Maps statements to what the numbering knows of them. GCC's passes own gimple_uid, and a hash
   table of addresses misses the cache in a large function, so most are found by an SSA name that
   they define. */
#ifndef CCPERM_STATEMENT_TABLE_H
#define CCPERM_STATEMENT_TABLE_H

#include "plugin/support/gcc-compat.h"

const unsigned NO_ARGUMENTS = UINT_MAX;

struct statement_info {
  gimple *statement;
  ccperm_term term;
  unsigned position;       /* in reverse postorder */
  unsigned first_argument; /* of a call, in the numbering's ARGUMENTS */
};

class statement_table {
public:
  statement_table() { by_name.safe_grow_cleared(num_ssa_names, true); }

  /* Returns the position of STATEMENT. */
  unsigned add(gimple *statement) {
    const unsigned position = infos.length();
    infos.safe_push({statement, CCPERM_NO_TERM, position, NO_ARGUMENTS});
    if (unsigned version = version_of(statement))
      by_name[version] = position;
    else
      nameless.put(statement, position);
    return position;
  }

  /* Null unless STATEMENT has been added. */
  statement_info *get(gimple *statement) {
    const unsigned version = version_of(statement);
    const unsigned *position = version ? &by_name[version] : nameless.get(statement);
    bool found = position && *position < infos.length() && infos[*position].statement == statement;
    return found ? &infos[*position] : nullptr;
  }

  unsigned elements() const { return infos.length(); }

private:
  /* The version of a name that STATEMENT defines, or 0. */
  unsigned version_of(gimple *statement) const {
    tree name = gimple_get_lhs(statement);
    if (!name || TREE_CODE(name) != SSA_NAME)
      name = gimple_vdef(statement);
    bool known = name && TREE_CODE(name) == SSA_NAME && SSA_NAME_VERSION(name) < by_name.length();
    return known ? SSA_NAME_VERSION(name) : 0;
  }

  auto_vec<statement_info> infos;
  auto_vec<unsigned> by_name;
  hash_map<gimple *, unsigned> nameless;
};

#endif
