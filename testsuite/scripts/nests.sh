#!/usr/bin/env bash
# Nests give the same results under each way of compiling, and those left alone the same object.
source testsuite/lib/script.bash
nests=testsuite/plugin/nests
"$GCC" -O2 -w -DRESULTS_ONLY -c "$nests/support/nests.c" -o "$scratch/support.o"

runs() {
  cc -fchecking -w "$@" "$nests"/{groups,values,memory}.c "$scratch/support.o" -lm \
    -o "$scratch/program" && "$scratch/program"
}

check "nests with -O1 -g -fcompare-debug" runs -O1 -g -fcompare-debug
check "nests with -O3 -flto" runs -O3 -flto -fwrapv -fno-strict-aliasing
check "nests with -O0 and check" runs -O0 -fplugin-arg-ccperm-check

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
    cc -w "${flags[@]}" -fplugin-arg-ccperm-warn=symmetric-loop "${@:3}" \
      -c "$scratch/refused.c" -o "$scratch/ours.o" || return
  cmp -s "$scratch/plain.o" "$scratch/ours.o"
  (($? == $1))
}

check "a nest that is left alone leaves the object alone" compares 0 -O3
check "a nest that is reduced does not" compares 1 "-O2 -DREDUCIBLE"
check "no nest is reduced at -Os" compares 0 "-Os -DREDUCIBLE"
check "no nest is reduced under no-fold" compares 0 "-O2 -DREDUCIBLE" -fplugin-arg-ccperm-no-fold
