// Members, references, copies and exceptions.
// { dg-do run }
// { dg-additional-sources "support/trials.c" }
#include "support/trials.h"

#define OUT_OF_SIGHT gnu::noipa, gnu::pure

struct Node {
  word key;
  [[OUT_OF_SIGHT, ccperm::commutative]] word gap(const Node &other) const { return blend(key, other.key); }
};
FOLDS(member, 1, Node p{a}, q{b}; return PAIR(p.gap(q), q.gap(p));)
KEEPS(member_after_a_change, Node p{a}, q{b}; word x = p.gap(q); q.key++; return apart(x, q.gap(p));)

[[OUT_OF_SIGHT, ccperm::idempotent]] const word &first(const word &x, const word &) {
  return cells[79] == scramble(x) + 5000 ? cells[0] : x;
}
FOLDS(same_address, 0, return first(a, a);)
KEEPS(same_value, word copy = a; return apart(&first(a, copy) == &a, &first(copy, a) == &a);)

struct Base {
  [[OUT_OF_SIGHT, ccperm::commutative(2, 3)]] virtual word join(word x, word y) const { return blend(x, y); }
};
struct Derived : Base {
  [[OUT_OF_SIGHT]] word join(word x, word y) const override { return chain(x, y); }
};
FOLDS(known_target, 1, Base object; return PAIR(object.join(a, b), object.join(b, a));)
KEEPS(unknown_target, Derived object; auto *p = static_cast<Base *>(opaque(&object));
      return apart(p->join(a, b), p->join(b, a));)

// Knows its own address, so a bitwise copy would be wrong.
struct Anchored {
  word value;
  const Anchored *self = this;
  explicit Anchored(word value) : value(value) {}
  Anchored(const Anchored &other) : value(other.value) {}
};
[[OUT_OF_SIGHT, ccperm::commutative]] Anchored anchor(word x, word y) { return Anchored(blend(x, y)); }
KEEPS(never_copied, Anchored x = anchor(a, b), y = anchor(b, a); return apart(y.self == &y, y.self == &x);)
KEEPS(own_addresses, Anchored x = anchor(a, b), y = anchor(b, a); return apart(x.self == y.self, 1);)

struct Cleanup {
  ~Cleanup() { bump(cells); }
};
[[OUT_OF_SIGHT, ccperm::commutative]] word risky(word x, word y) {
  if (x + y == 4)
    throw x * y;
  return blend(x, y);
}
[[OUT_OF_SIGHT, ccperm::commutative]] span risky_hull(span x, span y) {
  if (x.tag + y.tag == 4)
    throw word(x.tag);
  return hull(x, y);
}
FOLDS(both_may_throw, 1, try { Cleanup guard; return PAIR(risky(a, b), risky(b, a)); } catch (word w) { return w; })
KEEPS(the_first_threw, try { return risky(a, b); } catch (word) {
  try { return risky(b, a); } catch (word w) { return apart(w, 0); }
})
FOLDS(guarded_and_may_throw, 1, try {
  Cleanup guard; word x = c ? risky(a, b) : 0; return PAIR(x, risky(b, a));
} catch (word w) { return w; })
FOLDS(aggregate_may_throw, 1, span p = spans[a], q = spans[b]; try {
  Cleanup guard; span x = risky_hull(p, q), y = risky_hull(q, p); return PAIR(x.low, y.high);
} catch (word) { return 1; })
KEEPS(result_never_stored, span p = spans[a], q = spans[b];
      try { spans[14] = risky_hull(p, q); } catch (word) {}
      try { spans[15] = risky_hull(q, p); } catch (word) {}
      return apart(keyed_overlap(spans[14], p), keyed_overlap(p, spans[15]));)
/* { dg-additional-options "-fplugin-arg-ccperm-warn=none" } */

// The accessor is inlined early and the callee late, so only between the two is the law of use.
struct Row {
  const word *data;
  const word &operator[](word i) const { return data[i]; }
};
[[ccperm::commutative]] inline word bulky(word x, word y) {
  word sum = x * y + x + y;
  for (word i = 0; i < 9; i++)
    sum += sum % 7 + (sum >> 3) * (sum ^ i) + sum / 11 + (sum | 9) % 13;
  return scramble(sum) + scramble(sum + 1);
}
FOLDS(behind_an_accessor, 2, Row row{CELLS(0)}; const word &x = row[a + 1], &y = row[b];
      word first = bulky(x, y); return PAIR(first, bulky(row.data[b], row.data[a + 1]));)
