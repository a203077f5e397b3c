/* warn=symmetric-loop, and nests that must not get it. */
/* { dg-additional-options "-fplugin-arg-ccperm-warn=symmetric-loop" } */
/* { dg-prune-output "note: to reuse its values, compile with" } */
#include "support/nests.h"
#include <stdio.h>

void prints(const word *v, int n) {
  EACH(i) EACH(j) printf("%u\n", blend(v[i], v[j])); /* { dg-warning "'blend' up to 2 times, by 'commutative' of 'blend' .ccperm-symmetric-loop." } */
  /* { dg-note "bounded by 'j >= i'" "" { target *-*-* } .-1 } */
}

void accumulates(word *sums, const word *v, int n) {
  for (int row = n - 1; row >= 0; row--)
    for (int column = n - 1; column >= 0; column--)
      sums[row] += blend(v[row], v[column]); /* { dg-warning "up to 2 times" } */
  /* { dg-note "bounded by 'column <= row'" "" { target *-*-* } .-1 } */
}

word sums(int n) {
  word sum = 0;
  EACH(t) EACH(i) EACH(j) EACH(k) EACH(l) sum += quartet(i, j, k, l) * t; /* { dg-warning "up to 8 times" } */
  /* { dg-note "'j >= i && l >= k && .k, l. >= .i, j.'" "" { target *-*-* } .-1 } */
  return sum;
}

struct node { struct node *next; word value; };
word walks(const struct node *list) {
  word sum = 0;
  for (const struct node *p = list; p; p = p->next)
    for (const struct node *q = list; q; q = q->next)
      if (p->value != q->value)
        sum += blend(p->value, q->value); /* { dg-warning "up to 2 times" } */
  /* { dg-note "bounded by" "" { target *-*-* } .-1 } */
  return sum;
}

void cannot_be_reduced(word *out, const word *v, int n) {
  EACH(i) EACH(j) out[i * n + j] = overlap(v + i, v + j, 2); /* { dg-warning "up to 2 times" } */
  /* { dg-note "bounded by" "" { target *-*-* } .-1 } */
  /* { dg-note "not copied within the table: .*'restrict'" "" { target *-*-* } .-2 } */
  /* { dg-note "add 'overlap: stable' to a law file" "" { target *-*-* } .-3 } */
}

static inline word inlined_twice(int n) {
  word sum = 0;
  EACH(i) EACH(j) sum += blend(i, j); /* { dg-warning "up to 2 times" } */
  /* { dg-note "bounded by" "" { target *-*-* } .-1 } */
  return sum;
}
word caller(int n) { return inlined_twice(n) + inlined_twice(n + 1); }

void is_reduced(word *out, const word *v, int n) { EACH(i) EACH(j) out[i * n + j] = blend(v[i], v[j]); }
void two_calls(word *out, int n) { EACH(i) EACH(j) out[i * n + j] = blend(i, j) + blend_with(i, j, 1); }
void triangle(const word *v, int n) { EACH(i) for (int j = i; j < n; j++) printf("%u\n", blend(v[i], v[j])); }
void tested_half(const word *v, int n) { EACH(i) EACH(j) if (i < j) printf("%u\n", blend(v[i], v[j])); }
void rectangle(const word *v, int n, int m) { EACH(i) for (int j = 0; j < m; j++) printf("%u\n", blend(v[i], v[j])); }
void row_breaks(const word *v, int n) { EACH(i) EACH(j) { if (j > i) break; printf("%u\n", blend(v[i], v[j])); } }
void two_sets(const word *v, const word *w, int n) { EACH(i) EACH(j) printf("%u\n", blend(v[i], w[j])); }
void no_law(const word *v, int n) { EACH(i) EACH(j) printf("%u\n", chain(v[i], v[j])); }
void updates(word *v, int n) { EACH(i) EACH(j) v[i] += blend(v[i], v[j]); }
void has_it_updated(word *v, int n) { EACH(i) { EACH(j) printf("%u\n", blend(v[i], v[j])); bump(v + i); } }
void reads_more(word *v, int n) { EACH(i) { scanf("%u", &v[i]); EACH(j) printf("%u\n", blend(v[i], v[j])); } }
__attribute__((commutative)) word draw(word, word);
void impure(int n) { EACH(i) EACH(j) printf("%u\n", draw(i, j)); }
__attribute__((no_ccperm)) void exempt(int n) { EACH(i) EACH(j) printf("%u\n", blend(i, j)); }
