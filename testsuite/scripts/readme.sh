#!/usr/bin/env bash
# The README's example does what the README says, and no link in the manual is broken.
# shellcheck source=testsuite/lib/script.bash
source testsuite/lib/script.bash

{
  echo '#include <string.h>'
  awk '/^```/ { inside = $0 == "```c"; next } inside' README.md
} >"$scratch/example.c"
compile=("$GCC" -O2 -fplugin="$plugin" -c "$scratch/example.c" -o "$scratch/example.o")
check "the README's slip gets its warning" says 'ccperm-same-argument' "${compile[@]}"
check "the README's nest is reduced" says 'optimized: ccperm: .*nest' "${compile[@]}" -fopt-info

links_resolve() {
  local target
  while read -r target; do
    [[ -e $(dirname "$1")/$target ]] || { echo "no $target" && return 1; }
  done < <(grep -oE '\]\([^):# ]+[)#]' "$1" | sed -E 's/^..(.*).$/\1/')
}
for page in README.md docs/*.md; do
  check "the links of $page" links_resolve "$page"
done
