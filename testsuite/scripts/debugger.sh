#!/usr/bin/env bash
# A variable that loses its call still shows its value in gdb.
source testsuite/lib/script.bash

cat >"$scratch/program.c" <<'END'
__attribute__((const, noipa, commutative, unit(1))) int times(int a, int b) { return a * b; }
__attribute__((noipa)) void use(int a, int b, int c) {}
__attribute__((noipa)) int subject(int a, int b, int c) {
  int first = times(a, b), swapped = times(b, a), by_unit = times(1, b);
  int sometimes = c ? times(a, c) : 0;
  int guarded = times(c, a);
  use(first, sometimes, guarded);
  use(first, b, guarded);
  return swapped + by_unit;
}
int main(void) { return subject(3, 5, 7) == 0; }
END
check "the program compiles" cc -O2 -g -fopt-info-optimized="$scratch/folds" \
  "$scratch/program.c" -o "$scratch/program"
check "three calls fold" says '^3$' grep -c 'ccperm: folded a call' "$scratch/folds"
check "gdb shows their variables" says '^15 5 21$' gdb -batch -nx -ex 'break use' -ex run -ex up \
  -ex 'printf "%d %d %d\n", swapped, by_unit, guarded' "$scratch/program"
