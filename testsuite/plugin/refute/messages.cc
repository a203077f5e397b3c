// The whole text of each kind of message.
// { dg-additional-options "-fplugin-arg-ccperm-warn=none,comparator,comparator-strict" }
#include <stdlib.h>
#include <string.h>

struct Cell {
  int row, column;
  bool operator<(const Cell &o) const { // { dg-warning "8: 'Cell::operator<' is not a strict ordering: each of two values is less than the other" }
    // { dg-note "for a = \\{row = 0, column = 1\\} and b = \\{row = 1, column = 0\\}, both 'a < b' and 'b < a' are true" "" { target *-*-* } .-1 }
    if (row < o.row)
      return true;              // { dg-note "'a < b' returns here" }
    return column < o.column;   // { dg-note "'b < a' returns here" }
  }
};

enum Colour { RED, GREEN };
struct Owner { const char *name; };
struct Car { Colour colour; Owner *owner; struct { float x[2]; } at; };
extern bool by_place;

static int by_car(const void *p, const void *q) { // { dg-warning "'by_car' is not antisymmetric" }
  // { dg-note "for a = \\{colour = GREEN, owner = &\\{name = \"x\"\\}, at.x\\\[1\\\] = 0\\}, b = \\{.*= 1\\} and by_place = true, 'by_car\\(&a, &b\\)' is 0 but 'by_car\\(&b, &a\\)' is 1" "" { target *-*-* } .-1 }
  const Car *a = (const Car *)p, *b = (const Car *)q;
  if (by_place && a->colour == GREEN && b->colour == GREEN && !strcmp(a->owner->name, "x") && !strcmp(b->owner->name, "x"))
    return a->at.x[1] > b->at.x[1]; // { dg-note "each call returns here" }
  return 0;
}

long weight(const Car *);
static int by_weight(const void *p, const void *q) { // { dg-warning "comparator-strict" }
  // { dg-note "for a = \\{\\}, b = \\{\\}, weight\\(a\\) = 0 and weight\\(b\\) = 0, both" "" { target *-*-* } .-1 }
  // { dg-note "this needs two elements that tie" "" { target *-*-* } .-2 }
  return weight((const Car *)p) < weight((const Car *)q) ? -1 : 1; // { dg-note "each call returns here" }
}

static int by_time(const void *p, const void *q) { // { dg-warning "two unequal values both tie with a third" }
  // { dg-note "for a = 0, b = 0.75 and c = 1, a ties with b, and b with c, but 'by_time\\(&a, &c\\)' is -1" "" { target *-*-* } .-1 }
  // { dg-note "a floating-point difference is converted to an integer" "" { target *-*-* } .-2 }
  return *(const float *)p - *(const float *)q; // { dg-note "each call returns here" }
}

void sort(Car *cars, float *times) {
  qsort(cars, 2, sizeof *cars, by_car);     // { dg-note "it is used as the comparator of 'qsort' here" }
  qsort(cars, 2, sizeof *cars, by_weight);  // { dg-note "it is used as" }
  qsort(times, 2, sizeof *times, by_time);  // { dg-note "it is used as" }
}
