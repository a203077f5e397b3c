#include "attributes.h"

#include "ineffective.h"
#include "templates.h"
#include "types.h"

#include "ccperm-core/laws/cycle-notation.h"

/* The prefix of our internal attributes. Source code cannot write a name that contains a space. */
#define INTERNAL "ccperm "
static const size_t internal_length = sizeof INTERNAL - 1;

ccperm_word word_of_attribute(const_tree attribute) {
  tree identifier = get_attribute_name(attribute);
  const char *name = IDENTIFIER_POINTER(identifier);
  size_t length = IDENTIFIER_LENGTH(identifier);
  if (*name == *INTERNAL && strncmp(name, INTERNAL, internal_length) == 0)
    return ccperm_find_word(name + internal_length, length - internal_length);
  ccperm_word word = ccperm_find_word(name, length);
  if (!ccperm_word_is_attribute(word))
    return CCPERM_NO_WORD;
  /* -Wno-attributes= leaves other vendors' attributes on a declaration. */
  tree space = cxx11_attribute_p(attribute) ? TREE_PURPOSE(TREE_PURPOSE(attribute)) : NULL_TREE;
  bool is_ours = !cxx11_attribute_p(attribute) ||
                 (space && (id_equal(space, "ccperm") || id_equal(space, "gnu")));
  return is_ours ? word : ccperm_word{CCPERM_NO_WORD};
}

bool has_law_attribute(const_tree list) {
  for (; list; list = TREE_CHAIN(list)) {
    const ccperm_word word = word_of_attribute(list);
    if (word != CCPERM_NO_WORD && !ccperm_word_is_property(word))
      return true;
  }
  return false;
}

bool has_law_or_property(const_tree list) {
  for (; list; list = TREE_CHAIN(list))
    if (word_of_attribute(list) != CCPERM_NO_WORD)
      return true;
  return false;
}

tree add_law_attribute(ccperm_word word, tree arguments, tree list) {
  char name[sizeof INTERNAL + sizeof ccperm_law_kind_info::word];
  snprintf(name, sizeof name, "%s%s", ccperm_word_is_attribute(word) ? "" : INTERNAL,
           ccperm_word_name(word));
  return tree_cons(get_identifier(name), arguments, list);
}

tree string_argument(const char *text, size_t length) {
  char *terminated = static_cast<char *>(xmemdup(text, length, length + 1));
  tree string = build_string(length + 1, terminated);
  free(terminated);
  TREE_TYPE(string) = build_array_type_nelts(char_type_node, length + 1);
  return string;
}

static bool is_narrow_string(tree literal) {
  if (TREE_CODE(literal) != STRING_CST || TREE_STRING_LENGTH(literal) == 0)
    return false;
  return !TREE_TYPE(literal) || TYPE_PRECISION(TREE_TYPE(TREE_TYPE(literal))) == BITS_PER_UNIT;
}

ccperm_argument argument_of_literal(tree literal) {
  if (is_narrow_string(literal))
    return {CCPERM_ARGUMENT_STRING, 0, TREE_STRING_POINTER(literal),
            static_cast<size_t>(TREE_STRING_LENGTH(literal) - 1)};
  if (tree_fits_shwi_p(literal) && INTEGRAL_TYPE_P(TREE_TYPE(literal)))
    return {CCPERM_ARGUMENT_INTEGER, tree_to_shwi(literal), nullptr, 0};
  return {CCPERM_ARGUMENT_OTHER, 0, nullptr, 0};
}

static tree add_number(unsigned number, tree arguments) {
  return tree_cons(NULL_TREE, build_int_cst(integer_type_node, number), arguments);
}

tree add_generator_attribute(const ccperm_permutation &generator, unsigned degree, tree list) {
  char cycles[CCPERM_CYCLES_SIZE];
  ccperm_spell_cycles(&generator, degree, cycles);
  tree arguments = build_tree_list(NULL_TREE, string_argument(cycles, strlen(cycles)));
  return add_law_attribute(CCPERM_WORD_PERMUTATION, arguments, list);
}

tree add_attribute_of_law(const ccperm_law &law, const vec<tree> &constants, tree list) {
  tree arguments = ccperm_law_is_unary(law.kind) ? NULL_TREE : add_number(law.right + 1, NULL_TREE);
  arguments = add_number(law.left + 1, arguments);
  for (unsigned i = ccperm_law_constant_count(law.kind); i-- > 0;)
    arguments = tree_cons(NULL_TREE, constants[law.constant + i], arguments);
  return add_law_attribute(ccperm_word_of_law(law.kind), arguments, list);
}

tree add_purity_attribute(int purity, tree list) {
  ccperm_word word = purity == ECF_CONST ? CCPERM_WORD_CONST : CCPERM_WORD_PURE;
  return purity ? add_law_attribute(word, NULL_TREE, list) : list;
}

tree add_origin_attribute(law_origin origin, tree list) {
  return tree_cons(get_identifier(INTERNAL "origin"), add_number(origin, NULL_TREE), list);
}

law_origin origin_of_attributes(tree list) {
  tree attribute = lookup_attribute(INTERNAL "origin", list);
  return attribute ? static_cast<law_origin>(tree_to_shwi(TREE_VALUE(TREE_VALUE(attribute))))
                   : LAWS_FROM_ATTRIBUTES;
}

static bool contains_law(tree list, tree attribute) {
  for (; list; list = TREE_CHAIN(list))
    if (word_of_attribute(list) == word_of_attribute(attribute) &&
        attribute_value_equal(list, attribute))
      return true;
  return false;
}

tree merge_law_attributes(tree source, tree list) {
  law_origin origin = origin_of_attributes(source);
  if (origin != LAWS_FROM_ATTRIBUTES && has_law_attribute(source) && !has_law_attribute(list))
    list = add_origin_attribute(origin, list);
  for (; source; source = TREE_CHAIN(source)) {
    ccperm_word word = word_of_attribute(source);
    if (word != CCPERM_NO_WORD && !contains_law(list, source))
      list = add_law_attribute(word, TREE_VALUE(source), list);
  }
  return list;
}

tree remove_law_attributes(tree list) {
  list = copy_list(list); /* Declarations may share it. */
  for (tree *link = &list; *link;)
    if (word_of_attribute(*link) != CCPERM_NO_WORD)
      *link = TREE_CHAIN(*link);
    else
      link = &TREE_CHAIN(*link);
  return list;
}

static bool has_only_own_laws(tree decl) {
  return lookup_attribute(INTERNAL "own laws", DECL_ATTRIBUTES(decl));
}

void drop_inherited_laws(tree decl) {
  tree pattern = specialised_member_template(decl);
  if (!pattern || has_only_own_laws(decl))
    return;
  tree list = remove_law_attributes(DECL_ATTRIBUTES(decl));
  if (has_only_own_laws(pattern))
    list = merge_law_attributes(DECL_ATTRIBUTES(pattern), list);
  DECL_ATTRIBUTES(decl) = tree_cons(get_identifier(INTERNAL "own laws"), NULL_TREE, list);
}

static bool require_function(tree decl, tree name) {
  if (TREE_CODE(decl) == FUNCTION_DECL)
    return true;
  auto_diagnostic_group group;
  error_at(DECL_SOURCE_LOCATION(decl), "%qE attribute applies only to functions", name);
  tree type = TREE_TYPE(decl);
  if (type && FUNC_OR_METHOD_TYPE_P(POINTER_TYPE_P(type) ? TREE_TYPE(type) : type))
    inform(DECL_SOURCE_LOCATION(decl),
           "it is not part of a type; put it on the declaration of each function");
  return false;
}

/* Virtual bases give a constructor hidden parameters, which would shift the positions. */
static bool is_ordinary_function(tree decl, tree name) {
  if (!DECL_CXX_CONSTRUCTOR_P(decl) && !DECL_CXX_DESTRUCTOR_P(decl))
    return true;
  warning_at(DECL_SOURCE_LOCATION(decl), OPT_Wattributes,
             "%qE attribute ignored: a constructor or destructor has no laws", name);
  return false;
}

/* A template may compute its permutation, and the identity may be right for one instance. */
static void check_permutation(tree decl, tree list) {
  if (lang_hooks.get_innermost_generic_args(decl))
    return;
  auto_vec<ccperm_argument> arguments;
  for (; list; list = TREE_CHAIN(list))
    arguments.safe_push(argument_of_literal(TREE_VALUE(list)));
  note_if_identity({CCPERM_WORD_PERMUTATION, arguments.address(), arguments.length()},
                   DECL_SOURCE_LOCATION(decl));
}

/* Only folds the arguments to literals. At this point the types may be dependent or undeduced, or
   have a `this` that a static member function later loses, so the laws are checked when the
   declaration is complete. An argument that is not a literal is replaced by its name, which that
   check can quote. */
static tree handle_law(tree *node, tree name, tree arguments, int, bool *drop) {
  *drop = !require_function(*node, name) || !is_ordinary_function(*node, name);
  /* This is the last moment at which inherited laws can be told from the specialisation's own. */
  if (!*drop && specialised_member_template(*node) == *node)
    drop_inherited_laws(*node);
  tree first = arguments;
  for (; arguments; arguments = TREE_CHAIN(arguments)) {
    tree argument = tree_strip_any_location_wrapper(TREE_VALUE(arguments));
    if (error_operand_p(argument))
      *drop = true;
    else if (tree literal = literal_value(argument))
      TREE_VALUE(arguments) = literal;
    else if (DECL_P(argument) && DECL_NAME(argument))
      TREE_VALUE(arguments) = DECL_NAME(argument);
    else if (TREE_CODE(argument) != IDENTIFIER_NODE)
      TREE_VALUE(arguments) = get_identifier("");
  }
  if (!*drop && is_attribute_p("permutation", name))
    check_permutation(*node, first);
  return NULL_TREE;
}

static tree handle_no_ccperm(tree *node, tree name, tree, int, bool *drop) {
  *drop = !require_function(*node, name);
  return NULL_TREE;
}

/* -Wno-attributes=SPACE::NAME registers a dummy entry before we run, and GCC aborts on a duplicate,
   so overwrite that entry. */
static void register_in(const char *space, const attribute_spec (&table)[2]) {
  tree name = build_tree_list(get_identifier(space), get_identifier(table[0].name));
  const attribute_spec *taken = ignores_some_attributes() ? lookup_attribute_spec(name) : nullptr;
  if (taken)
    *const_cast<attribute_spec *>(taken) = table[0];
  else
    register_one_attribute(space, table);
}

static void register_attribute_named(const char *name, int most_arguments,
                                     decltype(attribute_spec::handler) handler) {
  /* GCC keeps a pointer to the table, which must end with a null entry. */
  using attribute_table = attribute_spec[2];
  attribute_table *table = XCNEW(attribute_table);
  attribute_spec &spec = (*table)[0];
  spec.name = name;
  spec.max_length = most_arguments;
  spec.decl_required = true;
  spec.handler = handler;
  register_in("gnu", *table);
  register_in("ccperm", *table);
}

void register_law_attributes(void *, void *) {
  for (ccperm_word word = CCPERM_NO_WORD; (word = ccperm_next_word(word));)
    if (ccperm_word_is_attribute(word))
      register_attribute_named(ccperm_word_name(word), -1, handle_law);
  register_attribute_named("no_ccperm", 0, handle_no_ccperm);
}
