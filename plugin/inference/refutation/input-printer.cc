#include "input-printer.h"

#include "library.h"
#include "plugin/support/budgets.h"

namespace refutation {

static const HOST_WIDE_INT UNBOUNDED = HOST_WIDE_INT_MAX;

input_printer::input_printer(const ccperm_program &program, const ccperm_inputs &inputs)
    : program(program), inputs(inputs) {
  names.safe_grow_cleared(inputs.objects.count);
  types.safe_grow_cleared(inputs.objects.count);
  is_varied.safe_grow_cleared(inputs.fields.count);
  for (unsigned i = 0; i < inputs.reads.count; i++) {
    const ccperm_cell &cell = inputs.cells.at[inputs.reads.at[i]];
    is_varied[cell.field] |= cell.value != field_of(cell).initial;
  }
}

uint16_t input_printer::target_of(const ccperm_cell &cell) const {
  const ccperm_field &field = field_of(cell);
  if (field.access.domain == CCPERM_DOMAIN_LENGTH)
    return (&cell)[-1].target;
  if (field.access.type.kind != CCPERM_SCALAR_POINTER || cell.value == CCPERM_NULL_TARGET)
    return 0;
  return cell.value == CCPERM_COMMON_TARGET ? field.common : cell.target;
}

const char *input_printer::name_of(uint16_t object) const {
  for (unsigned i = 0; i < inputs.reads.count && !names[object]; i++) {
    const ccperm_cell &cell = inputs.cells.at[inputs.reads.at[i]];
    if (target_of(cell) == object && cell.object < object)
      return name_of(cell.object);
  }
  return names[object];
}

/* The cells that were read, by position. A sequence is represented by one of its two. */
void input_printer::find_cells(const region &where, vec<const ccperm_cell *> &cells) const {
  for (unsigned i = 0; i < inputs.reads.count; i++) {
    const ccperm_cell *cell = &inputs.cells.at[inputs.reads.at[i]];
    bool is_repeat = field_of(*cell).starts_sequence && cell[1].trial == inputs.trial;
    if (cell->object != where.object || is_repeat ||
        (where.end != UNBOUNDED && (cell->position < where.start || cell->position >= where.end)))
      continue;
    unsigned at = cells.length();
    while (at && cells[at - 1]->position > cell->position)
      at--;
    cells.safe_insert(at, cell);
  }
}

/* The largest type that the object is known to have around CELL gives the name. Failing that, the
   object is taken for an array of its declared type, or of the type that was read. */
tree input_printer::name_cell(const region &where, const ccperm_cell &cell,
                              text_buffer &name) const {
  const ccperm_access &access = field_of(cell).access;
  tree found = NULL_TREE;
  HOST_WIDE_INT largest = 0;
  auto try_type = [&](tree type, HOST_WIDE_INT start, bool is_array) {
    HOST_WIDE_INT size = type ? size_or_zero(type) * BITS_PER_UNIT : 0;
    HOST_WIDE_INT position = cell.position - start, index = 0;
    if (type && !size && TREE_CODE(type) == ARRAY_TYPE)
      size = UNBOUNDED;
    if (!type || size <= 0 || size <= largest || (position < 0 && !is_array))
      return;
    if (is_array)
      index = position >= 0 ? position / size : (position - size + 1) / size;
    else if (position >= size && !RECORD_OR_UNION_TYPE_P(type))
      return;
    text_buffer path;
    if (is_array)
      ccperm_append(&path.text, "[%ld]", (long)index);
    if (tree leaf = append_designator(path, type, position - index * size, access)) {
      found = leaf;
      largest = size;
      std::swap(name.text, path.text);
    }
  };
  try_type(where.type, where.start, false);
  for (bool is_array : {false, true}) {
    for (unsigned i = 0; i < inputs.views.count && where.end == UNBOUNDED; i++) {
      const ccperm_view &view = inputs.views.at[i];
      if (view.object == where.object && (AGGREGATE_TYPE_P((tree)view.type) || !view.offset))
        try_type((tree)view.type, view.offset * BITS_PER_UNIT, is_array);
    }
    if (found)
      return found;
    try_type(where.type, where.start, true);
  }
  if (!found)
    try_type((tree)access.source, where.start, cell.position != where.start);
  return found ? found : (tree)access.source;
}

void input_printer::print_sequence(text_buffer &out, uint16_t elements, tree type) {
  const ccperm_object &object = inputs.objects.at[elements];
  HOST_WIDE_INT stride = (HOST_WIDE_INT)object.stride * BITS_PER_UNIT;
  ccperm_append(&out.text, "{");
  for (HOST_WIDE_INT i = 0; i < (HOST_WIDE_INT)inputs.cells.at[object.length].value; i++) {
    ccperm_append(&out.text, "%s", i ? ", " : "");
    print_region(out, {elements, i * stride, (i + 1) * stride, type});
  }
  ccperm_append(&out.text, "}");
}

void input_printer::print_pointer(text_buffer &out, const ccperm_cell &cell, tree type) {
  uint16_t target = target_of(cell);
  if (!target)
    return ccperm_append(&out.text, "NULL");
  if (inputs.objects.at[target].length)
    return print_sequence(out, target,
                          type && !POINTER_TYPE_P(type) ? template_argument(type, 0) : nullptr);
  bool is_string = type && library_class_of(type) == STRING_CLASS;
  tree pointee = is_string                      ? char_type_node
                 : type && POINTER_TYPE_P(type) ? TREE_TYPE(type)
                                                : nullptr;
  text_buffer contents;
  print_region(contents, {target, 0, UNBOUNDED, pointee});
  bool is_plain = is_string || *contents.get() == '"' ||
                  (type && TREE_CODE(type) == REFERENCE_TYPE) ||
                  (contents.get()[0] == '{' && contents.get()[1] == '[');
  ccperm_append(&out.text, "%s%s%s", cell.value == CCPERM_COMMON_TARGET ? "the same " : "",
                is_plain ? "" : "&", contents.get());
}

void input_printer::print_value(text_buffer &out, const ccperm_cell &cell, tree type) {
  const ccperm_access &access = field_of(cell).access;
  if (access.type.kind == CCPERM_SCALAR_POINTER)
    print_pointer(out, cell, type);
  else if (access.domain == CCPERM_DOMAIN_RANK)
    ccperm_append(&out.text, "<value %u>", (unsigned)cell.value + 1);
  else
    print_scalar(out, type, cell.value);
}

/* Prints the characters from CELLS[FIRST] on, and returns how many there are. */
static unsigned print_string(text_buffer &out, const vec<const ccperm_cell *> &cells,
                             unsigned first, const ccperm_inputs &inputs) {
  unsigned count = 1, length = 0;
  while (first + count < cells.length() &&
         cells[first + count]->position == cells[first]->position + count * BITS_PER_UNIT &&
         inputs.fields.at[cells[first + count]->field].access.domain == CCPERM_DOMAIN_CHARACTER)
    count++;
  for (unsigned i = 0; i < count; i++)
    length = cells[first + i]->value ? i + 1 : length;
  ccperm_append(&out.text, "\"");
  for (unsigned i = 0; i < length; i++) {
    unsigned char c = cells[first + i]->value;
    ccperm_append(&out.text, ISPRINT(c) && c != '"' && c != '\\' ? "%c" : "\\%03o", c);
  }
  ccperm_append(&out.text, "\"");
  return count;
}

/* Adds `.name = value` for each member, or just the value if that is all there is. */
void input_printer::print_members(const region &where, vec<char *> &members) {
  auto_vec<const ccperm_cell *> cells;
  find_cells(where, cells);
  for (unsigned i = 0; i < cells.length();) {
    const ccperm_cell &cell = *cells[i];
    text_buffer name, value;
    tree type = name_cell(where, cell, name);
    size_t length = strlen(name.get());
    bool is_first = length >= 3 && strcmp(name.get() + length - 3, "[0]") == 0;
    bool is_character = field_of(cell).access.domain == CCPERM_DOMAIN_CHARACTER;
    if (is_character && (is_first || (!length && where.end == UNBOUNDED))) {
      i += print_string(value, cells, i, inputs);
      length -= is_first ? 3 : 0;
    } else {
      i++;
      if (cells.length() > MAX_SHOWN_FIELDS && !is_varied[cell.field] && !cell.value &&
          field_of(cell).access.type.kind != CCPERM_SCALAR_POINTER)
        continue;
      print_value(value, cell, type);
    }
    bool has_dot = *name.get() == '.',
         is_bare = !length && i == cells.length() && members.is_empty();
    members.safe_push(
        is_bare  ? xstrdup(value.get())
        : length ? xasprintf(".%.*s = %s", (int)length - has_dot, name.get() + has_dot, value.get())
                 : xasprintf(".[0] = %s", value.get()));
  }
}

void input_printer::print_region(text_buffer &out, const region &where) {
  auto_string_vec members;
  print_members(where, members);
  if (members.length() == 1 && *members[0] != '.')
    return ccperm_append(&out.text, "%s", members[0]);
  if (members.is_empty())
    return ccperm_append(
        &out.text,
        where.end != UNBOUNDED && where.type && is_machine_scalar(where.type) ? "0" : "{}");
  for (unsigned i = 0; i < members.length(); i++)
    ccperm_append(&out.text, "%s%s", i ? ", " : "{", members[i] + 1);
  ccperm_append(&out.text, "}");
}

void input_printer::add(const char *name, uint16_t object, tree type, bool even_if_unread) {
  names[object] = name;
  types[object] = type;
  const region whole = {object, 0, UNBOUNDED, type};
  auto_vec<const ccperm_cell *> cells;
  find_cells(whole, cells);
  if (cells.is_empty() && !even_if_unread)
    return;
  text_buffer value;
  print_region(value, whole);
  items.safe_push(xasprintf("%s = %s", name, value.get()));
}

void input_printer::add_members(uint16_t object, tree pointer_type) {
  uint16_t pointer = inputs.objects.at[object].first_cell;
  uint16_t target = pointer ? target_of(inputs.cells.at[pointer]) : 0;
  auto_string_vec members;
  if (target)
    print_members({target, 0, UNBOUNDED, TREE_TYPE(pointer_type)}, members);
  for (const char *member : members)
    if (!strstr(member, " = {}"))
      items.safe_push(xstrdup(member + (*member == '.')));
}

/* The function that CALL names, or the virtual function of the static type; or null. */
static tree named_callee(tree call) {
  tree callee = TREE_OPERAND(call, 1);
  if (TREE_CODE(callee) != OBJ_TYPE_REF)
    return callee_of(call);
  tree owner = operand_type(TREE_TYPE(TREE_TYPE(callee)), 0);
  for (tree member = TYPE_FIELDS(owner); member; member = DECL_CHAIN(member))
    if (TREE_CODE(member) == FUNCTION_DECL && DECL_VINDEX(member) &&
        tree_int_cst_equal(DECL_VINDEX(member), OBJ_TYPE_REF_TOKEN(callee)))
      return member;
  return NULL_TREE;
}

/* What the unknown call with this RESULT was about. OWNER, unless null, is its class. */
void input_printer::print_subject(text_buffer &out, const ccperm_object &result, tree owner) {
  const char *name = result.subject ? name_of(result.subject) : nullptr;
  if (!name)
    return ccperm_append(&out.text, result.subject ? "..." : "%" PRId64, result.subject_value);
  ccperm_access whole = {};
  whole.domain = CCPERM_DOMAIN_RANK;
  whole.source = owner;
  text_buffer member;
  tree type = types[result.subject];
  if (!result.subject_value ||
      (owner && type &&
       append_designator(member, type, result.subject_value * BITS_PER_UNIT, whole)))
    ccperm_append(&out.text, "%s%s", name, member.get());
  else
    ccperm_append(&out.text, "<part of %s>", name);
}

void input_printer::add_result(uint16_t index) {
  const ccperm_object &object = inputs.objects.at[index];
  tree call = (tree)program.sites.at[object.index].source, callee = named_callee(call);
  tree type = TREE_TYPE(TREE_TYPE(TREE_OPERAND(call, 1)));
  const char *function = callee ? lang_hooks.decl_printable_name(callee, 0) : "<indirect call>";
  bool is_getter =
      TREE_CODE(type) == METHOD_TYPE && type_num_arguments(type) == 1 && object.subject;
  text_buffer subject;
  if (object.has_subject)
    print_subject(subject, object, is_getter ? operand_type(type, 0) : NULL_TREE);
  result_names.safe_push(is_getter ? xasprintf("%s.%s()", subject.get(), function)
                                   : xasprintf("%s(%s)", function, subject.get()));
  add(result_names.last(), index, TREE_TYPE(type));
}

void input_printer::add_shared_state() {
  for (unsigned i = 1; i < inputs.objects.count; i++) {
    const ccperm_object &object = inputs.objects.at[i];
    tree variable = object.kind == CCPERM_OBJECT_VARIABLE
                        ? (tree)program.symbols.at[object.index].source
                        : nullptr;
    if (variable)
      add(DECL_P(variable) ? name_or_empty(DECL_NAME(variable)) : "<string>", i,
          TREE_TYPE(variable));
    else if (object.kind == CCPERM_OBJECT_RESULT)
      add_result(i);
  }
}

void input_printer::print_list(text_buffer &out) {
  for (unsigned i = 0; i < items.length(); i++)
    ccperm_append(&out.text, "%s%s",
                  i == 0                   ? ""
                  : i + 1 < items.length() ? ", "
                                           : " and ",
                  items[i]);
  if (items.is_empty())
    ccperm_append(&out.text, "any arguments");
}

} // namespace refutation
