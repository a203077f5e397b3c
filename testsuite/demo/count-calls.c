/* Linked with --wrap=__gmpz_hamdist, this counts the program's calls into GMP. */
#include <gmp.h>
#include <stdio.h>

static unsigned long calls;

mp_bitcnt_t __real___gmpz_hamdist(mpz_srcptr a, mpz_srcptr b);

mp_bitcnt_t __wrap___gmpz_hamdist(mpz_srcptr a, mpz_srcptr b) {
  calls++;
  return __real___gmpz_hamdist(a, b);
}

__attribute__((destructor)) static void print_calls(void) {
  fprintf(stderr, "%lu\n", calls);
}
