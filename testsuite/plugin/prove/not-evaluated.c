/* { dg-do run } */
#include <ccperm.h>

static int calls;
static int count(void) { return ++calls; }

int main(void) {
  int steps = 0, *nowhere = 0;
  CCPERM_PROVE((count(), steps++, *nowhere == *nowhere));
  return calls + steps;
}
