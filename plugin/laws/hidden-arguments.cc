/* An imported procedure has only a type, in which hidden parameters are not marked. They are
   recognised by their types, and in case of doubt a law is dropped. */
#include "hidden-arguments.h"

#include "attributes.h"
#include "entries.h"
#include "fortran.h"
#include "types.h"

namespace {

struct parameter_layout {
  auto_vec<tree> types;
  uint64_t maybe_hidden = 0;  /* the trailing positions whose types a hidden argument can have */
  uint64_t has_companion = 0; /* the positions that a hidden argument may belong to */
  auto_vec<unsigned> strings; /* if their lengths are certain to be the only hidden arguments */
};

} // namespace

static uint64_t bit(unsigned position) {
  return uint64_t{1} << position;
}

static bool may_be_length(tree type) {
  if (TREE_CODE(type) == POINTER_TYPE) /* A deferred length is passed by address. */
    type = TREE_TYPE(type);
  return TREE_CODE(type) == INTEGER_TYPE && TYPE_PRECISION(type) == TYPE_PRECISION(size_type_node);
}

static bool may_be_token(tree type) {
  return flag_coarray == GFC_FCOARRAY_LIB && POINTER_TYPE_P(type) && VOID_TYPE_P(TREE_TYPE(type));
}

static tree element_type(tree type) {
  while (POINTER_TYPE_P(type) || TREE_CODE(type) == ARRAY_TYPE)
    type = TREE_TYPE(type);
  return type;
}

static bool name_starts_with(tree type, const char *prefix) {
  tree name = TYPE_IDENTIFIER(type);
  return name && strncmp(IDENTIFIER_POINTER(name), prefix, strlen(prefix)) == 0;
}

static bool is_string(tree type) {
  return name_starts_with(element_type(type), "character");
}

/* An array descriptor or a dummy procedure has a length if its elements or results are strings. A
   descriptor is named after its element type, if that has a name. */
static bool may_hide_a_string(tree type) {
  type = element_type(type);
  if (TREE_CODE(type) == FUNCTION_TYPE)
    return true;
  if (TREE_CODE(type) != RECORD_TYPE || !name_starts_with(type, "array"))
    return false;
  const char *name = IDENTIFIER_POINTER(TYPE_IDENTIFIER(type));
  return strstr(name, "_unknown") || strstr(name, "_character");
}

static void find_layout(tree decl, parameter_layout *layout) {
  vec<tree> &types = layout->types;
  for (tree list = TYPE_ARG_TYPES(function_type_of(decl)); list && !VOID_TYPE_P(TREE_VALUE(list));
       list = TREE_CHAIN(list))
    types.safe_push(TREE_VALUE(list));
  if (types.length() > CCPERM_MAX_DEGREE)
    return;
  unsigned lengths = 0;
  bool has_flag = false, has_token = false;
  for (unsigned i = types.length(); i-- > 1;) {
    const bool is_flag = types[i] == boolean_type_node;
    if (!is_flag && !may_be_length(types[i]) && !may_be_token(types[i]))
      break;
    layout->maybe_hidden |= bit(i);
    lengths += may_be_length(types[i]);
    has_flag |= is_flag;
    has_token |= may_be_token(types[i]);
  }
  bool is_certain = !has_flag && !has_token && uses_fortran_calling_convention(decl);
  for (unsigned i = 0; i < types.length(); i++) {
    if (has_token || (has_flag && !POINTER_TYPE_P(types[i])) ||
        (lengths && (is_string(types[i]) || may_hide_a_string(types[i]))))
      layout->has_companion |= bit(i);
    if (is_string(types[i]))
      layout->strings.safe_push(i);
    is_certain &= !may_hide_a_string(types[i]);
  }
  /* A string result is the first parameter of a void function, and its length is the second. */
  const bool may_return_string = VOID_TYPE_P(TREE_TYPE(function_type_of(decl))) &&
                                 types.length() > 1 && is_string(types[0]) &&
                                 may_be_length(types[1]) && !POINTER_TYPE_P(types[1]);
  if (!is_certain || may_return_string || lengths < layout->strings.length())
    layout->strings.truncate(0);
}

/* Makes GENERATOR move each string's length with the string. Returns false if it cannot. */
static bool move_companions(const parameter_layout &layout, ccperm_permutation *generator) {
  uint64_t moved = 0;
  for (unsigned i = 0; i < layout.types.length(); i++)
    moved |= generator->image[i] != i ? bit(i) : 0;
  if (!(moved & layout.has_companion))
    return true;
  const unsigned count = layout.strings.length();
  /* Where the layout is unknown, trust a permutation that spells out the hidden positions. */
  if (count == 0)
    return moved & layout.maybe_hidden;
  const unsigned first_length = layout.types.length() - count;
  for (unsigned from = 0; from < count; from++)
    for (unsigned to = 0; to < count; to++)
      if (generator->image[layout.strings[from]] == layout.strings[to])
        generator->image[first_length + from] = first_length + to;
  return true;
}

/* Adds STATEMENT to *LIST. Returns false if it has to be dropped. */
static bool add_statement(const parameter_layout &layout, const ccperm_statement &statement,
                          tree *list) {
  const unsigned arity = layout.types.length();
  auto_vec<ccperm_permutation> generators;
  generators.safe_grow(statement.argument_count + 2);
  ccperm_meaning meaning = {generators.address(), 0, {}, 0, 0};
  ccperm_error error;
  const bool is_valid =
      ccperm_read_statement(&statement, {arity - layout.strings.length(), 0}, &meaning, &error) ||
      ccperm_read_statement(&statement, {arity, 0}, &meaning, &error);
  for (unsigned i = 0; is_valid && i < meaning.law_count; i++)
    if (layout.has_companion & (bit(meaning.laws[i].left) | bit(meaning.laws[i].right)))
      return false;
  for (unsigned i = 0; is_valid && i < meaning.generator_count; i++)
    if (!move_companions(layout, &generators[i]))
      return false;
  if (!is_valid || !layout.has_companion || meaning.generator_count == 0)
    *list = add_attribute_of_statement(statement, *list);
  else
    for (unsigned i = 0; i < meaning.generator_count; i++)
      *list = add_generator_attribute(generators[i], arity, *list);
  return true;
}

tree attributes_with_hidden_arguments(const ccperm_law_entry &entry, tree decl,
                                      ccperm_word *dropped) {
  parameter_layout layout;
  find_layout(decl, &layout);
  tree list = NULL_TREE;
  for (size_t i = 0; i < entry.statement_count; i++)
    if (!add_statement(layout, entry.statements[i], &list))
      *dropped = entry.statements[i].word;
  return list;
}
