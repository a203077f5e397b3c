#!/usr/bin/env bash
# The plugin's options, and what it does to a compiler that it was not built for.
# shellcheck source=testsuite/laws/checks.bash
source testsuite/laws/checks.bash

echo 'int main(void) { return 0; }' >empty.c
with() { cc -fsyntax-only empty.c "${@/#/-fplugin-arg-ccperm-}"; }

prints "help lists the options" 'warn=LIST' with help
succeeds "every option is taken" with report no-fold infer check warn=none,all,no-impure laws=none,c
refuses "an unknown option gets the nearest" "option 'reprot'; did you mean 'report'" with reprot
refuses "one with nothing near points to help" "ccperm-help' lists them" with xyzzy
refuses "an unknown warning gets the nearest" "did you mean 'tautology'" with warn=no-tautolgy
refuses "an unknown pack gets the nearest" "did you mean 'isa-l'" with laws=isal
refuses "a list is needed" "'warn' needs a list" with warn
refuses "a list has no empty item" "'laws' needs a list" with laws=gmp,
refuses "a switch takes no value" "'check' takes no value" with check=no

# The plugin with another date in it stands for one from another compiler.
date=$(sed -n 's/.*datestamp\[\] = "\(.*\)";/\1/p' "$("$GCC" -print-file-name=plugin)/include/plugin-version.h")
sed "s/$date/19870322/" "$plugin" >ccperm.so
foreign() { "$GCC" -fplugin=./ccperm.so -fsyntax-only empty.c; }
refuses "another compiler's plugin names the field" 'the date differs' foreign
refuses "and says how to rebuild" "make GCC=" foreign
