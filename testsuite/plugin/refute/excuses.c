/* Comparators that break a law only on inputs that a program commonly rules out. Each is a
   comparator-strict warning, and so none is given by default.
   { dg-additional-options "-fplugin-arg-ccperm-warn=none,comparator,comparator-strict" } */
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

struct file { int number; const char *name; };
struct order { int descending, ascending, less, greater; };
struct item {
  int id, kind, first, last, size, flag;
  uint64_t offset;
  double x;
  struct file *file;
  struct order *order;
  const char *bytes;
};
extern struct order order;

#define THREE_WAY(name) __attribute__((comparator)) int name(const struct item *a, const struct item *b)
#define ORDERING(name) __attribute__((comparator)) bool name(const struct item *a, const struct item *b)
#define ORDER(x, y) (((x) > (y)) - ((x) < (y)))

THREE_WAY(unique) { return a->id < b->id ? -1 : 1; } /* { dg-warning "comparator-strict" } */
THREE_WAY(overflows) { return a->id - b->id; } /* { dg-warning "comparator-strict" } */
THREE_WAY(narrows) { return a->offset - b->offset; } /* { dg-warning "comparator-strict" } */
THREE_WAY(not_a_number) { return ORDER(a->x, b->x); } /* { dg-warning "comparator-strict" } */
THREE_WAY(tolerates) { /* { dg-warning "comparator-strict" } */
  return fabs(a->x - b->x) < 1e-6 ? 0 : ORDER(a->x, b->x);
}
THREE_WAY(defends) { /* { dg-warning "comparator-strict" } */
  if (!a->file || !b->file)
    return -1;
  return ORDER(a->file->number, b->file->number);
}
THREE_WAY(ties_with_all) { /* { dg-warning "comparator-strict" } */
  return a->file && b->file ? ORDER(a->file->number, b->file->number) : 0;
}
THREE_WAY(ranges) { /* { dg-warning "comparator-strict" } */
  return a->last <= b->first ? -1 : a->first >= b->last;
}
THREE_WAY(sized_ranges) { /* { dg-warning "comparator-strict" } */
  return a->first < b->first ? -1 : a->first >= b->first + b->size;
}
THREE_WAY(point_in_range) { /* { dg-warning "comparator-strict" } */
  return a->first < b->first ? -1 : a->first > b->last;
}
THREE_WAY(common_length) { return memcmp(a->bytes, b->bytes, a->size); } /* { dg-warning "comparator-strict" } */
THREE_WAY(common_context) { /* { dg-warning "comparator-strict" } */
  return a->order->descending ? ORDER(b->id, a->id) : ORDER(a->id, b->id);
}
THREE_WAY(common_kind) { /* { dg-warning "comparator-strict" } */
  switch (a->kind) {
  case 1: return ORDER(a->id, b->id);
  case 2: return ORDER(a->size, b->size);
  default: return -1;
  }
}
THREE_WAY(results_in_settings) { /* { dg-warning "comparator-strict" } */
  return a->id < b->id ? order.less : a->id > b->id ? order.greater : 0;
}
ORDERING(both_directions) { /* { dg-warning "comparator-strict" } */
  return (order.ascending && a->id < b->id) || (order.descending && a->id > b->id);
}
ORDERING(unique_names) { /* { dg-warning "comparator-strict" } */
  return a->file != b->file ? strcmp(a->file->name, b->file->name) < 0 : a->first < b->first;
}
ORDERING(dependent_fields) { /* { dg-warning "comparator-strict" } */
  return a->kind == b->kind ? a->first < b->first : a->size < b->size;
}
ORDERING(one_first) { /* { dg-warning "comparator-strict" } */
  return a->id != b->id && (a->flag || (!b->flag && a->id < b->id));
}
ORDERING(identity) { return a->id != b->id && a->size < b->size; } /* { dg-warning "comparator-strict" } */
ORDERING(integer_flag) { /* { dg-warning "comparator-strict" } */
  return a->flag != b->flag ? a->flag : a->id < b->id;
}
ORDERING(fractions) { return a->first * b->size < b->first * a->size; } /* { dg-warning "comparator-strict" } */
THREE_WAY(sentinel) { /* { dg-warning "comparator-strict" } */
  if (a->id != -99 && b->id != -99 && a->id != b->id)
    return ORDER(a->id, b->id);
  return a->id == b->id ? ORDER(a->size, b->size) * order.less : 0;
}
THREE_WAY(relative) { /* { dg-warning "comparator-strict" } */
  return fabs(a->x - b->x) <= 0.5 * fabs(a->x) ? 0 : ORDER(a->x, b->x);
}
ORDERING(unknown_mode) { /* { dg-warning "comparator-strict" } */
  if (a->size != b->size)
    return a->size < b->size;
  switch (order.less) {
  case 0: return a->id < b->id;
  case 2: return a->kind < b->kind;
  }
  return true;
}
ORDERING(segments) { /* { dg-warning "comparator-strict" } */
  if (a->id == b->id && a->kind == b->kind)
    return a->size * b->flag < b->size * a->flag && a->size != b->size && a->flag != b->flag;
  return a->size * (b->kind - a->kind) > a->flag * (b->id - a->id);
}
ORDERING(extreme) { return a->id == INT32_MAX || a->id < b->id; } /* { dg-warning "comparator-strict" } */
