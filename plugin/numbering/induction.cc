/* Optimistic numbering of the PHIs in loop headers.

     x_1 = PHI <a, x_2>;  y_1 = PHI <a, y_2>;
     x_2 = f (x_1, v);    y_2 = f (v, y_1);       x_1 equals y_1 if f is commutative

   First assume that each PHI keeps the value that it has on entry. Partition those that do not into
   groups, and assume that each group is equal. Refine the groups until the arguments on the back
   edges confirm every assumption. The assumptions then hold by induction. */
#include "plugin/support/budgets.h"
#include "state.h"

namespace {
struct loop_phi {
  gphi *phi;
  ccperm_term term;
  ccperm_term assumed; /* its value on entry, or the first phi of its group */
  bool invariant;
  unsigned group;
  unsigned first_argument;
};

struct induction {
  auto_vec<loop_phi> phis;
  auto_vec<ccperm_term> arguments;
};
} // namespace

/* The only edge that enters the loop at HEADER, or null if there is no such natural loop. */
static edge entry_of_loop(basic_block header) {
  if (EDGE_COUNT(header->preds) < 2 || bb_has_abnormal_pred(header))
    return nullptr;
  edge entry = nullptr, e;
  edge_iterator at;
  FOR_EACH_EDGE (e, at, header->preds) {
    if (dominated_by_p(CDI_DOMINATORS, e->src, header))
      continue;
    if (entry)
      return nullptr;
    entry = e;
  }
  return entry;
}

static void collect_phis(numbering &n, induction &state) {
  for (basic_block block : n.order) {
    edge entry = entry_of_loop(block);
    if (!entry)
      continue;
    n.current_block = block;
    for (gphi_iterator at = gsi_start_nonvirtual_phis(block); !gsi_end_p(at);
         gsi_next_nonvirtual_phi(&at)) {
      gphi *phi = at.phi();
      unsigned first = state.arguments.length();
      for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
        state.arguments.safe_push(term_of(n, gimple_phi_arg_def(phi, i)));
      state.phis.safe_push({phi, term_of(n, gimple_phi_result(phi)),
                            state.arguments[first + entry->dest_idx], true, 0, first});
    }
  }
}

static void assume_all(numbering &n, const induction &state) {
  for (const loop_phi &phi : state.phis)
    assume_equal(n, phi.term, phi.assumed, ASSUMED_BY_INDUCTION, phi.phi);
}

/* Interns sequences: returns the number of the sequence START followed by ITEM. 0 is the empty one.
 */
static unsigned extend_sequence(hash_map<id_hash, unsigned> &sequences, unsigned start,
                                uint32_t item) {
  unsigned &number = sequences.get_or_insert(pair_of_ids(start, item));
  if (!number)
    number = sequences.elements();
  return number;
}

/* Weakens each assumption that the closure does not confirm. Returns whether there was one. */
static bool refine(numbering &n, induction &state) {
  hash_map<id_hash, unsigned> sequences;
  hash_map<id_hash, ccperm_term> first_of_group;
  bool changed = false;
  for (loop_phi &phi : state.phis) {
    unsigned group = extend_sequence(sequences, 0, gimple_bb(phi.phi)->index);
    group = extend_sequence(sequences, group, phi.group);
    bool invariant = phi.invariant;
    for (unsigned i = 0; i < gimple_phi_num_args(phi.phi); i++) {
      ccperm_term argument = state.arguments[phi.first_argument + i];
      invariant = invariant && are_equal(n, argument, phi.assumed);
      group = extend_sequence(sequences, group, ccperm_find(n.closure, argument));
    }
    if (invariant)
      continue;
    if (!first_of_group.get(group))
      first_of_group.put(group, phi.term);
    ccperm_term first = *first_of_group.get(group);
    changed |= phi.invariant || phi.assumed != first;
    phi.assumed = first;
    phi.invariant = false;
    phi.group = group;
  }
  return changed;
}

void number_loops_optimistically(numbering &n) {
  induction state;
  collect_phis(n, state);
  for (unsigned round = 0; round < MAX_OPTIMISTIC_ROUNDS; round++) {
    enter_scope(n);
    assume_all(n, state);
    bool changed = refine(n, state);
    leave_scope(n);
    if (!changed) {
      assume_all(n, state);
      return;
    }
  }
  note_budget_spent(n, "rounds of optimistic numbering");
}
