/* GCC gives each pass of a plugin a dump file, even if a star in its name asks for none. */
/* { dg-additional-options "-fdump-tree-all" } */
int seven(void) { return 7; }
/* { dg-final { scan-tree-dump "Function seven" "ccperm_diagnose1" } } */
