#!/usr/bin/env bash
# The refuter against native runs, on a few generated comparators; `make check-refutation` does more.
# Then what its warnings must leave alone.
set -uo pipefail
source testsuite/lib/script.bash
export LC_ALL=C
cases=testsuite/plugin/refute

verdicts() {
  python3 -B testsuite/refutation/verdicts.py "$plugin" --gxx "$GXX" --emulator "$EMULATOR" "$@"
}
check "generated comparators get real counterexamples, and no false alarm" verdicts --count 500

# leaves_code_alone COMPILER SOURCE FLAG...
leaves_code_alone() {
  "$1" -fplugin="$plugin" -fplugin-arg-ccperm-no-fold "${@:2}" -g -S -o "$scratch/with.s" 2>&1 |
    grep -F '[ccperm-comparator]' &&
    "$1" "${@:2}" -w -g -S -o "$scratch/without.s" && cmp "$scratch/with.s" "$scratch/without.s"
}
check "the search changes no C code" leaves_code_alone "$GCC" $cases/bodies.c -O2
check "the search changes no C++ code" leaves_code_alone "$GXX" $cases/operators.cc -std=c++20

cat >"$scratch/gap.c" <<'END'
__attribute__((const)) int gap(int a, int b) { return a - b; }
END
echo 'gap: commutative' >"$scratch/gap.laws"
gap() { cc -S -o /dev/null -fplugin-arg-ccperm-laws="$scratch/gap.laws" "$scratch/gap.c" "$@"; }
check "a law file's false law is refuted too" says 'comes from a law file' gap
check "a false law does not fail -Werror" says 'warning: .*ccperm-false-law' gap -Werror
check "unless error= names it" refuses 'error: .*ccperm-false-law' \
  gap -fplugin-arg-ccperm-error=false-law
