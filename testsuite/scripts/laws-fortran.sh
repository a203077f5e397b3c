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

sed 's/gap(a, b)$/& bind(c, name="tick")/' clock.f90 >bound.f90 && "$GCC" -c bound.f90 -Jmodules
check "a bind(c) procedure is in its module" leaves_calls 1 tick named clock::gap uses-clock.f90 -Imodules
check "and not in another" leaves_calls 2 tick named geo::gap uses-clock.f90 -Imodules
check "so a bare name can be ambiguous" leaves_calls 2 tick named gap uses-clock.f90 -Imodules

cat >hidden.f90 <<'END'
module hidden
contains
  pure integer function spread(a, b)
    character(*), intent(in) :: a, b
    spread = abs(len(a) - len(b)) + abs(ichar(a(len(a):)) - ichar(b(len(b):)))
  end function
  pure integer function widths(a, b)
    character(*), intent(in) :: a(:), b(:)
    widths = len(a) * size(a) + len(b) * size(b)
  end function
  pure integer function scaled(a, b)
    integer, value :: a
    integer, value, optional :: b
    scaled = a
    if (present(b)) scaled = a * b
  end function
end module
END
"$GCC" -c hidden.f90
# hidden_calls COUNT FUNCTION LAWS EXPRESSION
hidden_calls() {
  echo -e "integer function f(s, t, u, v, n)\nuse hidden\ncharacter(*) :: s, t, u(:), v(:)\nf = $4\nend" >f.f90
  echo "hidden::$2: $3" >my.laws
  leaves_calls "$1" "__hidden_MOD_$2" cc -Werror -fplugin-arg-ccperm-laws=my.laws f.f90
}
for laws in commutative 'commutative(1, 2)' 'permutation("(1 2)(3 4)")'; do
  check "$laws moves lengths with their strings" hidden_calls 1 spread "$laws" 'spread(s, t) * spread(t, s)'
  check "and not strings alone" hidden_calls 2 spread "$laws" 'spread(s(:2), t(:3)) * spread(t(:2), s(:3))'
done
check "one address is not one string" says "'nilpotent' is not applied" \
  hidden_calls 1 spread 'nilpotent(0, 1, 2)' 'spread(s(:2), s(:3))'
check "an array of strings has a length too" says "'commutative' is not applied" \
  hidden_calls 2 widths 'commutative(1, 2)' 'widths(u, v) * widths(v, u)'
check "an absent argument is not 0" says "'absorbing' is not applied" \
  hidden_calls 1 scaled 'absorbing(0, 1, 2)' 'scaled(n)'

cat >twice.f90 <<'END'
integer function twice(a)
  use hidden
  integer :: a
  twice = larger(a, a)
end function
END
printf '%s\n' 'module hidden' contains 'pure integer function larger(a, b)' 'integer, value :: a, b' \
  'larger = max(a, b)' 'end function' 'end module' >larger.f90
"$GCC" -c larger.f90
echo 'hidden::larger: idempotent' >my.laws
check "a warning names its source file" says '^twice\.f90:4:' \
  env MALLOC_PERTURB_=65 "$GCC" -fplugin="$plugin" -fplugin-arg-ccperm-laws=my.laws -c twice.f90
