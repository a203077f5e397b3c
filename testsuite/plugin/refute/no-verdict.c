/* Each of these would be refuted if the machine made up what it cannot know.
   { dg-additional-options "-fplugin-arg-ccperm-warn=none,comparator,comparator-strict -fdump-ipa-cgraph" } */
#include <search.h>
#include <stdlib.h>

struct item { unsigned char id; const unsigned char *begin, *end; union { short whole; char half; }; };
#define THREE_WAY(name) __attribute__((comparator)) int name(const struct item *a, const struct item *b)

int relation(const struct item *, const struct item *);
extern int table[8][8], state;
void complain(const char *);
int get_id(const struct item *);

THREE_WAY(unknown_relation) { return relation(a, b); }
/* { dg-final { scan-ipa-dump "unknown_relation.*not refuted.*depends on both" "cgraph" } } */
THREE_WAY(unknown_table) { return table[a->id][b->id]; }
/* { dg-final { scan-ipa-dump "indexed by both" "cgraph" } } */
THREE_WAY(unknown_getter) { return a->id - get_id(b); }
THREE_WAY(aborts) {
  if (a->id == b->id)
    abort();
  return a->id < b->id ? -1 : 1;
}
THREE_WAY(complains) {
  if (a->id == b->id)
    complain("duplicate");
  return a->id < b->id ? -1 : 1;
}
THREE_WAY(changes_state) {
  if (a->id == b->id)
    return state = 1;
  return a->id - b->id;
}
THREE_WAY(divides_by_zero) { return a->id != b->id ? a->id - b->id : 7 / (a->id - b->id) + 1; }
THREE_WAY(is_undefined) {
  int result;
  if (a->id != b->id)
    result = a->id - b->id;
  return result + (a->id == b->id);
}
THREE_WAY(never_ends) {
  while (a->id == b->id)
    ;
  return a->id < b->id ? -1 : 1;
}
/* { dg-final { scan-ipa-dump "too many steps" "cgraph" } } */
THREE_WAY(own_container) { return (a->end - a->begin) > (b->end - b->begin); }
THREE_WAY(punned) { return a->whole == b->whole ? a->half != b->half : a->whole - b->whole; }
THREE_WAY(appends) { return 1; }

static int key_and_element(const void *key, const void *element) {
  return *(const unsigned char *)key > ((const struct item *)element)->id;
}
void *find(unsigned char *key, void **tree) { return tsearch(key, tree, key_and_element); }

static int not_a_sort(const void *p, const void *q) { return *(const int *)p > *(const int *)q; }
void *search(int *key, int *v, size_t n) { return bsearch(key, v, n, sizeof *v, not_a_sort); }
