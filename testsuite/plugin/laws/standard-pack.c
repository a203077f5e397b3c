/* { dg-do compile } */
/* { dg-additional-options "-D_FORTIFY_SOURCE=2 -fno-builtin-strcasecmp -fdump-ipa-cgraph" } */
#include <math.h>
#include <string.h>
#include <strings.h>
#include <wchar.h>

double use(char *s, char *t, wchar_t *v, wchar_t *w, double x, double y) {
  __builtin___memmove_chk(s, t, x, y);
  return strcmp(s, t) + __builtin_strncmp(s, t, x) + strcasecmp(s, t) + wcscmp(v, w) + hypot(x, y);
}
/* { dg-final { scan-ipa-dump {of strcmp: nilpotent\(0\)\n} cgraph } } */
/* { dg-final { scan-ipa-dump {of __builtin_strncmp: nilpotent\(0, 1, 2\)\n} cgraph } } */
/* { dg-final { scan-ipa-dump {of __builtin___memmove_chk: idempotent\(1, 2\) .warnings_only.\n} cgraph } } */
/* { dg-final { scan-ipa-dump {of strcasecmp: nilpotent\(0\) .warnings_only.\n} cgraph } } */
/* { dg-final { scan-ipa-dump {of wcscmp: nilpotent\(0\)\n} cgraph } } */
/* { dg-final { scan-ipa-dump {of hypot: commutative\n} cgraph } } */
