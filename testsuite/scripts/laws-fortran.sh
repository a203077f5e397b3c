#!/usr/bin/env bash
# Which Fortran procedures the names in a law file match.
source testsuite/lib/script.bash
set -uo pipefail
cd "$scratch" || exit
if [[ ${EMULATOR:-} ]]; then
  echo "UNSUPPORTED: no Fortran cross compiler"
  exit
fi

gap() {
  printf '%s\n' 'pure integer function gap(a, b)' 'integer, intent(in) :: a, b' "gap = $1" 'end function'
}
module() { echo -e "module $1\ncontains\n$(gap "$2")\nend module" >"$1.f90"; }
caller() { echo -e "integer function both(a, b)\n$2\ninteger :: a, b\nboth = gap(a, b) * gap(b, a)\nend" >"$1"; }
module geo 'abs(a - b)'
module clock 'a - b'
caller uses-geo.f90 'use geo'
caller uses-clock.f90 'use clock'
caller external.f90 'integer, external :: gap'

# named NAME ARGUMENT...
named() { echo "$1: pure, commutative" >my.laws && cc -Werror -fplugin-arg-ccperm-laws=my.laws -c "${@:2}"; }
mkdir modules
"$GCC" -c geo.f90
check "a bare name matches the only procedure" leaves_calls 1 __geo_MOD_gap named gap uses-geo.f90
check "and an external one" leaves_calls 1 gap_ named gap external.f90
check "but not in the file of its module" says "my.laws:1: .*write 'geo::gap'" named gap geo.f90
check "a leading :: means the external one" leaves_calls 2 __geo_MOD_gap named ::gap uses-geo.f90

"$GCC" -c clock.f90 -Jmodules
check "a qualified name matches" leaves_calls 1 __geo_MOD_gap named geo::gap uses-geo.f90 -Imodules
check "in any case of letters" leaves_calls 1 __geo_MOD_gap named Geo::GAP uses-geo.f90
check "but not in another module" leaves_calls 2 __clock_MOD_gap named geo::gap uses-clock.f90 -Imodules
check "an ambiguous name matches neither" leaves_calls 2 __clock_MOD_gap named gap uses-clock.f90 -Imodules
check "and gets a message" says "my.laws:1: 'gap' is ambiguous.*'clock::gap' or 'geo::gap'" \
  named gap uses-geo.f90 -Imodules
cat geo.f90 uses-geo.f90 >together.f90
check "a qualified name matches within one file" \
  leaves_calls 1 __geo_MOD_gap named geo::gap together.f90 -fPIC
