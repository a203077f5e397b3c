/* Reads the call that a unit starts with: whom it calls, and the scalars that it is given. */
#include "plugin/numbering/aggregates.h"
#include "plugin/numbering/body-purity.h"
#include "plugin/numbering/origins.h"
#include "plugin/support/queries.h"
#include "targets.h"
#include "unit.h"

static const char LOADS_ATTRIBUTE[] = "ccperm only loads";

static bool was_recorded(tree callee, unsigned position) {
  tree record = lookup_attribute(LOADS_ATTRIBUTE, DECL_ATTRIBUTES(callee));
  const cgraph_node *node = cgraph_node::get(callee);
  /* A clone may have other parameters. */
  return record && node && !node->clone_of && !node->former_clone_of &&
         !DECL_ABSTRACT_ORIGIN(callee) && position < 31 &&
         (tree_to_uhwi(TREE_VALUE(TREE_VALUE(record))) >> position & 1);
}

/* Whether CALLEE does nothing with its parameter at POSITION but to load from it, so that its
   result cannot depend on the address. */
static bool only_loads_from(tree callee, unsigned position, unsigned depth, unsigned *budget) {
  function *body = symtab->state < EXPANSION ? visible_body(callee) : nullptr;
  if (!body || !gimple_in_ssa_p(body))
    return lang_GNU_Fortran() ? !callee || !fndecl_built_in_p(callee)
                              : callee && was_recorded(callee, position);
  tree parameter = DECL_ARGUMENTS(body->decl);
  for (; parameter && position > 0; position--)
    parameter = DECL_CHAIN(parameter);
  if (!parameter || !is_gimple_reg(parameter) || depth == MAX_WEIGHED_CALL_DEPTH)
    return false;
  tree pointer = ssa_default_def(body, parameter);
  use_operand_p use;
  imm_use_iterator at;
  if (pointer)
    FOR_EACH_IMM_USE_FAST (use, at, pointer) {
      gimple *user = USE_STMT(use);
      if (!is_gimple_debug(user) && (*budget == 0 || --*budget == 0))
        return false;
      if (is_gimple_debug(user) ||
          (gimple_assign_load_p(user) && TREE_CODE(gimple_assign_lhs(user)) == SSA_NAME))
        continue;
      unsigned passed = 0;
      while (is_gimple_call(user) && passed < gimple_call_num_args(user) &&
             gimple_call_arg_ptr(user, passed) != use->use)
        passed++;
      if (!is_gimple_call(user) || passed == gimple_call_num_args(user) ||
          !only_loads_from(gimple_call_fndecl(user), passed, depth + 1, budget))
        return false;
    }
  return true;
}

static bool only_loads_from(tree callee, unsigned position) {
  unsigned budget = MAX_POINTER_USES;
  return only_loads_from(callee, position, 0, &budget);
}

void record_loaded_parameters() {
  tree decl = current_function_decl;
  unsigned positions = 0, position = 0;
  for (tree parameter = DECL_ARGUMENTS(decl); parameter && position < 31;
       parameter = DECL_CHAIN(parameter), position++)
    if (POINTER_TYPE_P(TREE_TYPE(parameter)) && only_loads_from(decl, position))
      positions |= 1U << position;
  if (positions)
    DECL_ATTRIBUTES(decl) =
        tree_cons(get_identifier(LOADS_ATTRIBUTE),
                  build_tree_list(NULL_TREE, build_int_cst(integer_type_node, positions)),
                  DECL_ATTRIBUTES(decl));
}

static bool callees_only_load_from(const unit &u, const gcall *call, unsigned position) {
  if (call != u.seed || u.targets.is_empty())
    return only_loads_from(gimple_call_fndecl(call), position);
  for (unsigned i = 0; i < u.targets.length(); i++)
    if (!only_loads_from(u.targets[i], position))
      return false;
  return true;
}

static bool takes_address(gimple *, tree operand, tree, void *variable) {
  return get_base_address(operand) == static_cast<tree>(variable);
}

/* Whether STATEMENT may leave a pointer to VARIABLE by which the seed could reach it unseen. */
static bool may_leak_address(const unit &u, gimple *statement, tree variable) {
  gcall *call = dyn_cast<gcall *>(statement);
  if (!call)
    return !is_gimple_debug(statement) &&
           walk_stmt_load_store_addr_ops(statement, variable, nullptr, nullptr, takes_address);
  tree result = gimple_call_lhs(call);
  if (result && gimple_call_return_slot_opt_p(call) && get_base_address(result) == variable)
    return true;
  for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
    tree argument = gimple_call_arg(call, i);
    /* Fortran lets no callee keep the address of a variable that is not a target. */
    if (TREE_CODE(argument) == ADDR_EXPR &&
        get_base_address(TREE_OPERAND(argument, 0)) == variable &&
        !(TREE_OPERAND(argument, 0) == variable &&
          ((lang_GNU_Fortran() && call != u.seed) || callees_only_load_from(u, call, i))))
      return true;
  }
  tree chain = gimple_call_chain(call);
  return chain && origin_of_pointer(chain) == variable;
}

/* Whether VARIABLE, whose address the seed is given, is a local that the loops around it fill. */
static bool is_temporary(const unit &u, tree variable) {
  if (!VAR_P(variable) || !auto_var_in_fn_p(variable, current_function_decl) ||
      TREE_THIS_VOLATILE(variable))
    return false;
  bool is_filled = false;
  basic_block block;
  FOR_EACH_BB_FN (block, cfun) {
    for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at))
      if (may_leak_address(u, at.phi(), variable))
        return false;
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      if (may_leak_address(u, gsi_stmt(at), variable))
        return false;
      tree target = gimple_get_lhs(gsi_stmt(at));
      is_filled |= target && get_base_address(target) == variable &&
                   (u.link.call || loop_outer(block->loop_father));
    }
  }
  return is_filled;
}

/* The scalar PART of OBJECT as the seed finds it: the value just stored there, or else a load. */
static tree read_part(const unit &u, tree object, const scalar_part &part) {
  tree offset = build_int_cst(build_pointer_type(char_type_node), part.offset);
  tree type =
      build_aligned_type(part.type, MIN(get_object_alignment(object), TYPE_ALIGN(part.type)));
  tree reference = fold_build2(MEM_REF, type, build_fold_addr_expr(unshare_expr(object)), offset);
  tree memory = DECL_P(object) ? gimple_vuse(u.seed) : NULL_TREE;
  for (unsigned steps = 0; memory && steps < MAX_MEMORY_WALK_STEPS; steps++) {
    gimple *store = SSA_NAME_DEF_STMT(memory);
    if (!gimple_assign_single_p(store))
      break;
    poly_int64 position;
    tree target = gimple_assign_lhs(store), value = gimple_assign_rhs1(store);
    if (get_addr_base_and_unit_offset(target, &position) == object &&
        known_eq(position, part.offset) && is_register_value(value) &&
        types_compatible_p(TREE_TYPE(target), part.type) &&
        !contains_bitfld_component_ref_p(target))
      return value;
    /* Fortran clears part of an array's descriptor before it sets the fields. */
    if (TREE_CODE(value) == CONSTRUCTOR && initializer_zerop(value) && !gimple_clobber_p(store) &&
        stmt_kills_ref_p(store, reference))
      return build_zero_cst(part.type);
    if (stmt_may_clobber_ref_p(store, reference, false))
      break;
    memory = gimple_vuse(store);
  }
  return reference;
}

static void read_argument(unit &u, unsigned position) {
  tree argument = gimple_call_arg(u.seed, position);
  if (TREE_CODE(argument) == ADDR_EXPR && is_temporary(u, TREE_OPERAND(argument, 0))) {
    scalar_parts parts;
    tree object = TREE_OPERAND(argument, 0);
    if (is_gimple_reg_type(TREE_TYPE(object)) || split_aggregate(TREE_TYPE(object), parts)) {
      argument = object;
      u.temporaries.safe_push(object);
    }
  }
  const unsigned first = u.parts.length();
  scalar_parts parts;
  if (is_register_value(argument))
    u.parts.safe_push(argument);
  else if (is_gimple_reg_type(TREE_TYPE(argument)))
    u.parts.safe_push(read_part(u, argument, {0, TREE_TYPE(argument)}));
  else if (TREE_CODE(argument) != WITH_SIZE_EXPR && split_aggregate(TREE_TYPE(argument), parts))
    for (const scalar_part &part : parts)
      u.parts.safe_push(read_part(u, argument, part));
  else
    u.refusal = "one of its arguments is too large to compare";
  u.part_counts.safe_push(u.parts.length() - first);
}

/* REFERENCE is part of the temporary OBJECT, whose address goes nowhere but into calls. */
static bool is_never_stored(const unit &u, tree object, tree reference) {
  basic_block block;
  FOR_EACH_BB_FN (block, cfun)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      gimple *statement = gsi_stmt(at);
      tree target = gimple_clobber_p(statement) ? NULL_TREE : gimple_get_lhs(statement);
      if ((target && get_base_address(target) == object &&
           refs_may_alias_p(target, reference, false)) ||
          is_a<gasm *>(statement) ||
          (statement != u.seed && is_gimple_call(statement) &&
           walk_stmt_load_store_addr_ops(statement, object, nullptr, nullptr, takes_address)))
        return false;
    }
  return true;
}

/* GCC deletes the stores to a temporary that the callee does not read, which leaves garbage that
   would match no tag. Any value will do there, so take that of a like argument, or else zero. */
static void replace_unset_parts(unit &u) {
  auto_vec<tree> objects; /* the temporary that each part belongs to, or null */
  auto_vec<unsigned> numbers;
  for (unsigned position = 0; position < u.part_counts.length(); position++)
    for (unsigned number = 0; number < u.part_counts[position]; number++) {
      tree argument = gimple_call_arg(u.seed, position);
      argument = TREE_CODE(argument) == ADDR_EXPR ? TREE_OPERAND(argument, 0) : NULL_TREE;
      objects.safe_push(u.temporaries.contains(argument) ? argument : NULL_TREE);
      numbers.safe_push(number);
    }
  auto_vec<bool> is_unset;
  for (unsigned i = 0; i < objects.length(); i++)
    is_unset.safe_push(objects[i] && !is_register_value(u.parts[i]) &&
                       is_never_stored(u, objects[i], u.parts[i]));
  for (unsigned i = 0; i < objects.length(); i++) {
    if (!is_unset[i])
      continue;
    u.parts[i] = build_zero_cst(TYPE_MAIN_VARIANT(TREE_TYPE(u.parts[i])));
    for (unsigned other = 0; other < objects.length(); other++)
      if (objects[other] && !is_unset[other] && numbers[other] == numbers[i] &&
          types_compatible_p(TREE_TYPE(objects[other]), TREE_TYPE(objects[i])))
        u.parts[i] = u.parts[other];
  }
}

/* Whether BODY stores to a global or through a parameter, so that it must not be declared pure. */
static bool plainly_writes_memory(function *body) {
  basic_block block;
  FOR_EACH_BB_FN (block, body)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      tree origin =
          gimple_store_p(gsi_stmt(at)) ? origin_of(gimple_get_lhs(gsi_stmt(at))) : nullptr;
      if (origin &&
          (DECL_P(origin) ? is_global_var(origin) : !!incoming_value_of(origin, PARM_DECL)))
        return true;
    }
  return false;
}

void read_seed_call(unit &u) {
  gcall *call = u.call();
  u.laws = gimple_call_fndecl(call) ? laws_of_call(call) : laws_of_indirect_call(call);
  u.purity = purity_but_for_errno(call).flags | (u.laws ? u.laws->stated_purity : 0);
  if (!gimple_call_fndecl(call) && !(u.laws && u.purity)) {
    const function_laws *of_targets = find_targets_with_laws(call, u.targets);
    u.laws = of_targets ? of_targets : u.laws;
    u.purity = purity_of_targets(u.targets).flags;
    u.sets_errno = purity_of_targets(u.targets).errno_values;
  }
  u.purity &= u.purity & ECF_CONST ? ECF_CONST : ECF_PURE;
  for (unsigned i = 0; i < gimple_call_num_args(call); i++)
    read_argument(u, i);
  replace_unset_parts(u);
  if (!gimple_call_fndecl(call)) {
    u.parts.safe_push(target_of(call));
    u.part_counts.safe_push(1);
  }
  if (gimple_call_chain(call))
    u.refusal = "it is a nested function, which can read the variables of its parent";
  if (gimple_has_volatile_ops(call))
    u.refusal = "one of its arguments is volatile";
  if (u.purity)
    return;
  tree callee = gimple_call_fndecl(call);
  if (!callee && !pointer_named_by(call))
    u.refusal = "it is called through a pointer, and this file has no pure function with a law "
                "that the pointer could hold";
  else if (callee && visible_body(callee) && plainly_writes_memory(visible_body(callee)))
    u.refusal = "it writes to memory besides returning its result";
  else
    u.obstacles |= NEEDS_PURITY;
}
