#!/usr/bin/env bash
# Installs for the whole system, from a clone of the last commit and from its package. Needs root.
# The system's folders are overlaid in a private mount namespace, so they do not change.
[[ ${1-} == inside ]] || exec unshare --mount bash "$0" inside
source testsuite/lib/script.bash
set -e
cd "$scratch"
mkdir layers elsewhere
mount -t tmpfs tmpfs layers
trap 'umount -l "$scratch/layers"; rm -rf "$scratch"' EXIT
for folder in /usr /var/lib/dpkg /var/log /var/cache; do
  mkdir -p layers$folder/{upper,work}
  mount -t overlay overlay -o "lowerdir=$folder,upperdir=layers$folder/upper,workdir=layers$folder/work" $folder
done
git clone -q "file://$top" one
git clone -q "file://$top" another/folder
set +e

in_clone() { make -s -j"$JOBS" -C "$scratch/$1" GCC=gcc "${@:2}"; }

folds_with() {
  cd "$scratch/elsewhere" && cp "$top/docs/builds/route.c" . &&
    gcc -O2 -Wall -Werror "$1" -c route.c && calls 1 distance route.o
}

finds_cmake_package() { cmake -S "$top/docs/builds" -B "$scratch/cmake$1" && cmake --build "$scratch/cmake$1"; }

try_installed() {
  check "$1: -fplugin=ccperm folds" folds_with -fplugin=ccperm
  check "$1: -fplugin=ccperm.so folds" folds_with -fplugin=ccperm.so
  check "$1: the command is on the path" says '^sat$' ccperm - <<<'(check-sat)'
  check "$1: pkg-config finds the library" says "^$2\$" pkg-config --variable=prefix ccperm
  check "$1: the manual is installed" links_resolve "$2/share/doc/ccperm/README.md"
  check "$1: CMake finds the package" finds_cmake_package "$2"
}

is_gone() { ! find layers/usr/upper -name '*ccperm*' ! -type c | grep .; }

# The manual's commands, as they stand there. This is root already.
follow_manual() {
  cd one && { echo 'sudo() { "$@"; }' && blocks sh <(sed -n '/^## Installing/,/^## /p' docs/builds.md); } |
    env -u GCC -u GXX -u BUILD HOME="$scratch/home" bash -e
}
check "the manual's three ways to install, in a clone" says "Use: gcc -fplugin=$scratch/home" follow_manual
try_installed 'make install' /usr/local

# by_ccache LAWS CALLS: with the manual's setting, and the plugin by its name alone.
by_ccache() {
  cd "$scratch/elsewhere" && echo "$1" >route.laws &&
    eval "$(blocks sh <(sed -n '/^## ccache/,/^## /p' "$top/docs/builds.md"))" &&
    CCACHE_DIR=$scratch/cache ccache gcc -O2 -fplugin=ccperm -fplugin-arg-ccperm-laws=route.laws \
      -c route.c && calls "$2" fare route.o
}
check "ccache folds by a law file" by_ccache 'fare: const, commutative' 1
check "and follows a change to it" by_ccache 'fare: const' 2
check "make uninstall" in_clone one uninstall
check "make uninstall leaves nothing" is_gone

check "the package installs" dpkg --install one/build/ccperm_*.deb
try_installed 'the package' /usr
check "the package goes" dpkg --purge ccperm
check "the package leaves nothing" is_gone

check "make deb, in another folder" in_clone another/folder deb
for file in one/build/{ccperm.so,ccperm,libccperm.a,ccperm_*.deb}; do
  check "two builds of ${file##*/} are the same" cmp "$file" "another/folder/build/${file##*/}"
done
