/* Decides which functions are comparators, searches each, and warns. */
#include "library.h"
#include "messages.h"
#include "plugin/laws/function-laws.h"
#include "plugin/support/budgets.h"
#include "plugin/support/options.h"
#include "searches.h"
#include "uses.h"

namespace refutation {

/* A context may be a `void *` next to two `const void *`, so there the qualifiers count. */
static bool are_sides(tree a, tree b, bool has_context) {
  return a == b || (!has_context && POINTER_TYPE_P(a) && POINTER_TYPE_P(b) &&
                    TYPE_MAIN_VARIANT(TREE_TYPE(a)) == TYPE_MAIN_VARIANT(TREE_TYPE(b)));
}

/* An old-style definition has the types of its parameters only in their declarations. */
static tree side_type(tree decl, unsigned position) {
  return prototype_p(TREE_TYPE(decl))
             ? operand_type(TREE_TYPE(decl), position)
             : TYPE_MAIN_VARIANT(TREE_TYPE(chain_index(position, DECL_ARGUMENTS(decl))));
}

/* The first two neighbouring parameters of one type, from position FIRST on. */
static bool find_sides(tree decl, unsigned first, ccperm_comparator &laws) {
  unsigned count = list_length(DECL_ARGUMENTS(decl));
  for (unsigned i = first; i + 1 < count; i++) {
    tree left = side_type(decl, i);
    if (!VOID_TYPE_P(left) && are_sides(left, side_type(decl, i + 1), count > first + 2)) {
      laws.left = i;
      laws.right = i + 1;
      return true;
    }
  }
  return false;
}

static bool has_increment(tree type) {
  for (tree member = RECORD_OR_UNION_TYPE_P(type) ? TYPE_FIELDS(type) : NULL_TREE; member;
       member = DECL_CHAIN(member))
    if (DECL_NAME(member) && id_equal(DECL_NAME(member), "operator++"))
      return true;
  return false;
}

/* An operator with any other result builds an expression. */
static bool describe_operator(tree decl, ccperm_comparator &laws) {
  tree_code code = comparison_code(decl);
  if (code == ERROR_MARK)
    return false;
  tree result = TREE_TYPE(TREE_TYPE(decl));
  bool is_truth = TREE_CODE(result) == BOOLEAN_TYPE || TREE_CODE(result) == INTEGER_TYPE;
  laws.role = code == EQ_EXPR                      ? CCPERM_EQUALITY
              : code == NE_EXPR                    ? CCPERM_INEQUALITY
              : code == MINUS_EXPR                 ? CCPERM_THREE_WAY
              : code == LT_EXPR || code == GT_EXPR ? CCPERM_STRICT_ORDER
                                                   : CCPERM_OR_EQUAL;
  return (code == MINUS_EXPR ? is_comparison_category(result) : is_truth) &&
         find_sides(decl, 0, laws);
}

static bool is_call_operator(tree decl) {
  return DECL_NAME(decl) && id_equal(DECL_NAME(decl), "operator()");
}

/* Of the library's own functors, these two are wrong for any sort. */
static bool is_reflexive_functor(tree decl) {
  return is_call_operator(decl) &&
         is_one_of(standard_name(DECL_CONTEXT(decl)), "less_equal greater_equal");
}

static bool describe_comparator(tree decl, comparator_uses &uses, comparator &found) {
  found = {decl, {}, uses.functions.get(decl)};
  ccperm_comparator &laws = found.laws;
  bool is_declared = is_declared_comparator(decl);
  if (describe_operator(decl, laws)) {
    if (!found.use && laws.role <= CCPERM_STRICT_ORDER && TREE_USED(decl))
      found.use = uses.element_classes.get(operand_type(TREE_TYPE(decl), 0));
  } else {
    if (is_call_operator(decl))
      found.use = uses.functor_classes.get(TYPE_MAIN_VARIANT(DECL_CONTEXT(decl)));
    if (!found.use && !is_declared)
      return false;
    bool is_member = TREE_CODE(TREE_TYPE(decl)) == METHOD_TYPE;
    if (!find_sides(decl, is_member, laws) &&
        (is_call_operator(decl) || !find_sides(decl, 0, laws)))
      return false;
    laws.role =
        found.use && !found.use->takes_any_role ? found.use->role : role_of_result(TREE_TYPE(decl));
  }
  laws.is_sorted_by = found.use || is_declared;
  return true;
}

/* GLib passes the elements themselves, which may be integers in the guise of pointers. */
static bool is_only_used_as_integer(tree decl, tree parameter) {
  struct count {
    tree parameter;
    unsigned uses, conversions;
  } counted = {parameter, 0, 0};
  walk_tree_without_duplicates(
      &DECL_SAVED_TREE(decl),
      [](tree *node, int *, void *data) {
        count *c = static_cast<count *>(data);
        for (int i = 0; EXPR_P(*node) && i < TREE_OPERAND_LENGTH(*node); i++)
          c->uses += TREE_OPERAND(*node, i) == c->parameter;
        c->uses += VAR_P(*node) && DECL_INITIAL(*node) == c->parameter;
        c->conversions += CONVERT_EXPR_P(*node) && TREE_OPERAND(*node, 0) == c->parameter &&
                          INTEGRAL_TYPE_P(TREE_TYPE(*node));
        return NULL_TREE;
      },
      &counted);
  return counted.uses && counted.uses == counted.conversions;
}

/* References, `this` and the pointers that qsort passes are the addresses of the elements. To an
   ordering, a pointer is the element, and may be null. */
static void describe_elements(machine_program &program, const comparator &c,
                              ccperm_subject &subject) {
  bool are_integers = c.laws.role == CCPERM_THREE_WAY && c.use;
  for (unsigned position : {c.laws.left, c.laws.right}) {
    tree parameter = chain_index(position, DECL_ARGUMENTS(c.function));
    tree type = TREE_TYPE(parameter);
    bool is_pointer = TREE_CODE(type) == POINTER_TYPE && !DECL_ARTIFICIAL(parameter);
    if (POINTER_TYPE_P(type) && !(is_pointer && c.laws.role != CCPERM_THREE_WAY))
      subject.parameters[position].is_scalar = false;
    are_integers = are_integers && is_pointer && is_only_used_as_integer(c.function, parameter);
  }
  if (are_integers)
    subject.parameters[c.laws.left] =
        subject.parameters[c.laws.right] = {true, program.access_for(integer_type_node)};
}

/* Whether the function took its two `void *` for different types, as a key and an element. */
static bool has_unlike_sides(const ccperm_verdict &verdict) {
  tree types[2] = {};
  for (unsigned i = 0; i < verdict.inputs.views.count; i++) {
    const ccperm_view &view = verdict.inputs.views.at[i];
    if (verdict.inputs.objects.at[view.object].kind == CCPERM_OBJECT_ARGUMENT && !view.offset &&
        view.is_left != view.is_right && !types[view.is_right])
      types[view.is_right] = (tree)view.type;
  }
  return types[0] && types[1] && types[0] != types[1] &&
         (AGGREGATE_TYPE_P(types[0]) || AGGREGATE_TYPE_P(types[1]) ||
          POINTER_TYPE_P(types[0]) != POINTER_TYPE_P(types[1]) ||
          (POINTER_TYPE_P(types[0]) &&
           TYPE_MAIN_VARIANT(TREE_TYPE(types[0])) != TYPE_MAIN_VARIANT(TREE_TYPE(types[1]))));
}

namespace {
enum severity { CORRECT, EXCUSED, BROKEN };

class comparator_checker {
public:
  explicit comparator_checker(machine_program &program) : program(program) {}
  void check_unit(const vec<tree> &functions);

private:
  severity search(machine_program &in, const comparator &c, bool warns, tree &obstacle);
  severity search_past_obstacles(const comparator &c, bool warns);
  severity check(tree decl, bool warns);
  bool is_callees_fault(const comparator &c, const ccperm_subject &subject,
                        const ccperm_verdict &verdict, severity level);

  machine_program &program;
  comparator_uses uses;
  hash_map<tree, severity> checked;
  hash_map<int_hash<location_t, 0>, unsigned> instances;
};
} // namespace

/* `a != b` as `!(a == b)` is wrong only because == is. If that is in a system header, its fields
   probably have an invariant that the counterexample breaks. */
bool comparator_checker::is_callees_fault(const comparator &c, const ccperm_subject &subject,
                                          const ccperm_verdict &verdict, severity level) {
  for (unsigned i = 0; i < verdict.callees.count; i++) {
    tree callee = definition_of((tree)subject.program->symbols.at[verdict.callees.at[i]].source);
    if (callee != c.function && check(callee, is_users_function(callee)) >= level)
      return true;
  }
  return false;
}

/* OBSTACLE gets a callee that is worth taking as unknown, or null. */
severity comparator_checker::search(machine_program &in, const comparator &c, bool warns,
                                    tree &obstacle) {
  ccperm_subject subject;
  obstacle = NULL_TREE;
  if (!in.describe_subject(c.function, subject) || subject.part_count != 1 ||
      in.accesses.at[subject.parts[0].access].type.kind > CCPERM_SCALAR_SIGNED)
    return CORRECT;
  describe_elements(in, c, subject);
  ccperm_verdict verdict;
  ccperm_refute_comparator(&subject, &c.laws, &verdict);
  dump_search(c.function, c.laws.tries_extremes ? "comparator-strict" : "comparator", verdict);
  if (verdict.obstacle)
    obstacle = (tree)in.symbols.at[verdict.obstacle].source;
  severity level = !verdict.violation || has_unlike_sides(verdict) ? CORRECT
                   : verdict.excuse || c.laws.tries_extremes       ? EXCUSED
                                                                   : BROKEN;
  bool is_wanted = options.warn[level == BROKEN ? WARN_COMPARATOR : WARN_COMPARATOR_STRICT];
  if (level != CORRECT && warns && is_wanted && !is_callees_fault(c, subject, verdict, level))
    warn_of_comparator(c, subject, verdict, level == EXCUSED);
  ccperm_free_verdict(&verdict);
  return level;
}

/* A getter that the machine cannot run is no worse than one that is defined elsewhere. Its callers
   are translated again without it, in a program of their own. */
severity comparator_checker::search_past_obstacles(const comparator &c, bool warns) {
  tree obstacle = NULL_TREE;
  severity level = search(program, c, warns, obstacle);
  auto_vec<tree> hidden;
  /* What a function of the library gives is no matter of choice. */
  while (level == CORRECT && obstacle &&
         (!*standard_name(obstacle) || comparison_code(obstacle) != ERROR_MARK) &&
         hidden.length() < MAX_HIDDEN_CALLEES) {
    hidden.safe_push(obstacle);
    machine_program simpler;
    simpler.hidden.safe_splice(hidden);
    level = search(simpler, c, warns, obstacle);
  }
  return level;
}

severity comparator_checker::check(tree decl, bool warns) {
  if (severity *known = checked.get(decl))
    return *known;
  comparator c = {};
  if (!describe_comparator(decl, uses, c))
    return CORRECT;
  c.laws.compares_iterators = has_increment(operand_type(TREE_TYPE(decl), c.laws.left));
  checked.put(decl, CORRECT);
  severity level = search_past_obstacles(c, warns);
  /* Extreme values come second, so that asking for them never costs a plain counterexample. */
  c.laws.tries_extremes = true;
  if (level == CORRECT && options.warn[WARN_COMPARATOR_STRICT])
    level = search_past_obstacles(c, warns);
  checked.put(decl, level);
  return level;
}

void comparator_checker::check_unit(const vec<tree> &functions) {
  find_comparator_uses(functions, uses);
  comparator c = {};
  for (tree decl : functions) {
    location_t location = DECL_SOURCE_LOCATION(decl);
    if (location && describe_comparator(decl, uses, c) &&
        instances.get_or_insert(location)++ < MAX_SEARCHED_INSTANCES)
      check(decl, true);
  }
  cgraph_node *node = nullptr;
  if (uses.has_reflexive_functor)
    FOR_EACH_DEFINED_FUNCTION (node)
      if (is_reflexive_functor(node->decl))
        check(node->decl, true);
}

void check_comparators(machine_program &program, const vec<tree> &functions) {
  comparator_checker(program).check_unit(functions);
}

} // namespace refutation
