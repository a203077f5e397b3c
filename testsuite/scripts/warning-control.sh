#!/usr/bin/env bash
# What all warnings have in common: error=, -Werror, ccperm-ignore, their order and their form.
source testsuite/lib/script.bash
set -uo pipefail
cd "$scratch" || exit
export LC_ALL=C

compile() { cc -c -fdiagnostics-plain-output "$@"; }
with() { compile "$1" "${@:3}" "-fplugin-arg-ccperm-$2"; }

cat >old.c <<'END'
#include <string.h>
int order(const char *s) { return strcmp(s, s); }
END
warning='warning: .*\[ccperm-same-argument\]$' error='error: .*\[ccperm-same-argument\]'
check "-Werror applies to a released check" refuses "$error" compile old.c -Werror
for list in same-argument all none,same-argument; do
  check "error=$list makes an error" refuses "$error" with old.c error=$list
done
for list in no-same-argument none all,no-same-argument; do
  check "error=$list overrides -Werror" says "$warning" with old.c error=$list -Werror
done
check "error= leaves other kinds alone" says "$warning" with old.c error=tautology
check "error= turns its kind on" refuses "$error" with old.c error=same-argument -fplugin-arg-ccperm-warn=none
check "error=all does not" is_silent with old.c error=all -fplugin-arg-ccperm-warn=none
check "-w hides it" is_silent with old.c error=all -w
check "an unknown kind gets the nearest" refuses "did you mean 'tautology'" with old.c error=tautolgy
check "-fsyntax-only warns" says "$warning" compile old.c -fsyntax-only
echo 'int broken(void) { return missing; }' | cat old.c - >broken.c
check "an error later in the file does not hide a warning" refuses "$warning" compile broken.c

cat >new.cc <<'END'
struct Box { int w; int area() const; };
bool same(const Box &b) { return b.w == b.w; }
bool either(int a) { return a > 1 ||
                            a > 1; }
int chain(int a) { if (a > 1) return 1; else if (a > 1) return 2; return 3; }
int arms(int a, int b) { if (a) return b; else return b; }
bool getter(const Box &b) { return b.area() == b.area(); }
END
check "-Werror leaves a new check a warning" says 'warning: .*\[ccperm-tautology\]$' compile new.cc -Werror
check "until error= names it" refuses 'error: .*\[ccperm-tautology\]' with new.cc error=tautology
tags() { compile "$@" 2>&1 | sed -nE 's/.*warning: .*\[(-W|ccperm)[a-z-]*\]$/\1/p' | xargs; }
check "each mistake gets one warning" says '^ccperm( ccperm){4}$' tags new.cc
check "and none is repeated after GCC's own" says '^-W -W -W -W ccperm$' tags new.cc \
  -Wtautological-compare -Wlogical-op -Wduplicated-cond -Wduplicated-branches

cat >pure.c <<'END'
PURE int size(const int *);
int equal(const int *p) { return size(p) == size(p); }
int twice(const int *p) { return size(p) > 1 || *p || size(p) > 1; }
void nested(int *p) { if (size(p)) { if (size(p)) *p = 0; } }
END
echo 'size: pure' >pure.laws
same_for_each_purity() {
  compile pure.c -O2 '-DPURE=__attribute__((pure))' 2>by-attribute &&
    with pure.c laws=pure.laws -O2 -DPURE= 2>by-file && diff by-attribute by-file && cat by-file
}
check "pure gives the same warnings as an attribute and in a law file" says ccperm- same_for_each_purity

cat >ignored.c <<'END'
#include <string.h>
#define SAME(s, t) (strcmp(s, t) == 0)
int trailing(const char *s) { return strcmp(s, s); } // ccperm-ignore
int after_trailing(const char *s) { return strcmp(s, s); }
/* ccperm-ignore(tautology, same-argument): tests the library */
int alone(const char *s) { return strcmp(s, s); }
int other_kind(const char *s) { return strcmp(s, s); } /* ccperm-ignore(tautology) */
int in_a_string(const char *s) { return strcmp(s, s) + *"// ccperm-ignore"; }
int by_macro(const char *s) { return SAME(s, s); } // ccperm-ignore(ccperm-same-argument)
END
warned_lines() { compile "$@" 2>&1 | sed -nE 's/^[a-z.]+:([0-9]+):[0-9]+: (warning|error): .*/\1/p' | xargs; }
check "ccperm-ignore silences only its own line and kinds" says '^4 7 8$' warned_lines ignored.c
cat >folds.c <<'END'
__attribute__((const, idempotent)) int join(int, int);
int twice(int a) { return join(a, a); } // ccperm-ignore
END
check "an ignored call still folds" leaves_calls 0 join cc -fplugin-arg-ccperm-error=all folds.c

# The parser finds line 4, and the passes visit the callee on line 5 before its caller.
cat >order.cc <<'END'
#include <string.h>
__attribute__((const, nilpotent(true))) bool alike(int, int);
static int callee(int); int caller(int a) { return alike(a, a) + callee(a); }
int parsed(const char *s) { return strcmp(s, s); }
static int callee(int a) { return alike(a, a); }
__attribute__((const, commutative)) int apart(int, int);
void fill(int *out, int *v, unsigned n) {
  for (unsigned i = 0; i < n; i++) for (unsigned j = 0; j < n; j++) out[i * n + j] = apart(v[i], v[j]) * i;
}
END
check "warnings come in source order" says '^3 4 5$' warned_lines order.cc -O2
check "a Boolean constant is quoted as written" says "'nilpotent\(true\)'" compile order.cc
echo '_Bool differ(int a, int b) { return a != b; }' >bool.c
check "but not where C lacks the word" says 'nilpotent[^(]|nilpotent\(0' with bool.c warn=suggest-law -O2
check "a late warning is headed by its function" says "In function 'void fill" with order.cc warn=all -O2
check "and not by the global scope" never_says 'At global scope' with order.cc warn=all -O2
check "the heading survives the collector" says "In function 'int callee" compile order.cc -O2 \
  --param=ggc-min-expand=0 --param=ggc-min-heapsize=0

if (($("$GCC" -dumpfullversion | cut -d. -f1) < 14)); then
  check "JSON has the kind as a field" says '"option": "ccperm-same-argument"' \
    cc -c old.c -fdiagnostics-format=json
fi
