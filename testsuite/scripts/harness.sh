#!/usr/bin/env bash
# The harness itself: each directive can fail, and so can a script or a program in any way.
source testsuite/lib/script.bash

mkdir -p "$scratch/build" "$scratch/testsuite/plugin"
ln -s "$plugin" "$scratch/build/ccperm.so"
ln -s "$top/testsuite/lib" "$scratch/testsuite"
cp testsuite/plugin/plugin.exp "$scratch/testsuite/plugin"
cd "$scratch" || exit

# wrong FILE LINE...: a test that must fail.
wrong() {
  printf '%s\n' "${@:2}" >"testsuite/plugin/$1"
  names+=("$1")
}

names=()
dump='/* { dg-options "-fdump-tree-optimized" } */ int f(void) { return 7; }'
wrong absent-warning.c 'int x; /* { dg-warning "anything" } */'
wrong other-line.c '#warning here' '/* { dg-warning "here" } */'
wrong other-column.c '#warning here /* { dg-warning "9: here" } */'
wrong other-kind.c '#warning here /* { dg-error "here" } */'
wrong excess-warning.c '#warning here'
wrong excess-error.cc 'int f() { return g(); }'
wrong excess-note.c '#pragma message "one" /* { dg-note "one" } */' '#pragma message "two"'
wrong bogus.c '#pragma message "here" /* { dg-bogus "here" } */'
wrong link.c '/* { dg-do link } */' 'int g(void); int main(void) { return g(); }'
wrong status.c '/* { dg-do run } */' 'int main(void) { return 1; }'
wrong shouldfail.c '/* { dg-do run } */' '/* { dg-shouldfail "" } */' 'int main(void) { return 0; }'
wrong output.c '/* { dg-do run } */' '/* { dg-output "hello" } */' 'int main(void) { return 0; }'
wrong dump.c "$dump" '/* { dg-final { scan-tree-dump "return 8" "optimized" } } */'
wrong dump-not.c "$dump" '/* { dg-final { scan-tree-dump-not "return" "optimized" } } */'
wrong dump-times.c "$dump" '/* { dg-final { scan-tree-dump-times "return" 2 "optimized" } } */'
wrong no-dump.c "$dump" '/* { dg-final { scan-tree-dump-not "return" "fre1" } } */'
wrong assembler.c 'int x;' '/* { dg-final { scan-assembler "absent" } } */'
wrong assembler-not.c 'int present;' '/* { dg-final { scan-assembler-not "present" } } */'
wrong unknown-directive.c '/* { dg-wraning "x" } */'
wrong unknown-scan.c '/* { dg-final { scan-everything "x" } } */'
wrong unknown-target.c '/* { dg-do compile { target vax } } */'
wrong silent.sh 'true'
wrong stops.sh 'echo "PASS: so far"' 'exit 3'
wrong says-so.sh 'echo "FAIL: says-so.sh"'
echo '#warning here /* { dg-warning "2: here" } */' >testsuite/plugin/right.c
printf '%s\n' '/* { dg-skip-if "" { gcc_11 } } */' '#error' >testsuite/plugin/skipped.c
printf '%s\n' '/* { dg-do run { target { c++ || gcc_99 } } } */' '#error' >testsuite/plugin/unselected.c

BUILD=build JOBS=1 testsuite/lib/run-tests testsuite/plugin/*.{c,cc,sh} >results
check "a run with failures fails" test $? = 1
for name in "${names[@]}"; do
  check "the harness fails $name" grep -E "^(FAIL|UNRESOLVED|ERROR): (.*/)?${name}[ :]?" results
done
check "the harness skips what does not apply" grep -x '2 skipped or expected to fail' results
echo 'echo "PASS: so far"; sleep 600' >hangs.sh
check "the harness stops a test that hangs" refuses 'FAIL: hangs.sh was stopped' \
  env BUILD=build TEST_TIME_LIMIT=2 testsuite/lib/run-tests hangs.sh
check "the harness passes a test that is right" says '^2 passed, 0 failed$' \
  env BUILD=build testsuite/lib/run-tests testsuite/plugin/right.c

# The scripts' helpers, on commands that print what is expected and then crash or fail.
# ending STATUS WORDS
ending() { echo "error: expected" && echo "$2" && return "$1"; }
rejects() { [[ $(check it "$@") == FAIL:* ]]; }
check "refuses takes an error" refuses expected ending 1 ''
for words in 'internal compiler error: Segmentation fault' 'confused by earlier errors, bailing out' \
  'fatal error: Killed signal terminated program cc1'; do
  check "refuses rejects '${words:0:17}'" rejects refuses expected ending 1 "$words"
  check "so does check, where a pipe has lost the status" rejects ending 0 "$words"
done
check "is_silent rejects a silent failure" rejects is_silent false
check "is_silent rejects output" rejects is_silent echo word
check "never_says rejects a failure" rejects never_says word false
check "never_says rejects a match" rejects never_says word echo word
check "calls rejects a missing object" rejects calls 0 function missing.o
