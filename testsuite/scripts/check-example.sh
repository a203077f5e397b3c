#!/usr/bin/env bash
# The example in docs/check.md prints what the page shows.
# shellcheck source=testsuite/lib/script.bash
source testsuite/lib/script.bash

cd docs/examples || exit
"$GCC" -O2 -I"$top/attributes" -fplugin="$plugin" -fplugin-arg-ccperm-check false-law.c \
  -o "$scratch/program"
ulimit -c 0
("$scratch/program" 2>"$scratch/message") 2>/dev/null
if diff "$scratch/message" <(sed -n '/^\$ gcc/,/^```/p' ../check.md | sed '1d;$d'); then
  echo "PASS: the message in docs/check.md"
else
  echo "FAIL: the message in docs/check.md"
fi
