/* Turns a word and its arguments into generators and laws. */
#include "words.h"

#include "cycle-notation.h"
#include "groups/tools.h"

#include <assert.h>
#include <libiberty.h>
#include <string.h>

typedef struct {
  const ccperm_statement *statement;
  ccperm_parameters parameters;
  ccperm_meaning *meaning;
  ccperm_error *error;
} law_reader;

typedef struct {
  uint8_t at[CCPERM_MAX_DEGREE];
  unsigned count;
} position_list;

/* Reads the arguments from FIRST onwards as distinct positions. */
static bool read_positions(const law_reader *reader, size_t first, position_list *positions) {
  bool seen[CCPERM_MAX_DEGREE] = {false};
  for (size_t i = first; i < reader->statement->argument_count; i++) {
    const ccperm_argument *argument = &reader->statement->arguments[i];
    if (argument->kind != CCPERM_ARGUMENT_INTEGER)
      return ccperm_fail(reader->error,
                         "argument %zu must be a position, an integer constant from 1 to %u", i + 1,
                         reader->parameters.arity);
    if (!ccperm_check_position(argument->integer, reader->parameters.arity, reader->error))
      return false;
    uint8_t position = (uint8_t)(argument->integer - 1);
    if (seen[position])
      return ccperm_fail(reader->error, "position %u comes twice", position + 1U);
    seen[position] = true;
    positions->at[positions->count++] = position;
  }
  return true;
}

/* Likewise, but if there are no such arguments, takes all the visible parameters. */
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
      return ccperm_fail(reader->error, "argument %zu must be a string of cycles, as the first is",
                         i + 1);
    if (!ccperm_read_cycles(argument->text, argument->length, reader->parameters.arity,
                            new_generator(reader->meaning), reader->error))
      return false;
  }
  return true;
}

static bool read_permutation(const law_reader *reader) {
  if (reader->statement->argument_count == 0)
    return ccperm_fail(reader->error, "it needs the other order, as in permutation(2, 1), or "
                                      "cycles, as in permutation(\"(1 2)\")");
  if (reader->statement->arguments[0].kind == CCPERM_ARGUMENT_STRING)
    return read_generators(reader);
  position_list order = {0};
  if (!read_positions(reader, 0, &order))
    return false;
  if (order.count != reader->parameters.arity)
    return ccperm_fail(reader->error,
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
    return ccperm_fail(reader->error, "it needs at least two %s",
                       reader->statement->argument_count ? "positions" : "named parameters");
  add_rotation(reader->meaning, positions.at, 2);
  if (positions.count > 2)
    add_rotation(reader->meaning, positions.at, positions.count);
  return true;
}

static bool read_sorts_by(const law_reader *reader) {
  if (reader->statement->argument_count == 0)
    return ccperm_fail(reader->error, "it needs the comparator's position, as in sorts_by(%u)",
                       reader->parameters.arity ? reader->parameters.arity : 1);
  position_list positions = {0};
  if (!read_positions(reader, 0, &positions))
    return false;
  for (unsigned i = 0; i < positions.count; i++)
    reader->meaning->comparators |= UINT64_C(1) << positions.at[i];
  return true;
}

static unsigned position_count(ccperm_law_kind kind) {
  return ccperm_law_is_unary(kind) ? 1 : 2;
}

/* How many positions a word can take. A word that states several kinds may allow 1 and 2. */
typedef struct {
  unsigned least, most;
} position_range;

static position_range positions_of_word(ccperm_word word) {
  position_range range = {2, 1};
  for (unsigned kind = 0; kind < ccperm_law_kind_count; kind++)
    if (ccperm_word_states(word, kind))
      *(ccperm_law_is_unary(kind) ? &range.least : &range.most) = position_count(kind);
  return range;
}

/* Ends the error message with an example of the word on the function's last COUNT parameters. */
static bool give_example(const law_reader *reader, unsigned count) {
  const ccperm_word word = reader->statement->word;
  const unsigned constants = ccperm_word_constant_count(word);
  ccperm_append_error(reader->error, ", as in %s(", ccperm_word_name(word));
  for (unsigned i = 0; i < constants + count; i++)
    ccperm_append_error(reader->error, "%s%u", i ? ", " : "",
                        i < constants ? i : reader->parameters.arity - (constants + count - 1 - i));
  return ccperm_append_error(reader->error, ")");
}

static bool ask_for_positions(const law_reader *reader, unsigned count) {
  const bool has_constants = ccperm_word_constant_count(reader->statement->word) > 0;
  ccperm_fail(reader->error,
              has_constants ? "give its constant and then the %s that it is about"
                            : "say which %s it is about",
              count == 1 ? "one parameter" : "two parameters");
  return give_example(reader, count);
}

/* Reads a word from the table of kinds: its constants come first, and then its positions. */
static bool read_law(const law_reader *reader) {
  const ccperm_word word = reader->statement->word;
  const size_t given = reader->statement->argument_count;
  const unsigned constants = ccperm_word_constant_count(word);
  const position_range range = positions_of_word(word);
  if (reader->parameters.arity < reader->parameters.hidden + range.least)
    return ccperm_fail(reader->error, "it needs %s",
                       range.least == 2  ? "two parameters"
                       : range.most == 2 ? "one or two parameters"
                                         : "a parameter");
  if (given < constants && !(given == 0 && ccperm_word_defaults_to_zero(word))) {
    ccperm_fail(reader->error, "it needs its constant%s", constants > 1 ? "s" : "");
    return give_example(reader, 0);
  }
  if (given > constants && given < constants + range.least)
    return ask_for_positions(reader, range.most);
  position_list positions = {0};
  if (!read_positions_or_all(reader, constants, &positions))
    return false;
  if (positions.count > range.most)
    return ask_for_positions(reader, range.most);
  ccperm_meaning *meaning = reader->meaning;
  for (unsigned kind = 0; kind < ccperm_law_kind_count; kind++)
    if (ccperm_word_states(word, kind) && position_count(kind) == positions.count) {
      assert(meaning->law_count < ARRAY_SIZE(meaning->laws));
      meaning->laws[meaning->law_count++] = (ccperm_law){
          .kind = kind, .left = positions.at[0], .right = positions.at[positions.count - 1]};
    }
  return true;
}

bool ccperm_read_statement(const ccperm_statement *statement, ccperm_parameters parameters,
                           ccperm_meaning *meaning, ccperm_error *error) {
  const law_reader reader = {statement, parameters, meaning, error};
  meaning->generator_count = meaning->law_count = 0;
  meaning->comparators = 0;
  if (parameters.arity > CCPERM_MAX_DEGREE)
    return ccperm_fail(error, "the function has %u parameters, and laws allow at most %d",
                       parameters.arity, CCPERM_MAX_DEGREE);
  if (statement->word >= CCPERM_FIRST_LAW_WORD)
    return read_law(&reader);
  if (statement->word == CCPERM_WORD_PERMUTATION)
    return read_permutation(&reader);
  if (statement->word == CCPERM_WORD_COMMUTATIVE)
    return read_commutative(&reader);
  if (statement->word == CCPERM_WORD_SORTS_BY)
    return read_sorts_by(&reader);
  if (statement->word == CCPERM_WORD_COMPARATOR && parameters.arity < parameters.hidden + 2)
    return ccperm_fail(error, "it needs two parameters");
  return statement->argument_count == 0 || ccperm_fail(error, "it takes no arguments");
}

static bool is_identity_argument(const ccperm_argument *argument, size_t index) {
  if (argument->kind == CCPERM_ARGUMENT_INTEGER)
    return argument->integer == (long long)index + 1;
  const ccperm_permutation identity = ccperm_no_movement();
  ccperm_permutation cycles = identity;
  ccperm_error ignored;
  return argument->kind == CCPERM_ARGUMENT_STRING &&
         ccperm_read_cycles(argument->text, argument->length, CCPERM_MAX_DEGREE, &cycles,
                            &ignored) &&
         memcmp(&cycles, &identity, sizeof identity) == 0;
}

bool ccperm_is_identity_statement(const ccperm_statement *statement) {
  if (statement->word != CCPERM_WORD_PERMUTATION || statement->argument_count == 0)
    return false;
  for (size_t i = 0; i < statement->argument_count; i++)
    if (!is_identity_argument(&statement->arguments[i], i))
      return false;
  return true;
}
