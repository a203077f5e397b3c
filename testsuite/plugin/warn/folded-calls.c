/* Calls that GCC folds before any pass can see them. */
#include <assert.h>
#include <math.h>
#include <string.h>
#include <strings.h>

struct peer { unsigned char address[16]; char *volatile slot; };
const void *next_block(void);
char banner[8];
#define MAGIC "abcd"
#define ADDRESS(p) ((p)->address)
#define CLEARED(x) memcmp(x, x, 4)
#define DROPPED(x) 0

int text(const char *s) { return strcmp(s, s); } /* { dg-warning "'strcmp' is given 's' twice" } */
int array(void) { return strcmp(banner, banner); } /* { dg-warning "'banner' twice" } */
double number(double x) { return fmax(x, x); } /* { dg-warning "'x' twice" } */
void moved(char *p, size_t n) { memmove(p, p, n); } /* { dg-warning "'p' twice" } */
int field(const struct peer *p) { return memcmp(p->address, p->address, 16); } /* { dg-warning "'memcmp' is given 'p->address' twice" } */
int objects(struct peer p) { return !memcmp(&p, &p, sizeof p); } /* { dg-warning "'&p' twice" } */
int global(void) { return bcmp(banner, banner, 8); } /* { dg-warning "'bcmp' is given 'banner' twice" } */
int built_in(char *p) { return __builtin_memcmp(p, p, 4); } /* { dg-warning "'p' twice" } */
int by_macro(const struct peer *p) { return memcmp(ADDRESS(p), ADDRESS(p), 16); } /* { dg-warning "twice" } */
void asserted(char *p, size_t n) { assert(memcmp(p, p, n) == 0); } /* { dg-warning "twice" } */
int later(const struct peer *p, const struct peer *q) {
  const struct peer *r = p;
  if (memcmp(p->address, q->address, 4) ||
      memcmp(r->address + 4, /* { dg-warning "7: 'memcmp' is given" } */
             r->address + 4, 12))
    return 1;
  return memcmp(p, r, 4); /* { dg-warning "as 'p' and as 'r'" } */
}

/* Near misses. */
int two_blocks(void) { return memcmp(next_block(), next_block(), 4); }
int two_reads(struct peer *p) { return memcmp(p->slot, p->slot, 4); }
int constants(void) { return memcmp(MAGIC, MAGIC, 4) + memcmp("a", "a", 1); }
int in_a_body(char *p) { return CLEARED(p); }
int dropped(void) { return DROPPED(memcmp(next_block(), next_block(), 4)); }
int not_compiled(char *p) {
#if 0
  return memcmp(p, p, 4);
#endif
  /* memcmp(p, p, 4) */
  return strcmp(p, "memcmp(p, p, 4)");
}
__attribute__((no_ccperm)) int exempt(char *p) { return 7 + memcmp(p, p, 4); }
