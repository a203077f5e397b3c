// Runs each line of each law pack against the real library. laws.mk writes
// pack-lines.inc from the packs themselves, and the core reads each line as it does for the plugin.
#include "pack-values.h"

#include "laws/file.h"

#include <arpa/inet.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_sf.h>
#include <isa-l/erasure_code.h>

#include <algorithm>
#include <cfenv>
#include <cstdio>
#include <ctime>
#include <cwchar>
#include <numeric>
#include <utility>

namespace {

enum { TRIALS = 3000, MOST_ARGUMENTS = 9, MOST_GENERATORS = 16 };

struct Arguments {
  Value at[MOST_ARGUMENTS];
};

struct Function {
  unsigned arity;
  Arguments (*random_arguments)();
  Value (*call)(void (*address)(), const Arguments &);
  void (*address)();
};

template <class Result, class... Parameters, size_t... I>
Value call(Result (*function)(Parameters...), const Arguments &arguments,
           std::index_sequence<I...> /*positions*/) {
  if constexpr (std::is_void_v<Result>) {
    function(from_value<Parameters>(arguments.at[I])...);
    const unsigned long prime = 1000003;
    return to_value(mpz_fdiv_ui(from_value<mpz_ptr>(arguments.at[0]), prime));
  } else {
    return to_value<Result>(function(from_value<Parameters>(arguments.at[I])...));
  }
}

template <class Result, class... Parameters> Function describe(Result (*function)(Parameters...)) {
  return {sizeof...(Parameters), [] { return Arguments{{random_value<Parameters>()...}}; },
          [](void (*address)(), const Arguments &arguments) {
            return call(reinterpret_cast<Result (*)(Parameters...)>(address), arguments,
                        std::index_sequence_for<Parameters...>());
          },
          reinterpret_cast<void (*)()>(function)};
}

// Of an overloaded name, these pick the C library's function.
template <class Signature> Function describe_as(Signature *function) {
  return describe<>(function);
}
Function describe(double (*function)(double)) {
  return describe_as(function);
}
Function describe(double (*function)(double, double)) {
  return describe_as(function);
}
Function describe(double (*function)(double, double, double)) {
  return describe_as(function);
}
Function describe(const char *(*function)(const char *, const char *)) {
  return describe_as(function);
}
// glibc overloads wcsstr for GCC alone.
[[maybe_unused]] Function describe(const wchar_t *(*function)(const wchar_t *, const wchar_t *)) {
  return describe_as(function);
}

bool agree(Value a, Value b, bool approximate) {
  if (a.is_signaling != b.is_signaling)
    return false;
  if (a.address != b.address || std::isnan(a.number) || std::isnan(b.number))
    return a.address == b.address && std::isnan(a.number) && std::isnan(b.number);
  if (a.number == b.number)
    return approximate || std::signbit(a.number) == std::signbit(b.number);
  const long double tolerance = 1e-6L;
  return approximate &&
         std::fabs(a.number - b.number) <
             tolerance * (tolerance + std::min(std::fabs(a.number), std::fabs(b.number)));
}

// Narrows ARGUMENTS to where LAW applies, and returns what it predicts.
Value predict(const Function &function, const ccperm_law &law, Value constant,
              Arguments *arguments) {
  Value &left = arguments->at[law.left];
  Value &right = arguments->at[law.right];
  switch (law.kind) {
  case CCPERM_LAW_IDEMPOTENT:
    return right = left;
  case CCPERM_LAW_NILPOTENT:
    right = left;
    return constant;
  case CCPERM_LAW_LEFT_UNIT:
    left = constant;
    return right;
  case CCPERM_LAW_RIGHT_UNIT:
    right = constant;
    return left;
  case CCPERM_LAW_LEFT_ABSORBING:
    return left = constant;
  case CCPERM_LAW_RIGHT_ABSORBING:
    return right = constant;
  case CCPERM_LAW_PROJECTION:
    return left = function.call(function.address, *arguments);
  case CCPERM_LAW_INVOLUTION:
    return std::exchange(left, function.call(function.address, *arguments));
  default:
    abort(); // This oracle does not read the table of kinds, so a new kind needs a case here.
  }
}

bool gives(const Function &function, const Arguments &arguments, Value expected, bool approximate) {
  Value result = function.call(function.address, arguments);
  if (agree(result, expected, approximate))
    return true;
  printf("got %.20Lg for %.20Lg on", result.number, expected.number);
  for (unsigned i = 0; i < function.arity; i++)
    printf(" %.20Lg", arguments.at[i].number);
  printf("\n");
  return false;
}

bool holds_once(const Function &function, const ccperm_meaning &meaning, Value constant,
                bool approximate) {
  const Arguments arguments = function.random_arguments();
  bool holds = true;
  for (size_t g = 0; g < meaning.generator_count; g++) {
    Arguments moved = {};
    for (unsigned i = 0; i < function.arity; i++)
      moved.at[i] = arguments.at[meaning.generators[g].image[i]];
    holds &= gives(function, moved, function.call(function.address, arguments), approximate);
  }
  for (size_t i = 0; i < meaning.law_count; i++) {
    Arguments narrowed = arguments;
    Value expected = predict(function, meaning.laws[i], constant, &narrowed);
    holds &= gives(function, narrowed, expected, approximate);
  }
  return holds;
}

// A const function's result may not depend on the rounding mode.
bool ignores_rounding(const Function &function) {
  const Arguments arguments = function.random_arguments();
  const int mode = fegetround();
  fesetround(FE_TONEAREST);
  const Value expected = function.call(function.address, arguments);
  fesetround(mode);
  return gives(function, arguments, expected, false);
}

bool holds(const Function &function, const ccperm_statement &statement, bool approximate) {
  ccperm_permutation generators[MOST_GENERATORS];
  ccperm_meaning meaning = {generators, 0, {}, 0, 0};
  ccperm_error error;
  bool holds = ccperm_read_statement(&statement, {function.arity, 0}, &meaning, &error);
  Value constant = to_value(statement.argument_count ? statement.arguments[0].integer : 0);
  for (unsigned trial = 0; holds && trial < TRIALS; trial++)
    holds = statement.word == CCPERM_WORD_CONST
                ? ignores_rounding(function)
                : holds_once(function, meaning, constant, approximate);
  return holds;
}

bool has_word(const ccperm_law_entry &entry, ccperm_word word) {
  return std::any_of(entry.statements, entry.statements + entry.statement_count,
                     [word](const ccperm_statement &statement) { return statement.word == word; });
}

bool all_hold(const Function &function, const ccperm_law_entry &entry) {
  return std::all_of(entry.statements, entry.statements + entry.statement_count,
                     [&](const ccperm_statement &statement) {
                       return holds(function, statement, has_word(entry, CCPERM_WORD_APPROXIMATE));
                     });
}

// A line must also hold under -frounding-math and -fsignaling-nans, unless it says otherwise.
bool holds_in_each_environment(const Function &function, const ccperm_law_entry &entry) {
  bool is_true = all_hold(function, entry);
  if (!has_word(entry, CCPERM_WORD_DEFAULT_ROUNDING))
    for (int mode : {FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO}) {
      fesetround(mode);
      is_true &= all_hold(function, entry);
      fesetround(FE_TONEAREST);
    }
  if (!has_word(entry, CCPERM_WORD_QUIET_NANS)) {
    with_signaling_nans = true;
    is_true &= all_hold(function, entry);
    with_signaling_nans = false;
  }
  return is_true;
}

void check(const Function &function, const char *text, bool is_true) {
  unsigned line = 0;
  ccperm_error error;
  ccperm_law_file *file = ccperm_read_law_file(text, strlen(text), &line, &error);
  if (!file) {
    printf("FAIL: %s: %s\n", text, error.text);
    return;
  }
  const ccperm_law_entry &entry = *ccperm_law_entry_at(file, 0);
  utf8_only = strstr(text, "_utf8_") != nullptr;
  printf("%s: %s is %s\n", holds_in_each_environment(function, entry) == is_true ? "PASS" : "FAIL",
         text, is_true ? "true" : "false");
  ccperm_law_file_free(file);
}

// The instances to try. gcd and lcm are idempotent only where no argument is negative.
namespace instances::std {
const double &(*const max)(const double &, const double &) = ::std::max;
const double &(*const min)(const double &, const double &) = ::std::min;
unsigned (*const gcd)(unsigned, unsigned) = ::std::gcd;
// A result that overflows is undefined, so this computes it in a wider type.
unsigned (*const lcm)(unsigned, unsigned) = [](unsigned a, unsigned b) {
  return unsigned(::std::lcm(uint64_t{a}, uint64_t{b}));
};
short (*const midpoint)(short, short) = ::std::midpoint;
float (*const fmax)(float, float) = ::std::fmax;
float (*const fmin)(float, float) = ::std::fmin;
float (*const copysign)(float, float) = ::std::copysign;
float (*const nextafter)(float, float) = ::std::nextafter;
float (*const hypot)(float, float) = ::std::hypot;
} // namespace instances::std

namespace instances {
double (*const hypot)(double, double) = ::hypot;

void check_packs() {
#include "pack-lines.inc"
  // Tempting laws that this test must be able to refute.
  check(describe(hypot), "hypot: unit(0)", false);
  check(describe(fdim), "fdim: nilpotent", false);
  check(describe(strcmp), "strcmp: commutative", false);
  check(describe(mpz_cmp), "mpz_cmp: commutative", false);
  check(describe(std::max), "std::max: commutative", false);
  check(describe(g_double_equal), "g_double_equal: nilpotent(1)", false);
  check(describe(gsl_max), "gsl_max: commutative, approximate", false);
  check(describe(gsl_sf_ellint_RF), "gsl_sf_ellint_RF: commutative(1, 2, 3)", false);
  check(describe(gsl_hypot), "gsl_hypot: const", false);
  check(describe(nextafter), "nextafter: idempotent", false);
  check(describe(gf_inv), "gf_inv: idempotent", false);
}
} // namespace instances

} // namespace

int main() {
  gsl_set_error_handler_off();
  instances::check_packs();
}
