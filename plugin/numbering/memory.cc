/* Finds the last store that a load or a pure call can see, by walking back along virtual operands.

   GCC's walk_non_aliased_vuses does not serve. It cannot walk for a call, it takes an SSA pointer
   to be one address in every iteration, and before inlining it has no points-to sets to go by. */
#include "origins.h"
#include "plugin/support/budgets.h"
#include "state.h"

/* The value of REPEATED for a walk that has crossed no back edge. After one, it is the RPO index of
   the outermost loop header that the walk has come back to. */
const unsigned NOTHING_REPEATS = UINT_MAX;

namespace {
struct walk {
  numbering &n;
  memory_reader reader;
  unsigned budget;
};
} // namespace

static bool note_escape(gimple *, tree base, tree, void *context) {
  auto *at = static_cast<std::pair<numbering *, unsigned> *>(context);
  base = get_base_address(base);
  if (base && VAR_P(base) && !at->first->escapes.get(base))
    at->first->escapes.put(base, at->second);
  return false;
}

void note_escapes(numbering &n, gimple *statement, unsigned position) {
  std::pair<numbering *, unsigned> at(&n, position);
  walk_stmt_load_store_addr_ops(statement, &at, nullptr, nullptr, note_escape);
  gcall *call = dyn_cast<gcall *>(statement);
  if (call && gimple_call_lhs(call) && gimple_call_return_slot_opt_p(call))
    note_escape(call, gimple_call_lhs(call), NULL_TREE, &at);
}

/* Whether no pointer to OBJECT exists yet when STATEMENT runs. Points-to sets cannot tell, as they
   are not flow-sensitive. With IGNORE_OWN_OPERANDS, an address that STATEMENT itself takes does not
   count. */
static bool has_not_escaped(numbering &n, tree object, gimple *statement,
                            bool ignore_own_operands = false) {
  if (!VAR_P(object) || !auto_var_in_fn_p(object, n.fun->decl) || DECL_HARD_REGISTER(object))
    return false;
  if (!may_be_aliased(object))
    return true;
  if (info_of(n, gimple_bb(statement)).in_cycle &&
      !(n.assumed.fresh_temporaries && DECL_ARTIFICIAL(object)))
    return false;
  const statement_info *info = n.statements.get(statement);
  const unsigned *escape = n.escapes.get(object);
  return info && (!escape || info->position < *escape + ignore_own_operands);
}

static bool is_indirect(tree base) {
  return TREE_CODE(base) == MEM_REF || TREE_CODE(base) == TARGET_MEM_REF;
}

/* Drops from REF what holds only within one iteration. The alias oracle assumes that an SSA pointer
   has one value, and that the `restrict` of an inlined call holds everywhere. */
static void forget_iteration(numbering &n, ao_ref *ref, unsigned repeated) {
  tree base = ao_ref_base(ref);
  if (repeated == NOTHING_REPEATS || !is_indirect(base))
    return;
  tree pointer = TREE_OPERAND(base, 0);
  bool moves = TREE_CODE(base) == TARGET_MEM_REF ||
               (TREE_CODE(pointer) == SSA_NAME && !SSA_NAME_IS_DEFAULT_DEF(pointer) &&
                rpo_index(n, gimple_bb(SSA_NAME_DEF_STMT(pointer))) >= repeated);
  if (!moves && MR_DEPENDENCE_CLIQUE(base) <= 1)
    return;
  ao_ref_alias_set(ref);
  ao_ref_base_alias_set(ref);
  ref->ref = NULL_TREE;
  ref->base = copy_node(base);
  if (MR_DEPENDENCE_CLIQUE(base) > 1)
    MR_DEPENDENCE_CLIQUE(ref->base) = 0;
  ref->offset = -(HOST_WIDE_INT_1 << 60);
  ref->size = ref->max_size = -1;
}

static bool writes_only_its_result(numbering &n, gimple *statement) {
  const gcall *call = dyn_cast<gcall *>(statement);
  if (!call)
    return is_gimple_assign(statement);
  return assumed_call_flags(n, call) & (ECF_CONST | ECF_PURE);
}

/* What is written through a `restrict` parameter may be read only through that parameter. */
static bool is_hidden_from_callees(numbering &n, tree target) {
  tree origin = origin_of(target);
  if (!is_restrict_parameter(origin))
    return false;
  bool is_known = false;
  bool &is_hidden = n.hidden_parameters.get_or_insert(origin, &is_known);
  if (!is_known)
    is_hidden = is_only_dereferenced(origin);
  return is_hidden;
}

static bool may_change_call(walk &w, gimple *statement, unsigned repeated) {
  if (!writes_only_its_result(w.n, statement))
    return true;
  tree target = gimple_get_lhs(statement);
  if (!target || TREE_CODE(target) == SSA_NAME || gimple_clobber_p(statement))
    return false;
  ao_ref written;
  ao_ref_init(&written, target);
  if (has_not_escaped(w.n, ao_ref_base(&written), w.reader.statement) ||
      is_hidden_from_callees(w.n, target))
    return false;
  forget_iteration(w.n, &written, repeated);
  return ref_maybe_used_by_stmt_p(w.reader.statement, &written);
}

static bool may_change_load(walk &w, gimple *statement, unsigned repeated) {
  ao_ref read = w.reader.ref;
  forget_iteration(w.n, &read, repeated);
  tree target = gimple_get_lhs(statement);
  if (target && TREE_CODE(target) != SSA_NAME) {
    ao_ref written;
    ao_ref_init(&written, target);
    tree read_base = ao_ref_base(&read), written_base = ao_ref_base(&written);
    bool apart = (is_indirect(read_base) && has_not_escaped(w.n, written_base, w.reader.statement,
                                                            w.n.assumed.warning_laws)) ||
                 (is_indirect(written_base) && has_not_escaped(w.n, read_base, statement));
    if (!apart && refs_may_alias_p_1(&read, &written, true) &&
        !(w.reader.ref.ref && are_apart_by_restrict(w.reader.ref.ref, target)))
      return true;
  }
  if (writes_only_its_result(w.n, statement))
    return false;
  gcall *call = dyn_cast<gcall *>(statement);
  if (call && !gimple_call_internal_p(call) && has_not_escaped(w.n, ao_ref_base(&read), call))
    return false;
  return stmt_may_clobber_ref_p_1(statement, &read);
}

bool writes_temporary(function *fun, gimple *statement) {
  tree target = gimple_get_lhs(statement);
  poly_int64 offset;
  tree base = target && TREE_CODE(target) != SSA_NAME
                  ? get_addr_base_and_unit_offset(target, &offset)
                  : NULL_TREE;
  return base && auto_var_in_fn_p(base, fun->decl);
}

/* Whether STATEMENT is assumed to change nothing. That holds only within one run of the loop. */
static bool is_assumed_harmless(walk &w, gimple *statement, unsigned repeated) {
  const class loop *loop = w.n.assumed.invariant_loop;
  return loop && repeated >= rpo_index(w.n, loop->header) &&
         flow_bb_inside_loop_p(loop, gimple_bb(statement)) &&
         flow_bb_inside_loop_p(loop, gimple_bb(w.reader.statement)) &&
         !writes_temporary(w.n.fun, statement);
}

static bool may_change_reader(walk &w, gimple *statement, unsigned repeated) {
  return w.reader.is_call ? may_change_call(w, statement, repeated)
                          : may_change_load(w, statement, repeated);
}

static bool may_change(walk &w, gimple *statement, unsigned repeated) {
  return !is_assumed_harmless(w, statement, repeated) && may_change_reader(w, statement, repeated);
}

bool may_change_in_loop(numbering &n, memory_reader reader, gimple *statement,
                        const class loop *loop) {
  walk w = {n, reader, MAX_MEMORY_WALK_STEPS};
  return may_change_reader(w, statement, rpo_index(n, loop->header));
}

static bool spend(walk &w) {
  if (w.budget == 0) {
    note_budget_spent(w.n, "stores that one load or pure call may look past");
    return false;
  }
  w.budget--;
  return true;
}

/* Gathers the stores on all paths from the state START to PHI, and lowers REPEATED to the earliest
   block that those paths come back to. */
static bool collect_region(walk &w, gphi *phi, tree start, vec<gimple *> &stores,
                           unsigned *repeated) {
  auto_vec<tree, 16> pending;
  auto_bitmap seen;
  bitmap_set_bit(seen, SSA_NAME_VERSION(start));
  pending.quick_push(gimple_phi_result(phi));
  while (!pending.is_empty()) {
    tree memory = pending.pop();
    if (!bitmap_set_bit(seen, SSA_NAME_VERSION(memory)))
      continue;
    if (SSA_NAME_IS_DEFAULT_DEF(memory) || !spend(w))
      return false;
    gimple *definition = SSA_NAME_DEF_STMT(memory);
    gphi *join = dyn_cast<gphi *>(definition);
    if (!join) {
      stores.safe_push(definition);
      pending.safe_push(gimple_vuse(definition));
      continue;
    }
    if (gimple_phi_num_args(join) > MAX_MEMORY_WALK_STEPS)
      return false;
    for (unsigned i = 0; i < gimple_phi_num_args(join); i++) {
      if (is_retreating(w.n, gimple_phi_arg_edge(join, i)))
        *repeated = MIN(*repeated, rpo_index(w.n, gimple_bb(join)));
      pending.safe_push(gimple_phi_arg_def(join, i));
    }
  }
  return true;
}

/* The state before the branches or the loop that PHI ends, or null if a store in them may change
   what the reader sees. */
static tree memory_before_region(walk &w, gphi *phi, unsigned repeated) {
  basic_block dominator = get_immediate_dominator(CDI_DOMINATORS, gimple_bb(phi));
  tree start = dominator ? info_of(w.n, dominator).memory_at_exit : NULL_TREE;
  auto_vec<gimple *, 16> stores;
  if (!start || !collect_region(w, phi, start, stores, &repeated))
    return NULL_TREE;
  for (gimple *store : stores)
    if (may_change(w, store, repeated))
      return NULL_TREE;
  return start;
}

static tree walk_back(walk &w, tree memory, const memory_walk *earlier, unsigned repeated) {
  for (;;) {
    if (earlier && memory == earlier->from)
      return earlier->to;
    if (SSA_NAME_IS_DEFAULT_DEF(memory) || !spend(w))
      return memory;
    gimple *definition = SSA_NAME_DEF_STMT(memory);
    tree before = NULL_TREE;
    if (gphi *phi = dyn_cast<gphi *>(definition))
      before = memory_before_region(w, phi, repeated);
    else if (!may_change(w, definition, repeated))
      before = gimple_vuse(definition);
    if (!before)
      return memory;
    memory = before;
  }
}

memory_reader reader_of(tree reference, gimple *statement) {
  memory_reader reader = {statement, !reference, ao_ref()};
  if (reference)
    ao_ref_init(&reader.ref, reference);
  return reader;
}

tree memory_seen_later(numbering &n, memory_reader reader, tree memory) {
  walk w = {n, reader, MAX_MEMORY_WALK_STEPS};
  return walk_back(w, memory, nullptr, 0);
}

/* Readers share a key if they give equal values in every state of memory. */
static uint64_t reader_key(numbering &n, const memory_reader &reader, ccperm_symbol symbol,
                           vec<ccperm_term> &arguments) {
  if (!reader.is_call)
    return pair_of_ids(symbol, class_of(n, arguments[0]).oldest);
  if (n.any_memory == CCPERM_NO_TERM)
    n.any_memory = new_leaf(n, void_type_node, NULL_TREE, nullptr);
  arguments.last() = n.any_memory;
  return pair_of_ids(symbol, class_of(n, apply_symbol(n, symbol, arguments.address())).oldest);
}

ccperm_term read_memory(numbering &n, memory_reader reader, ccperm_symbol symbol,
                        vec<ccperm_term> &arguments) {
  const uint64_t key = reader_key(n, reader, symbol, arguments);
  basic_block block = gimple_bb(reader.statement);
  /* Reuse a walk only if its reader has run. What alias analysis says of an access that does not
     run may be false. */
  const memory_walk *earlier = n.walks.get(key);
  if (earlier && !dominated_by_p(CDI_DOMINATORS, block, earlier->block))
    earlier = nullptr;
  walk w = {n, reader, MAX_MEMORY_WALK_STEPS};
  tree from = gimple_vuse(reader.statement);
  tree to = walk_back(w, from, earlier, NOTHING_REPEATS);
  /* A load that throws has not read anything, so its type proves nothing to its handler. */
  if (!stmt_ends_bb_p(reader.statement))
    n.walks.put(key, {block, from, to});

  arguments.last() = term_of(n, to);
  ccperm_term term = apply_symbol(n, symbol, arguments.address());
  if (!n.terms[term].reader && is_a<gphi *>(SSA_NAME_DEF_STMT(to))) {
    n.readers.safe_push(reader);
    n.terms[term].reader = n.readers.length();
  }
  return term;
}
