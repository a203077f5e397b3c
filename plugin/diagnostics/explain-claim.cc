/* Explains why the two sides of a claim are not known to be equal. It descends into both for as
   long as they apply the same symbol and differ in exactly one pair of arguments. */
#include "plugin/laws/theory.h"
#include "plugin/numbering/proof-notes.h"
#include "plugin/support/budgets.h"
#include "plugin/support/source-names.h"
#include "prove.h"

/* Collects the arguments of A that have no equal argument in B. Each of B's matches only once. */
static void collect_unmatched(numbering &n, ccperm_term a, ccperm_term b, vec<ccperm_term> &left) {
  const unsigned arity = symbol_of(n, a).arity;
  for (unsigned i = 0; i < arity; i++)
    if (!are_equal(n, argument_of(n, a, i), argument_of(n, b, i)))
      left.safe_push(argument_of(n, a, i));
  for (unsigned i = 0; i < arity; i++) {
    if (are_equal(n, argument_of(n, a, i), argument_of(n, b, i)))
      continue;
    for (unsigned j = 0; j < left.length(); j++)
      if (are_equal(n, left[j], argument_of(n, b, i))) {
        left.ordered_remove(j);
        break;
      }
  }
}

static void note_order(numbering &n, ccperm_term a, ccperm_term b, location_t location) {
  const symbol_info symbol = symbol_of(n, a);
  inform(location, "%qs and %qs have the same arguments, but no law allows this reordering",
         name_of_term(n, a).get(), name_of_term(n, b).get());
  if (symbol.kind != SYMBOL_CALL || !symbol.detail)
    return;
  const function_laws *laws = laws_of_function(symbol.detail);
  const owned_text callee = name_of_function(symbol.detail);
  if (!laws || !laws->group)
    inform(DECL_SOURCE_LOCATION(symbol.detail), "%qs has no permutation law", callee.get());
  else if (!symbol.laws)
    inform(location_of_laws(laws, location), "the laws of %qs %s", callee.get(),
           laws->approximate ? "are approximate" : "are for warnings only");
  else
    inform(location_of_laws(laws, location), "%qs has only %qs", callee.get(),
           owned_text(ccperm_spell_group(laws->group)).get());
}

static bool is_memory(const numbering &n, ccperm_term term) {
  tree source = tree_of_leaf(n, term);
  return source && TREE_CODE(source) == SSA_NAME && virtual_operand_p(source);
}

static void note_memory(numbering &n, ccperm_term reader, ccperm_term a, ccperm_term b,
                        location_t location) {
  gimple *first = SSA_NAME_DEF_STMT(tree_of_leaf(n, a)),
         *last = SSA_NAME_DEF_STMT(tree_of_leaf(n, b));
  if (statement_order(n, first) > statement_order(n, last))
    last = first;
  inform(gimple_has_location(last) ? gimple_location(last) : location,
         gimple_has_location(last) ? "memory that %qs reads may change here"
                                   : "memory that %qs reads may have changed in between",
         name_of_term(n, reader).get());
}

/* Notes an equal term that is spelled differently, preferring a constant. */
static void note_known_value(numbering &n, ccperm_term term, location_t location) {
  const owned_text name = name_of_term(n, term);
  tree constant = constant_of(n, term);
  const owned_text known =
      constant ? name_of_operand(constant, nullptr) : name_of_term(n, oldest_member(n, term));
  if (strcmp(name.get(), known.get()) != 0 && !strstr(known.get(), "...") &&
      symbol_of(n, oldest_member(n, term)).kind != SYMBOL_LOAD)
    inform(location, "%qs is known to equal %qs", name.get(), known.get());
}

static void note_impurity(numbering &n, ccperm_term term, hash_set<tree> &noted) {
  gimple *statement = statement_of_term(n, term);
  tree callee = statement && is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
  if (callee && symbol_id_of(n, term) == CCPERM_NO_SYMBOL && !noted.add(callee))
    inform(DECL_SOURCE_LOCATION(callee), "%qs is neither %<const%> nor %<pure%>",
           name_of_function(callee).get());
}

static void note_difference(numbering &n, ccperm_term a, ccperm_term b, location_t location) {
  inform(location, "%qs and %qs are not known to be equal", name_of_term(n, a).get(),
         name_of_term(n, b).get());
  hash_set<tree> noted;
  for (ccperm_term term : {a, b}) {
    note_impurity(n, term, noted);
    note_known_value(n, term, location);
  }
}

/* A member of TERM's class that applies the symbol of MODEL, or else TERM. */
static ccperm_term member_like(numbering &n, ccperm_term term, ccperm_term model) {
  ccperm_term member = term;
  for (unsigned i = 0; i < MAX_EXPLANATION_MEMBERS; i++, member = next_member(n, member))
    if (symbol_id_of(n, member) == symbol_id_of(n, model))
      return member;
  return term;
}

/* Replaces A and B by the one pair of arguments in which they differ. If there is no such pair,
   explains the difference and returns false. */
static bool descend(numbering &n, ccperm_term &a, ccperm_term &b, location_t location) {
  if (symbol_of(n, a).kind == SYMBOL_LOAD && symbol_of(n, b).kind == SYMBOL_CALL)
    a = member_like(n, a, b);
  if (symbol_of(n, b).kind == SYMBOL_LOAD && symbol_of(n, a).kind == SYMBOL_CALL)
    b = member_like(n, b, a);
  const symbol_kind kind = symbol_of(n, a).kind;
  auto_vec<ccperm_term, 8> only_a, only_b;
  if (kind != SYMBOL_NONE && kind != SYMBOL_PHI && symbol_id_of(n, a) == symbol_id_of(n, b)) {
    collect_unmatched(n, a, b, only_a);
    collect_unmatched(n, b, a, only_b);
    if (only_a.is_empty()) {
      note_order(n, a, b, location);
      return false;
    }
  }
  if (only_a.length() == 1 && is_memory(n, only_a[0]) && is_memory(n, only_b[0])) {
    note_memory(n, a, only_a[0], only_b[0], location);
  } else if (only_a.length() == 1 && kind != SYMBOL_LOAD) {
    a = only_a[0];
    b = only_b[0];
    return true;
  } else {
    note_difference(n, a, b, location);
  }
  return false;
}

/* The comparison that the truth value TERM tests. Of && or ||, takes an undecided operand. */
static ccperm_term comparison_behind(numbering &n, ccperm_term term, bool *wanted) {
  for (;;) {
    const symbol_info symbol = symbol_of(n, term);
    if (symbol.kind != SYMBOL_OPERATOR || symbol.arity == 0)
      return term;
    const ccperm_term first = argument_of(n, term, 0),
                      last = argument_of(n, term, symbol.arity - 1);
    const bool tests_truth =
        TREE_CODE(type_of_term(n, first)) == BOOLEAN_TYPE ||
        (is_operation(n, first, NOP_EXPR) && TREE_CODE(symbol_of(n, first).detail) == BOOLEAN_TYPE);
    tree constant = constant_of(n, last);
    if (!tests_truth)
      return term;
    if (symbol.number == BIT_AND_EXPR || symbol.number == BIT_IOR_EXPR) {
      term = constant_of(n, first) ? last : first;
      continue;
    }
    if (symbol.arity == 2 && !(constant && integer_zerop(constant)))
      return term;
    *wanted ^= symbol.number == EQ_EXPR || symbol.number == BIT_NOT_EXPR;
    term = first;
  }
}

void explain_undecided_condition(numbering &n, gcond *condition, bool wanted, location_t location) {
  const ccperm_term test = comparison_behind(n, term_of_statement(n, condition), &wanted);
  if (!is_operation(n, test, wanted ? EQ_EXPR : NE_EXPR)) {
    inform(location, "the known equalities do not rule out that %qs is %s",
           name_of_term(n, test).get(), wanted ? "false" : "true");
    return;
  }
  ccperm_term a = argument_of(n, test, 0), b = argument_of(n, test, 1);
  if (are_equal(n, a, b)) {
    inform(location, "both sides are %qs, but a NaN is not equal to itself",
           name_of_term(n, a).get());
    return;
  }
  for (unsigned depth = 0; depth < MAX_EXPLANATION_DEPTH; depth++)
    if (!descend(n, a, b, location))
      return;
  note_difference(n, a, b, location);
}
