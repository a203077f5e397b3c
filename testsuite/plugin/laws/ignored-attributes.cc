// A project that silences the attributes for plain GCC still gets them from the plugin.
// { dg-do compile { target gcc_12 } }
// { dg-additional-options "-Wno-attributes=ccperm::unit,ccperm::,gnu::idempotent,other::involution -fdump-ipa-cgraph" }
[[ccperm::commutative, ccperm::unit(1), gnu::idempotent, other::involution]] int f(int, int);
// { dg-final { scan-ipa-dump {of f: commutative, unit\(1\), idempotent\n} cgraph } }
