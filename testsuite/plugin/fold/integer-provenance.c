/* Equal integers are not interchangeable if they may come from pointers to different objects. */
/* { dg-do run } */
/* { dg-additional-options "-fdump-tree-optimized" } */
typedef __UINTPTR_TYPE__ number;
#define OPAQUE __attribute__((noipa))
OPAQUE __attribute__((const, idempotent)) number kept(number a, number b) { return a > b ? a : b; }
OPAQUE __attribute__((const, idempotent)) number gone(number a, number b) { return a > b ? a : b; }
number slots[2];

static inline number in_callee(number end, number start) {
  return end == start ? kept(end, start) : start;
}
static inline number from_callee(int *p) { return (number)p; }
static inline number in_memory(void) {
  return slots[0] == slots[1] ? kept(slots[0], slots[1]) : slots[1];
}

/* The arrays are tried in both orders, so that in one the end of BELOW is the start of ABOVE. */
#define IN_ORDER(name, below, above, ...)                                                          \
  OPAQUE int name(void) {                                                                          \
    int x[4] = {0}, y[4] = {0}, *limit = below + 4, *first = above;                                \
    number address;                                                                                \
    __VA_ARGS__;                                                                                   \
    *(int *)address = 1;                                                                           \
    return above[0];                                                                               \
  }
#define WRITES_ABOVE(name, ...)                                                                    \
  IN_ORDER(name##_1, x, y, __VA_ARGS__) IN_ORDER(name##_2, y, x, __VA_ARGS__)

WRITES_ABOVE(converted, number end = (number)limit, start = (number)first;
             if (end != start) return 1; address = kept(end, start))
WRITES_ABOVE(by_difference, number end = (number)limit, start = (number)first;
             if (end ^ start) return 1; address = kept(end, start))
WRITES_ABOVE(parameters, address = in_callee((number)limit, (number)first))
WRITES_ABOVE(results, number end = from_callee(limit), start = from_callee(first);
             if (end != start) return 1; address = kept(end, start))
WRITES_ABOVE(stored, slots[0] = (number)limit; slots[1] = (number)first; address = in_memory())

/* A parameter cannot point to a local variable, but an integer from memory can. */
OPAQUE void publish(int *p) { slots[0] = (number)p; }
OPAQUE int escaped(number earlier) {
  int local;
  publish(&local);
  const number current = slots[0];
  if ((current ^ earlier) | slots[1])
    return 1;
  local = 0;
  *(int *)kept(earlier, current) = 1;
  return local;
}

number plain_parameters(number a, number b) { return a == b ? gone(a, b) : 0; }
number plain_loads(number *p) { return p[0] == p[1] ? gone(p[0], p[1]) : 0; }
long differences(char *p, char *q, long n) { return q - p == n ? gone(q - p, n) : 0; }

#define BOTH(name) (name##_1() && name##_2())
int main(void) {
  if (!escaped(0) || !escaped(slots[0]))
    return 1;
  return !(BOTH(converted) && BOTH(by_difference) && BOTH(parameters) && BOTH(results) &&
           BOTH(stored));
}
/* { dg-final { scan-tree-dump "= kept \\(" "optimized" } } */
/* { dg-final { scan-tree-dump-not "= gone \\(" "optimized" } } */
