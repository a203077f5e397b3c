/* Shows that the memory which a unit reads stays as it is while its scratch memory lives. */
#include "accesses.h"
#include "cost.h"
#include "plugin/numbering/body-purity.h"
#include "plugin/numbering/origins.h"
#include "plugin/support/budgets.h"
#include "unit.h"

namespace {
struct stability {
  explicit stability(unit &u) : u(u), n(cfun), objects(n, u.scope_here()) {}

  unit &u;
  sound_numbering n;
  private_objects objects;
  access_list writes;
};
} // namespace

/* The seed's arguments in memory are inputs, which the tag holds. */
static void list_unit_reads(const unit &u, access_list &reads) {
  for (unsigned i = 0; i < u.members.length(); i++) {
    gimple *member = u.members[i];
    const gcall *call = dyn_cast<gcall *>(member);
    if (gimple_assign_load_p(member))
      reads.safe_push({member, gimple_assign_rhs1(member)});
    if (call && !((member == u.seed ? u.purity : purity_but_for_errno(call).flags) & ECF_CONST))
      reads.safe_push({member, NULL_TREE});
    for (unsigned position = 0; call && member != u.seed && position < gimple_call_num_args(call);
         position++)
      if (!is_register_value(gimple_call_arg(call, position)))
        reads.safe_push({member, gimple_call_arg(call, position)});
  }
}

bool has_stable_callee(const unit &u, gimple *statement) {
  bool all = statement == u.seed && !u.targets.is_empty();
  for (unsigned i = 0; i < u.targets.length(); i++)
    all &= is_stable_function(u.targets[i]);
  return all || is_stable_call(as_a<gcall *>(statement));
}

/* These only divide work among the threads, which all run the code of this function. */
static bool only_schedules(const gimple *statement) {
  return calls_openmp(statement, "GOMP_loop") || calls_openmp(statement, "GOMP_barrier") ||
         calls_openmp(statement, "GOMP_atomic_");
}

/* What an atomic operation or a function such as memset writes to, or what calloc clears. */
static tree origin_written_by(const gcall *call) {
  if (gimple_call_builtin_p(call, BUILT_IN_CALLOC))
    return gimple_call_lhs(call);
  if (gimple_call_builtin_p(call, BUILT_IN_MEMSET) ||
      gimple_call_builtin_p(call, BUILT_IN_MEMCPY) ||
      gimple_call_internal_p(call, IFN_ATOMIC_COMPARE_EXCHANGE) || calls_openmp(call, "__atomic_"))
    return gimple_call_num_args(call) > 0 ? origin_of_pointer(gimple_call_arg(call, 0)) : NULL_TREE;
  return NULL_TREE;
}

static bool is_harmless_call(const unit &u, const memory_access &read, const gcall *call) {
  /* If the target is not one of those tested for, the nest stops using its scratch memory. Another
     thread would not know that. */
  if (call == u.seed)
    return u.targets.is_empty() || !u.is_threaded();
  if (purity_but_for_errno(call).flags)
    return !read.reference || !may_be_errno(read.reference);
  /* Reading memory after it is freed, or before it is stored to, is undefined. */
  return gimple_call_builtin_p(call, BUILT_IN_MALLOC) ||
         gimple_call_builtin_p(call, BUILT_IN_FREE) || (u.is_threaded() && only_schedules(call));
}

static bool may_change(stability &s, const memory_access &read, const memory_access &write) {
  const unit &u = s.u;
  const gcall *call = write.reference ? nullptr : dyn_cast<gcall *>(write.statement);
  if (call && is_harmless_call(u, read, call))
    return false;
  tree origin = call              ? origin_written_by(call)
                : write.reference ? origin_of(write.reference)
                                  : nullptr;
  if (read.statement == u.seed && u.temporaries.contains(origin))
    return false;
  /* No callee has a pointer into the block of variables that an OpenMP region shares by value. */
  if (u.link.is_parallel && !read.reference && incoming_value_of(origin, PARM_DECL))
    return false;
  /* The numbering takes a call that is not declared pure to write anywhere. */
  const bool is_own_result = write.statement == u.seed && write.reference;
  return (is_own_result || may_change_in_loop(s.n, reader_of(read.reference, read.statement),
                                              write.statement, u.scope_here())) &&
         !is_hidden_from(s.objects, origin, read) &&
         !(read.reference && is_hidden_from(s.objects, origin_of(read.reference), write));
}

static bool is_own_local(tree origin, const cgraph_node *node) {
  return origin && is_local_in_source(origin) &&
         (!DECL_P(origin) || decl_function_context(origin) == node->decl);
}

static tree origin_in_either_function(unit &u, tree reference) {
  tree base = get_base_address(reference);
  return base && TREE_CODE(base) == MEM_REF ? u.analysis.origin_across_link(TREE_OPERAND(base, 0))
                                            : base;
}

/* Whether ORIGIN, from origin_across_link, shows which object a pointer is to. */
static bool is_resolved(tree origin) {
  return origin && (DECL_P(origin) || incoming_value_of(origin, PARM_DECL) ||
                    gimple_call_builtin_p(SSA_NAME_DEF_STMT(origin), BUILT_IN_MALLOC) ||
                    gimple_call_builtin_p(SSA_NAME_DEF_STMT(origin), BUILT_IN_CALLOC));
}

/* Adds the alias sets of what WRITE stores through pointers that could be to anything. */
static void list_blind_stores(unit &u, const memory_access &write, vec<alias_set_type> &sets) {
  if (write.reference && !is_resolved(origin_in_either_function(u, write.reference)))
    sets.safe_push(get_alias_set(write.reference));
  auto_vec<tree, 4> pointers;
  if (!write.reference)
    list_written_pointers(write.statement, pointers);
  for (tree pointer : pointers)
    if (!is_resolved(u.analysis.origin_across_link(pointer)))
      sets.safe_push(get_deref_alias_set(pointer));
}

/* Whether the caller has a local variable that the link may read, and that changes in the caller's
   own loop or by one of the BLIND_STORES of the current function. */
static bool caller_has_changing_local(const unit &u, const vec<alias_set_type> &blind_stores) {
  auto_vec<tree, 1> shared;
  if (u.link.is_parallel)
    shared.quick_push(origin_of_pointer(gimple_call_arg(u.link.call, 1)));
  push_cfun(DECL_STRUCT_FUNCTION(u.link.caller->decl));
  const bool has_loop = u.scope == LOOP_OF_CALLER;
  const class loop *loop = has_loop ? u.levels[0].loop : gimple_bb(u.link.call)->loop_father;
  stable_reader link(u.link.call, loop, shared);
  bool is_changed = false;
  link.escaped.safe_splice(link.locals);
  for (ao_ref &local : link.escaped)
    for (unsigned i = 0; i < blind_stores.length(); i++)
      is_changed |= alias_sets_conflict_p(blind_stores[i], ao_ref_alias_set(&local));
  basic_block block;
  FOR_EACH_BB_FN (block, cfun)
    for (gimple_stmt_iterator at = gsi_start_bb(block);
         !gsi_end_p(at) && has_loop && flow_bb_inside_loop_p(loop, block); gsi_next(&at))
      is_changed |= gsi_stmt(at) != u.link.call && gimple_vdef(gsi_stmt(at)) &&
                    link.may_be_changed_by({gsi_stmt(at), NULL_TREE});
  pop_cfun();
  return is_changed;
}

/* Whether READ may be of a local variable of the caller that the nest changes. */
static bool may_read_changing_local(stability &s, const memory_access &read) {
  unit &u = s.u;
  bool has_writes = false, is_given_local = false;
  auto_vec<alias_set_type> blind_stores;
  for (const memory_access &write : s.writes) {
    if (!may_change(s, read, write))
      continue;
    tree origin = write.reference ? origin_in_either_function(u, write.reference) : NULL_TREE;
    has_writes |= !origin || is_own_local(origin, u.link.caller);
    list_blind_stores(u, write, blind_stores);
  }
  for (tree input : u.inputs)
    is_given_local |= !read.reference && POINTER_TYPE_P(TREE_TYPE(input)) &&
                      TREE_CODE(input) == SSA_NAME &&
                      is_own_local(u.analysis.origin_across_link(input), u.link.caller);
  return (has_writes && is_given_local) || caller_has_changing_local(u, blind_stores);
}

/* The memory of an OpenMP region lives as long as the region, which may run the nest many times.
   `stable` says nothing of what happens between two runs. */
static bool is_between_runs(const unit &u, const memory_access &write) {
  class loop *nest = u.levels[0].loop;
  basic_block block = gimple_bb(write.statement);
  return u.scope == ONE_REGION && !flow_bb_inside_loop_p(nest, block) &&
         flow_bb_inside_loop_p(superloop_at_depth(nest, 1), block);
}

/* A test that ends LOOP, or null. */
static const gimple *test_of(const class loop *loop) {
  counted_loop counted;
  return find_counted_loop(loop, &counted) ? final_statement(counted.exit->src) : nullptr;
}

/* Whether a function that holds the whole nest is `stable`, and so speaks for its loads. One that
   is pure says that of its callers' nests only. This also notes the function of which it could be
   said. */
static bool is_in_stable_function(unit &u) {
  auto_vec<tree> functions;
  const bool is_in_caller = u.levels[0].is_in_caller;
  list_source_functions(test_of(u.levels[0].loop),
                        is_in_caller || u.link.is_parallel ? u.link.caller->decl : cfun->decl,
                        functions);
  bool is_stable = false;
  for (tree function : functions) {
    const function_laws *laws = laws_of_function(function);
    if (flags_from_decl_or_type(function) & (ECF_CONST | ECF_PURE) || (laws && laws->stated_purity))
      continue;
    is_stable |= is_stable_function(function);
    if (!u.holder && !DECL_IN_SYSTEM_HEADER(function))
      u.holder = function;
  }
  return is_stable;
}

/* Whether READ is of a local variable, or of what WRITE plainly changes. */
static bool is_beyond_stable(unit &u, const memory_access &read, const memory_access *write) {
  tree origin = origin_in_either_function(u, read.reference);
  return !origin || is_local_in_source(origin) || may_be_errno(read.reference) ||
         (write && write->reference && origin == origin_in_either_function(u, write->reference));
}

static void protect_load(stability &s, const memory_access &read) {
  unit &u = s.u;
  access_list writes;
  for (const memory_access &write : s.writes)
    if (may_change(s, read, write))
      writes.safe_push(write);
  if (u.refusal || (writes.is_empty() && u.scope != LOOP_OF_CALLER))
    return;
  const stable_reader stable(read.statement, u.scope_here(), vNULL);
  const char *danger = "the caller's loop may change the memory that it reads";
  bool is_hopeless = is_beyond_stable(u, read, nullptr);
  for (const memory_access &write : writes) {
    danger = write.reference ? "a store in the nest may change the memory that it reads"
                             : "a call in the nest may change the memory that it reads";
    is_hopeless |= is_beyond_stable(u, read, &write) || is_between_runs(u, write) ||
                   stable.may_be_changed_by(write);
    if (is_hopeless)
      break;
  }
  const bool is_stable = is_in_stable_function(u);
  if (is_hopeless || !u.holder || (u.scope != ONE_LOOP && may_read_changing_local(s, read)))
    u.refusal = danger;
  else if (!is_stable)
    u.obstacles |= NEEDS_STABLE_HOLDER;
}

static void protect_call(stability &s, const memory_access &read) {
  unit &u = s.u;
  /* Only the seed has the contents of its temporaries in the tag. */
  const auto_vec<tree> none;
  const stable_reader stable(read.statement, u.scope_here(),
                             read.statement == u.seed ? u.temporaries : none);
  bool needs_stable = u.scope == LOOP_OF_CALLER;
  for (const memory_access &write : s.writes)
    if (may_change(s, read, write)) {
      needs_stable = true;
      if (stable.may_be_changed_by(write))
        u.refusal = "it may read a local variable that the nest changes";
      if (is_between_runs(u, write))
        u.refusal = "its parallel region may change what it reads between two runs of the nest";
    }
  if (needs_stable && u.scope != ONE_LOOP &&
      (read.statement != u.seed || may_read_changing_local(s, read)))
    u.refusal = "it may read a local variable that the nest changes";
  if (!needs_stable || has_stable_callee(u, read.statement))
    return;
  if (read.statement == u.seed)
    u.obstacles |= NEEDS_STABLE;
  else
    u.refusal = "the nest may change the memory that one of its callees reads";
}

void require_stable_memory(unit &u) {
  if (u.scope != ONE_LOOP)
    require_same_in_all_runs(u);
  access_list reads;
  list_unit_reads(u, reads);
  if (reads.is_empty())
    return;
  stability s(u);
  list_writes(s.n, u.scope_here(), s.writes);
  if ((uint64_t)reads.length() * s.writes.length() > MAX_ACCESS_PAIRS) {
    u.refusal = "the nest is past the budget for loads and stores";
    return;
  }
  for (const memory_access &read : reads)
    (read.reference ? protect_load : protect_call)(s, read);
}

/* A value that passes through a temporary array is symmetric, though the nest writes the array. */
static bool reads_temporary(unit &u, gimple *reader) {
  return gimple_assign_load_p(reader) && u.analysis.source_of(gimple_assign_rhs1(reader));
}

bool changes_own_inputs(unit &u) {
  auto_vec<gimple *> readers;
  readers.safe_splice(u.members);
  for (gimple *reader : u.input_readers)
    if ((gimple_bb(reader)->loop_father == current_loops->tree_root ||
         flow_loop_nested_p(current_loops->tree_root, gimple_bb(reader)->loop_father)) &&
        !reads_temporary(u, reader))
      readers.safe_push(reader);
  return visibly_changes(sound_numbering(cfun), u.scope_here(), readers);
}
