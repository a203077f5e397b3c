/* The assertion macros of a test framework. */
void fail(void);
int holds(long, long);
#define CHECK_WITH(predicate, a, b) (predicate(a, b) ? (void)0 : fail())
#define CHECK_EQ(a, b) CHECK_WITH(holds, a, b)
