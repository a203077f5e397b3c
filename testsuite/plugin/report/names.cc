// { dg-additional-options "-fplugin-arg-ccperm-report -fplugin-arg-ccperm-warn=none" }
__attribute__((const, commutative)) int blend(int, int);
struct Shape { int depth; };
struct Box : Shape {
  int w;
  __attribute__((pure)) int width() const;
  __attribute__((pure, commutative)) int overlap(const Box &) const;
};

int members(const Box &b, const Box *p) {
  return blend(b.width(), p->depth) +
         blend(p->depth, b.width()); // { dg-note {'blend\(p->depth, b.width\(\)\)' equals 'blend\(b.width\(\), p->depth\)'} }
}
int methods(const Box &a, const Box *p) {
  return a.overlap(*p) +
         p->overlap(a); // { dg-note {'p->overlap\(a\)' equals 'a.overlap\(\*p\)'} }
}
template <class T> int once(T a, T b) {
  return blend(a, b) +
         blend(b, a); // { dg-note {'blend\(b, a\)' equals} }
}
int instances(short a, short b, char c, char d) { return once(a, b) + once(c, d); }
