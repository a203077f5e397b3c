#include "builder.h"

#include "theory.h"
#include "types.h"

#include "ccperm-core/groups/tools.h"
#include "ccperm-core/laws/consistency.h"

law_builder::law_builder(tree decl)
    : m_decl(decl), m_result(TREE_TYPE(function_type_of(decl))),
      m_ready(!is_undeduced_type(m_result)) {
  for (tree list = TYPE_ARG_TYPES(function_type_of(decl)); list && !VOID_TYPE_P(TREE_VALUE(list));
       list = TREE_CHAIN(list)) {
    m_parameters.safe_push(TREE_VALUE(list));
    m_ready &= !is_undeduced_type(TREE_VALUE(list));
  }
}

static const char *name_of(tree decl) {
  return DECL_NAME(decl) ? lang_hooks.decl_printable_name(decl, 0) : "f";
}

/* Merging a template's declarations can leave an attribute unsubstituted in its instances. */
static bool is_unsubstituted(tree arguments) {
  for (; arguments; arguments = TREE_CHAIN(arguments))
    if (TREE_CODE(arguments) != TREE_LIST || (TREE_CODE(TREE_VALUE(arguments)) != IDENTIFIER_NODE &&
                                              !literal_value(TREE_VALUE(arguments))))
      return true;
  return false;
}

static bool read_arguments(tree list, vec<ccperm_argument> *arguments, ccperm_error *error) {
  for (; list; list = TREE_CHAIN(list)) {
    tree value = TREE_VALUE(list);
    if (TREE_CODE(value) != IDENTIFIER_NODE)
      arguments->safe_push(argument_of_literal(literal_value(value)));
    else if (IDENTIFIER_LENGTH(value) > 0)
      return ccperm_fail(error, "'%s' is not a constant number", IDENTIFIER_POINTER(value));
    else
      return ccperm_fail(error, "argument %u is not a constant number", arguments->length() + 1);
  }
  return true;
}

bool law_builder::check_parameters(unsigned a, unsigned b, ccperm_error *error) const {
  if (law_types_agree(m_parameters[a], m_parameters[b]))
    return true;
  unsigned first = MIN(a, b);
  unsigned second = MAX(a, b);
  ccperm_fail(error, "parameter %u has type '%s' but parameter %u has type '%s'", first + 1,
              spell_type(m_parameters[first]), second + 1, spell_type(m_parameters[second]));
  if (first == 0 && TREE_CODE(function_type_of(m_decl)) == METHOD_TYPE)
    return ccperm_append_error(error, "; 'this' is position 1, so name the others from 2");
  return m_parameters.length() > 2 &&
         ccperm_append_error(error, "; name only positions that have one type");
}

bool law_builder::check_result(unsigned position, ccperm_error *error) const {
  tree parameter = m_parameters[position];
  if (law_types_agree(m_result, parameter))
    return true;
  ccperm_fail(error,
              "the result has type '%s' but parameter %u, which it would equal, has type '%s'",
              spell_type(m_result), position + 1, spell_type(parameter));
  return (TREE_CODE(parameter) == REFERENCE_TYPE) != (TREE_CODE(m_result) == REFERENCE_TYPE) &&
         ccperm_append_error(error, "; a reference is an address, not the value there");
}

bool law_builder::check_types(const ccperm_law &law, ccperm_error *error) const {
  if (VOID_TYPE_P(m_result))
    return ccperm_fail(error, "the function returns no value");
  if (ccperm_law_repeats_argument(law.kind) && !check_parameters(law.left, law.right, error))
    return false;
  const ccperm_law_kind_info *info = ccperm_law_info(law.kind);
  const bool equals_right = info->result == info->right && info->result != info->left;
  return !ccperm_law_returns_argument(law.kind) ||
         check_result(equals_right ? law.right : law.left, error);
}

bool law_builder::add_generator(const ccperm_permutation &generator, ccperm_error *error) {
  for (unsigned i = 0; i < m_parameters.length(); i++)
    if (!check_parameters(i, generator.image[i], error))
      return false;
  m_generators.safe_push(generator);
  return true;
}

bool law_builder::add_law(ccperm_law law, tree arguments, ccperm_error *error) {
  if (!check_types(law, error))
    return false;
  const unsigned count = ccperm_law_constant_count(law.kind);
  tree constants[CCPERM_MAX_LAW_CONSTANTS] = {};
  for (unsigned i = 0; i < count; i++) {
    tree literal =
        arguments ? literal_value(TREE_VALUE(chain_index(i, arguments))) : integer_zero_node;
    constants[i] = convert_law_constant(literal, type_of_law_constant(m_decl, law, i), error);
    if (!constants[i])
      return false;
  }
  law.constant = intern_law_constants(m_constants, constants, count);
  for (const ccperm_law &known : m_laws)
    if (ccperm_same_law(&known, &law))
      return true;
  m_laws.safe_push(law);
  return true;
}

/* A function, an object that may have an operator(), or a pointer or a reference to either. */
static bool may_be_callable(tree type) {
  while (POINTER_TYPE_P(type))
    type = TREE_TYPE(type);
  return FUNC_OR_METHOD_TYPE_P(type) || RECORD_OR_UNION_TYPE_P(type);
}

bool law_builder::add_comparators(uint64_t positions, ccperm_error *error) {
  for (unsigned i = 0; i < m_parameters.length(); i++)
    if ((positions >> i & 1) && !may_be_callable(m_parameters[i]))
      return ccperm_fail(error, "parameter %u has type '%s', which cannot be called", i + 1,
                         spell_type(m_parameters[i]));
  m_comparators |= positions;
  return true;
}

function_properties law_builder::properties() const {
  return {m_stated[CCPERM_WORD_STABLE], m_stated[CCPERM_WORD_COMPARATOR], m_comparators};
}

bool law_builder::add_one(ccperm_word word, tree list, ccperm_error *error) {
  if (word != CCPERM_WORD_APPROXIMATE && word != CCPERM_WORD_STABLE &&
      !prototype_p(function_type_of(m_decl)))
    return ccperm_fail(error, "the function has no prototype; declare its parameters");
  auto_vec<ccperm_argument> arguments;
  if (!read_arguments(list, &arguments, error))
    return false;
  auto_vec<ccperm_permutation> generators;
  generators.safe_grow(arguments.length() + 2);
  ccperm_statement statement = {word, arguments.address(), arguments.length()};
  bool has_closure =
      TREE_CODE(function_type_of(m_decl)) == METHOD_TYPE && DECL_LAMBDA_FUNCTION_P(m_decl);
  ccperm_meaning meaning = {generators.address(), 0, {}, 0, 0};
  if (!ccperm_read_statement(&statement, {m_parameters.length(), has_closure}, &meaning, error))
    return false;
  for (unsigned i = 0; i < meaning.generator_count; i++)
    if (!add_generator(generators[i], error))
      return false;
  for (unsigned i = 0; i < meaning.law_count; i++)
    if (!add_law(meaning.laws[i], list, error))
      return false;
  if (word == CCPERM_WORD_COMPARATOR && VOID_TYPE_P(m_result))
    return ccperm_fail(error, "the function returns no value");
  if (!add_comparators(meaning.comparators, error))
    return false;
  if (word < CCPERM_FIRST_LAW_WORD)
    m_stated[word] = true;
  return true;
}

bool law_builder::add(tree attributes, ccperm_error *error) {
  auto_vec<tree> stack;
  for (; attributes; attributes = TREE_CHAIN(attributes))
    stack.safe_push(attributes);
  /* GCC stores attributes in reverse order. */
  while (!stack.is_empty()) {
    tree attribute = stack.pop();
    ccperm_word word = word_of_attribute(attribute);
    if (word == CCPERM_NO_WORD || is_unsubstituted(TREE_VALUE(attribute)))
      continue;
    ccperm_error cause;
    if (!add_one(word, TREE_VALUE(attribute), &cause))
      return ccperm_fail(error, "invalid law '%s' on '%s': %s", ccperm_word_name(word),
                         name_of(m_decl), cause.text);
  }
  return true;
}

const ccperm_group *law_builder::group() {
  if (!m_group && !m_generators.is_empty())
    m_group =
        ccperm_group_new(m_parameters.length(), m_generators.address(), m_generators.length());
  return ccperm_generators_in(m_group) > 0 ? m_group : nullptr;
}

bool law_builder::is_consistent(ccperm_error *error) {
  if (m_laws.is_empty() || (m_laws.length() == 1 && m_generators.is_empty()))
    return true;
  spelled_theory theory(m_parameters.length(), group(), m_laws, m_constants);
  theory.function = name_of(m_decl);
  ccperm_error witness;
  return ccperm_check_consistency(&theory, &witness) ||
         ccperm_fail(error, "the laws of '%s' make distinct values equal: %s", theory.function,
                     witness.text);
}

function_laws *law_builder::finish(law_origin origin) {
  const ccperm_group *kept = group();
  if (kept)
    m_group = nullptr;
  int purity = m_stated[CCPERM_WORD_CONST] ? ECF_CONST : m_stated[CCPERM_WORD_PURE] ? ECF_PURE : 0;
  if (!kept && m_laws.is_empty() && !purity)
    return nullptr;
  auto *laws = new function_laws{m_parameters.length(),
                                 kept,
                                 m_laws.copy(),
                                 m_constants.copy(),
                                 m_stated[CCPERM_WORD_APPROXIMATE],
                                 m_stated[CCPERM_WORD_WARNINGS_ONLY],
                                 purity,
                                 origin,
                                 DECL_SOURCE_LOCATION(m_decl),
                                 m_stated[CCPERM_WORD_DEFAULT_ROUNDING],
                                 m_stated[CCPERM_WORD_QUIET_NANS],
                                 nullptr};
  if (laws->needs_default_rounding || laws->needs_quiet_nans) {
    auto *copy = new function_laws(*laws);
    copy->warnings_only = true;
    laws->for_warnings = copy;
  }
  return laws;
}

bool laws_fit(tree decl, tree attributes, ccperm_error *error) {
  law_builder builder(decl);
  return builder.add(attributes, error) && builder.is_consistent(error);
}
