#!/usr/bin/env bash
# The Makefile's choice of folder, its messages, and make setup against a mock of apt.
source testsuite/lib/script.bash

mock() {
  printf '#!/bin/sh\n%s\n' "$2" >"$scratch/bin/$1"
  chmod +x "$scratch/bin/$1"
}

real_gcc=$(command -v "$GCC")
major=$("$GCC" -dumpfullversion | cut -d. -f1)
mkdir "$scratch/bin"
mock gcc-77 "[ \"\$1\" = -dumpfullversion ] && echo 77.1.0 || exec '$real_gcc' \"\$@\""
mock gcc-9 'echo 9.5.0'
mock bare-gcc "[ \"\$1\" = -print-file-name=plugin ] && echo plugin || exec '$real_gcc' \"\$@\""
mock apt-get "echo \"apt-get \$*\" >>'$scratch/log'; [ -z \"\$APT_FAILS\" ]"
mock sudo "echo sudo >>'$scratch/log'; exec \"\$@\""
# shellcheck disable=SC2016 # The mocks expand these.
{
  mock id 'echo "${MOCK_UID:-0}"'
  mock dpkg-query 'for last; do :; done; case " $ABSENT " in *" $last "*) exit 1 ;; esac; echo installed'
}
PATH=$scratch/bin:$PATH

folder_for() { env -u GXX make -s GCC="$1" --eval="folder: ; @echo \$(BUILD)" folder; }
check "the default compiler builds in build/" says '^build$' folder_for gcc
check "another builds in a folder of its own" says '^build/gcc-77$' folder_for gcc-77

build() { make -s BUILD="$scratch/build" "$@"; }
check "missing plugin headers name their package" \
  refuses "^ccperm: gcc-plugin.h is missing: install gcc-$major-plugin-dev" build GCC=bare-gcc
check "a missing libiberty names its package" \
  refuses '^ccperm: libiberty.h is missing: install libiberty-dev' build LIBIBERTY_INCLUDE=/none
check "a missing compiler names its package" \
  refuses 'install gcc-98-riscv64-linux-gnu .make setup GCC=riscv64' build GCC=riscv64-linux-gnu-gcc-98
check "an old compiler is refused" refuses 'needs 11 or later' build GCC=gcc-9
echo '#error missing' >"$scratch/jansson.h"
check "without Jansson the rest is built" \
  never_says '-o [^ ]*scan' make -n BUILD="$scratch/build" CPPFLAGS="-I$scratch" all demo
check "and the package is named" says 'install libjansson-dev' build CPPFLAGS="-I$scratch" scan-if-possible
check "plain make installs nothing" test ! -e "$scratch/log"

object=$scratch/build/$(find ccperm-core -maxdepth 1 -name '*.c' -print -quit | sed 's/c$/o/')
build CFLAGS=-O0 "$object" >/dev/null
check "nothing is built twice" is_silent build CFLAGS=-O0 "$object"
check "a change of flags rebuilds" says 'CC' build CFLAGS='-O0 -g' "$object"

# Prints what apt was asked, after a goal that shows whether setup came first.
setup() {
  : >"$scratch/log"
  env "$@" make -s -j2 GCC=gcc-77 --eval="next: ; @echo next >>$scratch/log" next setup &&
    tr '\n' ';' <"$scratch/log"
}
check "setup does nothing where all is present" says '^next;$' setup
check "setup installs just what is missing, before any other goal" \
  says '^apt-get .*recommends z3 gcc-77-plugin-dev;next;$' setup ABSENT='z3 gcc-77-plugin-dev'
for_goals() { : >"$scratch/log" && ABSENT='z3 libgmp-dev' .ci/setup for "$@" && cat "$scratch/log"; }
check "the demo needs no tool of the tests" says 'recommends libgmp-dev$' for_goals setup demo
check "setup alone is for the tests too" says 'recommends libgmp-dev z3$' for_goals setup
check "setup uses sudo unless it is root" says '^sudo;apt-get .* z3;next;$' setup ABSENT=z3 MOCK_UID=1000
check "a failed setup stops make" refuses 'setup failed' setup ABSENT=z3 APT_FAILS=1
dry_run() { setup ABSENT=z3 MAKEFLAGS=n && [[ ! -s $scratch/log ]]; }
check "make -n setup installs nothing" dry_run
