#!/usr/bin/env bash
# The manual's examples of the command and the library give what it shows.
set -uo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
ln -s "$(realpath "$BUILD")" "$scratch/build"
ln -s "$PWD"/{ccperm-core,docs,testsuite} "$scratch"

blocks() { awk -v fence='```'"$1" '/^```/ { inside = $0 == fence; next } inside' "$2"; }

same() {
  if diff "$2" "$3"; then echo "PASS: $1"; else echo "FAIL: $1"; fi
}

replay() {
  blocks console "$1" | sed -n 's/^\$ //p' | while read -r command; do
    echo "\$ $command"
    (cd "$scratch" && bash -c "$command" 2>&1 </dev/null)
  done
}

for page in docs/command.md docs/library.md; do
  same "the transcripts in $page" <(blocks console "$page" | grep . || echo none) <(replay "$page")
done
same "the example in docs/library.md" <(blocks c docs/library.md) docs/examples/library.c
same "the example in docs/ccperm.1" <(echo unsat) \
  <(sed -n '/^\.EX/,/^\.EE/{/^\./d;s/\\-/-/g;p}' docs/ccperm.1 | "$BUILD/ccperm" -)
