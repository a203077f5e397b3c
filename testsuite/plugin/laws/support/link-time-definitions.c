static volatile int calls;

__attribute__((noipa)) int count(void) { return calls; }

__attribute__((noinline)) int counted(int a, int b) {
  calls++;
  return a + b;
}

int reversed(int a, int b) { return counted(b, a); }

__attribute__((const, noinline)) static int private(int a, int b) { return a - b; }
int private_difference(int a, int b) { return private(a, b) - private(b, a); }
