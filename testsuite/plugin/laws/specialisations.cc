// An explicit specialisation has the laws that it states, and none of its template's.
// { dg-do compile }
// { dg-additional-options "-w -fdump-ipa-cgraph" }
template <int N> struct C {
  template <class T> [[ccperm::commutative, ccperm::unit(T(0))]] static T f(T a, T b) { return a + b; }
  [[ccperm::commutative]] static int g(int a, int b) { return a + b; }
  template <int M> struct D {
    template <class T> [[ccperm::commutative]] static T h(T a, T b) { return a + b; }
  };
};
// { dg-final { scan-ipa-dump {of C<0>::f<int>: commutative, unit\(0\)\n} cgraph } }
// { dg-final { scan-ipa-dump {of C<0>::D<0>::h<int>: commutative\n} cgraph } }

template <> template <class T> T C<1>::f(T a, T b) { return a - b + 1; }
template <> template <class T> T C<2>::f(T, T);
template <> template <> int C<3>::f(int a, int b) { return a - b + 1; }
template <> template <> int C<4>::f(int, int);
template <> int C<1>::g(int, int);
template <> template <> template <class T> T C<1>::D<0>::h(T a, T b) { return a - b; }
// { dg-final { scan-ipa-dump-not {laws of C<[1-4]>} cgraph } }

template <> template <class T> [[ccperm::commutative]] T C<5>::f(T a, T b) { return a * b; }
// { dg-final { scan-ipa-dump {of C<5>::f<int>: commutative\n} cgraph } }
template <> template <> long C<5>::f(long a, long b) { return a - b; }
// { dg-final { scan-ipa-dump-not {of C<5>::f<long} cgraph } }

template <int... N> int use(int a, int b) {
  int results[] = {C<N>::f(a, b)...};
  return results[a] + C<5>::f(1L, 2L) + C<1>::g(a, b) + C<0>::D<0>::h(a, b) + C<1>::D<0>::h(a, b);
}
template int use<0, 1, 2, 3, 4, 5>(int, int);
