/* A claim must hold after a computed goto, an asm goto, a switch, a longjmp and a nonlocal goto. */
#include "../warn/support/laws.h"
#include <setjmp.h>

jmp_buf buffer;
void call(void (*)(void));

void computed(int i) {
  CCPERM_PROVE(({ void *to[] = {&&yes, &&no}; int ok = 1; goto *to[i]; no: ok = 0; yes: ok; })); /* { dg-error "cannot prove" } */
}
void by_asm(void) {
  CCPERM_PROVE(({ int ok = 0; asm goto("" :::: out); ok = 1; out: ok; })); /* { dg-error "cannot prove" } */
}
void by_switch(int i) {
  CCPERM_PROVE(({ int ok = 1; switch (i) { case 1: use(1); break; case 7: ok = 0; } ok; })); /* { dg-error "cannot prove" } */
  /* { dg-message "note: it may be false after a jump from here" "" { target *-*-* } .-1 } */
}
void second_return(void) {
  CCPERM_PROVE(({ int ok = 1; if (setjmp(buffer)) ok = 0; else use(1); ok; })); /* { dg-error "cannot prove" } */
}
void built_in_second_return(void **place) {
  CCPERM_PROVE(({ int ok = 1; if (__builtin_setjmp(place)) ok = 0; else use(1); ok; })); /* { dg-error "cannot prove" } */
}
void nonlocal(void) {
  CCPERM_PROVE(({ __label__ out; int ok = 0; void leave(void) { goto out; } leave(); use(1); ok = 1; out: ok; })); /* { dg-error "cannot prove|is false" } */
}

/* The jump comes before the claim. */
void after_computed(int a, int b, int i) {
  void *to[] = {&&copy, &&claim};
  goto *to[i];
copy:
  b = a;
claim:
  CCPERM_PROVE(a == b); /* { dg-error "cannot prove" } */
}
void after_asm(int a, int b) {
  asm goto("" :::: claim);
  b = a;
claim:
  CCPERM_PROVE(a == b); /* { dg-error "cannot prove" } */
}
void after_second_return(int *p, int a) {
  *p = a;
  setjmp(buffer);
  CCPERM_PROVE(*p == a); /* { dg-error "cannot prove" } */
  *p = 0;
  use(1);
}
