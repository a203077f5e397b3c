// A store to a base subobject changes only the bytes that the base occupies in the derived class.
// GCC 14.2 and 15.3 give the wrong result for this program at -O2, with or without the plugin.
// { dg-do run { target { { ! gcc_14 } || gcc_16 } } }
// { dg-additional-options "-fdump-tree-optimized" }
#define OPAQUE __attribute__((noipa))
OPAQUE __attribute__((const, absorbing(0))) int kept(int a, int b) { return a * b; }
OPAQUE __attribute__((const, absorbing(0))) int gone(int a, int b) { return a * b; }
int result;

struct shared { int count = 6; };
struct with_virtual_base : virtual shared { int cells[2]; };
struct derived : with_virtual_base {
  OPAQUE derived(int factor) : with_virtual_base() { result = kept(count, factor); }
};

struct large_with_virtual_base : virtual shared { int cells[100]; };
struct large_derived : large_with_virtual_base {
  OPAQUE large_derived(int factor) : large_with_virtual_base() { result += kept(count, factor); }
};

struct plain { int cells[2]; };
struct plain_derived : plain {
  OPAQUE plain_derived(int factor) : plain() { result += gone(cells[1], factor); }
};

int main() {
  derived first(7);
  large_derived second(10);
  plain_derived third(3);
  return result != 102;
}
// { dg-final { scan-tree-dump-not "= gone \\(" "optimized" } }
