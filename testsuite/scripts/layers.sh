#!/usr/bin/env bash
# The lint of layers refuses each kind of include that goes the wrong way.
source testsuite/lib/script.bash
cd "$scratch" || exit

# lint_include FILE HEADER: lints a tree whose only include is of HEADER, in FILE.
lint_include() {
  rm -rf plugin ccperm-core
  mkdir -p plugin/{support,numbering,folding,nests,other} ccperm-core
  touch plugin/folding/plan.h
  echo "#include \"$2\"" >"$1"
  "$top"/testsuite/lib/check-layers
}

check "a lower layer may be included" lint_include plugin/nests/a.cc plugin/numbering/numbering.h
check "a higher one may not" refuses 'a.cc:1: error: plugin/support may not' \
  lint_include plugin/support/a.cc plugin/numbering/numbering.h
check "nor may a sibling" refuses 'may not' lint_include plugin/nests/a.cc plugin/folding/plan.h
check "by a relative path either" refuses 'may not' lint_include plugin/nests/a.cc ../folding/plan.h
check "the core includes nothing of the plugin" refuses 'may not' \
  lint_include ccperm-core/a.c plugin/support/options.h
check "the numbering's state is private" refuses 'is private' \
  lint_include plugin/nests/a.cc plugin/numbering/state.h
check "a new folder needs a layer" refuses 'has no layer' \
  lint_include plugin/other/a.cc plugin/support/options.h
