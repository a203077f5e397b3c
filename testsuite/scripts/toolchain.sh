#!/usr/bin/env bash
# The plugin in each of GCC's compilers, and beside the options that trouble plugins.
source testsuite/lib/script.bash
cd "$scratch" || exit

strict_cc() { cc -O2 -Wall -Werror -fchecking "$@"; }
strict_cxx() { cxx -O2 -Wall -Werror -fchecking "$@"; }

# folds COMMAND...: compiles, and of two calls to mix one is left.
folds() { "$@" -c -o out.o && calls 1 mix out.o; }

cat >mix.h <<'END'
#ifdef __cplusplus
extern "C"
#endif
__attribute__((const, commutative)) int mix(int, int);
END
echo 'int both(int a, int b) { return mix(a, b) + mix(b, a); }' >body.c
cat mix.h body.c >both.c

exports=$(nm -D --defined-only --format=just-symbols "$plugin" | xargs)
check "exports two symbols" test "$exports" = 'plugin_init plugin_is_GPL_compatible'
other_libraries() { readelf -d "$plugin" >dynamic && sed -nE '/\[(lib[cm]\.so|ld-linux)/d; /NEEDED/p' dynamic; }
check "needs no library but C's" is_silent other_libraries

# The plugin's references are weak, so it would load where a symbol is missing. This copy would not.
for language in c c++ f95; do
  check "the compiler for $language has every symbol" \
    "$GCC" -fplugin="${plugin%/*}/strict/ccperm.so" -fsyntax-only -nostdinc -w -x $language /dev/null
done
lto1_has_every_symbol() {
  "$GCC" -w -flto -c both.c -o lto.o &&
    "$GCC" -fplugin="${plugin%/*}/strict/ccperm.so" -flto -r -flinker-output=nolto-rel lto.o -o out.o
}
check "so has lto1" lto1_has_every_symbol
check "no constructor runs before the compiler's version is checked" \
  never_says _GLOBAL__sub_I nm "$plugin"

check "without the plugin both calls stay" refuses '^2 calls' folds "$GCC" -O2 both.c
check "folds in cc1" folds strict_cc both.c
check "folds in cc1plus" folds strict_cxx -x c++ both.c

# The two calls meet only once the link has inlined one file into the other.
cat mix.h - >swapped.c <<<'int swapped(int a, int b) { return mix(b, a); }'
cat mix.h - >apart.c <<<'int swapped(int, int); int main(int a, char **v) { return mix(a, **v) + swapped(a, **v); }'
echo 'int mix(int a, int b) { return a + b; }' >mix.c
# link_leaves COUNT LINK...
link_leaves() {
  strict_cc -flto -c apart.c swapped.c && "$GCC" -c mix.c &&
    "${@:2}" -flto -Wl,--emit-relocs apart.o swapped.o mix.o -o linked && calls "$1" mix linked
}
check "a link without the plugin leaves both calls" link_leaves 2 "$GCC" -O2
check "folds in lto1" link_leaves 1 strict_cc

cat >sum.f90 <<'END'
program sum
  real :: x(3) = [3, 4, 12]
  print '(i0)', nint(hypot(hypot(x(1), x(2)), x(3)))
end program
END
in_f951() { strict_cc -fplugin-arg-ccperm-help sum.f90 -lgfortran -lm -o sum && [[ $(./sum) == 13 ]]; }
check "loads in f951" says "ccperm's options" in_f951

# The header is gone, so the laws can come only from its precompiled form.
with_precompiled_header() {
  mkdir "$2" && cp mix.h "$2/laws.h" && "$1" -x "$2-header" "$2/laws.h" && rm "$2/laws.h" &&
    folds "$1" -x "$2" -Winvalid-pch -include "$2/laws.h" "${collect[@]}" body.c
}
collect=(--param=ggc-min-expand=0 --param=ggc-min-heapsize=0)
check "laws survive a precompiled C header" with_precompiled_header strict_cc c
check "laws survive a precompiled C++ header" with_precompiled_header strict_cxx c++

cat >macros.c <<'END'
#include <ccperm.h>
CCPERM_CONST CCPERM_COMMUTATIVE int mix(int, int);
END
cat body.c >>macros.c
check "folds under -save-temps" folds strict_cc -save-temps macros.c
check "folds under -pipe -g3" folds strict_cc -pipe -g3 macros.c

cat mix.h - >parallel.c <<'END'
void fill(int n, int *out) {
#pragma omp parallel for
  for (int i = 0; i < n; i++)
    out[i] = mix(i, n) + mix(n, i);
}
END
check "folds in an OpenMP region" folds strict_cc -fopenmp parallel.c
check "folds in an OpenMP region in C++" folds strict_cxx -x c++ -fopenmp parallel.c

cat - body.c >scoped.c <<'END'
#ifdef __cplusplus
extern "C"
#endif
[[gnu::const, ccperm::commutative]] int mix(int, int);
END
if (($("$GCC" -dumpfullversion | cut -d. -f1) >= 12)); then
  for ignored in ccperm:: ccperm::commutative; do
    check "folds under -Wno-attributes=$ignored" folds strict_cc -std=c2x -Wno-attributes=$ignored scoped.c
    check "folds under -Wno-attributes=$ignored in C++" \
      folds strict_cxx -x c++ -Wno-attributes=$ignored scoped.c
  done
fi

every_option=(-fplugin-arg-ccperm-{report,infer,warn=all} -Wno-error)
check "survives forced garbage collection" folds strict_cc "${collect[@]}" "${every_option[@]}" both.c
check "survives forced garbage collection in C++" \
  folds strict_cxx -x c++ "${collect[@]}" "${every_option[@]}" both.c
