#!/usr/bin/env bash
# Inferred laws against exhaustive calls, on a few random functions. `make check-inference` does more.
set -uo pipefail
source testsuite/lib/script.bash

exhaustive() { python3 -B testsuite/inference/exhaustive.py "$plugin" --gcc "$GCC" "$@"; }

# The verdict carries the counts.
check_laws() {
  local summary
  if summary=$(exhaustive "$@" 2>&1); then echo "PASS: $summary"; else echo "FAIL: $summary"; fi
}

# Each suggestion, put on its function's declaration, is accepted, proved and not made again.
suggestions_can_be_pasted() {
  local source=testsuite/plugin/infer/$1 compile=("$GCC" -O2 -S -o /dev/null "-fplugin=$plugin"
    -fdiagnostics-plain-output "-fplugin-arg-ccperm-warn=none,suggest-law")
  cp "$source" "$scratch/pasted.c"
  LC_ALL=C "${compile[@]}" "$source" 2>&1 |
    sed -n "s/.*warning: '\(.*\)' could be declared with '\(.*\)' .*/\2 __typeof__(\1) \1;/p" \
      >>"$scratch/pasted.c" || return
  "${compile[@]}" -fplugin-arg-ccperm-report "$scratch/pasted.c" 2>"$scratch/notes" &&
    grep -q "is proved" "$scratch/notes" && ! grep -E "on trust|warning" "$scratch/notes"
}

for file in groups.c integers.c memory.c reals.c; do
  if [[ $file != reals.c || $("$GCC" -dumpmachine) != i?86* ]]; then
    check "the suggestions for $file can be pasted" suggestions_can_be_pasted "$file"
  fi
done

if [[ $("$GCC" -dumpmachine) != "$(uname -m)"* ]]; then
  echo "UNSUPPORTED: the random functions must run on this machine"
  exit 0
fi

check_laws --count 200
check_laws --count 100 --reals
check_laws --count 60 --loops
check "the test notices a law that is false" \
  refuses "false: \[\('permutation'" exhaustive --count 20 --claim commutative
