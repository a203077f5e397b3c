/* The harness's directives, on what plain GCC does. scripts/harness.sh shows that each can fail. */
/* { dg-do compile } */
/* { dg-additional-options "-Wall -fdump-tree-optimized" } */

int opaque(int);
__attribute__((deprecated)) int old(void); /* { dg-note "declared here" } */

int twice(int x) {
  int unused; /* { dg-warning "7: unused variable 'unused'" } */
  x += old();
  /* { dg-warning "deprecated" "a relative line" { target { gcc_11 && { ! gcc_99 } } } .-1 } */
  return opaque(x) + opaque(x); /* { dg-bogus "opaque" } */
}

/* { dg-error "never" "" { target gcc_99 } } */
/* { dg-final { scan-tree-dump-times "opaque \\(" 2 "optimized" } } */
/* { dg-final { scan-tree-dump "old \\(" "optimized" } } */
/* { dg-final { scan-tree-dump-not "unused" "optimized" } } */
/* { dg-final { scan-assembler "twice" } } */
/* { dg-final { scan-assembler-not "unused" } } */
/* { dg-final { scan-assembler-times "twice:" 1 } } */
