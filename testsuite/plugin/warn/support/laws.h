/* Functions with laws, for the tests of diagnostics. */
#include <ccperm.h>

typedef struct { int x, y; } point;

CCPERM_CONST int scramble(int);
CCPERM_CONST int ordered(int, int);
CCPERM_CONST CCPERM_COMMUTATIVE int blend(int, int);
CCPERM_CONST CCPERM_PERMUTATION(2, 3, 1) int turn(int, int, int);
CCPERM_CONST CCPERM_COMMUTATIVE CCPERM_IDEMPOTENT CCPERM_UNIT(0) int join(int, int);
CCPERM_CONST CCPERM_COMMUTATIVE CCPERM_NILPOTENT(1) int alike(int, int);
CCPERM_CONST CCPERM_COMMUTATIVE CCPERM_IDEMPOTENT_IN(1, 2) int median(int, int, int);
CCPERM_CONST CCPERM_INVOLUTION int mirror(int);
CCPERM_CONST CCPERM_COMMUTATIVE double average(double, double);
CCPERM_CONST CCPERM_COMMUTATIVE CCPERM_APPROXIMATE double rough_sum(double, double, double);
CCPERM_CONST CCPERM_COMMUTATIVE CCPERM_IDEMPOTENT point hull(point, point);
CCPERM_PURE CCPERM_COMMUTATIVE int distance(const point *, const point *);
CCPERM_COMMUTATIVE int logged_blend(int, int);
CCPERM_COMMUTATIVE CCPERM_IDEMPOTENT int logged_join(int, int);
CCPERM_COMMUTATIVE_IN(2, 3) void add_into(int *, int, int);

int next(void);
void use(int);
void move(point *);
