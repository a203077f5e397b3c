#!/usr/bin/env bash
# The option `scratch`: its argument, the life of its memory, threads, Fortran and other builds.
source testsuite/lib/script.bash
nests=testsuite/plugin/nests
option=-fplugin-arg-ccperm-scratch

# runs COMPILE...: builds a program, and runs it.
runs() {
  # shellcheck disable=SC2086 # The emulator may have arguments.
  "$@" -fchecking -w -o "$scratch/program" && OMP_WAIT_POLICY=passive ${EMULATOR:-} "$scratch/program"
}

for size in 0 64Q M -1 1.5G 99999999999G ""; do
  check "scratch=$size is refused" refuses "needs a size" cc "$option=$size" -S -x c /dev/null -o /dev/null
done

cat >"$scratch/sum.c" <<'END'
__attribute__((const, commutative)) double blend(double, double);
double total(const double *v, int n) {
  double sum = 0;
#pragma omp parallel for reduction(+ : sum)
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      sum += blend(v[i], v[j]);
  return sum;
}
END
check "with scratch a sum allocates" says calloc cc $option -O2 -S "$scratch/sum.c" -o -
check "without scratch it does not" leaves_calls 0 calloc cc -fopt-info-missed "$scratch/sum.c"
check "nor past the limit on changes" leaves_calls 0 calloc cc $option -fplugin-arg-ccperm-limit=0 "$scratch/sum.c"
check "nor in a freestanding program" leaves_calls 0 calloc cc $option -ffreestanding "$scratch/sum.c"
if [[ $("$GCC" -dumpmachine) == aarch64* ]]; then
  for instruction in ldar stlr; do
    check "threads use $instruction" says "$instruction" cc $option -O2 -fopenmp -S "$scratch/sum.c" -o -
  done
fi

"$GCC" -O2 -w -DRESULTS_ONLY -c "$nests/support/nests.c" -o "$scratch/support.o"
check "scratch with -O1 -g -fcompare-debug" \
  runs cc $option -O1 -g -fcompare-debug "$nests/scratch.c" "$scratch/support.o" -lm

lifetime=("$nests/support/lifetime.cc" -O2 -pthread "-Wl,--wrap=calloc,--wrap=free")
check "memory is freed, limited, and may be refused" runs cxx $option=64K -DLIMIT=65536 "${lifetime[@]}"
check "threads share scratch memory" runs cc $option -O2 -fopenmp "$nests/support/threads.c"

if [[ ${EMULATOR:-} ]]; then
  echo "UNSUPPORTED: sanitizers and Fortran under an emulator"
  exit
fi

check "LeakSanitizer finds no leak, and AddressSanitizer no fault" \
  runs cxx $option -DLIMIT='(256 << 20)' -fsanitize=address "${lifetime[@]}"

has_no_race() {
  cc $option -O2 -w -fopenmp -fsanitize=thread -DSTATIC_ONLY -c "$nests/support/threads.c" -o "$scratch/threads.o" &&
    "$GCC" -fsanitize=thread "$scratch/threads.o" "$nests/support/team.c" -o "$scratch/program" &&
    setarch -R "$scratch/program"
}
check "ThreadSanitizer finds no race" has_no_race

reduces_fortran() {
  local flags=(-O2 -fopenmp -J "$scratch" "$nests/support/pairs.f90" "$nests/support/apart.f90" -lgfortran -lm)
  printf 'measures::%s: pure, commutative\n' weight gap >"$scratch/pairs.laws"
  echo 'apart: pure, commutative, stable' >>"$scratch/pairs.laws"
  "$GCC" "${flags[@]}" -o "$scratch/plain" &&
    cc $option -fchecking -fplugin-arg-ccperm-laws="$scratch/pairs.laws" "${flags[@]}" \
      -fopt-info-loop-optimized-missed="$scratch/remarks" -o "$scratch/program" || return
  grep ccperm "$scratch/remarks"
  (($(grep -c "with scratch memory" "$scratch/remarks") == 5)) &&
    [[ $("$scratch/program") == "$("$scratch/plain")" ]]
}
check "five Fortran nests are reduced, and keep every bit" reduces_fortran
