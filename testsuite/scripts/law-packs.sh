#!/usr/bin/env bash
# Each line of each pack is true of the real library, and reaches its declaration there.
source testsuite/lib/script.bash
set -euo pipefail
shopt -s extglob
if [[ ${EMULATOR:-} ]]; then
  echo "UNSUPPORTED: the libraries are the host's"
  exit
fi

read -ra glib <<<"$(pkg-config --cflags glib-2.0)"
"$GXX" -std=c++20 -Wall -Wextra -Werror -fno-builtin -frounding-math -fsignaling-nans \
  -I"$BUILD" -Iccperm-core/include -iquote ccperm-core \
  "${glib[@]}" -fplugin="$BUILD/ccperm.so" -fplugin-arg-ccperm-laws=gmp,glib,gsl,isa-l \
  -fdump-ipa-cgraph="$scratch/dump" testsuite/laws/pack-check.cc -o "$scratch/check" \
  "$BUILD/libccperm.a" -liberty -lgmp -lglib-2.0 -lgsl -lgslcblas -lisal
"$scratch/check"

missing=$(comm -23 <(sed -nE '/^[^#[]/s/(\(|: ).*//p' attributes/!(sorts).laws | sort -u) \
  <(sed -nE 's/^ccperm laws of ([^< ]+)(<.*>)?: .*/\1/p' "$scratch/dump" | sort -u))
check "the plugin gives each line to its function" diff - /dev/null < <(printf %s "$missing")

# C has other declarations than C++, and typedefs where C++ has types.
standard=$(sed -n '/^[^#[]/s/(.*//p' attributes/c.laws | sort -u)
{
  printf '#include <%s>\n' arpa/inet.h math.h string.h strings.h time.h wchar.h
  echo "void *const all[] = {$(paste -sd, <<<"$standard")};"
} >"$scratch/all.c"
cc -D_GNU_SOURCE -fno-builtin -c "$scratch/all.c" -o /dev/null -fdump-ipa-cgraph="$scratch/dump"
check "and so it does in C" diff - <(sed -nE 's/^ccperm laws of (\w+): .*/\1/p' "$scratch/dump" | sort -u) \
  <<<"$standard"

"$GXX" -std=c++20 -w "${glib[@]}" -fplugin="$plugin" -S testsuite/laws/sorts.cc -o /dev/null \
  -fdump-ipa-cgraph="$scratch/dump"
elsewhere='^(qsort_s|heapsort|mergesort|g_sort_array|g_ptr_array_sort_values.*)$'
check "each function that sorts has its comparator marked, and no search has" diff \
  <(sed -nE '/^[^#]/s/(\(|: ).*//p' attributes/sorts.laws | grep -vE "$elsewhere" | sort -u) \
  <(sed -nE '/^ccperm properties of /{s///; s/: sorts_by.*//; s/__cxx11:://; s/<int[^>]*>::/::/; s/[<(].*//; p}' \
    "$scratch/dump" | sort -u)
