/* Translates floating-point operators to formulas, and decides what the flags and the target allow
   a proof to assume. */
#include "body.h"

ccperm_real_rules real_rules(float_model model) {
  if (model == UP_TO_ROUNDING)
    return {true, true, true, true};
  ccperm_real_rules rules = {!flag_rounding_math && !flag_signaling_nans, false, false, false};
  if (model == AS_COMPILED && rules.default_environment) {
    rules.finite = flag_finite_math_only;
    rules.unsigned_zeros = !flag_signed_zeros;
    rules.associative = flag_associative_math && !flag_signed_zeros;
  }
  return rules;
}

bool has_excess_precision(tree type) {
  if (!FLOAT_TYPE_P(type))
    return false;
  machine_mode mode = element_mode(type);
  switch (targetm.c.excess_precision(EXCESS_PRECISION_TYPE_IMPLICIT)) {
  case FLT_EVAL_METHOD_PROMOTE_TO_FLOAT16:
  case FLT_EVAL_METHOD_PROMOTE_TO_FLOAT:
    return false;
  default:
    return mode != TYPE_MODE(long_double_type_node);
  }
}

/* Whether some function in this file has its own target options, and so may have FMA. The answer is
   cached, since any such function that appears later is a clone of an earlier one. */
static bool unit_mixes_targets() {
  static int mixes = -1;
  if (mixes < 0) {
    mixes = false;
    cgraph_node *node = nullptr;
    FOR_EACH_DEFINED_FUNCTION (node) {
      tree own = DECL_FUNCTION_SPECIFIC_TARGET(node->decl);
      mixes |= (own && own != target_option_default_node) ||
               lookup_attribute("target_clones", DECL_ATTRIBUTES(node->decl)) ||
               has_vector_form(node->decl);
    }
  }
  return mixes;
}

/* Whether contraction is on anywhere in this file. An optimize attribute may enable it in a
   caller. */
static bool some_function_contracts() {
  static int contracts = -1;
  if (contracts < 0) {
    contracts = false;
    cgraph_node *node = nullptr;
    FOR_EACH_DEFINED_FUNCTION (node)
      contracts |= opt_for_fn(node->decl, flag_fp_contract_mode) != FP_CONTRACT_OFF;
  }
  return contracts;
}

/* Whether GCC may contract a product and a sum in TYPE into an FMA, in any copy of this body. */
static bool may_contract(const body_reader &r, tree type) {
  if (r.rules.associative)
    return false;
  bool meets_other_units = flag_generate_lto || flag_generate_offload;
  if (!some_function_contracts() && !meets_other_units)
    return false;
  return r.model == ANY_BUILD || meets_other_units || unit_mixes_targets() ||
         direct_internal_fn_supported_p(IFN_FMA, type, OPTIMIZE_FOR_SPEED);
}

static product_risk risk_of(body_reader &r, ccperm_formula x) {
  if (!ccperm_formulas_step(r.store))
    return PRODUCT_ON_SOME_PATH;
  switch (x->op) {
  case CCPERM_OP_REAL_PRODUCT:
    return PRODUCT;
  case CCPERM_OP_REAL_QUOTIENT:
    return x->operands[1]->op == CCPERM_OP_CONSTANT ? PRODUCT : NO_PRODUCT;
  case CCPERM_OP_SELECT:
    return risk_of(r, x->operands[1]) || risk_of(r, x->operands[2]) ? PRODUCT_ON_SOME_PATH
                                                                    : NO_PRODUCT;
  case CCPERM_OP_CALL:
    return r.inlinable_calls.contains(x) ? PRODUCT : NO_PRODUCT;
  case CCPERM_OP_LOOP_VARIABLE:
  case CCPERM_OP_FINAL:
    return r.loop_products.contains(x) ? PRODUCT_ON_SOME_PATH : NO_PRODUCT;
  case CCPERM_OP_OPAQUE:
    return kind_of_opaque(x) == OPAQUE_LOAD || x->count == 0 ? NO_PRODUCT : PRODUCT;
  case CCPERM_OP_REAL_NEGATE:
  case CCPERM_OP_REAL_ABS:
  case CCPERM_OP_REAL_CONVERT:
  case CCPERM_OP_FIELD:
    return risk_of(r, x->operands[0]);
  case CCPERM_OP_TUPLE: {
    product_risk risk = NO_PRODUCT;
    for (unsigned i = 0; i < x->count; i++)
      if (x->operands[i]->sort.kind == CCPERM_SORT_REAL)
        risk = higher_risk(risk, risk_of(r, x->operands[i]));
    return risk;
  }
  default:
    return NO_PRODUCT;
  }
}

product_risk contraction_risk(body_reader &r, ccperm_formula x, tree type) {
  return may_contract(r, type) ? risk_of(r, x) : NO_PRODUCT;
}

/* This looks at GIMPLE, because the formulas of a loop's variables are still being built. */
static bool may_be_product(tree value, hash_set<tree> &visited) {
  if (TREE_CODE(value) != SSA_NAME || SSA_NAME_IS_DEFAULT_DEF(value) || visited.add(value))
    return false;
  gimple *definition = SSA_NAME_DEF_STMT(value);
  if (gphi *phi = dyn_cast<gphi *>(definition)) {
    for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
      if (may_be_product(gimple_phi_arg_def(phi, i), visited))
        return true;
    return false;
  }
  tree_code code = is_gimple_assign(definition) ? gimple_assign_rhs_code(definition) : ERROR_MARK;
  if (code == SSA_NAME || code == REAL_CST || code == ABS_EXPR || CONVERT_EXPR_CODE_P(code))
    return may_be_product(gimple_assign_rhs1(definition), visited);
  return code != PLUS_EXPR && code != MINUS_EXPR && code != FLOAT_EXPR;
}

void note_loop_product(body_reader &r, gphi *phi, ccperm_formula value) {
  hash_set<tree> visited;
  tree result = gimple_phi_result(phi);
  if (value->sort.kind == CCPERM_SORT_REAL &&
      (virtual_operand_p(result) || may_be_product(result, visited)))
    r.loop_products.safe_push(value);
}

/* The vectoriser may run scalar iterations until one of the arrays is aligned. Those fuse their
   sums and the vector iterations do not, so even a dot product is then not commutative. It does so
   only under its more aggressive cost models, and where aligned loads are cheaper. */
bool contraction_depends_on_alignment(const body_reader &r, tree type) {
  const class loop *loop = r.current->loop;
  if (!loop || !may_contract(r, type))
    return false;
  if (!loop->force_vectorize &&
      (!flag_tree_loop_vectorize || flag_vect_cost_model <= VECT_COST_MODEL_CHEAP))
    return false;
  machine_mode mode = targetm.vectorize.preferred_simd_mode(SCALAR_TYPE_MODE(type));
  if (!VECTOR_MODE_P(mode))
    return false;
  tree vector = build_vector_type_for_mode(TYPE_MAIN_VARIANT(type), mode);
  const int unknown_misalignment = -1;
  return targetm.vectorize.builtin_vectorization_cost(unaligned_load, vector,
                                                      unknown_misalignment) >
         targetm.vectorize.builtin_vectorization_cost(vector_load, vector, 0);
}

/* GCC decides for each sum separately which product to fuse, if any. A sum that may be fused is
   therefore equal only to the same statement with the same operands in the same order. */
static ccperm_formula sum(body_reader &r, tree type, ccperm_formula a, ccperm_formula b) {
  const product_risk risk = higher_risk(contraction_risk(r, a, type), contraction_risk(r, b, type));
  if (risk == PRODUCT_ON_SOME_PATH || (risk && contraction_depends_on_alignment(r, type)))
    return r.unknown;
  return risk ? ccperm_formula_binary(r.store, CCPERM_OP_REAL_FUSED_SUM, r.fused_sums++, a, b)
              : ccperm_formula_binary(r.store, CCPERM_OP_REAL_SUM, 0, a, b);
}

/* Returns null if the formulas have no operator for CODE. */
ccperm_formula value_of_real_operation(body_reader &r, tree_code code, tree type,
                                       const ccperm_formula *operands) {
  ccperm_formula a = operands[0];
  ccperm_formula b = operands[1];
  switch (code) {
  case PLUS_EXPR:
    return sum(r, type, a, b);
  case MINUS_EXPR:
    return sum(r, type, a, ccperm_formula_unary(r.store, CCPERM_OP_REAL_NEGATE, 0, b));
  case MULT_EXPR:
    return ccperm_formula_binary(r.store, CCPERM_OP_REAL_PRODUCT, 0, a, b);
  case RDIV_EXPR:
    return ccperm_formula_binary(r.store, CCPERM_OP_REAL_QUOTIENT, 0, a, b);
  case NEGATE_EXPR:
    return ccperm_formula_unary(r.store, CCPERM_OP_REAL_NEGATE, 0, a);
  case ABS_EXPR:
    return ccperm_formula_unary(r.store, CCPERM_OP_REAL_ABS, 0, a);
  case PAREN_EXPR:
    /* Fortran's parentheses only forbid reassociation. */
    return r.rules.associative ? nullptr : a;
  case FLOAT_EXPR:
  CASE_CONVERT:
    return ccperm_formula_make(r.store, CCPERM_OP_REAL_CONVERT, sort_of_type(r, type), 0, &a, 1);
  case MIN_EXPR:
  case MAX_EXPR: {
    if (!r.rules.finite || !r.rules.unsigned_zeros)
      return nullptr;
    unsigned wins = code == MIN_EXPR ? CCPERM_LESS : CCPERM_GREATER;
    return ccperm_formula_select(r.store, ccperm_formula_compare(r.store, wins, a, b), a, b);
  }
  default:
    return nullptr;
  }
}
