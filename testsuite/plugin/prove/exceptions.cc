// A claim must hold on the paths that exceptions take, both within it and on the way to it.
#include "../warn/support/laws.h"

void risky();
void safe() noexcept;
struct Guard { Guard(); ~Guard(); };
#define RETURNS(call) ({ bool ok = true; try { call; } catch (...) { ok = false; } ok; })
#define NO_INT(call) ({ bool ok = true; try { call; } catch (long) {} catch (int) { ok = false; } ok; })

void handler() { CCPERM_PROVE(RETURNS(risky())); } // { dg-error "cannot prove" }
// { dg-message "44: note: it may be false if an exception is thrown here" "" { target *-*-* } .-1 }
void second_handler() { CCPERM_PROVE(NO_INT(risky())); } // { dg-error "cannot prove" }
void through_a_cleanup() { CCPERM_PROVE(RETURNS(Guard guard; risky())); } // { dg-error "cannot prove" }
void always_thrown() { CCPERM_PROVE(RETURNS(throw 1)); } // { dg-error "cannot prove|is false" }
void after_a_handler(int a, int b) {
  int c = b;
  try { risky(); c = a; } catch (...) {}
  CCPERM_PROVE(c == a); // { dg-error "cannot prove" }
}
void result_never_stored(int a) {
  int c = a;
  try { c = next(); } catch (...) { CCPERM_PROVE(c == a); }
  CCPERM_PROVE(c == a); // { dg-error "cannot prove" }
}

// These hold.
void nothing_thrown() { CCPERM_PROVE(RETURNS(safe())); }
void on_both_paths(int a, int b) {
  CCPERM_PROVE(({ int c; try { risky(); c = blend(a, b); } catch (...) { c = blend(b, a); } c; }) == blend(a, b));
}
// An exception that leaves the first claim does not make it answer for the second.
void leaves_the_claim(int a, int b) {
  try { CCPERM_PROVE((risky(), blend(a, b) == blend(b, a))); } catch (...) {}
  for (int i = 0; i < b; i++)
    CCPERM_PROVE(a == i); // { dg-error "cannot prove" }
}
