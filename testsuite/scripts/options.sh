#!/usr/bin/env bash
# The plugin's options, and what it does to a compiler that it was not built for.
source testsuite/lib/script.bash
set -uo pipefail
cd "$scratch" || exit

echo 'int main(void) { return 0; }' >empty.c
with() { cc -fsyntax-only empty.c "${@/#/-fplugin-arg-ccperm-}"; }

check "help lists the options" says 'warn=LIST' with help
check "every option is taken" with report no-fold infer check warn=none,all,no-impure laws=none,c
check "an unknown option gets the nearest" refuses "option 'reprot'; did you mean 'report'" with reprot
check "one with nothing near points to help" refuses "ccperm-help' lists them" with xyzzy
check "an unknown warning gets the nearest" refuses "did you mean 'tautology'" with warn=no-tautolgy
check "an unknown pack gets the nearest" refuses "did you mean 'isa-l'" with laws=isal
check "a list is needed" refuses "'warn' needs a list" with warn
check "a list has no empty item" refuses "'laws' needs a list" with laws=gmp,
check "a switch takes no value" refuses "'check' takes no value" with check=no
check "a limit is a number" refuses "'limit' needs a number" with limit=3x
check "a self-test has a mode" refuses "'replace' or 'assert'" with self-test=all

# The plugin with another date in it, and a symbol that this compiler lacks, stands for one from
# another compiler.
date=$(sed -n 's/.*datestamp\[\] = "\(.*\)";/\1/p' "$("$GCC" -print-file-name=plugin)/include/plugin-version.h")
sed "s/$date/19870322/g; s/register_callback/register_fallback/g" "$plugin" >ccperm.so
foreign() { "$GCC" -fplugin=./ccperm.so -fsyntax-only empty.c; }
check "another compiler's plugin names the field" refuses 'the date differs' foreign
check "and says how to rebuild" refuses "make GCC=" foreign
