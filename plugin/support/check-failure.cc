/* Emits what a program does when `check` finds a law false. It needs only the C library. */
#include "carried-options.h"
#include "check.h"
#include "edit.h"

const int STANDARD_ERROR = 2;

/* These read no memory of the program. Saying so lets GCC still find the function around them const
   or pure, and so lets its callers fold, and be checked, as they would without `check`. A link-time
   build would merge the claim into the program's own declarations. */
static tree library_function(const char *name, tree type) {
  tree decl = build_fn_decl(name, type);
  SET_DECL_ASSEMBLER_NAME(decl, get_identifier(name));
  if (!flag_lto && !in_lto_p) {
    TREE_READONLY(decl) = 1;
    DECL_LOOPING_CONST_OR_PURE_P(decl) = 1;
  }
  return decl;
}

bool is_defined_here(const char *name) {
  for (symtab_node *node = symtab_node::get_for_asmname(get_identifier(name)); node;
       node = node->next_sharing_asm_name)
    if (node->definition && !DECL_EXTERNAL(node->decl))
      return true;
  return false;
}

static tree string_argument(const char *text) {
  return build_string_literal(strlen(text) + 1, text);
}

static tree place_argument(location_t location) {
  const expanded_location place = expand_location(location);
  char *text = place.file ? xasprintf("%s:%d:%d", place.file, place.line, place.column)
                          : xstrdup("<built-in>");
  tree argument = string_argument(text);
  free(text);
  return argument;
}

/* Adds VALUE to ARGUMENTS as printf takes it, and returns its conversion. */
static const char *add_value(gimple_seq *code, tree value, vec<tree> &arguments) {
  tree type = TREE_TYPE(value);
  if (POINTER_TYPE_P(type)) {
    arguments.safe_push(value);
    return "%p";
  }
  if (SCALAR_FLOAT_TYPE_P(type)) {
    bool is_long = TYPE_PRECISION(type) > TYPE_PRECISION(double_type_node);
    arguments.safe_push(
        gimple_convert(code, is_long ? long_double_type_node : double_type_node, value));
    return is_long ? "%.21Lg" : "%.17g";
  }
  const unsigned width = TYPE_PRECISION(long_long_integer_type_node);
  if (TYPE_PRECISION(type) > width) {
    tree high =
        gimple_build(code, RSHIFT_EXPR, type, value, build_int_cst(integer_type_node, width));
    arguments.safe_push(gimple_convert(code, long_long_unsigned_type_node, high));
    arguments.safe_push(gimple_convert(code, long_long_unsigned_type_node, value));
    return "0x%016llx%016llx";
  }
  arguments.safe_push(gimple_convert(code, long_long_integer_type_node, value));
  return TYPE_UNSIGNED(type) ? "%llu" : "%lld";
}

static void emit_message(gimple_seq *code, const check_site &site, const char *path, tree actual,
                         tree predicted) {
  tree callee = is_gimple_call(site.statement) ? gimple_call_fndecl(site.statement) : NULL_TREE;
  char *subject = callee ? concat("'", lang_hooks.decl_printable_name(callee, 1), *path ? "()" : "",
                                  path, "'", nullptr)
                         : xstrdup("this expression");
  auto_vec<tree, 12> arguments;
  arguments.quick_push(build_int_cst(integer_type_node, STANDARD_ERROR));
  arguments.quick_push(NULL_TREE);
  arguments.quick_push(string_argument(site.laws));
  arguments.quick_push(place_argument(gimple_location(site.statement)));
  arguments.quick_push(string_argument(subject));
  const char *conversion = add_value(code, actual, arguments);
  arguments.quick_push(place_argument(site.prediction));
  add_value(code, predicted, arguments);
  char *format = concat("ccperm: check failed: %s does not hold\n%s: %s gave ", conversion,
                        "\n%s: the prediction from here was ", conversion, "\n", nullptr);
  arguments[1] = string_argument(format);
  tree type = build_varargs_function_type_list(integer_type_node, integer_type_node,
                                               const_ptr_type_node, NULL_TREE);
  gimple_seq_add_stmt(code, gimple_build_call_vec(library_function("dprintf", type), arguments));
  free(format);
  free(subject);
}

void emit_check_failure(basic_block block, const check_site &site, const char *path, tree actual,
                        tree predicted) {
  gimple_seq code = nullptr;
  tree stop = builtin_decl_explicit(BUILT_IN_TRAP);
  if (is_hosted(cfun) && !is_defined_here("dprintf")) {
    emit_message(&code, site, path, actual, predicted);
    stop = library_function("abort", build_function_type_list(void_type_node, NULL_TREE));
    TREE_THIS_VOLATILE(stop) = 1;
  }
  gcall *last = gimple_build_call(stop, 0);
  gimple_call_set_ctrl_altering(last, true);
  gimple_set_location(last, gimple_location(site.statement));
  gimple_seq_add_stmt(&code, last);
  fill_block(block, code);
}
