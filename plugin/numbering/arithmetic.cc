/* A normal form for sums with constants, so that v[i + 1 - 1] and v[i] are one term. The constant
   addend comes last and outermost.

   A signed sum in a term is one that the program computes without overflow. Each rewrite here keeps
   that true, and widening a sum relies on it. GCC's tree-affine does not serve: it expands SSA
   names, and so cannot see through the closure's equalities or apply to terms that no statement
   computes. */
#include "state.h"

namespace {
/* BASE + ADDEND. BASE is CCPERM_NO_TERM in a constant. */
struct sum {
  ccperm_term base;
  wide_int addend;
};
} // namespace

static bool is_plain_integer(tree type) {
  return INTEGRAL_TYPE_P(type) && TYPE_PRECISION(type) > 1 && TREE_CODE(type) != BOOLEAN_TYPE;
}

static tree integer_of(numbering &n, ccperm_term term) {
  tree constant = constant_of(n, term);
  return constant && TREE_CODE(constant) == INTEGER_CST ? constant : NULL_TREE;
}

/* The constant second operand of TERM, if its operator is CODE. */
static tree constant_operand(numbering &n, ccperm_term term, tree_code code) {
  return is_operation(n, term, code) ? integer_of(n, argument_of(n, term, 1)) : NULL_TREE;
}

static sum split_sum(numbering &n, ccperm_term term) {
  if (tree constant = integer_of(n, term))
    return {CCPERM_NO_TERM, wi::to_wide(constant)};
  if (tree addend = constant_operand(n, term, PLUS_EXPR))
    return {argument_of(n, term, 0), wi::to_wide(addend)};
  return {term, wi::zero(TYPE_PRECISION(n.terms[term].type))};
}

static ccperm_term binary(numbering &n, tree_code code, tree type, ccperm_term a, ccperm_term b) {
  const ccperm_term operands[] = {a, b};
  return plain_operation(n, code, type, operands, 2);
}

static ccperm_term integer_term(numbering &n, tree type, const wide_int &value) {
  return constant_term(n, wide_int_to_tree(type, value));
}

static ccperm_term join_sum(numbering &n, tree type, ccperm_term base, const wide_int &addend) {
  if (base == CCPERM_NO_TERM)
    return integer_term(n, type, addend);
  return addend == 0 ? base : binary(n, PLUS_EXPR, type, base, integer_term(n, type, addend));
}

static ccperm_term add_or_subtract(numbering &n, tree_code code, tree type, ccperm_term a,
                                   ccperm_term b) {
  if (code == PLUS_EXPR && integer_of(n, a))
    std::swap(a, b);
  const sum left = split_sum(n, a), right = split_sum(n, b);
  wi::overflow_type overflow = wi::OVF_NONE;
  const wide_int addend = code == PLUS_EXPR ? wi::add(left.addend, right.addend, SIGNED, &overflow)
                                            : wi::sub(left.addend, right.addend, SIGNED, &overflow);
  bool wraps = TYPE_OVERFLOW_WRAPS(type);
  if (right.base == CCPERM_NO_TERM && (wraps || overflow == wi::OVF_NONE))
    return join_sum(n, type, left.base, addend);
  if (wraps && left.base != CCPERM_NO_TERM)
    return join_sum(n, type, binary(n, code, type, left.base, right.base), addend);
  return binary(n, code, type, a, b);
}

static ccperm_term multiply(numbering &n, tree type, ccperm_term a, ccperm_term b) {
  if (integer_of(n, a))
    std::swap(a, b);
  tree constant = integer_of(n, b);
  if (!constant || !TYPE_OVERFLOW_WRAPS(type) || integer_of(n, a))
    return binary(n, MULT_EXPR, type, a, b);
  sum left = split_sum(n, a);
  wide_int factor = wi::to_wide(constant);
  const wide_int addend = left.addend * factor;
  if (tree inner = constant_operand(n, left.base, MULT_EXPR)) {
    left.base = argument_of(n, left.base, 0);
    factor = factor * wi::to_wide(inner);
  }
  if (factor != 1)
    left.base = binary(n, MULT_EXPR, type, left.base, integer_term(n, type, factor));
  return join_sum(n, type, left.base, addend);
}

/* Whether (TO)(VIA)x is (TO)x for every x of type FROM. */
static bool is_redundant_conversion(tree from, tree via, tree to) {
  if (!INTEGRAL_TYPE_P(from))
    return false;
  return TYPE_PRECISION(to) <= TYPE_PRECISION(via) ||
         (TYPE_PRECISION(via) > TYPE_PRECISION(from) &&
          (TYPE_UNSIGNED(from) || !TYPE_UNSIGNED(via)));
}

/* Whether (TO)(x + c) is (TO)x + (TO)c, with no overflow where TO forbids it. */
static bool distributes(tree from, tree to) {
  return TYPE_PRECISION(to) > TYPE_PRECISION(from) ? TYPE_OVERFLOW_UNDEFINED(from)
                                                   : TYPE_OVERFLOW_WRAPS(to);
}

static ccperm_term convert_base(numbering &n, tree type, ccperm_term term) {
  if (is_operation(n, term, NOP_EXPR)) {
    ccperm_term inner = argument_of(n, term, 0);
    if (is_redundant_conversion(n.terms[inner].type, n.terms[term].type, type))
      term = inner;
  }
  /* GCC writes (int)(unsigned char)x as x & 255. */
  tree mask = constant_operand(n, term, BIT_AND_EXPR);
  if (mask && wi::ctz(~wi::to_wide(mask)) >= (int)TYPE_PRECISION(type))
    term = argument_of(n, term, 0);
  if (n.terms[term].type == representative_type(n, type))
    return term;
  return plain_operation(n, NOP_EXPR, type, &term, 1);
}

/* Whether TERM has the form i * n + j. */
static bool is_flat_index(numbering &n, ccperm_term term) {
  return term != CCPERM_NO_TERM && is_operation(n, term, PLUS_EXPR) &&
         is_operation(n, argument_of(n, term, 0), MULT_EXPR) !=
             is_operation(n, argument_of(n, term, 1), MULT_EXPR);
}

/* In a signed i * n + (j + 1) the constant cannot move out, as i * n + j might overflow. It can
   once the two parts are widened to a type that wraps. */
static ccperm_term widen_flat_index(numbering &n, tree type, const sum &index) {
  const unsigned precision = TYPE_PRECISION(type);
  wide_int addend = wide_int::from(index.addend, precision, SIGNED);
  ccperm_term bases[2];
  for (unsigned i = 0; i < 2; i++) {
    const sum part = split_sum(n, argument_of(n, index.base, i));
    addend = addend + wide_int::from(part.addend, precision, SIGNED);
    bases[i] = part.base == CCPERM_NO_TERM ? integer_term(n, type, wi::zero(precision))
                                           : convert_base(n, type, part.base);
  }
  return join_sum(n, type, binary(n, PLUS_EXPR, type, bases[0], bases[1]), addend);
}

static ccperm_term convert(numbering &n, tree type, ccperm_term term) {
  tree from = n.terms[term].type;
  if (from == representative_type(n, type))
    return term;
  if (!INTEGRAL_TYPE_P(from) || !INTEGRAL_TYPE_P(type))
    return plain_operation(n, NOP_EXPR, type, &term, 1);
  if (!is_plain_integer(from) || !is_plain_integer(type))
    return convert_base(n, type, term);
  const sum parts = split_sum(n, term);
  if (TYPE_OVERFLOW_UNDEFINED(from) && TYPE_OVERFLOW_WRAPS(type) &&
      TYPE_PRECISION(type) > TYPE_PRECISION(from) && is_flat_index(n, parts.base))
    return widen_flat_index(n, type, parts);
  if (parts.base != CCPERM_NO_TERM && (parts.addend == 0 || !distributes(from, type)))
    return convert_base(n, type, term);
  const wide_int addend = wide_int::from(parts.addend, TYPE_PRECISION(type), TYPE_SIGN(from));
  return join_sum(n, type,
                  parts.base == CCPERM_NO_TERM ? parts.base : convert_base(n, type, parts.base),
                  addend);
}

/* The pointer stays the first operand throughout, as it carries the provenance. */
static ccperm_term advance_pointer(numbering &n, ccperm_term pointer, ccperm_term offset) {
  tree type = n.terms[pointer].type;
  sum distance = split_sum(n, offset);
  if (tree earlier = constant_operand(n, pointer, POINTER_PLUS_EXPR)) {
    pointer = argument_of(n, pointer, 0);
    distance.addend = distance.addend + wi::to_wide(earlier);
  }
  if (distance.base != CCPERM_NO_TERM)
    pointer = binary(n, POINTER_PLUS_EXPR, type, pointer, distance.base);
  if (distance.addend == 0)
    return pointer;
  return binary(n, POINTER_PLUS_EXPR, type, pointer, integer_term(n, sizetype, distance.addend));
}

ccperm_term split_address(numbering &n, ccperm_term address, offset_int *bytes) {
  tree offset = constant_operand(n, address, POINTER_PLUS_EXPR);
  *bytes = offset ? offset_int::from(wi::to_wide(offset), SIGNED) : offset_int(0);
  return offset ? argument_of(n, address, 0) : address;
}

ccperm_term offset_address(numbering &n, ccperm_term address, HOST_WIDE_INT bytes) {
  return bytes ? advance_pointer(n, address, constant_term(n, size_int(bytes))) : address;
}

ccperm_term operation(numbering &n, tree_code code, tree type, const ccperm_term *operands,
                      unsigned count) {
  if (tree constant = evaluate_operation(n, code, type, operands, count))
    return constant_term(n, constant);
  if (CONVERT_EXPR_CODE_P(code))
    return convert(n, type, operands[0]);
  if (code == POINTER_PLUS_EXPR)
    return offset_pointer(n, operands[0],
                          advance_pointer(n, location_of_pointer(n, operands[0]), operands[1]));
  /* Bounds make no difference to a comparison or a difference of pointers. */
  ccperm_term locations[2];
  if ((TREE_CODE_CLASS(code) == tcc_comparison || code == POINTER_DIFF_EXPR) &&
      POINTER_TYPE_P(n.terms[operands[0]].type)) {
    for (unsigned i = 0; i < 2; i++)
      locations[i] = location_of_pointer(n, operands[i]);
    operands = locations;
  }
  if (code == GT_EXPR || code == GE_EXPR)
    return binary(n, swap_tree_comparison(code), type, operands[1], operands[0]);
  if ((code == PLUS_EXPR || code == MINUS_EXPR) && is_plain_integer(type))
    return add_or_subtract(n, code, type, operands[0], operands[1]);
  if (code == MULT_EXPR && is_plain_integer(type))
    return multiply(n, type, operands[0], operands[1]);
  return plain_operation(n, code, type, operands, count);
}
