#!/usr/bin/env bash
# A law that would have no effect either works or gets a message, and the build still passes.
source testsuite/lib/script.bash
set -uo pipefail
cd "$scratch" || exit

cat >use.cc <<'END'
unsigned blend(unsigned, unsigned), blend2(unsigned, unsigned);
double scale(double, double);
namespace geo { int span(int, int); }
double use(unsigned a, double x) { return blend(a, 1) + blend2(a, 1) + scale(x, 2) + geo::span(a, 1); }
END
with() { echo -e "$1" >my.laws && cxx -Werror -c use.cc -fplugin-arg-ccperm-laws=my.laws "${@:2}"; }
silent() { local output && output=$("$@" 2>&1) && echo "$output" && [[ -z $output ]]; }
laws_from() { with "$1" -fdump-ipa-cgraph=dump && sed -n 's/^ccperm laws of .*: //p' dump | sort -u; }

check "a misspelt name gets a note" says "my.laws:1: .*'sclae'; did you mean 'scale'" with 'sclae: commutative'
check "so does a missing namespace" says "did you mean 'geo::span'" with 'span: commutative'
check "but not a name that is merely absent" silent with 'mix: commutative'
check "nor one that is close to a function with its own line" silent with 'scale: const\nscalef: const'
check "nor one whose laws would not fit" silent with 'scale3: commutative(1, 3)'
check "the note can be turned off" silent with 'sclae: const' -fplugin-arg-ccperm-warn=no-ineffective-law

check "UINT_MAX is a constant" says '^absorbing\(4294967295\)$' laws_from 'blend: absorbing(UINT_MAX)'
check "and INT_MIN" says '^unit\(-2147483648\)$' laws_from 'geo::span: unit(INT_MIN)'
check "0.5f is one too" says '^unit\(5.0e-1\)$' laws_from 'scale: unit(0.5f)'
check "and is rounded as a float" says '^unit\(1.00000001' laws_from 'scale: unit(0.1f)'
check "DBL_MAX is finite" says '^unit\(-1.7976931348623157e\+308\)$' laws_from 'scale: unit(-DBL_MAX)'
check "cycles need no quotes" says '^commutative$' laws_from 'blend: permutation((1 2))'

identity='states no law.*ineffective-law'
declared() { echo "__attribute__(($1)) int f(int, int);" >f.c && cc -Werror -c f.c; }
check "the identity gets a note" says "f.c:1:.*$identity" declared 'permutation(1, 2)'
check "which suggests the swap" says 'permutation\("\(1 2\)"\)' declared 'permutation(1, 2)'
check "also as cycles" says "$identity" declared 'permutation("(1)(2)")'
check "also in a law file" says "my.laws:1: .*$identity" with 'blend: permutation(1, 2)'
check "a swap gets none" silent declared 'permutation(2, 1)'

with_macro() { echo -e "#include <ccperm.h>\n$1" >f.c && cc -c f.c; }
check "positions lead to the right macro" refuses "f.c:2:.*use 'CCPERM_COMMUTATIVE_IN'" \
  with_macro 'CCPERM_COMMUTATIVE(1, 2) int f(int, int, int);'
other_error() { ! with_macro 'int CCPERM_COMMUTATIVE (f)(int, int) = 1;' 2>&1 | grep _IN; }
check "another error does not" other_error

echo '#include <ccperm.h>' >all.h
echo -e '#include "all.h"\nCCPERM_COMMUTATIVE int f(int, int);' >user.c
"$GCC" -I"$top/attributes" all.h
check "a header precompiled without the plugin is noticed" says 'precompiled header' cc -Werror -c user.c
cc all.h
check "and one with it is not" silent cc -Werror -c user.c
