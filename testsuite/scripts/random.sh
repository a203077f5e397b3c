#!/usr/bin/env bash
# A quick run of random programs, and proof that the runner sees a wrong fold.
source testsuite/lib/script.bash

run() {
  testsuite/random/run --gcc "$GCC" --plugin "$plugin" --emulator "${EMULATOR:-}" \
    --jobs 1 "$@"
}

run --count 250 --in-turn

# This makes each nilpotent function claim to be commutative too, which some are not.
check "random programs notice a false law" refuses '^FAIL: f[0-9]*: wrong result' \
  run --count 150 --flags='-O1 -Dnilpotent=commutative,nilpotent'

manual_command() { sed -n "s|^    testsuite/random/run \($1 .*\)|run \1|p" docs/internals/random-programs.md; }
check "the manual's way to see a function" says 'f270\(' eval "$(manual_command --show)"
check "and to reduce one, which here has no fault" refuses 'does not fail' eval "$(manual_command --reduce)"
