#!/usr/bin/env bash
# A quick run of random programs, and proof that the runner sees a wrong fold.
set -u
run() {
  testsuite/random/run --gcc "$GCC" --plugin "$BUILD/ccperm.so" --emulator "${EMULATOR:-}" \
    --jobs 1 "$@"
}

run --count 250 --in-turn

# This makes each nilpotent function claim to be commutative too, which some are not.
report=$(run --count 150 --flags='-O1 -Dnilpotent=commutative,nilpotent')
if grep -q '^FAIL: f[0-9]*: wrong result' <<<"$report"; then
  echo "PASS: random programs notice a false law"
else
  echo "FAIL: random programs notice a false law"
fi
