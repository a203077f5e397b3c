/* The electric board of Kim and Lynch, "Congruence Closure Modulo Permutation Equations" (2021),
   section 4. Its eight switches form three banks, and within a bank their order does not matter. */
#include <ccperm.h>

typedef int state;
typedef enum { F, T } toggle;

CCPERM_CONST CCPERM_COMMUTATIVE_IN(1, 2, 3, 4) CCPERM_COMMUTATIVE_IN(5, 6)
CCPERM_COMMUTATIVE_IN(7, 8)
state board(toggle, toggle, toggle, toggle, toggle, toggle, toggle, toggle);
CCPERM_CONST state press(state); /* the button that takes one state to the next */
CCPERM_CONST CCPERM_IDEMPOTENT state compare(state, state);

void inspect(state fault) {
  if (board(T, T, T, T, T, T, T, T) == fault &&
      press(board(F, F, F, F, F, F, F, F)) == board(F, T, F, T, F, T, F, T) &&
      board(T, F, F, F, F, F, F, T) == compare(fault, press(board(T, T, T, T, F, T, F, T))) &&
      press(board(T, F, T, F, T, F, T, F)) == board(F, F, F, F, T, T, T, T) &&
      board(F, F, F, F, T, T, T, T) == board(T, T, T, T, F, F, F, F) &&
      press(board(T, T, T, T, F, F, F, F)) == board(T, T, T, T, T, F, T, F) &&
      press(board(T, T, T, T, F, T, F, T)) == board(T, T, T, T, T, T, T, T)) {
    CCPERM_PROVE(press(press(press(press(board(F, F, F, F, F, F, F, F))))) == fault);
    CCPERM_PROVE(board(T, F, F, F, F, F, F, T) == fault);
#ifdef THIRD_STATE
    CCPERM_PROVE(press(press(board(F, F, T, T, F, T, F, T))) == fault);
#endif
  }
}
