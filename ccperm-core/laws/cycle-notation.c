#include "cycle-notation.h"

#include "groups/tools.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_NUMBER = 9 };

typedef struct {
  const char *next, *end;
  unsigned degree;
  bool seen[CCPERM_MAX_DEGREE];
  ccperm_error *error;
} cycle_reader;

bool ccperm_check_position(long long number, unsigned degree, ccperm_error *error) {
  if (number < 1)
    return ccperm_fail(error, "there is no position %lld; positions count from 1", number);
  if (number > degree && degree == CCPERM_MAX_DEGREE)
    return ccperm_fail(error, "there is no position %lld; laws allow at most %u", number, degree);
  if (number > degree)
    return ccperm_fail(error, "there is no position %lld; the function has %u parameter%s", number,
                       degree, degree == 1 ? "" : "s");
  return true;
}

static bool at_digit(const cycle_reader *reader) {
  return reader->next < reader->end && *reader->next >= '0' && *reader->next <= '9';
}

static void skip_spaces(cycle_reader *reader) {
  while (reader->next < reader->end && *reader->next && strchr(" \t\r\n", *reader->next))
    reader->next++;
}

static bool take(cycle_reader *reader, char mark) {
  skip_spaces(reader);
  if (reader->next == reader->end || *reader->next != mark)
    return false;
  reader->next++;
  return true;
}

static bool expected(const cycle_reader *reader, const char *what) {
  if (reader->next == reader->end)
    return ccperm_fail(reader->error, "expected %s at the end of the cycles", what);
  unsigned char found = (unsigned char)*reader->next;
  if (found < ' ' || found > '~')
    return ccperm_fail(reader->error, "expected %s in the cycles, not the byte 0x%02x", what,
                       found);
  return ccperm_fail(reader->error, "expected %s in the cycles, not '%c'", what, found);
}

static bool read_position(cycle_reader *reader, uint8_t *position) {
  skip_spaces(reader);
  if (!at_digit(reader))
    return expected(reader, "a position or ')'");
  long long number = 0;
  for (unsigned digits = 0; at_digit(reader); digits++) {
    if (digits == LONGEST_NUMBER)
      return ccperm_fail(reader->error, "a position in the cycles is too large");
    number = 10 * number + (*reader->next++ - '0');
  }
  if (!ccperm_check_position(number, reader->degree, reader->error))
    return number > 10 && reader->degree < 10 &&
           ccperm_append_error(reader->error, " (put a space between positions)");
  *position = (uint8_t)(number - 1);
  if (reader->seen[*position])
    return ccperm_fail(reader->error,
                       "position %lld comes twice in one generator; give each generator a string "
                       "of its own",
                       number);
  reader->seen[*position] = true;
  return true;
}

/* Reads one cycle, starting after its opening parenthesis. */
static bool read_cycle(cycle_reader *reader, ccperm_permutation *permutation) {
  if (take(reader, ')'))
    return true;
  uint8_t first = 0;
  if (!read_position(reader, &first))
    return false;
  uint8_t last = first;
  while (!take(reader, ')')) {
    take(reader, ',');
    uint8_t next = 0;
    if (!read_position(reader, &next))
      return false;
    permutation->image[last] = next;
    last = next;
  }
  permutation->image[last] = first;
  return true;
}

bool ccperm_read_cycles(const char *text, size_t length, unsigned degree,
                        ccperm_permutation *permutation, ccperm_error *error) {
  cycle_reader reader = {.next = text, .end = text + length, .degree = degree, .error = error};
  *permutation = ccperm_no_movement();
  do {
    if (!take(&reader, '('))
      return expected(&reader, "'('");
    if (!read_cycle(&reader, permutation))
      return false;
    /* A comma is ambiguous: GAP would read two generators, and a textbook one product. */
    if (take(&reader, ','))
      return ccperm_fail(error, "there is a comma between cycles; remove it for one generator, or "
                                "give each generator a string of its own");
  } while (reader.next < reader.end);
  return true;
}

void ccperm_spell_cycles(const ccperm_permutation *permutation, unsigned degree,
                         char text[CCPERM_CYCLES_SIZE]) {
  bool seen[CCPERM_MAX_DEGREE] = {false};
  int used = 0;
  for (unsigned start = 0; start < degree; start++) {
    if (permutation->image[start] == start)
      continue;
    for (unsigned i = start; !seen[i]; i = permutation->image[i]) {
      seen[i] = true;
      used += snprintf(text + used, (size_t)(CCPERM_CYCLES_SIZE - used), "%c%u%s",
                       i == start ? '(' : ' ', i + 1, permutation->image[i] == start ? ")" : "");
    }
  }
  if (!used)
    memcpy(text, "()", sizeof "()");
}
