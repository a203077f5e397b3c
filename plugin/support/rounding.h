/* How far GCC may depart from floating-point arithmetic as it is written. It contracts and
   reassociates after the plugin's passes, so two expressions that are equal now may not stay so. */
#ifndef CCPERM_ROUNDING_H
#define CCPERM_ROUNDING_H

#include "gcc-compat.h"

/* Whether a product and a sum in the current function may become one fused operation. */
inline bool may_fuse_products() {
  return flag_fp_contract_mode == FP_CONTRACT_FAST &&
         (direct_internal_fn_supported_p(IFN_FMA, double_type_node, OPTIMIZE_FOR_BOTH) ||
          direct_internal_fn_supported_p(IFN_FMA, float_type_node, OPTIMIZE_FOR_BOTH));
}

/* Whether registers are wider than their types, as on the x87, so that a spill rounds a value. */
inline bool keeps_excess_precision() {
  const flt_eval_method method = targetm.c.excess_precision(EXCESS_PRECISION_TYPE_IMPLICIT);
  return method != FLT_EVAL_METHOD_PROMOTE_TO_FLOAT16 && method != FLT_EVAL_METHOD_PROMOTE_TO_FLOAT;
}

/* Whether a result may depend on the order that GCC gives to operands, or on its spills. */
inline bool may_reorder_or_widen() {
  return keeps_excess_precision() || flag_unsafe_math_optimizations || flag_associative_math ||
         flag_reciprocal_math;
}

/* Whether two copies of one floating-point expression may give different results. */
inline bool may_round_differently() {
  return may_fuse_products() || may_reorder_or_widen();
}

/* As may_fuse_products, but also in any caller that is compiled for another processor. */
inline bool may_fuse_products_once_inlined() {
  static int mixes_targets = -1;
  if (mixes_targets < 0) {
    mixes_targets = flag_generate_lto != 0;
    cgraph_node *node = nullptr;
    FOR_EACH_DEFINED_FUNCTION (node) {
      tree own = DECL_FUNCTION_SPECIFIC_TARGET(node->decl);
      mixes_targets |= (own && own != target_option_default_node) ||
                       lookup_attribute("target_clones", DECL_ATTRIBUTES(node->decl));
    }
  }
  return may_fuse_products() || (mixes_targets && flag_fp_contract_mode == FP_CONTRACT_FAST);
}

#endif
