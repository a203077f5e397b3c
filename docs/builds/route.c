/* Each of the two functions makes two calls, or one with the plugin. */
#include <ccperm.h>

CCPERM_CONST CCPERM_COMMUTATIVE int distance(int from, int to);

/* As if from a header that is not ours to edit: route.laws holds its laws. */
int fare(int from, int to);

int round_trip(int home, int work) { return distance(home, work) + distance(work, home); }

int return_fare(int home, int work) { return fare(home, work) + fare(work, home); }
