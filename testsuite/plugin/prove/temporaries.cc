// The claim's value reaches its last test after the destructors, through a phi.
#include "../warn/support/laws.h"

struct Guard { Guard(); ~Guard(); };

void with_temporaries(int a, int b) {
  CCPERM_PROVE((Guard(), blend(a, b) == blend(b, a)) && join(a, a) == a);
  CCPERM_PROVE(({ Guard guard; blend(a, b) == blend(b, a) && join(a, a) == a; }));
}

// { dg-final { scan-assembler-not "Guard" } }
