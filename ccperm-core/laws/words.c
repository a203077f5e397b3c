#include "words.h"

#include "cycle-notation.h"
#include "groups/tools.h"

#include <safe-ctype.h>
#include <string.h>

/* Not pointers, which the loader would have to relocate at every start. */
static const char word_names[CCPERM_WORD_COUNT][20] = {
    "permutation",    "commutative",    "idempotent",    "nilpotent",        "unit",
    "left_unit",      "right_unit",     "absorbing",     "involution",       "approximate",
    "const",          "pure",           "warnings_only", "default_rounding", "quiet_nans",
    "left_absorbing", "right_absorbing"};

const char *ccperm_word_name(ccperm_word word) {
  return word_names[word];
}

ccperm_word ccperm_find_word(const char *name, size_t length) {
  if (length == 0 || length >= sizeof word_names[0])
    return CCPERM_WORD_COUNT;
  for (unsigned word = 0; word < CCPERM_WORD_COUNT; word++) {
    const char *known = word_names[word];
    if (*known == *name && !known[length] && known[length - 1] && memcmp(known, name, length) == 0)
      return (ccperm_word)word;
  }
  return CCPERM_WORD_COUNT;
}

/* Whether at most EDITS changes of one letter turn NAME into KNOWN, in either case. */
static bool is_within(const char *name, size_t length, const char *known, unsigned edits) {
  for (; length && *known && TOLOWER(*name) == *known; name++, known++)
    length--;
  if (!length || !*known)
    return length + strlen(known) <= edits;
  return edits && (is_within(name + 1, length - 1, known + 1, edits - 1) ||
                   is_within(name + 1, length - 1, known, edits - 1) ||
                   is_within(name, length, known + 1, edits - 1));
}

ccperm_word ccperm_nearest_word(const char *name, size_t length) {
  for (unsigned edits = 0; edits <= 2; edits++)
    for (unsigned word = 0; word < CCPERM_WORD_COUNT; word++)
      if (is_within(name, length, word_names[word], edits))
        return (ccperm_word)word;
  return CCPERM_WORD_COUNT;
}

ccperm_word ccperm_word_of_law(ccperm_law_kind kind) {
  static const ccperm_word words[] = {[CCPERM_LAW_IDEMPOTENT] = CCPERM_WORD_IDEMPOTENT,
                                      [CCPERM_LAW_NILPOTENT] = CCPERM_WORD_NILPOTENT,
                                      [CCPERM_LAW_LEFT_UNIT] = CCPERM_WORD_LEFT_UNIT,
                                      [CCPERM_LAW_RIGHT_UNIT] = CCPERM_WORD_RIGHT_UNIT,
                                      [CCPERM_LAW_LEFT_ABSORBING] = CCPERM_WORD_LEFT_ABSORBING,
                                      [CCPERM_LAW_RIGHT_ABSORBING] = CCPERM_WORD_RIGHT_ABSORBING,
                                      [CCPERM_LAW_PROJECTION] = CCPERM_WORD_IDEMPOTENT,
                                      [CCPERM_LAW_INVOLUTION] = CCPERM_WORD_INVOLUTION};
  return words[kind];
}

typedef struct {
  const ccperm_statement *statement;
  ccperm_parameters parameters;
  ccperm_meaning *meaning;
  ccperm_fault *fault;
} law_reader;

typedef struct {
  uint8_t at[CCPERM_MAX_DEGREE];
  unsigned count;
} position_list;

/* The distinct positions that the arguments from FIRST on name. */
static bool read_positions(const law_reader *reader, size_t first, position_list *positions) {
  bool seen[CCPERM_MAX_DEGREE] = {false};
  for (size_t i = first; i < reader->statement->argument_count; i++) {
    const ccperm_argument *argument = &reader->statement->arguments[i];
    if (argument->kind != CCPERM_ARGUMENT_INTEGER)
      return ccperm_fail(reader->fault,
                         "argument %zu must be a position, an integer constant from 1 to %u", i + 1,
                         reader->parameters.arity);
    if (!ccperm_check_position(argument->integer, reader->parameters.arity, reader->fault))
      return false;
    uint8_t position = (uint8_t)(argument->integer - 1);
    if (seen[position])
      return ccperm_fail(reader->fault, "position %u comes twice", position + 1U);
    seen[position] = true;
    positions->at[positions->count++] = position;
  }
  return true;
}

/* Likewise, or all that the source shows if they name none. */
static bool read_positions_or_all(const law_reader *reader, size_t first,
                                  position_list *positions) {
  if (reader->statement->argument_count > first)
    return read_positions(reader, first, positions);
  for (unsigned i = reader->parameters.hidden; i < reader->parameters.arity; i++)
    positions->at[positions->count++] = (uint8_t)i;
  return true;
}

static ccperm_permutation *new_generator(ccperm_meaning *meaning) {
  ccperm_permutation *generator = &meaning->generators[meaning->generator_count++];
  *generator = ccperm_no_movement();
  return generator;
}

static bool read_generators(const law_reader *reader) {
  for (size_t i = 0; i < reader->statement->argument_count; i++) {
    const ccperm_argument *argument = &reader->statement->arguments[i];
    if (argument->kind != CCPERM_ARGUMENT_STRING)
      return ccperm_fail(reader->fault, "argument %zu must be a string of cycles, as the first is",
                         i + 1);
    if (!ccperm_read_cycles(argument->text, argument->length, reader->parameters.arity,
                            new_generator(reader->meaning), reader->fault))
      return false;
  }
  return true;
}

static bool read_permutation(const law_reader *reader) {
  if (reader->statement->argument_count == 0)
    return ccperm_fail(reader->fault, "it needs the other order, as in permutation(2, 1), or "
                                      "cycles, as in permutation(\"(1 2)\")");
  if (reader->statement->arguments[0].kind == CCPERM_ARGUMENT_STRING)
    return read_generators(reader);
  position_list order = {0};
  if (!read_positions(reader, 0, &order))
    return false;
  if (order.count != reader->parameters.arity)
    return ccperm_fail(reader->fault,
                       "it lists %u of %u positions; list them all, or write cycles, as in "
                       "permutation(\"(1 2)\")",
                       order.count, reader->parameters.arity);
  memcpy(new_generator(reader->meaning)->image, order.at, order.count);
  return true;
}

static void add_rotation(ccperm_meaning *meaning, const uint8_t *positions, unsigned count) {
  ccperm_permutation *rotation = new_generator(meaning);
  for (unsigned i = 0; i < count; i++)
    rotation->image[positions[i]] = positions[(i + 1) % count];
}

static bool read_commutative(const law_reader *reader) {
  position_list positions = {0};
  if (!read_positions_or_all(reader, 0, &positions))
    return false;
  if (positions.count < 2)
    return ccperm_fail(reader->fault, "it needs at least two %s",
                       reader->statement->argument_count ? "positions" : "named parameters");
  add_rotation(reader->meaning, positions.at, 2);
  if (positions.count > 2)
    add_rotation(reader->meaning, positions.at, positions.count);
  return true;
}

static bool add_law(ccperm_meaning *meaning, ccperm_law_kind kind, const position_list *positions) {
  meaning->laws[meaning->law_count++] = (ccperm_law){
      .kind = kind, .left = positions->at[0], .right = positions->at[positions->count - 1]};
  return true;
}

static bool read_idempotent(const law_reader *reader) {
  position_list positions = {0};
  if (!read_positions_or_all(reader, 0, &positions))
    return false;
  if (positions.count == 0)
    return ccperm_fail(reader->fault, "it needs one or two parameters");
  if (positions.count > 2)
    return ccperm_fail(reader->fault,
                       "say which two parameters it is about, as in idempotent(%u, %u)",
                       reader->parameters.arity - 1, reader->parameters.arity);
  return add_law(reader->meaning,
                 positions.count == 1 ? CCPERM_LAW_PROJECTION : CCPERM_LAW_IDEMPOTENT, &positions);
}

static bool read_involution(const law_reader *reader) {
  position_list positions = {0};
  if (!read_positions_or_all(reader, 0, &positions))
    return false;
  if (positions.count == 0)
    return ccperm_fail(reader->fault, "it needs a parameter");
  if (positions.count > 1)
    return ccperm_fail(reader->fault, "say which one parameter it is about, as in involution(%u)",
                       reader->parameters.arity);
  return add_law(reader->meaning, CCPERM_LAW_INVOLUTION, &positions);
}

static bool read_law_with_constant(const law_reader *reader, ccperm_law_kind kind) {
  ccperm_word word = reader->statement->word;
  size_t count = reader->statement->argument_count;
  unsigned arity = reader->parameters.arity;
  if (arity < reader->parameters.hidden + 2)
    return ccperm_fail(reader->fault, "it needs two parameters");
  if (count == 0 && word != CCPERM_WORD_UNIT && word != CCPERM_WORD_NILPOTENT)
    return ccperm_fail(reader->fault, "it needs its constant, as in %s(0)", word_names[word]);
  position_list positions = {0};
  if (count != 2 && !read_positions_or_all(reader, 1, &positions))
    return false;
  if (positions.count != 2)
    return ccperm_fail(reader->fault,
                       "give its constant and then the two parameters that it is about, as in "
                       "%s(0, %u, %u)",
                       word_names[word], arity - 1, arity);
  if (word == CCPERM_WORD_UNIT)
    add_law(reader->meaning, CCPERM_LAW_LEFT_UNIT, &positions);
  if (word == CCPERM_WORD_ABSORBING)
    add_law(reader->meaning, CCPERM_LAW_LEFT_ABSORBING, &positions);
  return add_law(reader->meaning, kind, &positions);
}

bool ccperm_read_statement(const ccperm_statement *statement, ccperm_parameters parameters,
                           ccperm_meaning *meaning, ccperm_fault *fault) {
  const law_reader reader = {statement, parameters, meaning, fault};
  meaning->generator_count = meaning->law_count = 0;
  if (parameters.arity > CCPERM_MAX_DEGREE)
    return ccperm_fail(fault, "the function has %u parameters, and laws allow at most %d",
                       parameters.arity, CCPERM_MAX_DEGREE);
  switch (statement->word) {
  case CCPERM_WORD_PERMUTATION:
    return read_permutation(&reader);
  case CCPERM_WORD_COMMUTATIVE:
    return read_commutative(&reader);
  case CCPERM_WORD_IDEMPOTENT:
    return read_idempotent(&reader);
  case CCPERM_WORD_INVOLUTION:
    return read_involution(&reader);
  case CCPERM_WORD_NILPOTENT:
    return read_law_with_constant(&reader, CCPERM_LAW_NILPOTENT);
  case CCPERM_WORD_LEFT_UNIT:
    return read_law_with_constant(&reader, CCPERM_LAW_LEFT_UNIT);
  case CCPERM_WORD_UNIT:
  case CCPERM_WORD_RIGHT_UNIT:
    return read_law_with_constant(&reader, CCPERM_LAW_RIGHT_UNIT);
  case CCPERM_WORD_LEFT_ABSORBING:
    return read_law_with_constant(&reader, CCPERM_LAW_LEFT_ABSORBING);
  case CCPERM_WORD_ABSORBING:
  case CCPERM_WORD_RIGHT_ABSORBING:
    return read_law_with_constant(&reader, CCPERM_LAW_RIGHT_ABSORBING);
  default:
    return statement->argument_count == 0 || ccperm_fail(fault, "it takes no arguments");
  }
}
