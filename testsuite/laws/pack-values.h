// Edge values and random ones for each type that a pack's functions take.
#ifndef PACK_VALUES_H
#define PACK_VALUES_H

#include <glib.h>
#include <gmp.h>

#include <cmath>
#include <cstring>
#include <limits>
#include <random>
#include <type_traits>

// An argument or a result, of any type.
struct Value {
  long double number;
  const void *address;
  bool is_signaling = false; // A conversion would make the NaN quiet.
};

inline unsigned random_below(unsigned limit) {
  static std::mt19937 source(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): a failure must repeat
  return source() % limit;
}

template <class T, size_t N> T one_of(const T (&choices)[N]) {
  return choices[random_below(N)];
}

static bool with_signaling_nans;

template <class T> T random_real() {
  using limits = std::numeric_limits<T>;
  if (with_signaling_nans && random_below(4) == 0)
    return limits::signaling_NaN();
  T edge = one_of<T>({0, 1, 2, 0.5, limits::infinity(), limits::quiet_NaN(), limits::max(),
                      limits::min(), limits::denorm_min()});
  T ordinary = static_cast<T>(random_below(1U << 30)) / static_cast<T>(123456789);
  return (random_below(4) ? ordinary : edge) * static_cast<T>(random_below(4) ? 1 : -1);
}

enum { LONGEST_COUNT = 4 };

// For functions that may crash on bytes that are not UTF-8, as those of the last text are not.
static bool utf8_only;

// Terminated, and long enough for any count. The last is a NaN as a double.
template <class Char> const Char *random_text() {
  alignas(8) static const Char texts[][16] = {
      {},
      {'a'},
      {'a'},
      {'A'},
      {'a', 'b', '0', '1'},
      {'b', 'a'},
      {Char(-1), Char(-1), Char(-1), Char(-1), Char(-1), Char(-1), Char(-1), Char(-1)}};
  return texts[random_below(std::size(texts) - (utf8_only ? 1 : 0))];
}

// One of a few objects, each made by MAKE from a number, so that equal ones are common.
template <class T, class Make> const T *random_object(Make make) {
  static const char *const numbers[] = {"0", "1", "-1", "6", "6", "-6", "36893488147419103233"};
  static T objects[std::size(numbers)];
  static bool made = false;
  for (size_t i = 0; !made && i < std::size(numbers); i++)
    make(&objects[i], numbers[i]);
  made = true;
  return &objects[random_below(std::size(numbers))];
}

template <class T> const void *random_address() {
  if constexpr (std::is_same_v<T, __mpz_struct>) {
    static mpz_t output;
    static bool made = (mpz_init(output), true);
    return made ? output : nullptr;
  } else if constexpr (std::is_same_v<T, const __mpz_struct>) {
    return random_object<__mpz_struct>([](auto z, auto text) { mpz_init_set_str(z, text, 10); });
  } else if constexpr (std::is_same_v<T, const __mpf_struct>) {
    return random_object<__mpf_struct>([](auto f, auto text) { mpf_init_set_str(f, text, 10); });
  } else if constexpr (std::is_same_v<T, const __mpq_struct>) {
    return random_object<__mpq_struct>([](auto q, auto text) {
      mpq_init(q);
      mpq_set_str(q, text, 10);
    });
  } else if constexpr (std::is_same_v<T, const GString>) {
    return random_object<GString>([](auto s, auto text) { *s = *g_string_new(text); });
  } else if constexpr (std::is_same_v<T, const mp_limb_t> || std::is_same_v<T, const wchar_t>) {
    return random_text<std::remove_const_t<T>>();
  } else if constexpr (std::is_same_v<T, const double>) {
    static double slots[8];
    return &(slots[random_below(std::size(slots))] = random_real<double>());
  } else if constexpr (std::is_same_v<T, void>) {
    static char scratch[2 * LONGEST_COUNT];
    return scratch + random_below(LONGEST_COUNT);
  } else {
    static_assert(std::is_same_v<T, const char> || std::is_same_v<T, const void>);
    return random_text<char>();
  }
}

template <class T> Value to_value(T value);

// A long is a count, and an int twice an angular momentum.
template <class T> Value random_value() {
  if constexpr (std::is_pointer_v<T> || std::is_reference_v<T>)
    return {0, random_address<std::remove_pointer_t<std::remove_reference_t<T>>>()};
  else if constexpr (std::is_floating_point_v<T>)
    return to_value(random_real<T>());
  else if constexpr (std::is_same_v<T, long> || std::is_same_v<T, unsigned long>)
    return {1.0L + random_below(LONGEST_COUNT), nullptr};
  else if constexpr (std::is_same_v<T, int>)
    return {random_below(8) ? 2.0L * random_below(4) : random_below(9) - 4.0L, nullptr};
  else
    return {static_cast<long double>(static_cast<T>(one_of({0U, 1U, ~0U, random_below(~0U)}))),
            nullptr};
}

template <class T> T from_value(Value value) {
  void *address = const_cast<void *>(value.address);
  if constexpr (std::is_reference_v<T>)
    return *static_cast<std::remove_reference_t<T> *>(address);
  else if constexpr (std::is_pointer_v<T>)
    return static_cast<T>(address);
  else if (value.is_signaling)
    return std::numeric_limits<T>::signaling_NaN();
  else
    return static_cast<T>(value.number);
}

template <class T> Value to_value(T value) {
  if constexpr (std::is_reference_v<T>)
    return {0, &value};
  else if constexpr (std::is_pointer_v<T>)
    return {0, value};
  else if constexpr (std::is_floating_point_v<T>)
    return {value, nullptr, issignaling(value) != 0};
  else
    return {static_cast<long double>(value), nullptr};
}

#endif
