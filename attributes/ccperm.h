/* Macros that state laws of functions for the ccperm plugin of GCC. Without the plugin they expand
   to nothing. Put them before the declaration:

       CCPERM_CONST CCPERM_COMMUTATIVE CCPERM_UNIT(0) unsigned gcd(unsigned, unsigned);

   SPDX-License-Identifier: MIT */
#ifndef CCPERM_H
#define CCPERM_H

/* Keeps -Wpedantic quiet about variadic macros in C90 and C++98. */
#if defined(__GNUC__) && __INCLUDE_LEVEL__ > 0
#pragma GCC system_header
#endif

/* 1 where the plugin is loaded, and 0 elsewhere. */
#ifdef __has_attribute
#if __has_attribute(__no_ccperm__)
#define CCPERM_ENABLED 1
#endif
#endif
#ifndef CCPERM_ENABLED
#define CCPERM_ENABLED 0
#endif

#if CCPERM_ENABLED
#define CCPERM_ATTRIBUTE(law) __attribute__((law))
#else
#define CCPERM_ATTRIBUTE(law)
#endif

/* Calls are folded only if they are const or pure. GCC and Clang get these two attributes even
   without the plugin. */
#if defined(__GNUC__) || defined(__clang__)
#define CCPERM_CONST __attribute__((__const__))
#define CCPERM_PURE __attribute__((__pure__))
#else
#define CCPERM_CONST
#define CCPERM_PURE
#endif

/* Positions count from 1, and `this` is position 1. A macro's arguments cannot be optional, so a
   law whose positions are optional has a second macro, ending in _IN, that takes them. */

/* f(x1, x2, x3) = f(x2, x3, x1) is (2, 3, 1), or ("(1 2 3)") with a string for each generator. */
#define CCPERM_PERMUTATION(...) CCPERM_ATTRIBUTE(__permutation__(__VA_ARGS__))

/* The arguments may come in any order. */
#define CCPERM_COMMUTATIVE CCPERM_ATTRIBUTE(__commutative__)
#define CCPERM_COMMUTATIVE_IN(...) CCPERM_ATTRIBUTE(__commutative__(__VA_ARGS__))

/* g(x, x) = x, or with one parameter f(f(x)) = f(x). */
#define CCPERM_IDEMPOTENT CCPERM_ATTRIBUTE(__idempotent__)
#define CCPERM_IDEMPOTENT_IN(...) CCPERM_ATTRIBUTE(__idempotent__(__VA_ARGS__))

/* f(f(x)) = x */
#define CCPERM_INVOLUTION CCPERM_ATTRIBUTE(__involution__)
#define CCPERM_INVOLUTION_IN(position) CCPERM_ATTRIBUTE(__involution__(position))

/* These take a constant c and then, with more than two parameters, two positions. */

/* g(x, x) = c */
#define CCPERM_NILPOTENT(...) CCPERM_ATTRIBUTE(__nilpotent__(__VA_ARGS__))
/* g(c, x) = x, g(x, c) = x, and both */
#define CCPERM_LEFT_UNIT(...) CCPERM_ATTRIBUTE(__left_unit__(__VA_ARGS__))
#define CCPERM_RIGHT_UNIT(...) CCPERM_ATTRIBUTE(__right_unit__(__VA_ARGS__))
#define CCPERM_UNIT(...) CCPERM_ATTRIBUTE(__unit__(__VA_ARGS__))
/* g(c, x) = g(x, c) = c */
#define CCPERM_ABSORBING(...) CCPERM_ATTRIBUTE(__absorbing__(__VA_ARGS__))

/* The function's laws hold only up to rounding or signed zero. */
#define CCPERM_APPROXIMATE CCPERM_ATTRIBUTE(__approximate__)

/* Nothing changes the memory that the function reads during one run of a loop nest that calls it.
 */
#define CCPERM_STABLE CCPERM_ATTRIBUTE(__stable__)

/* The function must be a valid three-way comparator, or a strict ordering if it returns bool. */
#define CCPERM_COMPARATOR CCPERM_ATTRIBUTE(__comparator__)
/* The function's parameter at this position is a comparator. */
#define CCPERM_SORTS_BY(...) CCPERM_ATTRIBUTE(__sorts_by__(__VA_ARGS__))

/* Turns off folding and warnings in this function's body. Use it for tests of the laws
   themselves. */
#define CCPERM_NO_CCPERM CCPERM_ATTRIBUTE(__no_ccperm__)

/* CCPERM_PROVE(a == b); fails the build unless the plugin can prove the claim at that point. The
   claim is never evaluated and generates no code. Without the plugin it only has to compile. */
#if CCPERM_ENABLED
/* The plugin removes every call of these. */
#ifdef __cplusplus
extern "C" {
#endif
int __ccperm_claims(int) __attribute__((__nothrow__, __leaf__, __pure__));
void __ccperm_holds(void) __attribute__((__nothrow__, __leaf__, __noreturn__));
void __ccperm_fails(const char *) __attribute__((__nothrow__, __leaf__, __noreturn__));
#ifdef __cplusplus
}
#define CCPERM_CLAIMS_ (!__builtin_is_constant_evaluated() && __ccperm_claims(0))
#else
#define CCPERM_CLAIMS_ __ccperm_claims(0)
#endif
/* This is a statement so that the claim's temporaries are destroyed inside it. */
#define CCPERM_PROVE(...)                                                                          \
  __extension__({                                                                                  \
    if (CCPERM_CLAIMS_)                                                                            \
      (__VA_ARGS__) ? __ccperm_holds() : __ccperm_fails(#__VA_ARGS__);                             \
  })
#else
#define CCPERM_PROVE(...) ((void)(0 && (__VA_ARGS__)))
#endif

#endif
