/* limit=N makes the first N changes in the file, and says where the last one is. */
/* { dg-additional-options "-fplugin-arg-ccperm-limit=2 -fplugin-arg-ccperm-warn=none -fdump-tree-optimized" } */
__attribute__((const, idempotent)) int first(int, int), second(int, int), third(int, int);
void take(int);

void three_folds(int a) {
  take(first(a, a));
  take(second(a, a)); /* { dg-message "the last change that 'limit' allows" } */
  take(third(a, a));
}
/* { dg-final { scan-tree-dump-not "= (first|second) \\(" "optimized" } } */
/* { dg-final { scan-tree-dump "= third \\(" "optimized" } } */
