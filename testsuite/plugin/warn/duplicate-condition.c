#include "support/laws.h"
#include <assert.h>
#include <string.h>

enum { SOFT = 9, HARD = 9 };
#define SHORT_NAME "-v"
#define OTHER_NAME "-v"
#define IS(s, t) (strcmp(s, t) == 0)
#define OVER(x, limit) ((x) > (limit))
#define TRACE(text)
#define likely(x) __builtin_expect(!!(x), 1)

void either(int a, int b) { if (alike(a, b) || alike(b, a)) use(1); } /* { dg-warning {48: 'alike\(b, a\)' repeats an earlier condition .ccperm-duplicate-condition.} } */
int both(int a, int b, int c) { return blend(a, b) > 1 && c && blend(b, a) > 1; } /* { dg-warning "repeats" } */
int choice(int a, int b) { return alike(a, b) ? 5 : alike(b, a) ? 7 : 9; } /* { dg-warning "repeats" } */
void asserted(int a, int b) { assert(alike(a, b) || alike(b, a)); } /* { dg-warning "repeats" } */
void variables(int a, int b) {
  int there = alike(a, b), back = alike(b, a);
  if (there || back) /* { dg-warning "'back' repeats" } */
    use(1);
}
void options(const char *s) {
  if (!strcmp(s, "-a")) {
    TRACE("all");
    use(1);
  } else if (!strcmp(s, "-b"))
    use(2);
  else if (!strcmp(s, "-a")) /* { dg-warning "repeats" } */
    use(3);
}
int by_macro(const char *s) {
  if (IS(s, "up")) return 1;
  if (IS(s, "down")) return 2;
  if (IS(s, "up")) return 3; /* { dg-warning {'IS\(s, "up"\)' repeats} } */
  return 0;
}
int conjunctions(int a, int b, int c) {
  if (c > 0 && alike(a, b))
    return 1;
  else if (c > 0 && alike(b, a)) /* { dg-warning {'c > 0 && alike\(b, a\)' repeats} } */
    return 2;
  return 0;
}
void nested(int a, int b) {
  if (likely(blend(a, b) > SOFT)) {
    use(1);
    if (likely(blend(b, a) > SOFT)) /* { dg-warning "repeats" } */
      use(2);
  }
}
void in_two_lists(const char *s) {
  if (!strcmp(s, "-a") || !strcmp(s, "-b"))
    use(1);
  else if (!strcmp(s, "-c") || !strcmp(s, "-b")) /* { dg-warning {32: .!strcmp\(s, "-b"\). repeats} } */
    use(2);
}
void one_mistake(const char *s) {
  if (!strcmp(s, "true") || !strcmp(s, "1"))
    use(1);
  else if (!strcmp(s, "true") || /* { dg-warning "repeats" } */
           !strcmp(s, "1"))
    use(0);
}
int alternative_by_law(int a, int b) {
  if (alike(a, b))
    return 1;
  return a == 9 || alike(b, a) ? 2 : 3; /* { dg-warning "repeats" } */
}

/* Near misses. */
int defensive(const char *s) { if (strstr(s, "..")) return 1; if (!*s || strstr(s, "..")) return 2; return 0; }
int defensive_copy(const char *s) { const char *dots = strstr(s, ".."); if (dots) return 1; if (strstr(s, "..") || !*s) return 2; return 0; }
void spelled_out(const char *s, const char *t) { if (strcmp(s, t)) { if (strcmp(s, t) && *s) use(1); } }
#define EITHER_WAY(x, y) (alike(x, y) || alike(y, x))
#define REQUIRE_ALIKE(x, y) do { if (!alike(x, y)) return; } while (0)
void other_bound(int a, int b) { if (blend(a, b) > 9) use(1); else if (blend(b, a) > 5) use(2); }
void complement(int a, int b) { if (blend(a, b) > 9) use(1); else if (blend(b, a) <= 9) use(2); }
int complement_in_a_choice(int a, int b) { return alike(a, b) ? 5 : !alike(b, a) ? 7 : 9; }
int bits(int a, int b) { return blend(a, b) | blend(b, a); }
void one_after_another(int a, int b) { if (alike(a, b)) use(1); if (alike(b, a)) use(2); }
void not_decided(int a, int b, int c) { if (c && alike(a, b)) use(1); else if (alike(b, a)) use(2); }
void other_conjunct(int a, int b, int c) { if (c > 0 && alike(a, b)) use(1); else if (c < 0 && alike(b, a)) use(2); }
void named_conjuncts(int a, int b, int c) { if (c > SOFT && alike(a, b)) use(1); else if (c > HARD && alike(b, a)) use(2); }
void changed(point *p, point *q) { if (distance(p, q)) { move(p); if (distance(q, p)) use(1); } }
void one_flag(int a, int b) { int f = alike(a, b); if (f) { use(alike(b, a)); if (f) use(1); } }
void two_limits(int a, int b) { if (blend(a, b) > HARD) use(1); else if (blend(b, a) > SOFT) use(2); }
void limits_in_macros(int a, int b) { if (OVER(blend(a, b), HARD)) use(1); else if (OVER(blend(b, a), SOFT)) use(2); }
void two_names(const char *s) { if (!strcmp(s, SHORT_NAME) || !strcmp(s, OTHER_NAME)) use(1); }
void assertion_after(int a, int b) { if (alike(a, b)) { assert(alike(b, a)); use(1); } }
void assertion_before(int a, int b) { assert(alike(a, b)); if (alike(b, a)) use(1); }
void required_twice(int a, int b) { REQUIRE_ALIKE(a, b); use(1); REQUIRE_ALIKE(a, b); use(2); }
int in_a_body(int a, int b) { return EITHER_WAY(a, b); }
