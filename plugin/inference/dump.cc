#include "dump.h"

#include "findings.h"

#include "ccperm-core/formulas/case-analysis.h"
#include "ccperm-core/groups/tools.h"

void dump_decision(const char *format, ...) {
  if (!dump_file)
    return;
  va_list arguments;
  va_start(arguments, format);
  vfprintf(dump_file, format, arguments);
  va_end(arguments);
  fputc('\n', dump_file);
}

static void print_opaque(const body_reader &r, ccperm_formula x) {
  const uint64_t number = x->detail >> CHAR_BIT;
  switch (kind_of_opaque(x)) {
  case OPAQUE_NAME:
    fputs(DECL_P(r.names[number]) ? "&" : "", dump_file);
    print_generic_expr(dump_file, r.names[number]);
    break;
  case OPAQUE_MEMBER:
    fputs("member", dump_file);
    break;
  case OPAQUE_ERRNO:
    fputs("with_errno", dump_file);
    break;
  case OPAQUE_LOAD:
    fputs("load", dump_file);
    break;
  case OPAQUE_CODE:
    fputs(get_tree_code_name(static_cast<tree_code>(number % MAX_TREE_CODES)), dump_file);
    break;
  case OPAQUE_NO_RETURN:
    fputs("no_result", dump_file);
    break;
  default:
    fprintf(dump_file, "opaque%" PRIu64, x->detail);
  }
}

/* Names the nodes that stand for trees. */
static bool print_symbol(const void *reader, ccperm_formula x) {
  const body_reader &r = *static_cast<const body_reader *>(reader);
  if (x->op == CCPERM_OP_OPAQUE || x->op == CCPERM_OP_SYMMETRIC) {
    print_opaque(r, x);
    return true;
  }
  tree name = NULL_TREE;
  if (x->op == CCPERM_OP_VARIABLE && x->detail < r.body.arity)
    name = chain_index(x->detail, DECL_ARGUMENTS(r.fun->decl));
  for (const auto &callee : r.callees)
    if (x->op == CCPERM_OP_CALL && callee.detail == x->detail) {
      fputs(callee.is_errno_effect ? "errno_of_" : "", dump_file);
      name = callee.decl;
    }
  if (name)
    print_generic_expr(dump_file, name);
  return name;
}

static void dump_formula(const body_reader &r, const char *heading, ccperm_formula x) {
  fputs(heading, dump_file);
  ccperm_print_formula(dump_file, x, print_symbol, &r);
  fputc('\n', dump_file);
}

void dump_formula_of_body(const body_reader &r) {
  if (!dump_file)
    return;
  dump_decision("floating point: %s%s%s%s",
                r.rules.default_environment ? "rounds to nearest" : "any environment",
                r.rules.finite ? ", finite" : "", r.rules.unsigned_zeros ? ", unsigned zeros" : "",
                r.rules.associative ? ", associative" : "");
  dump_formula(r, "the result is ", r.body.result);
  if (r.body.result->has_unknown)
    dump_decision("no law can be proved where the result is unknown");
}

static void explain_swap(body_reader &r, unsigned first, unsigned second) {
  ccperm_permutation swap = ccperm_no_movement();
  std::swap(swap.image[first], swap.image[second]);
  if (ccperm_prove_permutation(&r.body, &swap) || ccperm_unproved_side(r.store, 0) == r.unknown)
    return;
  dump_decision("cannot swap parameters %u and %u: in one case", first + 1, second + 1);
  dump_formula(r, "  the result is ", ccperm_unproved_side(r.store, 0));
  dump_formula(r, "  and after the swap it is ", ccperm_unproved_side(r.store, 1));
}

void dump_search(body_reader &r, const ccperm_findings &all, const inferred_laws &added) {
  if (!dump_file)
    return;
  if (ccperm_formulas_gave_up(r.store))
    dump_decision("the search ran past a budget, so it may have missed laws");
  dump_decision("proved %zu generators of the group and %zu other laws", all.generator_count,
                all.law_count);
  char *text = added.is_empty() ? xstrdup("none") : spell_inferred_laws(r, added);
  dump_decision("new laws: %s", text);
  free(text);

  /* These extra proofs must not spend the budget of R, so they use a second translation. */
  body_reader copy(r.fun, r.model, r.errno_values);
  for (unsigned first = 0; first < copy.body.arity; first++)
    for (unsigned second = first + 1; second < copy.body.arity; second++)
      if (copy.body.same_type[first] >> second & 1)
        explain_swap(copy, first, second);
}
