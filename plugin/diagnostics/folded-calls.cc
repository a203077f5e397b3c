/* The parser folds memcmp(p, p, n) before any hook can see it. Preventing that fold would change
   the code, so such a call is recognised by being in the text and not in the tree. */
#include "parse-checks.h"

#include "ccperm-core/source/calls.h"

/* The token of the callee's name. C locates a call at that name, and C++ at the parenthesis. */
static const ccperm_token *token_of_call(location_t location) {
  const ccperm_token *token = written_token(location);
  return token && lang_GNU_CXX() && ccperm_token_is(token, "(") ? token - 1 : token;
}

static bool is_in_claim(const ccperm_token *token) {
  while (token && !ccperm_token_is(token, "CCPERM_PROVE"))
    token = ccperm_invocation_around(token);
  return token;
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
  return names_one_of(token, DECL_ARGUMENTS(current_function_decl));
}

/* Whether TEXT names a variable and has no side effect. If MAY_BE_DROPPED, a macro or the C++
   front end may have removed the call, so its absence does not show that calls in TEXT are pure. */
static bool is_plain_variable_text(ccperm_span text, bool may_be_dropped, const body_walk &walk) {
  bool names_variable = false;
  for (const ccperm_token *at = text.first; at != text.end; at++) {
    if (ccperm_token_is(at, "++ -- = += -=") ||
        (may_be_dropped && at->kind == CCPERM_TOKEN_NAME && ccperm_token_is(at + 1, "(")))
      return false;
    names_variable = names_variable || ccperm_token_is(at, "& . ->") ||
                     (at->kind == CCPERM_TOKEN_NAME && names_a_variable(at, walk));
  }
  return names_variable;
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
  collect_pairs_by_law(laws_of_function(callee), pairs);
  const location_t location = location_of_span({name, name[1].partner + 1}, name,
                                               DECL_SOURCE_LOCATION(current_function_decl));
  if (pairs.is_empty() || written_token(location) != name || is_in_claim(name))
    return;
  finding found = {{WARN_SAME_ARGUMENT, location, FOLLOWS_WERROR}, {texts[0], texts[1]}};
  found.callee = callee;
  found.pair = pairs[0];
  report(found);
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

void check_folded_calls(body_walk &walk) {
  const location_t name = DECL_SOURCE_LOCATION(current_function_decl);
  if (!may_compare_memory(name))
    return;
  /* The C++ front end has not yet set the location of the closing brace. */
  const ccperm_token *end =
      written_token(DECL_STRUCT_FUNCTION(current_function_decl)->function_end_locus);
  if (!end || !ccperm_token_is(end, "}"))
    end = ccperm_end_of_body(written_token(name));
  if (end)
    ccperm_visit_calls(end, "memcmp bcmp __builtin_memcmp __builtin_bcmp", lang_GNU_CXX(),
                       check_missing_call, &walk);
}
