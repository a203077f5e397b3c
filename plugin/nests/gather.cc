/* Makes a unit one piece of code, with one way in and one way out, so that a hit can skip it. */
#include "accesses.h"
#include "plugin/support/edit.h"
#include "scratch.h"

tree rename_within_unit(unit &u, tree output) {
  if (TREE_CODE(output) != SSA_NAME)
    return output;
  gimple *definition = SSA_NAME_DEF_STMT(output), *user = nullptr;
  tree inner = copy_ssa_name(output, definition);
  imm_use_iterator users;
  FOR_EACH_IMM_USE_STMT (user, users, output) {
    use_operand_p use;
    if (!u.members.contains(user) &&
        !(is_gimple_debug(user) && u.inner && flow_bb_inside_loop_p(u.inner, gimple_bb(user))))
      continue;
    FOR_EACH_IMM_USE_ON_STMT (use, users)
      SET_USE(use, inner);
    update_stmt(user);
  }
  if (gphi *phi = dyn_cast<gphi *>(definition)) {
    gimple_phi_set_result(phi, inner);
  } else {
    gimple_set_lhs(definition, inner);
    update_stmt(definition);
  }
  return inner;
}

/* A debugger cannot be shown a value that a hit does not compute. */
static void forget_debug_values(const unit &u) {
  for (unsigned i = 0; i < u.members.length(); i++) {
    tree result = result_of_definition(u.members[i]);
    gimple *user = nullptr;
    imm_use_iterator users;
    if (result && TREE_CODE(result) == SSA_NAME && !u.outputs.contains(result))
      FOR_EACH_IMM_USE_STMT (user, users, result)
        if (gimple_debug_bind_p(user) &&
            !(u.inner && flow_bb_inside_loop_p(u.inner, gimple_bb(user)))) {
          gimple_debug_bind_reset_value(user);
          update_stmt(user);
        }
  }
}

edge gather_members(unit &u) {
  forget_debug_values(u);
  gimple *last = u.members.last();
  if (u.inner && flow_bb_inside_loop_p(u.inner, gimple_bb(last))) {
    for (edge e : successors(gimple_bb(u.seed)))
      if (!flow_bb_inside_loop_p(u.inner, e->dest))
        return e;
  }
  for (unsigned i = u.bystanders.length(); i-- > 0;) {
    gimple_stmt_iterator from = gsi_for_stmt(u.bystanders[i]), to = gsi_for_stmt(last);
    gsi_move_after(&from, &to);
  }
  if (!u.inner && gimple_bb(u.seed) == gimple_bb(last))
    move_products_past(u.seed, last);
  /* A debug statement among the members may name a bystander or an output, which now come later. */
  for (gimple_stmt_iterator at = gsi_for_stmt(last); !gsi_end_p(at) && gsi_stmt(at) != u.seed;
       gsi_prev(&at))
    if (gimple_debug_bind_p(gsi_stmt(at))) {
      gimple_debug_bind_reset_value(gsi_stmt(at));
      update_stmt(gsi_stmt(at));
    }
  return edge_after(last);
}
