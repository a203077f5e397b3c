/* Emits the code that allocates scratch memory, and frees it on every way out of its loop. */
#include "plugin/support/carried-options.h"
#include "plugin/support/check.h"
#include "plugin/support/edit.h"
#include "plugin/support/queries.h"
#include "scratch.h"

#include "except.h"

/* Linux's advice to back a range with huge pages. The faults on small pages can cost more than all
   else that scratch memory does, above all in a virtual machine. */
const int MADV_HUGEPAGE_ADVICE = 14;

const char *missing_run_time_support() {
  bool has_library = false;
#ifdef OPTION_GLIBC
  has_library = OPTION_GLIBC || OPTION_MUSL;
#endif
  if (!has_library || !is_hosted(cfun))
    return "scratch memory needs a hosted program with glibc or musl";
  for (const char *name : {"calloc", "free", "madvise", "__errno_location"})
    if (is_defined_here(name))
      return "this file defines a function that scratch memory needs from the C library";
  return nullptr;
}

static tree library_function(const char *name, tree type) {
  tree decl = build_fn_decl(name, type);
  SET_DECL_ASSEMBLER_NAME(decl, get_identifier(name));
  DECL_ATTRIBUTES(decl) = tree_cons(get_identifier("leaf"), NULL_TREE, NULL_TREE);
  return decl;
}

/* The reference is volatile, since GCC does not know of every call that sets errno. */
tree errno_reference(emitter &code) {
  tree type = build_function_type_list(integer_ptr_type_node, NULL_TREE);
  tree locate = library_function("__errno_location", type);
  TREE_READONLY(locate) = true;
  tree reference = memory_at(code.call(locate, {}), 0,
                             build_qualified_type(integer_type_node, TYPE_QUAL_VOLATILE));
  TREE_THIS_VOLATILE(reference) = TREE_SIDE_EFFECTS(reference) = true;
  return reference;
}

static tree round_to_huge_page(tree value) {
  tree type = TREE_TYPE(value), last = build_int_cst(type, HUGE_PAGE_BYTES - 1);
  return fold_build2(BIT_AND_EXPR, type, fold_build2(PLUS_EXPR, type, value, last),
                     fold_build1(BIT_NOT_EXPR, type, last));
}

tree allocate_segment(emitter &code, tree size, bool uses_huge_pages, tree allocation) {
  tree type = pointer_sized_int_node, error = errno_reference(code), saved = code.evaluate(error);
  size = code.evaluate(fold_convert(type, size));
  tree is_huge = code.evaluate(both(constant_boolean_node(uses_huge_pages, boolean_type_node),
                                    compare(GE_EXPR, size, size_int(HUGE_PAGE_BYTES / 2))));
  tree padded =
      fold_build2(PLUS_EXPR, type, round_to_huge_page(size), build_int_cst(type, HUGE_PAGE_BYTES));
  tree total = code.new_variable("total", size);
  basic_block sized = code.new_label(), done = code.new_label();
  code.jump_if(is_zero(is_huge), sized, profile_probability::even());
  code.assign(total, padded);
  code.place(sized);
  tree memory = code.new_variable(
      "memory", fold_convert(type, code.call(builtin_decl_explicit(BUILT_IN_CALLOC),
                                             {total, size_one_node})));
  code.assign(allocation, memory);
  code.jump_if(either(is_zero(memory), is_zero(is_huge)), done, profile_probability::even());
  code.assign(memory, round_to_huge_page(memory));
  tree advise = library_function("madvise", build_function_type_list(integer_type_node,
                                                                     ptr_type_node, size_type_node,
                                                                     integer_type_node, NULL_TREE));
  code.call(advise, {memory, round_to_huge_page(size), size_int(MADV_HUGEPAGE_ADVICE)});
  code.place(done);
  code.assign(error, saved);
  return memory;
}

tree new_states(unsigned count) {
  tree states = create_tmp_var(build_array_type_nelts(pointer_sized_int_node, count * STATE_WORDS),
                               "scratch");
  TREE_ADDRESSABLE(states) = true;
  return build_fold_addr_expr(states);
}

void clear_state(emitter &code, const scratch_state &state) {
  tree type = build_array_type_nelts(pointer_sized_int_node, STATE_WORDS);
  code.assign(memory_at(state.address, state.number * int_size_in_bytes(type), type),
              build_constructor(type, nullptr));
}

void release_state(emitter &code, const scratch_state &state) {
  tree error = errno_reference(code), saved = code.evaluate(error);
  tree position = code.new_variable("segment", size_int(FIRST_ALLOCATION));
  basic_block again = code.new_label(), next = code.new_label();
  code.place(again);
  tree memory = code.evaluate(state.word(position));
  code.jump_if(is_zero(memory), next, profile_probability::likely());
  code.call(builtin_decl_explicit(BUILT_IN_FREE), {memory});
  code.place(next);
  code.assign(position, size_binop(PLUS_EXPR, position, size_one_node));
  code.jump_if(compare(LT_EXPR, position, size_int(FIRST_ALLOCATION + MAX_SEGMENTS)), again,
               profile_probability::likely());
  code.assign(error, saved);
}

bool can_release_on_exits(function *fun, const class loop *loop) {
  basic_block block;
  FOR_EACH_BB_FN (block, fun)
    if (flow_bb_inside_loop_p(loop, block))
      for (edge e : successors(block))
        if (e->flags & EDGE_ABNORMAL)
          return false;
  return entry_edge(loop) && !can_be_reentered(fun);
}

/* A block that passes an exception on to the caller. Returns the number of its landing pad. */
static int new_cleanup() {
  eh_region region = gen_eh_region_cleanup(nullptr);
  eh_landing_pad pad = gen_eh_landing_pad(region);
  basic_block block = create_empty_bb(EXIT_BLOCK_PTR_FOR_FN(cfun)->prev_bb);
  add_bb_to_loop(block, current_loops->tree_root);
  block->count = profile_count::zero();
  pad->post_landing_pad = gimple_block_label(block);
  EH_LANDING_PAD_NR(pad->post_landing_pad) = pad->index;
  fill_block(block, gimple_seq_alloc_with_stmt(gimple_build_resx(region->index)));
  if (!DECL_FUNCTION_PERSONALITY(cfun->decl))
    DECL_FUNCTION_PERSONALITY(cfun->decl) = lang_hooks.eh_personality();
  return pad->index;
}

/* Gives an edge to each exception that would leave the function straight from LOOP. */
static void catch_exceptions(const class loop *loop) {
  auto_vec<gimple *> throwers;
  basic_block block;
  FOR_EACH_BB_FN (block, cfun)
    if (flow_bb_inside_loop_p(loop, block))
      for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
        if (stmt_can_throw_external(cfun, gsi_stmt(at)))
          throwers.safe_push(gsi_stmt(at));
  const int pad = throwers.is_empty() ? 0 : new_cleanup();
  for (gimple *statement : throwers) {
    if (!stmt_ends_bb_p(statement))
      split_block(gimple_bb(statement), statement);
    add_stmt_to_eh_lp(statement, pad);
    basic_block handler =
        label_to_block(cfun, get_eh_landing_pad_from_number(pad)->post_landing_pad);
    make_edge(gimple_bb(statement), handler, EDGE_EH)->probability = profile_probability::never();
  }
}

void release_on_exits(class loop *loop, const scratch_state &state, tree is_live) {
  catch_exceptions(loop);
  auto_vec<edge> exits;
  basic_block block;
  FOR_EACH_BB_FN (block, cfun)
    if (flow_bb_inside_loop_p(loop, block))
      for (edge e : successors(block))
        if (!flow_bb_inside_loop_p(loop, e->dest))
          exits.safe_push(e);
  for (edge e : exits) {
    emitter code(e);
    basic_block done = code.new_label();
    code.jump_if(is_zero(is_live), done, profile_probability::unlikely());
    release_state(code, state);
    code.place(done);
  }
}
