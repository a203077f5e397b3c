/* Two addresses of one location are not interchangeable if they belong to different subobjects. */
/* { dg-do run } */
/* { dg-additional-options "-fplugin-arg-ccperm-warn=none -fopt-info-optimized" } */
/* { dg-prune-output "optimized: +(Inl|loop|Loop|basic|Semantic)" } */
#define OPAQUE __attribute__((noipa))
OPAQUE __attribute__((const, commutative, idempotent)) int *higher(int *p, int *q) { return p > q ? p : q; }
OPAQUE __attribute__((const, commutative)) long smaller(long a, long b) { return a < b ? a : b; }

struct halves { int front[4], back[4]; } one, two[2];
int grid[2][4], *end;

#define WRITES_SECOND(name, first, second)                                                         \
  OPAQUE int name(long n) {                                                                        \
    end = &first[n];                                                                               \
    int *start = &second[n - 4];                                                                   \
    second[0] = 0;                                                                                 \
    *higher(start, start) = 1;                                                                     \
    return second[0];                                                                              \
  }
WRITES_SECOND(members, one.front, one.back) /* { dg-message "folded a call to higher" } */
WRITES_SECOND(rows, grid[0], grid[1]) /* { dg-message "folded a call to higher" } */
WRITES_SECOND(elements, two[0].back, two[1].front) /* { dg-message "folded a call to higher" } */

OPAQUE long size_through_a_fold(void) {
  end = (int *)&one + 4;
  end = &one.front[4];
  return __builtin_object_size(higher(one.back, one.back), 1); /* { dg-message "folded a call" } */
}

OPAQUE long sizes_of_one_address(long n) {
  int *member = one.front, *whole = (int *)&one;
  return smaller(__builtin_object_size(member, 1), n) - smaller(n, __builtin_object_size(whole, 1));
}

/* Two spellings of an address within one member are still one value. */
OPAQUE int one_member(struct halves *p, long i) {
  end = higher(&p->back[i + 1], p->front);
  return end == higher(&p->front[0], p->back + i + 1); /* { dg-message "folded a" } */
}

/* A load depends on the location alone. */
OPAQUE long one_location(struct halves *p, long n) {
  int *member = p->back;
  return smaller(member[1], n) + smaller(n, ((int *)p)[5]); /* { dg-message "folded a call" } */
}

int main(void) {
  const long size = size_through_a_fold();
  if (!members(4) || !rows(4) || !elements(4) || (size != sizeof one.back && size != -1))
    __builtin_abort();
  if (sizes_of_one_address(100) != (long)sizeof one.front - (long)sizeof one)
    __builtin_abort();
  return !one_member(&one, 1) || one_location(&one, 7) != 0;
}
