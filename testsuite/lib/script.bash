# What the test scripts share. Sourcing it makes $scratch, a folder that goes with the script.
# shellcheck disable=SC2034 # The scripts use these.

top=$PWD
plugin=$(realpath "$BUILD/ccperm.so")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# check WHAT COMMAND...: one PASS or FAIL line, and the command's output if it fails.
check() {
  local output
  if output=$("${@:2}" 2>&1); then
    echo "PASS: $1"
  else
    echo "FAIL: $1"
    echo "    ${output//$'\n'/$'\n'    }"
  fi
}

# says PATTERN COMMAND...: the command succeeds, and prints a match.
says() {
  local output status=0
  output=$("${@:2}" 2>&1) || status=$?
  echo "$output"
  ((status == 0)) && grep -qE -- "$1" <<<"$output"
}

# refuses PATTERN COMMAND...: the command fails, and prints a match.
refuses() {
  local output status=0
  output=$("${@:2}" 2>&1) || status=$?
  echo "$output"
  ((status != 0)) && grep -qE -- "$1" <<<"$output"
}

# calls COUNT FUNCTION FILE: the object or archive calls the function from so many places.
calls() {
  local found
  found=$(readelf -rW "$3" | grep -cw -- "$2")
  echo "$found calls to $2 in $3"
  ((found == $1))
}

# Runs the project's Makefile, for the compiler under test.
project_make() { make -s -C "$top" BUILD="$BUILD" GCC="$GCC" "$@"; }
