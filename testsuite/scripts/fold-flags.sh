#!/usr/bin/env bash
# The trials of folding give the same results under each way of compiling.
# shellcheck source=testsuite/lib/script.bash
source testsuite/lib/script.bash
trials=testsuite/plugin/fold
"$GCC" -O1 -Wno-attributes -DIGNORE_COUNTS -c "$trials/support/trials.c" -o "$scratch/trials.o"

try() {
  local flags=(-fplugin="$plugin" -fchecking -w "$@")
  if "$GCC" "${flags[@]}" "$trials"/{scalars,branches,memory,aggregates,joins,loops,pipeline}.c \
    "$scratch/trials.o" -o "$scratch/c" && "$scratch/c" &&
    "$GXX" "${flags[@]}" "$trials/objects.cc" "$scratch/trials.o" -o "$scratch/c++" &&
    "$scratch/c++"; then
    echo "PASS: trials with $*"
  else
    echo "FAIL: trials with $*"
  fi
}

# GCC 14 fails this comparison on loops.c by itself.
try_debug() {
  if "$GCC" -w -g -fcompare-debug "$1" -S -o "$scratch/plain.s" "$trials/loops.c" 2>/dev/null; then
    try "$@" -g -fcompare-debug
  else
    echo "UNSUPPORTED: -fcompare-debug $1 fails without the plugin"
    try "$@" -g
  fi
}

try -O1
try -Os
try_debug -O3
try -O2 -flto
try -O2 -fnon-call-exceptions
try -O2 -fsanitize=address,undefined -fno-sanitize-recover=all
try -O0 -fplugin-arg-ccperm-check
try_debug -O2 -fplugin-arg-ccperm-check
