#!/bin/bash
# Inferred laws against exhaustive calls, on a few random functions. `make long-inference` does more.
set -u

exhaustive() {
  testsuite/inference/exhaustive.py "$BUILD/ccperm.so" --gcc "$GCC" "$@"
}

check() {
  local summary
  if summary=$(exhaustive "$@"); then echo "PASS: $summary"; else echo "FAIL: $summary"; fi
}

if [[ $("$GCC" -dumpmachine) != "$(uname -m)"* ]]; then
  echo "UNSUPPORTED: the random functions must run on this machine"
  exit 0
fi

check --count 200
check --count 100 --reals

claim="the test notices a law that is false"
if exhaustive --count 20 --claim commutative | grep -q "false: \[('permutation'"; then
  echo "PASS: $claim"
else
  echo "FAIL: $claim"
fi
