/* Normalises each bitwise operator to a sorted set of operands. Truth tables are used only when a
   proof would otherwise fail, since they cost more and can hide the symmetry of a large
   expression. */
#include "store.h"

enum { MAX_INPUTS = CCPERM_MAX_TRUTH_TABLE_INPUTS };

static uint64_t combine(ccperm_operator op, uint64_t a, uint64_t b) {
  return op == CCPERM_OP_AND ? a & b : op == CCPERM_OP_OR ? a | b : a ^ b;
}

static uint64_t neutral_bits(ccperm_operator op, ccperm_sort sort) {
  return op == CCPERM_OP_AND ? ccperm_all_ones(sort) : 0;
}

ccperm_formula ccperm_normal_bits(ccperm_formulas *store, ccperm_expression *expr) {
  if (!ccperm_flatten(expr))
    return ccperm_give_up(store);
  ccperm_sort_operands(expr);
  uint64_t neutral = neutral_bits(expr->op, expr->sort);
  uint64_t bits = neutral;
  size_t kept = 0;
  for (size_t i = 0; i < expr->count; i++) {
    ccperm_formula x = expr->operands[i];
    if (ccperm_is_constant(x))
      bits = combine(expr->op, bits, x->detail);
    else if (kept == 0 || expr->operands[kept - 1] != x)
      expr->operands[kept++] = x;
    else if (expr->op == CCPERM_OP_XOR)
      kept--;
  }
  if (kept == 0 || (expr->op != CCPERM_OP_XOR && (bits ^ neutral) == ccperm_all_ones(expr->sort)))
    return ccperm_formula_constant(store, expr->sort, bits);
  if (bits != neutral)
    expr->operands[kept++] = ccperm_formula_constant(store, expr->sort, bits);
  expr->count = kept;
  return kept == 1 ? expr->operands[0] : ccperm_intern(store, expr);
}

static ccperm_formula tabulate(ccperm_formulas *store, ccperm_formula x);

typedef struct {
  ccperm_formula inputs[MAX_INPUTS];
  unsigned count;
} input_list;

static unsigned index_of_input(const input_list *n, ccperm_formula input) {
  unsigned index = 0;
  while (index < n->count && n->inputs[index] != input)
    index++;
  return index;
}

/* Computes the truth table of X. In row R, input I is all ones if bit I of R is set, and otherwise
   zero. Returns false if X has too many inputs. */
static bool evaluate(ccperm_formulas *store, input_list *n, ccperm_formula x,
                     uint64_t table[1 << MAX_INPUTS]) {
  if (!ccperm_formulas_step(store))
    return false;
  if (!ccperm_is_bitwise(x)) {
    x = tabulate(store, x);
    unsigned index = ccperm_is_constant(x) ? 0 : index_of_input(n, x);
    if (index == MAX_INPUTS || x->has_unknown)
      return false;
    if (index == n->count && !ccperm_is_constant(x))
      n->inputs[n->count++] = x;
    for (unsigned row = 0; row < 1 << MAX_INPUTS; row++)
      table[row] = ccperm_is_constant(x) ? x->detail : -(uint64_t)(row >> index & 1);
    return true;
  }
  for (size_t i = 0; i < x->count; i++) {
    uint64_t operand[1 << MAX_INPUTS] = {0};
    if (!evaluate(store, n, x->operands[i], operand))
      return false;
    for (unsigned row = 0; row < 1 << MAX_INPUTS; row++)
      table[row] = i ? combine(x->op, table[row], operand[row]) : operand[row];
  }
  return true;
}

/* Returns the algebraic normal form of X, an exclusive or of masked conjunctions, or null if X has
   too many inputs. */
static ccperm_formula algebraic_normal_form(ccperm_formulas *store, ccperm_formula x) {
  input_list n = {{NULL}, 0};
  uint64_t table[1 << MAX_INPUTS] = {0};
  if (!evaluate(store, &n, x, table))
    return NULL;
  unsigned rows = 1U << n.count;
  for (unsigned bit = 1; bit < rows; bit <<= 1)
    for (unsigned row = 0; row < rows; row++)
      if (row & bit)
        table[row] ^= table[row ^ bit];
  ccperm_formula terms[1 << MAX_INPUTS];
  for (unsigned row = 0; row < rows; row++) {
    ccperm_formula factors[MAX_INPUTS + 1] = {ccperm_formula_constant(store, x->sort, table[row])};
    size_t count = 1;
    for (unsigned i = 0; i < n.count; i++)
      if (row >> i & 1)
        factors[count++] = n.inputs[i];
    terms[row] = ccperm_formula_make(store, CCPERM_OP_AND, x->sort, 0, factors, count);
  }
  return ccperm_formula_make(store, CCPERM_OP_XOR, x->sort, 0, terms, rows);
}

static ccperm_formula tabulate(ccperm_formulas *store, ccperm_formula x) {
  if (x->count == 0)
    return x;
  if (x->traversal == store->traversals)
    return x->image;
  ccperm_formula image = ccperm_is_bitwise(x) ? algebraic_normal_form(store, x) : NULL;
  if (!image) {
    ccperm_formula operands[CCPERM_MAX_OPERANDS];
    for (size_t i = 0; i < x->count; i++)
      operands[i] = tabulate(store, x->operands[i]);
    image = ccperm_formula_make(store, x->op, x->sort, x->detail, operands, x->count);
  }
  x->traversal = store->traversals;
  return x->image = image;
}

ccperm_formula ccperm_apply_truth_tables(ccperm_formulas *store, ccperm_formula formula) {
  store->traversals++;
  return tabulate(store, formula);
}
