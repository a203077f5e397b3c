/* Emits the run-time comparison of a value with the one that the laws predict. */
#include "check.h"
#include "edit.h"
#include "rounding.h"

namespace {
struct comparison {
  const check_site &site;
  edge e; /* where the next code goes */
};
} // namespace

static tree load(comparison &at, tree operand) {
  if (is_gimple_val(operand))
    return operand;
  tree loaded = new_temporary(TREE_TYPE(operand));
  at.e = append_code(
      at.e, gimple_seq_alloc_with_stmt(gimple_build_assign(loaded, unshare_expr(operand))));
  return loaded;
}

static tree test(gimple_seq *code, tree_code operation, tree a, tree b) {
  return gimple_build(code, operation, boolean_type_node, a, b);
}

static tree is_negative(gimple_seq *code, tree value) {
  gcall *call = gimple_build_call(builtin_decl_explicit(BUILT_IN_SIGNBIT), 1, value);
  tree sign = new_temporary(integer_type_node);
  gimple_call_set_lhs(call, sign);
  gimple_seq_add_stmt(code, call);
  return test(code, NE_EXPR, sign, integer_zero_node);
}

/* How many of the PRECISION bits of two values must agree; 0 for all. Contraction or a spill inside
   one callee changes less than they may in a whole expression, or than reassociation may. */
static int agreeing_bits(const check_site &site, int precision) {
  if (!may_round_differently())
    return 0;
  return is_gimple_call(site.statement) && !flag_unsafe_math_optimizations ? precision * 3 / 4
                                                                           : precision / 2;
}

/* |A - B| >= 2^-BITS * max(|A|, |B|). An approximate law may turn a zero into a small number, so
   for such a law the maximum is at least 1. */
static tree is_past_tolerance(gimple_seq *code, tree a, tree b, int bits, const check_site &site) {
  tree type = TREE_TYPE(a);
  REAL_VALUE_TYPE tolerance;
  real_2expN(&tolerance, -bits, TYPE_MODE(type));
  tree gap = gimple_build(code, ABS_EXPR, type, gimple_build(code, MINUS_EXPR, type, a, b));
  tree scale = gimple_build(code, MAX_EXPR, type, gimple_build(code, ABS_EXPR, type, a),
                            gimple_build(code, ABS_EXPR, type, b));
  for (unsigned i = 0; site.addends && i < site.addends->length(); i++)
    scale = gimple_build(
        code, MAX_EXPR, type, scale,
        gimple_build(code, ABS_EXPR, type, gimple_convert(code, type, (*site.addends)[i])));
  if (site.is_approximate)
    scale = gimple_build(code, MAX_EXPR, type, scale, build_one_cst(type));
  tree allowed = gimple_build(code, MULT_EXPR, type, scale, build_real(type, tolerance));
  return test(code, UNGE_EXPR, gap, allowed);
}

/* VALUE without the excess precision that a register may give it. */
static tree as_stored(gimple_seq *code, tree value) {
  tree place = create_tmp_var(TYPE_MAIN_VARIANT(TREE_TYPE(value)));
  TREE_ADDRESSABLE(place) = true;
  vec<tree, va_gc> *inputs = nullptr, *outputs = nullptr;
  vec_safe_push(outputs, asm_operand("=m", place));
  vec_safe_push(inputs, asm_operand("m", place));
  tree stored = new_temporary(TREE_TYPE(value));
  gimple_seq_add_stmt(code, gimple_build_assign(place, value));
  gimple_seq_add_stmt(code, gimple_build_asm_vec("", inputs, outputs, nullptr, nullptr));
  gimple_seq_add_stmt(code, gimple_build_assign(stored, place));
  return stored;
}

static tree floats_differ(gimple_seq *code, tree a, tree b, const check_site &site) {
  tree type = TREE_TYPE(a);
  if (keeps_excess_precision()) {
    a = as_stored(code, a);
    b = as_stored(code, b);
  }
  const bool binary = !DECIMAL_FLOAT_TYPE_P(type);
  tree differ = test(code, NE_EXPR, a, b);
  if (const int bits = binary ? agreeing_bits(site, REAL_MODE_FORMAT(TYPE_MODE(type))->p) : 0)
    differ = test(code, BIT_AND_EXPR, differ, is_past_tolerance(code, a, b, bits, site));
  if (HONOR_SIGNED_ZEROS(type) && binary && !site.is_approximate)
    differ = test(code, BIT_IOR_EXPR, differ,
                  test(code, NE_EXPR, is_negative(code, a), is_negative(code, b)));
  tree has_number = test(code, BIT_IOR_EXPR, test(code, EQ_EXPR, a, a), test(code, EQ_EXPR, b, b));
  return test(code, BIT_AND_EXPR, differ, has_number);
}

static void compare_scalars(comparison &at, tree actual, tree predicted, const char *path) {
  actual = load(at, actual);
  predicted = load(at, predicted);
  gimple_seq code = nullptr;
  tree differ = SCALAR_FLOAT_TYPE_P(TREE_TYPE(actual))
                    ? floats_differ(&code, actual, predicted, at.site)
                    : test(&code, NE_EXPR, actual, predicted);
  const branch failure =
      append_branch(append_code(at.e, code), differ, profile_probability::very_unlikely());
  emit_check_failure(failure.taken, at.site, path, actual, predicted);
  at.e = failure.not_taken;
}

static void compare(comparison &at, tree actual, tree predicted, const char *path);

static void compare_parts(comparison &at, tree actual, tree predicted, const char *path,
                          const char *separator, const char *part) {
  char *longer = concat(path, separator, part, nullptr);
  compare(at, actual, predicted, longer);
  free(longer);
}

/* Field by field, as padding holds no value. */
static void compare_records(comparison &at, tree actual, tree predicted, const char *path) {
  for (tree field = TYPE_FIELDS(TREE_TYPE(actual)); field; field = DECL_CHAIN(field)) {
    if (TREE_CODE(field) != FIELD_DECL || !DECL_SIZE(field) || integer_zerop(DECL_SIZE(field)) ||
        DECL_PADDING_P(field) || (DECL_BIT_FIELD_TYPE(field) && !DECL_NAME(field)))
      continue;
    tree type = TREE_TYPE(field), name = DECL_NAME(field);
    compare_parts(at, build3(COMPONENT_REF, type, actual, field, NULL_TREE),
                  build3(COMPONENT_REF, type, predicted, field, NULL_TREE), path, name ? "." : "",
                  name ? IDENTIFIER_POINTER(name) : "");
  }
}

static void compare_arrays(comparison &at, tree actual, tree predicted, const char *path) {
  tree element = TREE_TYPE(TREE_TYPE(actual));
  HOST_WIDE_INT size = int_size_in_bytes(TREE_TYPE(actual)), step = int_size_in_bytes(element);
  if (size <= 0 || step <= 0)
    return;
  basic_block header = split_edge(at.e);
  tree index = new_temporary(sizetype);
  gphi *phi = create_phi_node(index, header);
  add_phi_arg(phi, size_zero_node, single_pred_edge(header), UNKNOWN_LOCATION);
  at.e = single_succ_edge(header);
  compare_parts(at, build4(ARRAY_REF, element, actual, index, NULL_TREE, NULL_TREE),
                build4(ARRAY_REF, element, predicted, index, NULL_TREE, NULL_TREE), path, "", "[]");
  gimple_seq code = nullptr;
  tree next = gimple_build(&code, PLUS_EXPR, sizetype, index, size_one_node);
  tree more = test(&code, LT_EXPR, next, size_int(size / step));
  const branch again = append_branch(append_code(at.e, code), more, profile_probability::likely());
  add_phi_arg(phi, next, make_single_succ_edge(again.taken, header, EDGE_FALLTHRU),
              UNKNOWN_LOCATION);
  at.e = again.not_taken;
}

static void compare_vectors(comparison &at, tree actual, tree predicted, const char *path) {
  tree element = TREE_TYPE(TREE_TYPE(actual)), size = TYPE_SIZE(element);
  actual = load(at, actual);
  predicted = load(at, predicted);
  for (unsigned i = 0; known_lt(i, TYPE_VECTOR_SUBPARTS(TREE_TYPE(actual))); i++) {
    tree position = bitsize_int(i * tree_to_uhwi(size));
    compare_parts(at, fold_build3(BIT_FIELD_REF, element, actual, size, position),
                  fold_build3(BIT_FIELD_REF, element, predicted, size, position), path, "", "[]");
  }
}

static void compare_complex(comparison &at, tree actual, tree predicted, const char *path) {
  tree part = TREE_TYPE(TREE_TYPE(actual));
  compare_parts(at, fold_build1(REALPART_EXPR, part, actual),
                fold_build1(REALPART_EXPR, part, predicted), path, ".", "real");
  compare_parts(at, fold_build1(IMAGPART_EXPR, part, actual),
                fold_build1(IMAGPART_EXPR, part, predicted), path, ".", "imag");
}

/* A union is passed over: nothing tells which member holds a value. */
static void compare(comparison &at, tree actual, tree predicted, const char *path) {
  tree type = TREE_TYPE(actual);
  if (TREE_CODE(type) == RECORD_TYPE)
    compare_records(at, actual, predicted, path);
  else if (TREE_CODE(type) == ARRAY_TYPE)
    compare_arrays(at, actual, predicted, path);
  else if (VECTOR_TYPE_P(type))
    compare_vectors(at, actual, predicted, path);
  else if (TREE_CODE(type) == COMPLEX_TYPE)
    compare_complex(at, actual, predicted, path);
  else if (INTEGRAL_TYPE_P(type) || POINTER_TYPE_P(type) || SCALAR_FLOAT_TYPE_P(type) ||
           TREE_CODE(type) == OFFSET_TYPE)
    compare_scalars(at, actual, predicted, path);
}

edge emit_check(edge e, const check_site &site, tree actual, tree predicted) {
  comparison at = {site, e};
  compare(at, actual, predicted, "");
  return at.e;
}
