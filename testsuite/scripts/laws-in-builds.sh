#!/usr/bin/env bash
# Laws through precompiled headers, the collector and the linker; ccperm.h; the manual's examples.
# shellcheck source=testsuite/laws/checks.bash
source testsuite/laws/checks.bash

cat >laws.h <<'END'
#include <ccperm.h>
CCPERM_CONST CCPERM_COMMUTATIVE CCPERM_UNIT(12345) CCPERM_ABSORBING(0) int mix(int, int);
CCPERM_PERMUTATION(2, 3, 1) CCPERM_PERMUTATION("(1 2)") CCPERM_APPROXIMATE int turn(int, int, int);
CCPERM_PURE CCPERM_COMMUTATIVE_IN(2, 3) CCPERM_IDEMPOTENT_IN(2, 3) int pick(char *, int, int);
CCPERM_NILPOTENT(0) CCPERM_RIGHT_UNIT(0) CCPERM_INVOLUTION_IN(1) CCPERM_LEFT_UNIT(0) int flip(int, int);
CCPERM_IDEMPOTENT int settle(int);
CCPERM_INVOLUTION int negate(int);
CCPERM_NO_CCPERM int test(void);
END
cat >use.c <<'END'
#include "laws.h"
int first(int a, int b) { return mix(a, b) * mix(b, a); }
int second(int a) { return mix(a, 12345); }
END

strict=(-Wall -Wextra -Wpedantic -Wundef -Werror -I"$top/attributes" -fsyntax-only use.c)
succeeds "the macros state laws" calls 1 mix cc -c use.c
succeeds "the header is clean with the plugin" cc -std=c90 "${strict[@]}"
succeeds "and in plain C90" "$GCC" -std=c90 "${strict[@]}"
succeeds "and in plain C++98" "$GXX" -std=c++98 -x c++ "${strict[@]}"
if command -v clang >/dev/null; then
  succeeds "and under Clang" clang -std=c90 "${strict[@]}"
  succeeds "and with MSVC's macros" clang --target=x86_64-windows-msvc -U__clang__ "${strict[@]}"
else
  echo "UNSUPPORTED: no Clang"
fi

collect=(--param ggc-min-expand=0 --param ggc-min-heapsize=0)
succeeds "laws survive the collector" calls 1 mix cc -c use.c "${collect[@]}"
mkdir precompiled
cc -O2 -x c-header laws.h -o precompiled/all.h.gch
sed 's/laws.h/all.h/' use.c >from-pch.c
succeeds "and a precompiled header" calls 1 mix cc -Iprecompiled -c from-pch.c "${collect[@]}"

cat >lawless.c <<'END'
#include <stdio.h>
#include <string.h>
static int twice(const char *s) { return puts(s) + puts(s); }
int compare(const char *s, const char *t) { return strcmp(s, t) + twice(s); }
END
same_object() {
  "$GCC" "$@" -c lawless.c -o plain.o && cc "$@" -fplugin-arg-ccperm-laws=gmp -c lawless.c -o with.o &&
    cmp plain.o with.o
}
succeeds "an object with no fold is plain GCC's" same_object -O2
succeeds "with -g too" same_object -O2 -g
succeeds "and in C++" same_object -O0 -g3 -x c++

echo '__attribute__((unit(0))) int f(int, int); int g(int a) { return f(a, 2); }' >zero.c
echo '__attribute__((unit(1))) int f(int, int); int main(int a, char **v) { return f(a, 2); }' >one.c
refuses "files that contradict each other do not link under LTO" 'distinct values equal' \
  cc -flto zero.c one.c

# Each block of the manual that starts by naming a file is that file.
awk '/^```/ { file = ""; first = 1; next }
     first && match($0, /^(\/\*|\/\/|#) [a-z-]+\.(c|cc|laws)( |$)/) { file = "manual-" $2 }
     { first = 0 } file { print >file }' "$top/docs/laws.md"
succeeds "the manual's attributes" calls 1 gcd cc -Wall -Werror -c manual-attributes.c
succeeds "the manual's macros" cc -Wall -Werror -c manual-macros.c
succeeds "the manual's C++" cxx -Wall -Werror -c manual-members.cc
cc -c manual-collapse.c 2>&1 | grep -o 'error: .*' >collapse
succeeds "the manual's error" grep -qFf collapse "$top/docs/laws.md"
succeeds "the manual's law file" calls 1 blend cc -c manual-paint.c \
  -fplugin-arg-ccperm-laws=manual-paint.laws
