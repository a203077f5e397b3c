# What the scripts on laws and options share. They run in a scratch folder.
set -uo pipefail
top=$PWD
plugin=$(realpath "$BUILD/ccperm.so")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

cc() { "$GCC" -fplugin="$plugin" -I"$top/attributes" "$@"; }
cxx() { "$GXX" -fplugin="$plugin" -I"$top/attributes" "$@"; }

verdict() {
  if (($1 == 0)); then echo "PASS: $2"; else echo "FAIL: $2" && cat output; fi
}

# succeeds WHAT COMMAND...
succeeds() {
  "${@:2}" >output 2>&1
  verdict $? "$1"
}

# ends_with STATUS WHAT PATTERN COMMAND...
ends_with() {
  "${@:4}" >output 2>&1
  (($? == $1)) && grep -qE -- "$3" output && ! grep -q 'internal compiler error' output
  verdict $? "$2"
}
prints() { ends_with 0 "$@"; }
refuses() { ends_with 1 "$@"; }

# calls COUNT NAME COMMAND...: whether the optimised code calls NAME just COUNT times.
calls() {
  rm -f optimized
  "${@:3}" -O2 -fdump-tree-optimized=optimized && (($(grep -cF "= $2 (" optimized) == $1))
}
