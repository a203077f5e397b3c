/* What the machine can run in C. Each broken comparator is followed by its correct twin.
   { dg-additional-options "-fplugin-arg-ccperm-warn=none,comparator" } */
#include <assert.h>
#include <ctype.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum kind { FILE_KIND, FOLDER, LINK, DEVICE, SOCKET };
struct item {
  enum kind kind;
  unsigned hidden : 1, rank : 3;
  unsigned flags;
  char name[16];
  const char *path;
  struct item *parent;
  struct { double x, y; } at;
  union { long number; const char *word; } value;
  unsigned char address[4];
  int size;
};

#define COMPARATOR(name)                                                                           \
  static int name##_of(const struct item *a, const struct item *b);                                \
  __attribute__((comparator)) int name(const void *p, const void *q) { return name##_of(p, q); }   \
  static int name##_of(const struct item *a, const struct item *b)
#define ORDER(x, y) ({ __typeof__(x) x_ = (x), y_ = (y); (x_ > y_) - (x_ < y_); })

COMPARATOR(bit_fields) { /* { dg-warning "hidden = 0, rank = 0|not antisymmetric" } */
  return a->hidden == b->hidden && a->rank == b->rank ? 0 : a->rank > b->rank;
}
COMPARATOR(bit_fields_ok) {
  return a->hidden == b->hidden && a->rank == b->rank ? 0 : a->rank * 2 + a->hidden > b->rank * 2 + b->hidden ? 1 : -1;
}

COMPARATOR(masks) { /* { dg-warning "not antisymmetric" } */
  if ((a->flags & 0x400) && !(b->flags & 0x400))
    return -1;
  return ORDER(a->size, b->size);
}
COMPARATOR(masks_ok) {
  if ((a->flags ^ b->flags) & 0x400)
    return a->flags & 0x400 ? -1 : 1;
  return ORDER(a->size, b->size);
}

COMPARATOR(switches) { /* { dg-warning "not antisymmetric" } */
  if (a->kind != b->kind)
    return ORDER(a->kind, b->kind);
  switch (a->kind) {
  case FILE_KIND ... FOLDER: return strcmp(a->value.word, b->value.word);
  case SOCKET: return a->value.number < b->value.number;
  default: return 0;
  }
}
COMPARATOR(switches_ok) {
  if (a->kind != b->kind)
    return ORDER(a->kind, b->kind);
  switch (a->kind) {
  case FILE_KIND ... FOLDER: return strcmp(a->value.word, b->value.word);
  case SOCKET: return ORDER(a->value.number, b->value.number);
  default: return 0;
  }
}

COMPARATOR(characters) { /* { dg-warning "not antisymmetric" } */
  const char *s = a->name, *t = b->name;
  while (*s && tolower(*s) == tolower(*t))
    s++, t++;
  return tolower(*s) - *t;
}
COMPARATOR(characters_ok) {
  const char *s = a->name, *t = b->name;
  while (*s && tolower(*s) == tolower(*t))
    s++, t++;
  return tolower(*s) - tolower(*t);
}

COMPARATOR(classes) { /* { dg-warning "not antisymmetric" } */
  if (isdigit(*a->path) && !isdigit(*b->path))
    return 1;
  return strcasecmp(a->path, b->path);
}
COMPARATOR(classes_ok) {
  if (!isdigit(*a->path) != !isdigit(*b->path))
    return isdigit(*a->path) ? 1 : -1;
  return strcasecmp(a->path, b->path);
}

static const char *base_name(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}
COMPARATOR(searches) { return strcmp(base_name(a->path), b->path); } /* { dg-warning "not antisymmetric" } */
COMPARATOR(searches_ok) { return strcmp(base_name(a->path), base_name(b->path)); }

COMPARATOR(bytes) { return memcmp(a->address, b->address, 4) > 0; } /* { dg-warning "not antisymmetric" } */
COMPARATOR(bytes_ok) { return memcmp(a->address, b->address, 4); }

COMPARATOR(built_ins) { /* { dg-warning "not transitive" } */
  return hypot(a->at.x, a->at.y) - hypot(b->at.x, b->at.y);
}
COMPARATOR(built_ins_ok) { return ORDER(hypot(a->at.x, a->at.y), hypot(b->at.x, b->at.y)); }

COMPARATOR(last_key) { /* { dg-warning "not transitive" } */
  return a->size != b->size ? ORDER(a->size, b->size) : a->at.x - b->at.x;
}

static int depth(const struct item *item) { return item->parent ? 1 + depth(item->parent) : 0; }
COMPARATOR(lists) { return depth(a) < depth(b) ? -1 : 0; } /* { dg-warning "not antisymmetric" } */
COMPARATOR(lists_ok) { return depth(a) - depth(b); }

static const int priority[] = {3, 1, 2, 2, 0};
static const char *const labels[] = {"file", "folder", "link", "device", "socket"};
COMPARATOR(tables) { /* { dg-warning "not antisymmetric" } */
  return priority[a->kind] < priority[b->kind] ? -1 : strcmp(labels[a->kind], labels[b->kind]);
}
COMPARATOR(tables_ok) {
  return priority[a->kind] - priority[b->kind] ?: strcmp(labels[a->kind], labels[b->kind]);
}

long key_of(const struct item *);
void measure(const struct item *, double *out);
COMPARATOR(keys) { return key_of(a) > key_of(b); } /* { dg-warning "not antisymmetric" } */
COMPARATOR(keys_ok) { return ORDER(key_of(a), key_of(b)); }
COMPARATOR(outputs) { /* { dg-warning "not antisymmetric" } */
  double x, y;
  measure(a, &x);
  measure(b, &y);
  return x < y;
}
COMPARATOR(outputs_ok) {
  double x, y;
  measure(a, &x);
  measure(b, &y);
  return ORDER(x, y);
}

/* The machine does not follow a store to an element, so it takes this for an unknown key. */
static int cached_size(const struct item *item) { return ((struct item *)item)->size = key_of(item); }
COMPARATOR(caches) { return cached_size(a) > cached_size(b); } /* { dg-warning "not antisymmetric" } */
COMPARATOR(caches_ok) { return cached_size(a) - cached_size(b); }

static unsigned long comparisons;
COMPARATOR(copies) { /* { dg-warning "not antisymmetric" } */
  struct item x = *a, y;
  comparisons++;
  memcpy(&y, b, sizeof y);
  int sizes[2] = {x.size, y.size};
  if (sizes[0] < sizes[1])
    goto less;
  return 0;
less:
  return -1;
}
COMPARATOR(copies_ok) {
  struct item x = *a, y;
  comparisons++;
  memcpy(&y, b, sizeof y);
  assert(x.size >= 0 && y.size >= 0);
  return x.size - y.size;
}

/* The difference of two unsigned numbers is never negative as a long long. */
COMPARATOR(wrapping) { /* { dg-warning "not antisymmetric" } */
  long long difference = a->flags - b->flags;
  return (difference > 0) - (difference < 0);
}
COMPARATOR(wrapping_ok) { return a->flags - b->flags; }

COMPARATOR(only_unequal) { return a->size != b->size; } /* { dg-warning "not antisymmetric" } */
COMPARATOR(forgets_right) { /* { dg-warning "not antisymmetric" } */
  return a->hidden ? -1 : ORDER(a->size, b->size);
}
