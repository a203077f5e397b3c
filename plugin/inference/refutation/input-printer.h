/* Prints the inputs of a counterexample in the source's own names, much as initializers are
   written:

     {name = "a", position.x = 1, next = NULL, stops = {0, 1}, owner = &{id = 2}}

   What the calls did not read is left out, as it can have any value. */
#ifndef CCPERM_REFUTATION_INPUT_PRINTER_H
#define CCPERM_REFUTATION_INPUT_PRINTER_H

#include "program.h"

#include "ccperm-core/text/append.h"

namespace refutation {

/* A string that is built with ccperm_append. */
struct text_buffer {
  char *text = nullptr;
  text_buffer() = default;
  text_buffer(const text_buffer &) = delete;
  ~text_buffer() { free(text); }
  const char *get() const { return text ? text : ""; }
};

/* Appends the scalar BITS of TYPE. */
void print_scalar(text_buffer &out, tree type, uint64_t bits);

class input_printer {
public:
  input_printer(const ccperm_program &program, const ccperm_inputs &inputs);

  /* Adds `NAME = value` to the list, unless nothing of OBJECT was read. TYPE may be null. */
  void add(const char *name, uint16_t object, tree type, bool even_if_unread = false);
  void add_remark(const char *text) { items.safe_push(xstrdup(text)); }
  /* Adds the members of the functor or the lambda that the pointer in OBJECT leads to. */
  void add_members(uint16_t object, tree pointer_type);
  /* Adds the variables that were read, and the results of unknown calls. */
  void add_shared_state();
  /* Joins the list with commas and "and". */
  void print_list(text_buffer &out);
  /* The name that OBJECT was added under, or else that of the object whose pointers lead to it. */
  const char *name_of(uint16_t object) const;

private:
  /* Some bits of an object, and the type that they are known to have, or null. */
  struct region {
    uint16_t object;
    HOST_WIDE_INT start, end;
    tree type;
  };

  void find_cells(const region &where, vec<const ccperm_cell *> &cells) const;
  tree name_cell(const region &where, const ccperm_cell &cell, text_buffer &name) const;
  void print_members(const region &where, vec<char *> &members);
  void print_region(text_buffer &out, const region &where);
  void print_value(text_buffer &out, const ccperm_cell &cell, tree type);
  void print_pointer(text_buffer &out, const ccperm_cell &cell, tree type);
  void print_sequence(text_buffer &out, uint16_t elements, tree type);
  void print_subject(text_buffer &out, const ccperm_object &result, tree owner);
  void add_result(uint16_t index);
  uint16_t target_of(const ccperm_cell &cell) const;
  const ccperm_field &field_of(const ccperm_cell &cell) const {
    return inputs.fields.at[cell.field];
  }

  const ccperm_program &program;
  const ccperm_inputs &inputs;
  auto_string_vec items, result_names;
  auto_vec<const char *> names; /* by object */
  auto_vec<tree> types;         /* likewise */
  auto_vec<bool> is_varied;     /* by field: whether some cell of it lacks the initial value */
};

/* designators.cc. Appends the designator of a cell at POSITION bits into TYPE, such as `.at[1].x`,
   and returns the type that it has there; or returns null. A std::string and a std::vector count as
   one value. */
tree append_designator(text_buffer &out, tree type, HOST_WIDE_INT position,
                       const ccperm_access &access);

} // namespace refutation
#endif
