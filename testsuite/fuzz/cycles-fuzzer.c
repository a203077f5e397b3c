/* The first byte is the degree. Cycles that are accepted must read back from their spelling. */
#include "laws/cycle-notation.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (size == 0)
    return 0;
  unsigned degree = data[0] % (CCPERM_MAX_DEGREE + 1U);
  ccperm_permutation read;
  ccperm_error error = {""};
  if (!ccperm_read_cycles((const char *)data + 1, size - 1, degree, &read, &error)) {
    if (!*error.text)
      abort();
    return 0;
  }
  char spelled[CCPERM_CYCLES_SIZE];
  ccperm_spell_cycles(&read, degree, spelled);
  ccperm_permutation again;
  if (!ccperm_read_cycles(spelled, strlen(spelled), degree, &again, &error) ||
      memcmp(&read, &again, sizeof read) != 0)
    abort();
  return 0;
}
