#include "messages.h"

#include "input-printer.h"
#include "library.h"
#include "plugin/laws/types.h"
#include "plugin/support/source-names.h"
#include "plugin/support/warnings.h"

#include "intl.h"

namespace refutation {

static const char *const element_names[] = {"a", "b", "c"};

/* The text of each call of a counterexample, in quotes. */
struct call_texts {
  text_buffer at[CCPERM_MAX_SHOWN_CALLS];
};

/* Outside any macro, or GCC would retrace its expansion for each note. */
static location_t location_of(tree function) {
  return expansion_point_location(DECL_SOURCE_LOCATION(function));
}

static bool is_this(tree function, unsigned position) {
  return position == 0 && TREE_CODE(TREE_TYPE(function)) == METHOD_TYPE;
}

static const char *parameter_name(tree function, unsigned position) {
  tree name = DECL_NAME(chain_index(position, DECL_ARGUMENTS(function)));
  return name ? IDENTIFIER_POINTER(name) : "<unnamed>";
}

/* The type of the input object for a parameter. */
static tree input_type(tree function, const ccperm_subject &subject, unsigned position) {
  tree type = TREE_TYPE(chain_index(position, DECL_ARGUMENTS(function)));
  if (subject.parameters[position].is_scalar)
    return (tree)subject.program->accesses.at[subject.parameters[position].access].source;
  return POINTER_TYPE_P(type) ? TREE_TYPE(type) : type;
}

static void note_returns(const ccperm_verdict &verdict, const call_texts &calls) {
  const ccperm_shown_call *shown = verdict.calls;
  bool is_one_return = true;
  for (unsigned i = 1; i < verdict.call_count; i++)
    is_one_return &= shown[i].return_site == shown[0].return_site;
  for (unsigned i = 0; i < (is_one_return ? 1 : verdict.call_count); i++) {
    location_t location = expansion_point_location(shown[i].return_site);
    if (location != UNKNOWN_LOCATION && !in_system_header_at(location))
      add_note(location, "%s returns here",
               is_one_return && verdict.call_count > 1 ? "each call" : calls.at[i].get());
  }
}

static void print_result(text_buffer &out, const ccperm_subject &subject,
                         const ccperm_shown_value &value, const input_printer &inputs) {
  for (unsigned i = 0; i < subject.part_count; i++) {
    const ccperm_access &access = subject.program->accesses.at[subject.parts[i].access];
    ccperm_append(&out.text, "%s", i ? ", " : subject.aggregate_size ? "{" : "");
    const char *name = value.objects[i] ? inputs.name_of(value.objects[i]) : nullptr;
    if (access.type.kind != CCPERM_SCALAR_POINTER)
      print_scalar(out, (tree)access.source, value.bits[i]);
    else if (!value.objects[i])
      ccperm_append(&out.text, "NULL");
    else
      ccperm_append(&out.text, "byte %" PRId64 " of what %s leads to", (int64_t)value.bits[i],
                    name ? name : "an argument");
  }
  ccperm_append(&out.text, "%s", subject.aggregate_size ? "}" : "");
}

/* Comparators. */

static const char *broken_law(ccperm_role role, ccperm_violation violation) {
  bool is_three_way = role == CCPERM_THREE_WAY;
  switch (violation) {
  case CCPERM_SELF_RELATION:
    return role == CCPERM_STRICT_ORDER ? "is not a strict ordering: a value is less than itself"
           : role == CCPERM_OR_EQUAL   ? "is not reflexive: it does not hold of two equal values"
                                       : "is not reflexive: a value differs from its own copy";
  case CCPERM_PAIR_RELATION:
    return is_three_way ? "is not antisymmetric: swapping its arguments does not reverse the sign"
           : role == CCPERM_STRICT_ORDER
               ? "is not a strict ordering: each of two values is less than the other"
               : "is not symmetric: swapping its arguments changes the result";
  case CCPERM_INTRANSITIVE:
    return "is not transitive: three values have no consistent order";
  default:
    return is_three_way ? "is not transitive: two unequal values both tie with a third"
                        : "is not a strict weak ordering: two unequal values both tie with a third";
  }
}

static void print_comparison(text_buffer &out, const comparator &c, const ccperm_subject &subject,
                             const char *left, const char *right) {
  const char *name = name_or_empty(DECL_NAME(c.function));
  tree type = TREE_TYPE(chain_index(c.laws.right, DECL_ARGUMENTS(c.function)));
  bool takes_address =
      TREE_CODE(type) == POINTER_TYPE && !subject.parameters[c.laws.right].is_scalar;
  const char *prefix = takes_address ? "&" : "";
  ccperm_append(&out.text, "%s", open_quote);
  if (comparison_code(c.function) != ERROR_MARK)
    ccperm_append(&out.text, "%s %s %s", left, name + strlen("operator"), right);
  else if (is_this(c.function, c.laws.left))
    ccperm_append(&out.text, "%s.%s(%s)", left, name, right);
  else
    ccperm_append(&out.text, "%s(%s%s, %s%s)", strcmp(name, "operator()") ? name : "compare",
                  prefix, left, prefix, right);
  ccperm_append(&out.text, "%s", close_quote);
}

static void print_outcome(text_buffer &out, const comparator &c, const ccperm_subject &subject,
                          uint64_t bits) {
  if (subject.aggregate_size)
    ccperm_append(&out.text, (int64_t)bits < 0 ? "less" : bits ? "greater" : "equivalent");
  else
    print_scalar(out, TREE_TYPE(TREE_TYPE(c.function)), bits);
}

/* As in "both 'a < b' and 'b < a' are true", or "'f(a, b)' is 0 but 'f(b, a)' is 1". */
static void print_outcomes(text_buffer &out, const comparator &c, const ccperm_subject &subject,
                           const ccperm_verdict &verdict, const call_texts &calls) {
  text_buffer results[CCPERM_MAX_SHOWN_CALLS];
  for (unsigned i = 0; i < verdict.call_count; i++)
    print_outcome(results[i], c, subject, verdict.calls[i].result.bits[0]);
  if (verdict.violation == CCPERM_BROKEN_TIES)
    return ccperm_append(&out.text, "a ties with b, and b with c, but %s is %s", calls.at[2].get(),
                         results[2].get());
  if (verdict.call_count == 1)
    return ccperm_append(&out.text, "%s is %s", calls.at[0].get(), results[0].get());
  if (strcmp(results[0].get(), results[1].get()) == 0)
    ccperm_append(&out.text, "both %s and %s are %s", calls.at[0].get(), calls.at[1].get(),
                  results[0].get());
  else
    ccperm_append(&out.text, "%s is %s %s %s is %s", calls.at[0].get(), results[0].get(),
                  verdict.call_count == 2 ? "but" : "and", calls.at[1].get(), results[1].get());
  if (verdict.call_count == 3)
    ccperm_append(&out.text, ", but %s is %s", calls.at[2].get(), results[2].get());
}

static void list_comparator_inputs(text_buffer &out, const comparator &c,
                                   const ccperm_subject &subject, const ccperm_verdict &verdict) {
  input_printer inputs(*subject.program, verdict.inputs);
  unsigned elements = verdict.violation == CCPERM_SELF_RELATION ? 1 : verdict.call_count;
  for (unsigned i = 0; i < elements && i < ARRAY_SIZE(element_names); i++)
    inputs.add(element_names[i], verdict.elements[i], input_type(c.function, subject, c.laws.left),
               true);
  for (unsigned i = 0; i < subject.parameter_count; i++)
    if (i == c.laws.left || i == c.laws.right)
      continue;
    else if (is_this(c.function, i))
      inputs.add_members(verdict.arguments[i], input_type(c.function, subject, i));
    else
      inputs.add(parameter_name(c.function, i), verdict.arguments[i],
                 input_type(c.function, subject, i));
  inputs.add_shared_state();
  if (elements == 1 && verdict.elements[1] != verdict.elements[0])
    inputs.add_remark("a copy b of a");
  inputs.print_list(out);
}

static const char *element_name(const ccperm_verdict &verdict, int object) {
  return element_names[object == verdict.elements[0] ? 0 : object == verdict.elements[1] ? 1 : 2];
}

/* Without template arguments, since one warning stands for all instances. */
static void print_function_name(text_buffer &out, tree decl) {
  tree scope = DECL_CONTEXT(decl);
  const char *name = name_or_empty(DECL_NAME(decl));
  if (scope && TYPE_P(scope) && is_lambda_class(scope))
    return ccperm_append(&out.text, "this lambda");
  ccperm_append(&out.text, "%s%s", open_quote,
                *standard_name(scope && TYPE_P(scope) ? scope : decl) ? "std::" : "");
  const char *owner = scope && TYPE_P(scope) ? name_or_empty(TYPE_IDENTIFIER(scope)) : "";
  if (ISIDST(*owner))
    ccperm_append(&out.text, "%s::", owner);
  ccperm_append(&out.text, "%s%s", name, close_quote);
}

static void note_use(const purpose &use) {
  text_buffer user;
  if (TYPE_P(use.user))
    ccperm_append(&user.text, "a %sstd::%s%s", open_quote, standard_name(use.user), close_quote);
  else
    print_function_name(user, use.user);
  if (use.location != UNKNOWN_LOCATION)
    add_note(use.location, "it is used as the comparator of %s here", user.get());
}

void warn_of_comparator(const comparator &c, const ccperm_subject &subject,
                        const ccperm_verdict &verdict, bool is_strict) {
  location_t location =
      is_users_function(c.function) || !c.use ? location_of(c.function) : c.use->location;
  text_buffer name, inputs, outcomes;
  print_function_name(name, c.function);
  if (!warn_at({is_strict ? WARN_COMPARATOR_STRICT : WARN_COMPARATOR, location, IGNORES_WERROR,
                NULL_TREE},
               "%s %s", name.get(), broken_law(c.laws.role, verdict.violation)))
    return;
  call_texts calls;
  for (unsigned i = 0; i < verdict.call_count; i++)
    print_comparison(calls.at[i], c, subject, element_name(verdict, verdict.calls[i].arguments[0]),
                     element_name(verdict, verdict.calls[i].arguments[1]));
  list_comparator_inputs(inputs, c, subject, verdict);
  print_outcomes(outcomes, c, subject, verdict, calls);
  add_note(location, "for %s, %s", inputs.get(), outcomes.get());
  if (verdict.excuse)
    add_note(location, "this needs %s", verdict.excuse);
  if (verdict.cuts_difference)
    add_note(location,
             "a floating-point difference is converted to an integer, which makes a small one 0");
  note_returns(verdict, calls);
  if (c.use && c.use->location != location)
    note_use(*c.use);
}

/* Declared laws. */

static void print_call(text_buffer &out, const false_law &law, const ccperm_subject &subject,
                       const ccperm_verdict &verdict, unsigned index) {
  ccperm_append(&out.text, "%s(", name_or_empty(DECL_NAME(law.function)));
  for (unsigned i = 0; i < subject.parameter_count; i++) {
    int source = verdict.calls[index].arguments[i];
    ccperm_append(&out.text, "%s", i ? ", " : "");
    if (source == CCPERM_EARLIER_RESULT)
      print_call(out, law, subject, verdict, index - 1);
    else
      ccperm_append(&out.text, "%s",
                    source == CCPERM_LAW_CONSTANT ? spell_constant(law.constant)
                                                  : parameter_name(law.function, source));
  }
  ccperm_append(&out.text, ")");
}

void warn_of_false_law(const false_law &law, const ccperm_subject &subject,
                       const ccperm_verdict &verdict) {
  location_t location = location_of(law.function);
  text_buffer name, listed, outcomes;
  print_function_name(name, law.function);
  if (!warn_at(
          {WARN_FALSE_LAW, location, IGNORES_WERROR, NULL_TREE, htab_hash_string(law.spelling)},
          "%s does not obey its law %qs", name.get(), law.spelling))
    return;
  input_printer inputs(*subject.program, verdict.inputs);
  for (unsigned i = 0; i < subject.parameter_count; i++)
    inputs.add(parameter_name(law.function, i), verdict.arguments[i],
               input_type(law.function, subject, i));
  inputs.add_shared_state();
  inputs.print_list(listed);

  call_texts calls;
  for (unsigned i = 0; i < verdict.call_count; i++) {
    ccperm_append(&calls.at[i].text, "%s", open_quote);
    print_call(calls.at[i], law, subject, verdict, i);
    ccperm_append(&calls.at[i].text, "%s", close_quote);
    const char *conjunction = i == 0 ? "" : verdict.has_expected ? " and " : " but ";
    ccperm_append(&outcomes.text, "%s%s is ", conjunction, calls.at[i].get());
    print_result(outcomes, subject, verdict.calls[i].result, inputs);
  }
  if (verdict.has_expected) {
    ccperm_append(&outcomes.text, ", not ");
    print_result(outcomes, subject, verdict.expected, inputs);
  }
  add_note(location, "for %s, %s", listed.get(), outcomes.get());
  note_returns(verdict, calls);
  if (law.laws->origin == LAWS_FROM_FILE)
    add_note(location, "the law comes from a law file");
}

} // namespace refutation
