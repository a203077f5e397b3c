#!/usr/bin/env bash
# What worked with release 0.1.0 still works, and what passed -Werror still passes.
source testsuite/lib/script.bash
set -uo pipefail
inputs=$top/testsuite/plugin/release-0.1/support
build=$(realpath "$BUILD")
cd "$scratch" || exit

# prints NAME COMMAND...: the command succeeds, and prints what the release did.
prints() { "${@:2}" >"$1.out" && diff "$inputs/$1.expected" "$1.out"; }
# The release spelled true and false as numbers.
laws_in() {
  "$@" -O2 -Werror -c -fdump-ipa-cgraph=dump &&
    sed -n 's/(true)/(1)/; s/(false)/(0)/; /^ccperm laws of/p' dump | sort -u
}

check "a law file gives the same laws" \
  prints every-form laws_in cxx "$inputs/library.cc" -fplugin-arg-ccperm-laws="$inputs/every-form.laws"
check "the macros give the same laws" prints macros laws_in cc "$inputs/macros.c" -Wall -Wextra
check "and still fold" calls 1 a macros.o

answers() { for flag in -- --proof --rules --derive; do "$build/ccperm" "$flag" "$inputs/problem.smt2" || return; done; }
check "a problem file gives the same output in each mode" prints problem answers

client() {
  "$GCC" -std=c11 -Wall -Wextra -Werror -I"$top/ccperm-core/include" "$inputs/client.c" \
    "$build/libccperm.a" -liberty -lm -o client && ./client
}
check "a client of the library builds, and gives the same output" prints client client

kinds=tautology,duplicate-condition,duplicate-branches,same-argument,impure,symmetric-loop,suggest-law
for option in report no-fold infer check help warn={all,none,"$kinds","no-${kinds//,/,no-}"} \
  laws={none,c,c++,'gmp,glib,gsl,isa-l'}; do
  check "the option $option is accepted" cc -O2 -c "$inputs/macros.c" "-fplugin-arg-ccperm-$option"
done

for level in -O0 -O2; do
  check "new warnings do not fail -Werror at $level" says 'warning: .*ccperm-' \
    cc "$level" -Wall -Wextra -Werror -c "$inputs/new-warnings.c"
done
