#!/usr/bin/env bash
# The trials of folding give the same results under each way of compiling.
source testsuite/lib/script.bash
trials=testsuite/plugin/fold
"$GCC" -O1 -Wno-attributes -DIGNORE_COUNTS -c "$trials/support/trials.c" -o "$scratch/trials.o"

run_trials() {
  cc -fchecking -w "$@" "$trials"/{scalars,branches,memory,aggregates,joins,loops,pipeline}.c \
    "$scratch/trials.o" -o "$scratch/c" && "$scratch/c" &&
    cxx -fchecking -w "$@" "$trials/objects.cc" "$scratch/trials.o" -o "$scratch/c++" && "$scratch/c++"
}
try() { check "trials with $*" run_trials "$@"; }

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
