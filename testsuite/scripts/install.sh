#!/usr/bin/env bash
# make install, uninstall and deb, into folders of this test's own.
source testsuite/lib/script.bash
cd "$scratch" || exit

is_empty() { is_silent find "$1" ! -type d -o -name 'ccperm*'; }

prefix="$scratch/a prefix"
project_make install PREFIX="$prefix" >advice
check "an install that GCC cannot see prints the flags" grep -F "Use: $GCC -fplugin=/" advice
follow_advice() { eval "$(sed -n 's/.*Use: //p' advice) -O2 -c '$top/docs/builds/route.c'"; }
check "those flags compile" follow_advice
check "those flags fold" calls 1 distance route.o
check "the command is installed" says '^unsat$' "$prefix/bin/ccperm" - <<'END'
(declare-sort U 0) (declare-const a U) (assert (distinct a a)) (check-sat)
END
check "the man page is installed" grep '^\.TH' "$prefix/share/man/man1/ccperm.1"
check "so is that of ccperm-scan" grep '^\.TH' "$prefix/share/man/man1/ccperm-scan.1"
manual=$prefix/share/doc/ccperm
check "the tutorial's project is installed" diff -r "$top/docs/tutorial" "$manual/docs/tutorial"
manual_is_whole() {
  for page in "$manual"/{README.md,docs/*.md,docs/internals/*.md}; do links_resolve "$page" || return; done
}
check "the manual is installed with all that it links to" manual_is_whole
check "the installed ccperm-scan finds the installed plugin" ends_with 1 'ccperm-same-argument' \
  "$prefix/bin/ccperm-scan" -p "$top/testsuite/demo/timetable"

for header in "$prefix"/include/ccperm/*.h; do echo "#include <ccperm/${header##*/}>"; done >user.c
echo 'int main(void) { ccperm_closure_free(ccperm_closure_new(0)); return 0; }' >>user.c
use_library() {
  eval "$GCC -Wall -Werror user.c $(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs ccperm)" &&
    ./a.out
}
check "pkg-config's flags build a program on the library" use_library

other=$prefix/lib/ccperm/another/1/ccperm.so
install -D /dev/null "$other"
project_make uninstall PREFIX="$prefix"
check "uninstall keeps what another compiler's plugin needs" test -f "$other" -a -f "$prefix/include/ccperm.h"
rm "$other"
project_make uninstall PREFIX="$prefix"
check "uninstall leaves nothing" is_empty "$prefix"

project_make install DESTDIR="$scratch/stage" >/dev/null
link=$(readlink "stage$("$GCC" -print-file-name=plugin)/ccperm.so")
check "DESTDIR holds the link for -fplugin=ccperm" cmp "stage$link" "$plugin"
check "no installed file names DESTDIR" ends_with 1 '^$' grep -rlF "$scratch" stage
project_make uninstall DESTDIR="$scratch/stage"
check "uninstall leaves nothing in DESTDIR" is_empty stage

check "a relative PREFIX is refused" refuses 'must be an absolute path' project_make install PREFIX=here
