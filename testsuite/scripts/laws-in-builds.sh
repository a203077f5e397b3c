#!/usr/bin/env bash
# Laws through precompiled headers, the collector and the linker; and ccperm.h.
source testsuite/lib/script.bash
set -uo pipefail
cd "$scratch" || exit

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
check "the macros state laws" leaves_calls 1 mix cc -c use.c
check "the header is clean with the plugin" cc -std=c90 "${strict[@]}"
check "and in plain C90" "$GCC" -std=c90 "${strict[@]}"
check "and in plain C++98" "$GXX" -std=c++98 -x c++ "${strict[@]}"
if command -v clang >/dev/null; then
  check "and under Clang" clang -std=c90 "${strict[@]}"
  check "and with MSVC's macros" clang --target=x86_64-windows-msvc -U__clang__ "${strict[@]}"
else
  echo "UNSUPPORTED: no Clang"
fi

collect=(--param ggc-min-expand=0 --param ggc-min-heapsize=0)
check "laws survive the collector" leaves_calls 1 mix cc -c use.c "${collect[@]}"
mkdir precompiled
cc -O2 -x c-header laws.h -o precompiled/all.h.gch
sed 's/laws.h/all.h/' use.c >from-pch.c
check "and a precompiled header" leaves_calls 1 mix cc -Iprecompiled -c from-pch.c "${collect[@]}"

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
check "an object with no fold is plain GCC's" same_object -O2
check "with -g too" same_object -O2 -g
check "and in C++" same_object -O0 -g3 -x c++

echo '__attribute__((unit(0))) int f(int, int); int g(int a) { return f(a, 2); }' >zero.c
echo '__attribute__((unit(1))) int f(int, int); int main(int a, char **v) { return f(a, 2); }' >one.c
check "files that contradict each other do not link under LTO" refuses 'distinct values equal' \
  cc -flto zero.c one.c

# Under LTO, with an option given to the compile of one file alone.
echo '__attribute__((const, commutative)) int minus(int, int);' >minus.h
echo 'int minus(int a, int b) { return a - b; }' >minus.c
"$GCC" -c minus.c
cat minus.h - >near.c <<<'int near(int a, int b) { return minus(a, b) + minus(b, a); }'
cat minus.h - >far.c <<<'int far(int a, int b) { return minus(a, b) + minus(b, a); }'
cat >both.c <<'END'
#include <stdio.h>
int near(int, int), far(int, int);
__attribute__((noipa)) static int inlines_near(int a, int b) { return near(a, b); }
__attribute__((noipa)) static int inlines_far(int a, int b) { return far(a, b); }
int main(void) { printf("far %d, near %d\n", inlines_far(5, 2), inlines_near(5, 2)); }
END
# near_with OPTION LINK_FLAG...
near_with() {
  cc -O2 -flto -c far.c both.c && cc -O2 -flto -c near.c "-fplugin-arg-ccperm-$1" &&
    cc -O2 -flto -fchecking near.o far.o both.o minus.o "${@:2}" && ${EMULATOR:-} ./a.out
}
for parts in none one max; do
  check "no-fold holds at the link for its file alone, partition=$parts" \
    says 'far 6, near 0' near_with no-fold -flto-partition=$parts
  check "and so does check" refuses "near.c:2:.*'minus' gave" near_with check -flto-partition=$parts
done

cat minus.h - >nested.c <<'END'
__attribute__((noipa)) static int sum(int a, int b) { return a + b; }
int main(int count, char **words) {
  return sum(minus(count, 5),
             minus(5, count));
}
END
places_of_failure() {
  cc -O2 -fplugin-arg-ccperm-{check,warn=none} nested.c minus.o &&
    ${EMULATOR:-} ./a.out 2>&1 | grep -oP '^nested.c:\K\d+:\d+' | sort | xargs
}
check "check gives the places of calls that are arguments" ends_with '*' '^4:14 5:14$' places_of_failure
sed -i 's/minus(5, count)/minus(6, count)/' nested.c
unchecked_object() {
  "$GCC" -O2 -g -w -c nested.c -o plain.o && cc -O2 -g -fplugin-arg-ccperm-check -c nested.c && cmp plain.o nested.o
}
check "and leaves them be where it has nothing to check" unchecked_object
