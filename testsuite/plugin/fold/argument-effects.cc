// A call reads its aggregate arguments itself. It stays if such a read is volatile or may throw.
// { dg-additional-options "-fplugin-arg-ccperm-warn=none -fnon-call-exceptions -fdump-tree-optimized" }
struct point { int x, y; };
#define CHOOSES(name) extern "C" __attribute__((const, idempotent(2, 3))) int name(point, int, int) throw()
CHOOSES(trapping);
CHOOSES(gone);
point global;

int may_trap(point *p, int a) {
  try {
    return trapping(*p, a, a);
  } catch (...) {
    return -1;
  }
}
int cannot_trap(int a) { return gone(global, a, a); }

// { dg-final { scan-tree-dump "(= trapping \\(|= \\*p_|= p_\[0-9\]+.D.->)" "optimized" } }
// { dg-final { scan-tree-dump-not "= gone \\(" "optimized" } }
