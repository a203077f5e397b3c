#!/usr/bin/env bash
# A law that needs the default floating-point environment does not fold in any other.
source testsuite/lib/script.bash
set -uo pipefail
cd "$scratch" || exit

# Only older versions of glibc declare difftime const.
cat >const-time.h <<'END'
#include <sys/types.h>
__attribute__((const)) double difftime(time_t, time_t);
#include <time.h>
END
cat >time.c <<'END'
#include "const-time.h"
ATTRIBUTE double none(time_t t) { return difftime(t, t); }
END
cat >next.c <<'END'
#include <math.h>
ATTRIBUTE double same(double x) { return nextafter(x, x); }
END
# guarded FUNCTION FILE OPTION OTHER_OPTION
guarded() {
  local compile=(cc -w -fno-math-errno "$2")
  check "$1 folds under -f$4" leaves_calls 0 "$1" "${compile[@]}" -DATTRIBUTE= "-f$4"
  check "but not under -f$3" leaves_calls 1 "$1" "${compile[@]}" -DATTRIBUTE= "-f$3"
  check "nor in a function with that option" leaves_calls 1 "$1" "${compile[@]}" \
    "-DATTRIBUTE=__attribute__((optimize(\"$3\")))"
}
guarded difftime time.c rounding-math signaling-nans
guarded nextafter next.c signaling-nans rounding-math
check "such a law still warns" says same-argument cc -DATTRIBUTE= -frounding-math -c time.c

# The call has equal arguments only after inlining at the link, where no pack is read.
cat >late.c <<'END'
#include "const-time.h"
time_t same(time_t);
int main(int count, char **words) { return __builtin_signbit(difftime(count, same(count))) != 0; }
END
echo -e '#include <time.h>\ntime_t same(time_t t) { return t; }' >same.c
linked() {
  cc -O2 -flto -c same.c && cc -O2 -flto -c late.c "${@:2}" &&
    cc -O2 -flto -Wl,--emit-relocs late.o same.o -o linked &&
    [[ $(readelf -rW linked | grep -v _SLOT | grep -c difftime) == "$1" ]]
}
check "the law folds at the link" linked 0
check "unless its caller was compiled with -frounding-math" linked 1 -frounding-math
