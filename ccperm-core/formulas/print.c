/* Prints formulas for dumps, in prefix form: select(<(a, b), b, a). */
#include "store.h"

#include <inttypes.h>

static const char *const operator_names[] = {
    [CCPERM_OP_UNKNOWN] = "unknown",
    [CCPERM_OP_VARIABLE] = "variable",
    [CCPERM_OP_OPAQUE] = "opaque",
    [CCPERM_OP_SYMMETRIC] = "symmetric",
    [CCPERM_OP_CALL] = "call",
    [CCPERM_OP_NO_RETURN] = "does_not_return",
    [CCPERM_OP_SELECT] = "select",
    [CCPERM_OP_TUPLE] = "tuple",
    [CCPERM_OP_FIELD] = "field",
    [CCPERM_OP_OFFSET] = "offset",
    [CCPERM_OP_LOOP] = "loop",
    [CCPERM_OP_FINAL] = "final",
    [CCPERM_OP_SUM] = "sum",
    [CCPERM_OP_SCALE] = "product",
    [CCPERM_OP_PRODUCT] = "product",
    [CCPERM_OP_AND] = "and",
    [CCPERM_OP_OR] = "or",
    [CCPERM_OP_XOR] = "xor",
    [CCPERM_OP_MIN] = "min",
    [CCPERM_OP_MAX] = "max",
    [CCPERM_OP_ABS] = "abs",
    [CCPERM_OP_RESIZE] = "resize",
    [CCPERM_OP_QUOTIENT] = "quotient",
    [CCPERM_OP_REMAINDER] = "remainder",
    [CCPERM_OP_SHIFT_LEFT] = "shift_left",
    [CCPERM_OP_SHIFT_RIGHT] = "shift_right",
    [CCPERM_OP_REAL_SUM] = "sum",
    [CCPERM_OP_REAL_FUSED_SUM] = "fusable_sum",
    [CCPERM_OP_REAL_PRODUCT] = "product",
    [CCPERM_OP_REAL_QUOTIENT] = "quotient",
    [CCPERM_OP_REAL_NEGATE] = "negate",
    [CCPERM_OP_REAL_ABS] = "abs",
    [CCPERM_OP_REAL_CONVERT] = "convert",
};

typedef struct {
  FILE *file;
  ccperm_symbol_printer *print_symbol;
  const void *context;
  unsigned nodes_left; /* a formula is a DAG, and may be exponentially larger as a tree */
} printer;

/* Prints the detail of X as a signed integer of its sort. */
static void print_integer(FILE *file, ccperm_formula x) {
  fprintf(file, "%" PRId64, (int64_t)ccperm_extended(x, !ccperm_is_truth_value(x)));
}

static void print_operator(FILE *file, ccperm_formula x) {
  static const char *const comparisons[] = {"", "<", "==", "<=", ">", "!=", ">=", "ordered"};
  if (ccperm_is_constant(x) && x->sort.kind == CCPERM_SORT_REAL)
    fprintf(file, "%g", ccperm_real_value(x));
  else if (ccperm_is_constant(x))
    print_integer(file, x);
  else if (x->op == CCPERM_OP_COMPARE)
    fprintf(file, "%s%s", x->detail & CCPERM_UNORDERED ? "?" : "",
            comparisons[x->detail & CCPERM_ORDERED]);
  else if (x->op == CCPERM_OP_LOOP_VARIABLE)
    fprintf(file, "v%" PRIu64 ".%" PRIu64, x->detail / CCPERM_MAX_LOOP_VARIABLES,
            x->detail % CCPERM_MAX_LOOP_VARIABLES);
  else
    fputs(operator_names[x->op], file);
  if (x->op == CCPERM_OP_VARIABLE || x->op == CCPERM_OP_FIELD ||
      x->op == CCPERM_OP_REAL_FUSED_SUM || x->op == CCPERM_OP_LOOP || x->op == CCPERM_OP_FINAL)
    fprintf(file, "%" PRIu64, x->detail);
}

static void print(printer *p, ccperm_formula x) {
  if (p->nodes_left == 0) {
    fputs("...", p->file);
    return;
  }
  p->nodes_left--;
  if (!p->print_symbol(p->context, x))
    print_operator(p->file, x);
  for (size_t i = 0; i < x->count; i++) {
    fputs(i ? ", " : "(", p->file);
    print(p, x->operands[i]);
  }
  if ((x->op == CCPERM_OP_SUM || x->op == CCPERM_OP_SCALE) && x->detail) {
    fputs(", ", p->file);
    print_integer(p->file, x);
  }
  fputs(x->count ? ")" : "", p->file);
}

void ccperm_print_formula(FILE *file, ccperm_formula x, ccperm_symbol_printer *print_symbol,
                          const void *context) {
  print(&(printer){file, print_symbol, context, CCPERM_MAX_PRINTED_NODES}, x);
}
