/* The leader and the oldest member of each class, kept up to date through unions and scopes. */
#include "state.h"

static class_info &class_of_root(numbering &n, ccperm_term root) {
  while (n.classes.length() <= root)
    n.classes.safe_push({available_value(), n.classes.length()});
  return n.classes[root];
}

class_info &class_of(numbering &n, ccperm_term term) {
  return class_of_root(n, ccperm_find(n.closure, term));
}

static class_info &class_to_change(numbering &n, ccperm_term root) {
  class_info &info = class_of_root(n, root);
  if (!n.scopes.is_empty())
    n.class_changes.safe_push({root, info});
  return info;
}

static bool is_constant(const available_value &value) {
  return value.value && CONSTANT_CLASS_P(value.value);
}

tree constant_of(numbering &n, ccperm_term term) {
  const available_value &leader = class_of(n, term).leader;
  return is_constant(leader) ? leader.value : NULL_TREE;
}

/* Prefer a constant, and then the earliest value, which leaves the most code dead. */
static bool is_better(const available_value &a, const available_value &b) {
  if (!a.value || !b.value)
    return a.value != NULL_TREE;
  return is_constant(a) != is_constant(b) ? is_constant(a) : a.age < b.age;
}

static void consider_leader(numbering &n, ccperm_term root, const available_value &value) {
  const available_value &leader = class_of_root(n, root).leader;
  if (is_constant(leader) && is_constant(value) && !operand_equal_p(leader.value, value.value, 0))
    n.contradiction = true;
  if (is_better(value, leader))
    class_to_change(n, root).leader = value;
}

void offer_leader(numbering &n, available_value value) {
  if (!value.value ||
      (TREE_CODE(value.value) == SSA_NAME && SSA_NAME_OCCURS_IN_ABNORMAL_PHI(value.value)))
    return;
  gcc_assert(value.term != CCPERM_NO_TERM);
  value.age = value.statement ? ++n.next_age : 0;
  consider_leader(n, ccperm_find(n.closure, value.term), value);
}

static void unite_classes(void *context, ccperm_term kept, ccperm_term gone) {
  numbering &n = *static_cast<numbering *>(context);
  const class_info joining = class_of_root(n, gone);
  consider_leader(n, kept, joining.leader);
  if (joining.oldest < class_of_root(n, kept).oldest)
    class_to_change(n, kept).oldest = joining.oldest;
}

void track_classes(numbering &n) {
  ccperm_observe_unions(n.closure, unite_classes, &n);
}

uint32_t new_label(numbering &n, assumption_kind kind, gimple *statement) {
  n.assumptions.safe_push({kind, statement});
  return n.assumptions.length() - 1;
}

void assume_equal(numbering &n, ccperm_term a, ccperm_term b, assumption_kind kind,
                  gimple *statement) {
  if (!are_equal(n, a, b))
    ccperm_merge(n.closure, a, b, new_label(n, kind, statement));
}

void enter_scope(numbering &n) {
  n.scopes.safe_push({n.class_changes.length(), n.contradiction});
  ccperm_push(n.closure);
}

void leave_scope(numbering &n) {
  gcc_assert(!n.scopes.is_empty());
  const scope_mark mark = n.scopes.pop();
  while (n.class_changes.length() > mark.changes) {
    const class_change &change = n.class_changes.pop();
    n.classes[change.root] = change.before;
  }
  n.contradiction = mark.contradiction;
  ccperm_pop(n.closure);
}
