#!/usr/bin/env bash
# Nests give the same results under each way of compiling, and those left alone the same object.
set -u
nests=testsuite/plugin/nests
plugin=(-fplugin="$BUILD/ccperm.so" -fchecking)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$GCC" -O2 -w -DRESULTS_ONLY -c "$nests/support/nests.c" -o "$scratch/support.o"

verdict() {
  if "${@:2}"; then echo "PASS: $1"; else echo "FAIL: $1"; fi
}

runs() {
  "$GCC" "${plugin[@]}" -w "$@" "$nests"/{groups,values,memory}.c "$scratch/support.o" -lm \
    -o "$scratch/program" && "$scratch/program"
}

verdict "nests with -O1 -g -fcompare-debug" runs -O1 -g -fcompare-debug
verdict "nests with -O3 -flto" runs -O3 -flto -fwrapv -fno-strict-aliasing
verdict "nests with -O0 and check" runs -O0 -fplugin-arg-ccperm-check

cat >"$scratch/refused.c" <<'END'
__attribute__((pure, commutative)) double apart(const double *, const double *);
__attribute__((const, commutative)) double blend(double, double);
__attribute__((const, commutative)) static double product(double a, double b) { return a * b; }
#define PAIRS for (unsigned i = 0; i < n; i++) for (unsigned j = 0; j < n; j++)
void unbounded(double *out, double *v, unsigned n) { PAIRS out[i * n + j] = apart(v + i, v + j); }
void weighted(double *out, double *v, unsigned n) { PAIRS out[i * n + j] = blend(v[i], v[j]) * i; }
void cheap(double *out, double *v, unsigned n) { PAIRS out[i * n + j] = product(v[i], v[j]); }
#ifdef REDUCIBLE
void table(double *out, double *v, unsigned n) { PAIRS out[i * n + j] = blend(v[i], v[j]); }
#endif
END

# compares EXPECTED FLAGS [PLUGIN_FLAG]: EXPECTED is the status of cmp.
compares() {
  local flags
  read -ra flags <<<"$2"
  "$GCC" -w "${flags[@]}" -c "$scratch/refused.c" -o "$scratch/plain.o" &&
    "$GCC" -w "${flags[@]}" "${plugin[@]}" -fplugin-arg-ccperm-warn=symmetric-loop "${@:3}" \
      -c "$scratch/refused.c" -o "$scratch/ours.o" -fno-checking || return
  cmp -s "$scratch/plain.o" "$scratch/ours.o"
  (($? == $1))
}

verdict "a nest that is left alone leaves the object alone" compares 0 -O3
verdict "a nest that is reduced does not" compares 1 "-O2 -DREDUCIBLE"
verdict "no nest is reduced at -Os" compares 0 "-Os -DREDUCIBLE"
verdict "no nest is reduced under no-fold" compares 0 "-O2 -DREDUCIBLE" -fplugin-arg-ccperm-no-fold
