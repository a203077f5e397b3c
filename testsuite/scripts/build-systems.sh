#!/usr/bin/env bash
# The examples in docs/builds, on an installed copy, and ccache.
source testsuite/lib/script.bash
project_make install PREFIX="$scratch/prefix" >/dev/null
cd "$scratch" || exit
unset CFLAGS CPPFLAGS LDFLAGS "${!CCACHE_@}"
export CC=$GCC CCACHE_DIR=$scratch/cache
export PKG_CONFIG_PATH=$scratch/prefix/lib/pkgconfig CMAKE_PREFIX_PATH=$scratch/prefix

by_make() { make CC="$CC"; }
by_cmake() { { [[ -d out ]] || cmake -B out -DCMAKE_BUILD_TYPE=Release; } && cmake --build out; }
by_meson() { { [[ -d out ]] || meson setup --fatal-meson-warnings out; } && ninja -C out; }

# leaves SYSTEM CALLS_TO_DISTANCE CALLS_TO_FARE
leaves() {
  local object
  "by_$1" && object=$(find . -name 'route*.o') && calls "$2" distance "$object" && calls "$3" fare "$object"
}

enter_example() { cp -r "$top/docs/builds" "$scratch/$1" && cd "$scratch/$1" || exit; }

for system in make cmake meson; do
  for compiler in "$GCC" "ccache $GCC"; do
    enter_example "$system-${compiler//[ \/]/-}"
    CC=$compiler
    check "the $system example folds, with $compiler" leaves $system 1 1
    echo 'fare: const' >route.laws
    check "and follows a change of laws" leaves $system 1 2
  done
done
CC=$GCC

tidy_passes() {
  local tidy=(clang-tidy '--checks=-*,clang-diagnostic-*,clang-analyzer-core.*' '--warnings-as-errors=*' route.c)
  ! "${tidy[@]}" -p out && "$scratch/prefix/bin/ccperm-for-clang" out && "${tidy[@]}" -p out/for-clang
}
for system in cmake meson; do
  enter_example "$system a=b,c=d"
  CMAKE_EXPORT_COMPILE_COMMANDS=ON check "the $system example folds where its path has = and ," leaves $system 1 1
  check "clang-tidy accepts its database without our flags" tidy_passes
done

# A C++ program under link-time optimisation, on the core library.
enter_example cmake-program
cat >main.cc <<'END'
#include <ccperm.h>
#include <ccperm/closure.h>
static_assert(CCPERM_ENABLED, "the plugin is loaded");
int main() { ccperm_closure_free(ccperm_closure_new(false)); }
END
sed -i 's/project(route C)/project(route C CXX)/' CMakeLists.txt
cat >>CMakeLists.txt <<'END'
add_executable(program main.cc)
set_property(TARGET program PROPERTY INTERPROCEDURAL_OPTIMIZATION ON)
target_link_libraries(program ccperm::plugin ccperm::core)
ccperm_laws(program route.laws)
END
CXX=$GXX check "CMake builds a C++ program on both targets" by_cmake
check "its link step has the plugin" grep -- '-fplugin=.*-fplugin-arg' out/CMakeFiles/program.dir/link.txt

enter_example meson-program
echo 'int main(void) { return 0; }' >main.c
echo "executable('program', 'main.c', dependencies: ccperm, override_options: 'b_lto=true')" >>meson.build
check "Meson builds a program" by_meson
check "its link step has the plugin too" grep 'LINK_ARGS.*-fplugin=.*-fplugin-arg' out/build.ninja

# A compiler whose plugin was installed under another prefix, with a link in GCC's own folder.
enter_example cmake-two-prefixes
cp -r "$scratch/prefix" headers-only && mkdir plugins && rm -r headers-only/lib/ccperm
# shellcheck disable=SC2016 # The mock expands these.
printf '#!/bin/sh\ncase $1 in -print-file-name=plugin) echo %q ;; *) exec %q "$@" ;; esac\n' \
  "$PWD/plugins" "$GCC" >other-gcc && chmod +x other-gcc
across_prefixes() { rm -rf out && CC=$PWD/other-gcc CMAKE_PREFIX_PATH=$PWD/headers-only leaves cmake 1 1; }
check "CMake names a missing plugin" refuses 'make install' across_prefixes
cp "$plugin" plugins
check "and finds one in GCC's plugin folder" across_prefixes

for system in cmake meson; do
  enter_example $system-clang
  CC=clang check "the $system example builds under Clang" leaves $system 2 2
done

# cached EXTRA_FILES PLUGIN_FLAG...: compiles, and prints whether ccache hit or missed.
cached() {
  ccache --zero-stats >/dev/null
  CCACHE_EXTRAFILES=$1 ccache "$GCC" -O2 -I"$top/attributes" -c route.c "${@:2}" \
    -fplugin-arg-ccperm-laws=route.laws || return
  ccache --print-stats | grep -P '^(cache_miss|.*cache_hit)\t1'
}
by_path() { cached route.laws -fplugin=./plugins/ccperm.so; }
by_name() { cached route.laws:plugins/ccperm.so -iplugindir=plugins -fplugin=ccperm; }

for compile in by_path by_name; do
  enter_example $compile
  install -D "$plugin" plugins/ccperm.so
  check "ccache $compile misses at first" says miss $compile
  check "ccache $compile then hits" says hit $compile
  check "ccache $compile keeps the folded object" calls 1 fare route.o
  echo 'fare: const' >route.laws
  check "ccache $compile misses after a change of laws" says miss $compile
  check "ccache $compile follows the new laws" calls 2 fare route.o
  echo >>plugins/ccperm.so
  check "ccache $compile misses after a change of plugin" says miss $compile
done
