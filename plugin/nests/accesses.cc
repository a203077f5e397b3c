/* Lists the reads and writes of statements. See accesses.h. */
#include "accesses.h"

#include "plugin/numbering/origins.h"
#include "plugin/support/budgets.h"

tree result_of_definition(gimple *statement) {
  return is_a<gphi *>(statement) ? gimple_phi_result(statement) : gimple_get_lhs(statement);
}

static bool add_access(gimple *statement, tree, tree reference, void *list) {
  static_cast<access_list *>(list)->safe_push({statement, reference});
  return false;
}

static int purity_of(gimple *statement) {
  const gcall *call = dyn_cast<gcall *>(statement);
  return call ? call_flags_with_laws(call) & (ECF_CONST | ECF_PURE) : 0;
}

void list_operands_in_memory(gimple *statement, access_list &accesses) {
  walk_stmt_load_store_ops(statement, &accesses, add_access, add_access);
}

void list_reads(const vec<gimple *> &statements, access_list &reads) {
  for (unsigned i = 0; i < statements.length(); i++) {
    if (is_a<gphi *>(statements[i]))
      continue;
    walk_stmt_load_store_ops(statements[i], &reads, add_access, nullptr);
    if (purity_of(statements[i]) == ECF_PURE && gimple_vuse(statements[i]))
      reads.safe_push({statements[i], NULL_TREE});
  }
}

void list_writes(numbering &n, const class loop *loop, access_list &writes) {
  for (basic_block block : blocks_in_rpo(n))
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      gimple *statement = gsi_stmt(at);
      if (!gimple_vdef(statement) || !flow_bb_inside_loop_p(loop, block))
        continue;
      walk_stmt_load_store_ops(statement, &writes, nullptr, add_access);
      if (!is_gimple_assign(statement) && !purity_of(statement))
        writes.safe_push({statement, NULL_TREE});
    }
}

static bool is_printing(const gcall *call) {
  tree callee = gimple_call_fndecl(call);
  return callee && DECL_NAME(callee) && strstr(IDENTIFIER_POINTER(DECL_NAME(callee)), "printf");
}

static void list_pointer_arguments(const gcall *call, bool only_written, vec<tree> &pointers) {
  tree parameter = gimple_call_fntype(call) ? TYPE_ARG_TYPES(gimple_call_fntype(call)) : NULL_TREE;
  for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
    /* A callee is taken only to read through a pointer to const, and so is printf. */
    tree argument = gimple_call_arg(call, i);
    tree type = parameter ? TREE_VALUE(parameter) : TREE_TYPE(argument);
    if (POINTER_TYPE_P(type) &&
        !(only_written && (parameter ? TYPE_READONLY(TREE_TYPE(type)) : is_printing(call))))
      pointers.safe_push(argument);
    parameter = parameter ? TREE_CHAIN(parameter) : NULL_TREE;
  }
}

void list_written_pointers(gimple *statement, vec<tree> &pointers) {
  if (is_gimple_call(statement) && !purity_of(statement))
    list_pointer_arguments(as_a<gcall *>(statement), true, pointers);
}

static void list_origins(const memory_access &access, vec<tree> &origins) {
  if (access.reference) {
    origins.safe_push(origin_of(access.reference));
    return;
  }
  auto_vec<tree, 4> pointers;
  if (const gcall *call = dyn_cast<gcall *>(access.statement))
    list_pointer_arguments(call, !purity_of(access.statement), pointers);
  for (tree pointer : pointers)
    origins.safe_push(origin_of_pointer(pointer));
}

static bool share_origin(numbering &n, const memory_access &a, const memory_access &b) {
  auto_vec<tree, 4> of_a, of_b;
  list_origins(a, of_a);
  list_origins(b, of_b);
  for (tree left : of_a)
    for (tree right : of_b)
      if (left && right &&
          (left == right || (TREE_CODE(left) == SSA_NAME && TREE_CODE(right) == SSA_NAME &&
                             are_equal(n, term_of(n, left), term_of(n, right)))))
        return true;
  return false;
}

bool visibly_changes(numbering &n, const class loop *loop, const vec<gimple *> &statements) {
  access_list reads, writes;
  list_reads(statements, reads);
  list_writes(n, loop, writes);
  if ((uint64_t)reads.length() * writes.length() > MAX_ACCESS_PAIRS)
    return true;
  for (const memory_access &write : writes)
    for (const memory_access &read : reads)
      if (!writes_temporary(function_of(n), write.statement) && share_origin(n, read, write) &&
          may_change_in_loop(n, reader_of(read.reference, read.statement), write.statement, loop))
        return true;
  return false;
}
