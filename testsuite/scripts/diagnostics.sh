#!/usr/bin/env bash
# Warnings and claims under GCC's own options.
source testsuite/lib/script.bash
set -uo pipefail
cd "$scratch" || exit
export LC_ALL=C
tests=$top/testsuite/plugin
cp "$top"/docs/examples/{mistakes,board}.c .

compile() {
  if [[ $1 == *.cc ]]; then cxx -std=c++17 -c "$@"; else cc -c "$@"; fi
}

# The warnings and errors of a file, sorted, as functions come in an order that depends on the level.
# It fails if the compiler crashes, or fails without an error.
findings() {
  local output status=0
  output=$(compile "$@" -o out.o 2>&1) || status=$?
  if shows_crash "$output" || [[ $status != 0 && $output != *': error: '* ]]; then
    echo "$output" >&2
    return 1
  fi
  sed -nE '/: (warning|error): /p' <<<"$output" | sort
}

# An error of GCC's own stays as it is, so that it matches no list of kinds.
kinds() { findings "$@" | sed -E 's/.*\[ccperm-([a-z-]*)\].*/\1/' | sort | paste -sd' '; }
gives() {
  local found
  found=$(kinds "${@:2}") && echo "$found" && [[ $found == "$1" ]]
}
all='duplicate-branches duplicate-condition impure same-argument same-operand tautology'

check "each mistake has its warning" gives "$all" mistakes.c
check "and each fix has none" compile mistakes.c -DFIXED -Wall -Wextra -Werror -O2
check "warn=none" gives "" mistakes.c -fplugin-arg-ccperm-warn=none
for kind in $all; do
  check "warn= turns on just $kind" gives "$kind" mistakes.c -fplugin-arg-ccperm-warn=none,"$kind"
done
check "warn= turns one off" gives "${all/ impure/}" mistakes.c -fplugin-arg-ccperm-warn=no-impure
check "laws=none drops the library's" never_says "'strcmp' is 'nilpotent" compile mistakes.c \
  -fplugin-arg-ccperm-laws=none
check "-w" gives "" mistakes.c -w
check "-Werror" refuses 'error: .*\[ccperm-tautology\]' compile mistakes.c -Werror
check "-Werror shows them all" gives "$all" mistakes.c -Werror
check "-flto" gives "$all" mistakes.c -O2 -flto
no_second_time() { cc -O2 -flto -shared -fPIC -Werror out.o -o out.so; }
check "and not again at the link" no_second_time
check "-fno-builtin" gives "$all" mistakes.c -fno-builtin
check "-w does not hide a failed claim" refuses 'cannot prove' compile board.c -w -DTHIRD_STATE

echo '#include <mistakes.c>' >user.c
mkdir system && cp mistakes.c system
check "a system header is quiet" gives "" user.c -isystem system
check "but not under -Wsystem-headers" gives "${all/ impure/}" user.c -isystem system \
  -Wsystem-headers

has_notes_as_children() {
  compile mistakes.c -fdiagnostics-format=json 2>&1 | python3 -c '
import json, sys
found = json.JSONDecoder().raw_decode(sys.stdin.read())[0]
assert [item["kind"] for item in found] == ["warning"] * 6, found
assert all(item["locations"] for item in found) and found[0]["children"], found'
}
has_notes_as_related_locations() {
  compile mistakes.c -fdiagnostics-format=sarif-stderr 2>&1 | python3 -c '
import json, sys
found = json.JSONDecoder().raw_decode(sys.stdin.read())[0]["runs"][0]["results"]
assert [item["level"] for item in found] == ["warning"] * 6, found
assert all(item["locations"] for item in found) and found[0]["relatedLocations"], found'
}
# GCC 13 added SARIF, and GCC 16 removed JSON.
major=$("$GCC" -dumpfullversion | cut -d. -f1)
((major >= 16)) || check "JSON has the notes under their warning" has_notes_as_children
((major < 13)) || check "SARIF has the notes under their warning" has_notes_as_related_locations

sed 's/$/\r/; s/^  /\t/; 1s/^/\xEF\xBB\xBF/' mistakes.c >windows.c
check "a byte-order mark, tabs and CRLF" gives "$all" windows.c
from_a_pipe() { cc -xc -c -o out.o -Werror <(cat mistakes.c) && cc -xc -c -o out.o -Werror - <mistakes.c; }
check "a source that cannot be read again is quiet" from_a_pipe

# DejaGnu has checked these at -O2.
same_at_each_level() {
  findings "$1" -O2 >expected && findings "$1" -O0 >found && [[ -s expected ]] && diff expected found
}
for file in "$tests"/warn/*.c* "$tests"/prove/fails.c*; do
  check "${file#"$tests"/} gives the same at -O0" same_at_each_level "$file"
done

# leaves_no_trace FILE FLAG...: against plain GCC, where the claims expand to nothing.
leaves_no_trace() {
  local compiler=$GCC
  [[ $1 == *.cc ]] && compiler=$GXX
  "$compiler" -I"$top/attributes" -w -c "$@" -o plain.o &&
    "$compiler" -I"$top/attributes" -w -c "$@" -o ours.o -fchecking -fplugin="$plugin" \
      -fplugin-arg-ccperm-no-fold && cmp plain.o ours.o
}
for level in -O0 -Og -O2; do
  for file in "$tests"/prove/holds.c* board.c; do
    check "${file##*/} proves at $level and leaves no code" leaves_no_trace "$file" "$level"
  done
done
warns_without_a_trace() {
  "$GCC" -I"$top/attributes" -w -c "$@" -o plain.o &&
    compile "$@" -o ours.o -fplugin-arg-ccperm-no-fold -fplugin-arg-ccperm-report && cmp plain.o ours.o
}
for file in "$tests"/warn/{same-argument,folded-calls,no-laws}.c; do
  check "the warnings of ${file##*/} change no byte" warns_without_a_trace "$file" -O2 -g
done
check "claims need no plugin" "$GCC" -I"$top/attributes" -std=c99 -Wall -Wextra -Wpedantic \
  -Werror -c board.c -DTHIRD_STATE
