#!/usr/bin/env bash
# Runs the examples of the README and the manual. In a page:
#   - a block of code is a file, named in a comment on its first line, or lines from docs/examples;
#   - a console block is a transcript, from the top of the checkout or from docs/examples;
#   - any other block that holds diagnostics shows some of those that the examples give.
# The sh blocks are for testsuite/toolchains. tutorial.sh replays the README and the tutorial.
source testsuite/lib/script.bash
pages=("$top"/README.md "$top"/docs/*.md "$top"/docs/internals/*.md)
cp docs/examples/* docs/tutorial/rank.c "$scratch"
ln -s "$(realpath "$BUILD")" "$scratch/build"
ln -s "$top"/{ccperm-core,docs} "$scratch"
# A copy, since ccperm-scan prints the real path of a file that it reaches through a link.
cp -r testsuite "$scratch"
cd "$scratch" || exit
ulimit -c 0

awk '/^```/ { file = ""; first = open = !open; next }
     first && /^(\/\*|\/\/|#|!) [a-z-]+\.(c|cc|f90|laws)( |$)/ { file = $2 }
     { first = 0 } file { print >file }' "${pages[@]}"

# As if it were installed, and without the lines that only show where a diagnostic is.
mkdir bin
cat >bin/gcc <<END
#!/bin/bash
set -o pipefail
export CPATH='$top/attributes' LD_LIBRARY_PATH='${plugin%/*}'
'$(command -v "$GCC")' -fdiagnostics-plain-output "\$@" 2>&1 | sed '/: In function /d'
END
chmod +x bin/gcc
# The driver chooses the language by the name of the source.
ln -s gcc bin/gfortran

replay() {
  blocks console "$1" | sed -n 's/^\$ //p' | while read -r command; do
    echo "\$ $command"
    PATH=$scratch/bin:$PATH bash -c "$command" 2>&1 </dev/null | grep -v ' Aborted  *\./a.out'
  done
}

# is_among FILE...: fails on each line of its input that is no line of the files, spacing aside.
is_among() { ! sed 's/^ *//' | grep . | grep -vxFf <(sed 's/^ *//' "$@"); }

shows_real_code() {
  { blocks c "$1" && blocks cpp "$1"; } | sed 's|  */\* fix: .*||' | is_among ./*.c ./*.cc
}

{
  cc -c mistakes.c collapse.c
  cc -c report.c -fplugin-arg-ccperm-report
} >printed 2>&1
shows_real_diagnostics() {
  ! shows_crash "$(<printed)" && blocks '' "$1" | grep -E '(warning|error|note): ' | is_among printed
}

for page in "${pages[@]}"; do
  name=${page#"$top"/}
  check "the links of $name" links_resolve "$page"
  if [[ $name != README.md && $name != docs/tutorial.md ]] && grep -q '^```console' "$page"; then
    check "the transcripts in $name" diff <(blocks console "$page") <(replay "$page")
  fi
  if grep -qE '^```c(pp)?$' "$page"; then check "the code in $name" shows_real_code "$page"; fi
  if blocks '' "$page" | grep -qE '(warning|error|note): '; then
    check "the diagnostics in $name" shows_real_diagnostics "$page"
  fi
done

is_linked() { grep -qE "\]\(([a-z/]*/)?$1\)" "$top/README.md" docs/internals/README.md; }
unlisted_pages() { for page in "${pages[@]##*/}"; do is_linked "$page" || echo "$page"; done; }
check "every page is in a table of contents" is_silent unlisted_pages

phony_targets() { project_make -qp clean | sed -n 's/^\.PHONY: //p' | tr ' ' '\n' | sort -u; }
# shellcheck disable=SC2016 # Markdown's quotes.
listed_targets() {
  { sed -n '/^| target |/,/^$/p' docs/make-targets.md | cut -d'|' -f2 && tail -n 1 docs/make-targets.md; } |
    grep -oP '`[^`]+`' | tr -d '`' | sort
}
check "make-targets.md lists every target, and no other" diff <(phony_targets) <(listed_targets)

options_in_help() { cc -fplugin-arg-ccperm-help -fsyntax-only -xc /dev/null 2>&1 | grep -oP '^  \K[a-z-]+' | sort; }
listed_options() { grep -oP '^\| `\K[a-z][a-z-]*' docs/options.md | sort; }
check "options.md lists every option, and no other" diff <(options_in_help) <(listed_options)

check "the whole of library.c is in its page" diff <(blocks c "$top/docs/library.md") library.c
check "the example in the man page" says '^unsat$' \
  build/ccperm <(sed -n '/^\.EX/,/^\.EE/{/^\./d;s/\\-/-/g;p}' docs/ccperm.1)
check "attributes.c makes one call" leaves_calls 1 gcd cc -Wall -Werror attributes.c
check "paint.c makes one call" leaves_calls 1 blend cc paint.c -fplugin-arg-ccperm-laws=paint.laws
check "macros.c is clean" cc -Wall -Werror -c macros.c
check "members.cc is clean" cxx -Wall -Werror -c members.cc

# in_table PAGE HEADING FILE: the file has each piece of code in that table's last column.
in_table() {
  local piece pieces
  # shellcheck disable=SC2016 # Markdown's quotes.
  pieces=$(sed -n "/^| $2 |/,/^\$/s/^|[^|]*|//p" "docs/$1" | grep -oP '`[^`]+`' | tr -d '`')
  while read -r piece; do
    grep -qF -- "${piece:?}" "$3" || { echo "$3 lacks $piece" && return 1; }
  done <<<"$pieces"
}
check "folds.c has the table of what folds" in_table folding.md situation folds.c
check "quiet.cc has the table of what gets no warning" in_table diagnostics.md 'why the values are equal' quiet.cc
check "and gets none" cxx -Werror -c quiet.cc

cc -O2 -c folds.c -fopt-info-optimized=remarks || rm -f remarks
grep -n 'goes \*/' folds.c | while IFS=: read -r line text; do
  check "folds.c:$line:$text" grep -E "^folds.c:$line:.* folded a call" remarks
done
unrolled_calls() { cc -O3 -S folds.c && sed -n '/^unrolled:/,/\.size/p' folds.s | grep -cP '\tf(@PLT)?$'; }
check "a 4 by 4 sum makes 10 calls" says '^10$' unrolled_calls
