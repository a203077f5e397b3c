#include "body-purity.h"

#include "effects.h"
#include "plugin/laws/function-laws.h"
#include "plugin/support/budgets.h"
#include "plugin/support/queries.h"

namespace {
struct operand_scan {
  function *fun;
  unsigned effects;
};
} // namespace

static bool is_local(function *fun, tree reference) {
  tree base = get_base_address(reference);
  return base && (TREE_CODE(base) == SSA_NAME || auto_var_in_fn_p(base, fun->decl));
}

static bool note_load(gimple *, tree base, tree, void *context) {
  operand_scan &scan = *static_cast<operand_scan *>(context);
  if (!is_local(scan.fun, base) && !(DECL_P(base) && TREE_READONLY(base)))
    scan.effects |= READS_MEMORY;
  return false;
}

static bool note_store(gimple *, tree base, tree, void *context) {
  operand_scan &scan = *static_cast<operand_scan *>(context);
  if (!is_local(scan.fun, base))
    scan.effects |= DECL_P(base) ? HAS_EFFECTS : MAY_HAVE_EFFECTS;
  return false;
}

/* The effects of STATEMENT apart from those of any callee. */
static unsigned effects_of_operands(function *fun, gimple *statement) {
  if (gimple_clobber_p(statement))
    return is_local(fun, gimple_assign_lhs(statement)) || DECL_P(gimple_assign_lhs(statement))
               ? 0
               : MAY_HAVE_EFFECTS;
  if (is_a<gasm *>(statement) || gimple_has_volatile_ops(statement))
    return HAS_EFFECTS;
  operand_scan scan = {fun, 0};
  walk_stmt_load_store_ops(statement, &scan, note_load, note_store);
  return scan.effects;
}

static bool is_mathematical(const gcall *call) {
  if (!gimple_call_builtin_p(call, BUILT_IN_NORMAL) || gimple_call_num_args(call) == 0)
    return false;
  for (unsigned i = 0; i < gimple_call_num_args(call); i++)
    if (!SCALAR_FLOAT_TYPE_P(TREE_TYPE(gimple_call_arg(call, i))))
      return false;
  return SCALAR_FLOAT_TYPE_P(gimple_call_return_type(call));
}

/* The space keeps users from writing this attribute. */
static const char errno_attribute[] = "ccperm errno";
enum errno_argument { RECORDED_EFFECTS, RECORDED_VALUES, RECORDED_GROUP_ORDER };

static unsigned HOST_WIDE_INT size_of_group(const function_laws *laws) {
  const double order = laws && laws->group ? ccperm_group_order(laws->group) : 1;
  return order < HOST_WIDE_INT_MAX ? static_cast<unsigned HOST_WIDE_INT>(order) : HOST_WIDE_INT_M1U;
}

void set_pure_but_for_errno(tree decl, unsigned effects, unsigned errno_values) {
  gcc_assert(effects & WRITES_ERRNO);
  const unsigned HOST_WIDE_INT arguments[] = {effects, errno_values,
                                              size_of_group(laws_of_function(decl))};
  tree list = NULL_TREE;
  for (unsigned i = ARRAY_SIZE(arguments); i-- > 0;)
    list = tree_cons(NULL_TREE, build_int_cstu(long_long_unsigned_type_node, arguments[i]), list);
  DECL_ATTRIBUTES(decl) = tree_cons(get_identifier(errno_attribute), list, DECL_ATTRIBUTES(decl));
}

static unsigned HOST_WIDE_INT recorded(tree attribute, errno_argument index) {
  return tree_to_uhwi(TREE_VALUE(chain_index(index, TREE_VALUE(attribute))));
}

/* The attribute on CALLEE, or null. Under LTO a declaration in another file can add to the group
   after the proof, and then the attribute no longer holds. */
static tree errno_attribute_of(tree callee) {
  tree attribute = callee ? lookup_attribute(errno_attribute, DECL_ATTRIBUTES(callee)) : NULL_TREE;
  return attribute && size_of_group(laws_of_function(callee)) <=
                          recorded(attribute, RECORDED_GROUP_ORDER)
             ? attribute
             : NULL_TREE;
}

static errno_purity purity_with_flags(tree callee, int flags) {
  if (flags & (ECF_CONST | ECF_PURE))
    return {flags & ECF_CONST ? ECF_CONST : ECF_PURE, 0};
  tree attribute = errno_attribute_of(callee);
  if (!attribute)
    return {};
  return {purity_of_effects(recorded(attribute, RECORDED_EFFECTS) & ~WRITES_ERRNO),
          static_cast<unsigned>(recorded(attribute, RECORDED_VALUES))};
}

errno_purity purity_but_for_errno(tree function) {
  const function_laws *laws = laws_of_function(function);
  return purity_with_flags(function,
                           flags_from_decl_or_type(function) | (laws ? laws->stated_purity : 0));
}

errno_purity purity_but_for_errno(const gcall *call) {
  const errno_purity known =
      purity_with_flags(gimple_call_fndecl(call), call_flags_with_laws(call));
  if (known.flags || known.errno_values)
    return known;
  const unsigned values = errno_values_of(call);
  return {values ? ECF_CONST : 0, values};
}

/* The effects that the callee of CALL has according to its declaration. */
static unsigned declared_effects(const gcall *call) {
  const int flags = call_flags_with_laws(call);
  if (flags & (ECF_CONST | ECF_PURE))
    return (flags & ECF_CONST ? 0 : READS_MEMORY) |
           (flags & ECF_LOOPING_CONST_OR_PURE ? MAY_NOT_RETURN : 0);
  if (is_mathematical(call))
    return WRITES_ERRNO;
  if (tree attribute = errno_attribute_of(gimple_call_fndecl(call)))
    return recorded(attribute, RECORDED_EFFECTS);
  tree callee = gimple_call_fndecl(call);
  return gimple_call_internal_p(call) || (callee && fndecl_built_in_p(callee)) ? MAY_HAVE_EFFECTS
                                                                               : HAS_EFFECTS;
}

unsigned effects_of_statement(function *fun, gimple *statement) {
  const gcall *call = dyn_cast<gcall *>(statement);
  return effects_of_operands(fun, statement) | (call ? declared_effects(call) : 0);
}

int purity_of_effects(unsigned effects) {
  if (effects & (WRITES_ERRNO | MAY_HAVE_EFFECTS | HAS_EFFECTS))
    return 0;
  return effects & READS_MEMORY ? ECF_PURE : ECF_CONST;
}

static unsigned effects_of_function(tree callee, unsigned depth);

/* Like declared_effects, but it reads the callee's body where the declaration says nothing. */
static unsigned effects_of_callee(function *caller, const gcall *call, unsigned depth) {
  const unsigned declared = declared_effects(call);
  if (purity_of_effects(declared))
    return declared;
  const int flags = gimple_call_flags(call);
  tree callee = gimple_call_fndecl(call);
  /* Recursion adds no new effect. Nor does a failed assertion, after which no caller resumes. */
  if (callee == caller->decl || ((flags & ECF_NORETURN) && (flags & ECF_NOTHROW)))
    return MAY_NOT_RETURN;
  return callee && declared == HAS_EFFECTS ? effects_of_function(callee, depth + 1) : declared;
}

static unsigned effects_of_body(function *fun, unsigned depth) {
  unsigned effects = 0;
  unsigned count = 0;
  basic_block block;
  FOR_EACH_BB_FN (block, fun)
    for (auto at = gsi_start_nondebug_bb(block); !gsi_end_p(at); gsi_next_nondebug(&at)) {
      effects |= effects_of_operands(fun, gsi_stmt(at));
      if (const gcall *call = dyn_cast<gcall *>(gsi_stmt(at)))
        effects |= effects_of_callee(fun, call, depth);
      if ((effects & HAS_EFFECTS) || ++count > MAX_PURITY_STATEMENTS)
        return effects | MAY_HAVE_EFFECTS;
    }
  return effects;
}

static unsigned effects_of_function(tree callee, unsigned depth) {
  static auto *known = new hash_map<int_hash<unsigned, UINT_MAX>, unsigned>;
  if (const unsigned *found = known->get(DECL_UID(callee)))
    return *found;
  function *fun = visible_body(callee);
  if (!fun)
    return DECL_DECLARED_INLINE_P(callee) ? MAY_HAVE_EFFECTS : HAS_EFFECTS;
  if (depth > MAX_PURITY_CALL_DEPTH)
    return MAY_HAVE_EFFECTS;
  /* Mutual recursion finds this provisional answer. */
  known->put(DECL_UID(callee), MAY_HAVE_EFFECTS);
  const unsigned effects = effects_of_body(fun, depth);
  known->put(DECL_UID(callee), effects);
  return effects;
}

int purity_of_body(tree callee) {
  return callee ? purity_of_effects(effects_of_function(callee, 0)) : 0;
}

bool may_prove_pure(tree callee) {
  return !(effects_of_function(callee, 0) & HAS_EFFECTS);
}
