#!/usr/bin/env bash
# Law files: which declarations their lines reach, and their errors.
source testsuite/lib/script.bash
set -uo pipefail
cd "$scratch" || exit

laws=-fplugin-arg-ccperm-laws=my.laws
with_line() { printf '# Mine\n%b\n' "$1" >my.laws && "${@:2}" "$laws"; }

echo 'int mix(int, int); int shared(int, int);' >library.h
cat >use.c <<'END'
#include "library.h"
#define renamed library_renamed
int renamed(int, int);
double real(double, double);
int use(int a, int b) { return mix(a, b) * mix(b, a) * renamed(a, b) * renamed(b, a); }
double use_real(double x) { return real(x, -0.0) * real(x, 0.0) * real(x, -__builtin_inf()); }
END
in_c() { with_line "$3" leaves_calls "$1" "$2" cc -c use.c; }
check "a law and a purity from a file fold" in_c 1 mix 'mix: const, commutative'
check "lines add up" in_c 1 mix 'mix: pure\nmix: permutation(2, 1)'
check "no purity, no fold" in_c 2 mix 'mix: commutative'
check "no law, no fold" in_c 2 mix 'mix: const'
check "warnings_only does not fold" in_c 2 mix 'mix: const, commutative, warnings_only'
check "a section reaches its header" in_c 1 mix '[library.h]\nmix: const, commutative'
check "and no other" in_c 2 mix '[other.h]\nmix: const, commutative'
check "a macro's name reaches the function" in_c 1 library_renamed 'renamed: const, commutative'
check "real constants keep their signs" in_c 1 real 'real: const, unit(-0.0), absorbing(-INFINITY)'

noted_lines() { with_line "$1" cc -c use.c "${@:2}" 2>&1 | grep -oP 'my.laws:\K\d+(?=: .*no function)' | xargs; }
some_misspelt='mix: const\nmx: const\nshared: const\nrenamed: const\n[other.h]\nmix: commutative'
check "report names the lines that match nothing" \
  says '^3 7$' noted_lines "$some_misspelt" -fplugin-arg-ccperm-report
check "which are otherwise passed over" is_silent with_line "$some_misspelt" cc -c use.c

check "a misspelling has file, line and cause" refuses "my.laws:2: unknown law 'comutative'; did you mean" \
  with_line 'mix: comutative' cc -c use.c
check "so has a law that does not fit, though never called" refuses "library.h:1:.*my.laws:2: .*'shared'.*no position 3" \
  with_line 'shared: commutative(1, 3)' cc -fsyntax-only use.c
check "and a line against an earlier one" refuses "my.laws:3: .*distinct values equal" \
  with_line 'mix: unit(0)\nmix: unit(1)' cc -c use.c
check "a missing file is named" refuses "law file 'lost.laws': No such file" \
  cc -c use.c -fplugin-arg-ccperm-laws=lost.laws
check "a folder is no law file" refuses "law file '.': Is a directory" cc -c use.c -fplugin-arg-ccperm-laws=.

cat >use.cc <<'END'
namespace geo {
inline namespace v2 {
double span(double, int, int);
int span(int, int);
template <class T> struct Vec { int dot(const Vec &) const; };
template <class A, class B> int pair(A, B);
}
namespace detail { int span(int, int); }
}
int span(int, int);
namespace local { int use(int a) { int span(int, int); return span(a, 1); } }
int use(int a, int b, geo::Vec<int> &v, geo::Vec<int> &w) {
  return geo::span(a, b) + geo::span(0., a, b) + geo::detail::span(a, b) + span(a, b) + v.dot(w) +
         geo::pair(a, b) + geo::pair(a, 0.);
}
END
reached() {
  with_line "$1" cxx -c use.cc -fdump-ipa-cgraph=dump &&
    sed -n 's/^ccperm laws of \(.*\): .*/\1/p' dump | sort -u | paste -sd' '
}
check "inline namespaces may be left out" says '^geo::v2::span$' reached 'geo::span: commutative'
check "or given" says '^geo::v2::span$' reached 'geo::v2::span: commutative'
check "a plain name is global" says '^span$' reached 'span: commutative'
check "members of templates" says '^geo::v2::Vec<int>::dot$' reached 'geo::Vec::dot: commutative'
check "just the instances that fit" says '^geo::v2::pair<int, int>$' reached 'geo::pair: commutative'
overloads() { reached "$1" >/dev/null && sed -n 's/^ccperm laws of .*: //p' dump | sort -u | paste -sd' '; }
check "a parameter list selects one overload" says '^commutative\(2, 3\)$' \
  overloads 'geo::span(double, _, int): commutative(2, 3)\ngeo::span(long, long): commutative'
check "and leaves out this" says 'dot' reached 'geo::Vec::dot(const geo::Vec &) const: commutative'
check "a reference is not a value" says '^$' reached 'geo::Vec::dot(Vec): commutative'
check "a line must fit some overload" refuses "my.laws:2: .*no position 4" \
  with_line 'geo::span: commutative(1, 4)' cxx -c use.cc

cat >pointers.c <<'END'
typedef int metric(int, int);
metric *current, *table[2];
struct space { metric *gap; };
typedef struct { metric *gap; } anonymous;
int use(struct space *s, anonymous *t, metric *given, int a) {
  return current(a, 1) + table[a](a, 2) + s->gap(a, 3) + t->gap(a, 4) + given(a, 5);
}
END
pointers() {
  with_line "$1" cc -Werror -c pointers.c -fdump-ipa-cgraph=dump && sed -n 's/^ccperm //p' dump | sort -u | xargs
}
for name in current table space::gap anonymous::gap use::given; do
  check "a line matches the pointer $name" says "^laws of ${name#*::}: commutative$" pointers "$name: commutative"
done
check "a pointer can be stable" says '^properties of gap: stable$' pointers 'space::gap: stable'
check "a bare name matches no field or parameter" says '^$' pointers 'gap: commutative\ngiven: commutative'
check "a line that does not fit a pointer is no error" says 'not applied.*no position 3' \
  pointers 'current: commutative(1, 3)'

cat >text.c <<'END'
#include <wchar.h>
int same(const wchar_t *s) { return 1 + wcscmp(s, s); }
END
check "the C pack folds" leaves_calls 0 wcscmp cc -w -c text.c
for flag in -ffreestanding -fno-builtin -fno-builtin-wcscmp -fplugin-arg-ccperm-laws=none; do
  check "but not under $flag" leaves_calls 1 wcscmp cc -w -c text.c "$flag"
done

cat >defines.c <<'END'
volatile int count;
__attribute__((noinline)) int mix(int a, int b) { return count++, a + b; }
int reversed(int a, int b) { return mix(b, a); }
END
cat >main.c <<'END'
extern volatile int count;
int mix(int, int), reversed(int, int);
int main(int a, char **v) { return mix(a, **v) * reversed(a, **v) ? count : 0; }
END
# Only main.c is compiled with the file, and the program's status counts the calls.
linked() {
  cc -O2 -flto -c defines.c && with_line "$1" cc -O2 -flto -c main.c &&
    cc -O2 -flto defines.o main.o && { ${EMULATOR:-} ./a.out || echo "calls: $?"; }
}
check "a file's laws outlive the definition under LTO" says 'calls: 1$' linked 'mix: const, commutative'
check "and invent no purity there" says 'calls: 2$' linked 'mix: commutative'

cat >own.c <<'END'
__attribute__((pure, noinline)) int wcscmp(const void *a, const void *b) { return 6 + (a == b); }
const void *same(const void *text) { return text; }
END
cat >library-user.c <<'END'
#include <wchar.h>
const void *same(const void *);
int main(int count, char **words) { return wcscmp((void *)words[count - 1], same(words[count - 1])); }
END
with_own_definition() {
  cc -O2 -flto own.c library-user.c && { ${EMULATOR:-} ./a.out || echo "result: $?"; }
}
check "a pack's laws do not pass to the program's own definition" says 'result: 7$' with_own_definition
