/* GCC folds strcmp(s, s) during gimplification, so such calls are checked in the front end's trees.
   The parser folds memcmp(p, p, n) even earlier, and offers no hook. Preventing that fold would
   change the code, so such a call is recognised by being in the text and not in the tree. */
#include "checks.h"

#include "ccperm-core/source/calls.h"

namespace {
struct body_walk {
  tree function;
  auto_vec<location_t, 16> calls;
  auto_vec<tree, 16> scopes;
  hash_set<tree, true> shared;
};
} // namespace

static void check_pair(tree call, tree callee, const argument_pair &pair) {
  tree first = CALL_EXPR_ARG(call, pair.positions[0]);
  tree second = CALL_EXPR_ARG(call, pair.positions[1]);
  if (TREE_SIDE_EFFECTS(first) || !operand_equal_p(first, second, 0))
    return;
  while (CONVERT_EXPR_P(first) || location_wrapper_p(first))
    first = TREE_OPERAND(first, 0);
  ccperm_span texts[2];
  if (!is_literal(first) && (!TREE_CONSTANT(first) || TREE_CODE(first) == ADDR_EXPR) &&
      find_argument_texts(EXPR_LOCATION(call), callee, pair.positions, texts) &&
      ccperm_same_span(texts[0], texts[1]) &&
      warn_same_argument(EXPR_LOCATION(call), callee, texts))
    note_result_by_law(EXPR_LOCATION(call), callee, pair);
}

static void check_call(tree call) {
  tree address = CALL_EXPR_FN(call);
  tree callee = address && TREE_CODE(address) == ADDR_EXPR ? TREE_OPERAND(address, 0) : NULL_TREE;
  if (!callee || TREE_CODE(callee) != FUNCTION_DECL ||
      !fndecl_built_in_p(callee, BUILT_IN_NORMAL) || call_expr_nargs(call) < 2)
    return;
  const function_laws *laws = laws_of_function(callee);
  auto_vec<argument_pair, 4> pairs;
  if (laws && (unsigned)call_expr_nargs(call) >= laws->arity)
    collect_argument_pairs(laws, pairs);
  for (const argument_pair &pair : pairs)
    check_pair(call, callee, pair);
}

static tree visit(tree *node, int *go_inside, void *context) {
  body_walk &walk = *static_cast<body_walk *>(context);
  const tree_code code = TREE_CODE(*node);
  if (TREE_CODE_CLASS(code) == tcc_vl_exp) {
    walk.calls.safe_push(EXPR_LOCATION(*node));
    record_argument_locations(*node);
    if (code == CALL_EXPR && options.warn[WARN_SAME_ARGUMENT])
      check_call(*node);
  } else if (code == BIND_EXPR) {
    walk.scopes.safe_push(BIND_EXPR_VARS(*node));
  } else if (code == SAVE_EXPR || code == TARGET_EXPR) {
    *go_inside = !walk.shared.add(*node);
  } else if (TYPE_P(*node)) {
    *go_inside = false;
  }
  return NULL_TREE;
}

static bool names_one_of(const ccperm_token *token, tree decls) {
  for (; decls; decls = DECL_CHAIN(decls))
    if (named_variable(decls) && ccperm_token_is(token, IDENTIFIER_POINTER(DECL_NAME(decls))))
      return true;
  return false;
}

static bool names_a_variable(const ccperm_token *token, const body_walk &walk) {
  for (unsigned i = 0; i < walk.scopes.length(); i++)
    if (names_one_of(token, walk.scopes[i]))
      return true;
  varpool_node *node;
  FOR_EACH_VARIABLE(node)
  if (DECL_NAME(node->decl) && ccperm_token_is(token, IDENTIFIER_POINTER(DECL_NAME(node->decl))))
    return true;
  return names_one_of(token, DECL_ARGUMENTS(walk.function));
}

/* Whether TEXT names a variable and has no side effect. If MAY_BE_DROPPED, a macro or the C++
   front end may have removed the call, so its absence does not show that calls in TEXT are pure. */
static bool is_plain_variable_text(ccperm_span text, bool may_be_dropped, const body_walk &walk) {
  bool has_variable = false;
  for (const ccperm_token *at = text.first; at != text.end; at++) {
    if (ccperm_token_is(at, "++ -- = += -=") ||
        (may_be_dropped && at->kind == CCPERM_TOKEN_NAME && ccperm_token_is(at + 1, "(")))
      return false;
    has_variable = has_variable || ccperm_token_is(at, "& . ->") ||
                   (at->kind == CCPERM_TOKEN_NAME && names_a_variable(at, walk));
  }
  return has_variable;
}

static void check_missing_call(void *context, const ccperm_token *name) {
  const body_walk &walk = *static_cast<body_walk *>(context);
  const ccperm_span texts[] = {ccperm_argument_at(name + 1, 0), ccperm_argument_at(name + 1, 1)};
  if (ccperm_token_is(name - 1, ". ->") || ccperm_argument_count(name + 1) != 3 ||
      !ccperm_same_span(texts[0], texts[1]) ||
      !is_plain_variable_text(texts[0], lang_GNU_CXX() || ccperm_invocation_around(name), walk))
    return;
  for (unsigned i = 0; i < walk.calls.length(); i++)
    if (token_of_call(walk.calls[i]) == name)
      return;
  tree callee =
      builtin_decl_explicit(name->text[name->length - 4] == 'b' ? BUILT_IN_BCMP : BUILT_IN_MEMCMP);
  auto_vec<argument_pair, 4> pairs;
  if (const function_laws *laws = laws_of_function(callee))
    collect_argument_pairs(laws, pairs);
  const location_t location =
      location_of_span({name, name[1].partner + 1}, name, DECL_SOURCE_LOCATION(walk.function));
  if (!pairs.is_empty() && written_token(location) == name &&
      warn_same_argument(location, callee, texts))
    note_result_by_law(location, callee, pairs[0]);
}

static bool may_compare_memory(location_t location) {
  static const char *last_path;
  static bool answer;
  const char *path = LOCATION_FILE(location);
  if (path != last_path) {
    const source_file *file = source_file_named(path);
    answer = file && (strstr(file->text, "memcmp") || strstr(file->text, "bcmp"));
    last_path = path;
  }
  return answer;
}

static void check_text(body_walk &walk) {
  const location_t name = DECL_SOURCE_LOCATION(walk.function);
  if (!may_compare_memory(name))
    return;
  /* The C++ front end has not yet set the location of the closing brace. */
  const ccperm_token *end = written_token(DECL_STRUCT_FUNCTION(walk.function)->function_end_locus);
  if (!end || !ccperm_token_is(end, "}"))
    end = ccperm_end_of_body(written_token(name));
  if (end)
    ccperm_visit_calls(end, "memcmp bcmp __builtin_memcmp __builtin_bcmp", lang_GNU_CXX(),
                       check_missing_call, &walk);
}

void check_folded_calls(tree decl) {
  function *fun = DECL_STRUCT_FUNCTION(decl);
  if (!fun || !wants_warnings(fun) || seen_error() || is_exempt(fun))
    return;
  body_walk walk;
  walk.function = decl;
  walk_tree(&DECL_SAVED_TREE(decl), visit, &walk, nullptr);
  if (options.warn[WARN_SAME_ARGUMENT] && !DECL_ARTIFICIAL(decl))
    check_text(walk);
}
