/* Claims that hold on every jump. None is evaluated, or leaves a call that would not link. */
/* { dg-do run } */
/* { dg-options "-O0" } */
#include <ccperm.h>
#include <setjmp.h>

jmp_buf buffer;
int calls;
__attribute__((noipa)) void count(void) { calls++; }
__attribute__((noipa)) void leave(void) { longjmp(buffer, 1); }

int computed(int a, int i) {
  void *own[] = {&&first, &&second};
  CCPERM_PROVE(({ void *to[] = {&&left, &&right}; goto *to[i]; left: count(); right: a; }) == a);
  goto *own[i];
first:
  return 1;
second:
  return 2;
}
int second_return(int a) {
  CCPERM_PROVE(({ if (setjmp(buffer)) count(); 1; }));
  if (!setjmp(buffer))
    leave();
  return a;
}
int by_asm(int a) {
  CCPERM_PROVE(({ int b = a; asm goto("" :::: out); count(); out: b; }) == a);
  return a;
}

int main(void) { return computed(5, 1) != 2 || second_return(3) != 3 || by_asm(4) != 4 || calls; }
