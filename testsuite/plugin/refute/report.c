/* `report` lists each declared law as proved, refuted or trusted, even with the warning off.
   { dg-additional-options "-fplugin-arg-ccperm-report -fplugin-arg-ccperm-warn=none" } */

__attribute__((const, commutative, nilpotent(0))) unsigned less(unsigned a, unsigned b) { return a - b; }
/* { dg-note "law 'commutative' of 'less' is refuted" "" { target *-*-* } .-1 } */
/* { dg-note "law 'nilpotent\\(0\\)' of 'less' is proved" "" { target *-*-* } .-2 } */

__attribute__((const, unit(0))) unsigned one_side(unsigned a, unsigned b) { return a - b; }
/* { dg-note "law 'unit\\(0\\)' of 'one_side' is refuted" "" { target *-*-* } .-1 } */

__attribute__((const)) unsigned elsewhere(unsigned, unsigned);
__attribute__((const, commutative)) unsigned wrapper(unsigned a, unsigned b) { return elsewhere(a, b); }
/* { dg-note "law 'commutative' of 'wrapper' is taken on trust" "" { target *-*-* } .-1 } */
