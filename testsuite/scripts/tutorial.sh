#!/usr/bin/env bash
# Types the commands of the README and the tutorial into a shell, at the top of a checkout that is
# built but not installed. Their whole output must be what the page shows, apart from times.
source testsuite/lib/script.bash
mkdir "$scratch"/{bin,clone,home}
ln -s "$(command -v "$GCC")" "$scratch/bin/gcc"
ln -s "$(realpath "$BUILD")" "$scratch/clone/build"
cp -r docs "$scratch/clone"
cd "$scratch/clone" || exit
ulimit -c 0

replay() {
  local command
  blocks console "$1" | sed -n 's/^\$ //p' | while read -r command; do
    printf 'echo %q\n%s\n' "\$ $command" "$command"
  done >"$scratch/commands"
  env -u TIMEFORMAT HOME="$scratch/home" PATH="$scratch/bin:$PATH" bash "$scratch/commands" 2>&1 </dev/null |
    sed -E 's/.*: line [0-9]+: .* Aborted .*/Aborted/'
}

without_times() { sed -E 's/^(real|user|sys)\s+[0-9m.]+s$/\1/'; }

for page in README.md docs/tutorial.md; do
  check "the transcripts in $page" \
    diff <(blocks console "$top/$page" | without_times) <(replay "$top/$page" | without_times)
done
