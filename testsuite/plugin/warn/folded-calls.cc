// C++ keeps most calls of memcmp in its trees, so the search of the text must leave those alone.
#include <cstring>

struct Peer { char *volatile slot; };
struct Blocks { const char *operator*(); };
namespace own { bool *memcmp(const char *, const char *, int); }

// One warning each: a second, at the other column, would be left over.
int plain(char *p) { return memcmp(p, p, 4); } // { dg-warning "35: 'memcmp' is given 'p' twice" }
int in_a_lambda(char *p) { return [&] { return memcmp(p, p, 4); }(); } // { dg-warning "54: 'memcmp' is given" }

// Near misses.
int two_reads(Peer *p) { return memcmp(p->slot, p->slot, 4); }
int two_blocks(Blocks next) { return memcmp(*next, *next, 4); }
bool *namesake(char *p) { return own::memcmp(p, p, 4); }
int blocks_in_a_lambda(Blocks next) { return [&] { return memcmp(*next, *next, 4); }(); }
int blocks_in_a_local_class() {
  struct Local { Blocks next; int compare(Blocks p) { return memcmp(*p, *p, 4); } } p;
  return p.compare(p.next);
}

// Only the text has this one.
bool in_an_initialiser(char **p) { bool differ = memcmp(p[1], p[1], 4) != 0; return differ; } // { dg-warning "'memcmp' is given" }
