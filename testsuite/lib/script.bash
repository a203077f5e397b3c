# What the test scripts share. Sourcing it makes $scratch, a folder that goes with the script.
# shellcheck disable=SC2034 # The scripts use these.

top=$PWD
plugin=$(realpath "$BUILD/ccperm.so")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# shows_crash OUTPUT: the driver exits with 1 after a crash too, so only its message tells. A crash
# that follows an error is reported as confusion.
shows_crash() {
  [[ $1 =~ internal\ compiler\ error|confused\ by\ earlier\ errors|signal\ terminated\ program ]]
}

# check WHAT COMMAND...: one PASS or FAIL line, and the command's output if it fails.
check() {
  local output
  if output=$("${@:2}" 2>&1) && ! shows_crash "$output"; then
    echo "PASS: $1"
  else
    echo "FAIL: $1"
    echo "    ${output//$'\n'/$'\n'    }"
  fi
}

# ends_with STATUS PATTERN COMMAND...: the status is a pattern of the shell's. A crash never passes.
ends_with() {
  local output status=0
  output=$("${@:3}" 2>&1) || status=$?
  echo "$output"
  # shellcheck disable=SC2053 # A pattern.
  [[ $status == $1 ]] && ! shows_crash "$output" && grep -qE -- "$2" <<<"$output"
}

# says PATTERN COMMAND...: the command succeeds, and prints a match.
says() { ends_with 0 "$@"; }

# refuses PATTERN COMMAND...: the command fails, and prints a match.
refuses() { ends_with '[1-9]*' "$@"; }

# is_silent COMMAND...: the command succeeds, and prints nothing.
is_silent() {
  local output
  output=$("$@" 2>&1) && [[ -z $output ]] && return
  echo "$output"
  return 1
}

# never_says PATTERN COMMAND...: the command succeeds, and prints no match.
never_says() {
  local output
  output=$("${@:2}" 2>&1) || { echo "$output" && return 1; }
  ! grep -E -- "$1" <<<"$output"
}

cc() { "$GCC" -fplugin="$plugin" -I"$top/attributes" "$@"; }
cxx() { "$GXX" -fplugin="$plugin" -I"$top/attributes" "$@"; }

# calls COUNT FUNCTION FILE: the object or archive calls the function from so many places.
calls() {
  local relocations found
  relocations=$(readelf -rW "$3") || return
  found=$(grep -cw -- "$2" <<<"$relocations")
  echo "$found calls to $2 in $3"
  ((found == $1))
}

# leaves_calls COUNT FUNCTION COMPILE...: likewise, for what the compile makes at -O2.
leaves_calls() { "${@:3}" -O2 -c -o "$scratch/calls.o" && calls "$1" "$2" "$scratch/calls.o"; }

# blocks LANGUAGE PAGE: the lines of the page's fenced blocks in that language.
blocks() { awk -v fence='```'"$1" '/^```/ { inside = !open && $0 == fence; open = !open; next } inside' "$2"; }

# Runs the project's Makefile, for the compiler under test.
project_make() { make -s -C "$top" BUILD="$BUILD" GCC="$GCC" "$@"; }

# links_resolve PAGE: each relative link leads to a file, and to a heading if it names one.
links_resolve() {
  local target file
  while read -r target; do
    file=${1%/*}/${target%%#*}
    [[ $target != \#* ]] || file=$1
    [[ -e $file ]] || { echo "no $target" && return 1; }
    [[ $target != *#* ]] || grep -qix "#* ${target#*#}" <(sed "s/[\`',:]//g; s/\([a-z]\) /\1-/gi" "$file") ||
      { echo "no heading for $target" && return 1; }
  done < <(grep -oE '\]\([^): ]+\)' "$1" | sed -E 's/^..(.*).$/\1/')
}
