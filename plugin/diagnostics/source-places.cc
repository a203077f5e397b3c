#include "source-places.h"

/* Not through GCC's cache of lines, whose interface changes with each version. A pipe is left
   alone, as reading it again could wait for ever. */
static source_file *read_source_file(const char *path) {
  struct stat status;
  FILE *stream = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rb") : nullptr;
  if (!stream)
    return nullptr;
  char *text = XNEWVEC(char, status.st_size + 1);
  size_t length = fread(text, 1, status.st_size, stream);
  text[length] = '\0';
  fclose(stream);
  return new source_file{text, length, nullptr};
}

source_file *source_file_named(const char *path) {
  static auto *files = new hash_map<nofree_string_hash, source_file *>;
  if (!path)
    return nullptr;
  if (source_file **known = files->get(path))
    return *known;
  source_file *file = read_source_file(path);
  files->put(xstrdup(path), file);
  return file;
}

const ccperm_token *tokens_of(source_file *file) {
  if (!file->tokens)
    file->tokens = ccperm_tokenize(file->text, file->length);
  return file->tokens;
}

const ccperm_token *file_of(const ccperm_token *token) {
  while (token->parent)
    token = token->parent;
  return token;
}

static location_t spelling_of(location_t location) {
  return linemap_resolve_location(line_table, get_pure_location(location), LRK_SPELLING_LOCATION,
                                  nullptr);
}

static const ccperm_token *spelled_token(location_t location) {
  const expanded_location place = expand_location(spelling_of(location));
  source_file *file = source_file_named(place.file);
  return file ? ccperm_token_at(tokens_of(file), place.line, place.column) : nullptr;
}

/* Where the macro is used whose body holds the token at LOCATION; unknown if there is none. */
static location_t use_of_macro_holding(location_t location) {
  location = get_pure_location(location);
  while (from_macro_expansion_at(location)) {
    const line_map_macro *map = linemap_check_macro(linemap_lookup(line_table, location));
    const location_t *origins = map->macro_locations + 2 * (size_t)(location - map->start_location);
    /* An argument's token has two origins: its own, and the parameter that it replaces. */
    location = get_pure_location(origins[0]);
    if (origins[0] == origins[1] || location < RESERVED_LOCATION_COUNT)
      return expansion_point_of(map);
  }
  return UNKNOWN_LOCATION;
}

location_t written_location(location_t location) {
  while (location_t use = use_of_macro_holding(location))
    location = use;
  return spelling_of(location);
}

const ccperm_token *written_token(location_t location) {
  return spelled_token(written_location(location));
}

location_t written_range(location_t location) {
  return make_location(written_location(location), written_location(get_start(location)),
                       written_location(get_finish(location)));
}

/* The name of a macro stands for its arguments too. */
static const ccperm_token *end_of_written(const ccperm_token *last) {
  return ccperm_token_is(last + 1, "(") ? last[1].partner + 1 : last + 1;
}

ccperm_span written_span(location_t location) {
  const ccperm_token *first = written_token(get_start(location));
  const ccperm_token *last = written_token(get_finish(location));
  if (!first || !last || first->parent != last->parent || first > last)
    return {};
  return {first, end_of_written(last)};
}

/* A long line starts a new map, so the one with TOKEN may be a neighbour of the one with NEAR. */
static location_t location_of_byte(const ccperm_token *token, unsigned offset, location_t near) {
  const line_map_ordinary *home = linemap_check_ordinary(linemap_lookup(line_table, near));
  if (!home)
    return UNKNOWN_LOCATION;
  const line_map_ordinary *first = LINEMAPS_ORDINARY_MAP_AT(line_table, 0), *map = home;
  const line_map_ordinary *last = LINEMAPS_LAST_ORDINARY_MAP(line_table);
  while (map < last && map[1].to_file == home->to_file && map[1].to_line <= token->line)
    map++;
  for (; map >= first && map->to_file == home->to_file; map--) {
    if (map->to_line > token->line)
      continue;
    location_t location =
        linemap_position_for_line_and_column(line_table, map, token->line, token->column + offset);
    if (spelled_token(location) == token)
      return location;
    if (map->to_line < token->line)
      break;
  }
  return UNKNOWN_LOCATION;
}

location_t location_of_span(ccperm_span span, const ccperm_token *caret, location_t near) {
  const location_t base = written_location(near);
  const ccperm_token *last = span.end - 1;
  const location_t middle = location_of_byte(caret, 0, base);
  const location_t start = location_of_byte(span.first, 0, base);
  const location_t finish = location_of_byte(last, last->length - 1, base);
  return middle && start && finish ? make_location(middle, start, finish) : written_range(near);
}

/* From the start of the range at LOCATION to just before END. */
static ccperm_span text_up_to(location_t location, const ccperm_token *end) {
  const ccperm_token *first = written_token(get_start(location));
  return first && first->parent == end->parent && first < end ? ccperm_span{first, end}
                                                              : ccperm_span{};
}

static bool find_operand_texts(location_t location, const ccperm_token *middle,
                               ccperm_span texts[2]) {
  const ccperm_token *last = written_token(get_finish(location));
  if (!last || last->parent != middle->parent || last <= middle)
    return false;
  texts[0] = text_up_to(location, middle);
  texts[1] = {middle + 1, end_of_written(last)};
  return true;
}

/* `this`, where the call that OPEN belongs to names no object. */
static ccperm_span text_of_object(location_t location, const ccperm_token *open) {
  static const ccperm_token *const implicit = ccperm_tokenize("this", strlen("this"));
  const ccperm_span callee = text_up_to(location, open);
  if (callee.end - callee.first > 2 && ccperm_token_is(open - 2, ". ->"))
    return {callee.first, open - 2};
  return ccperm_token_is(open - 1, ") ]") || callee.end - callee.first != 1
             ? callee
             : ccperm_span{implicit + 1, implicit + 2};
}

/* The position of NAME among the PARAMETERS of a macro, or their count. */
static unsigned parameter_index(const ccperm_token *parameters, const ccperm_token *name) {
  unsigned index = 0;
  while (index < ccperm_argument_count(parameters) &&
         !ccperm_same_span(ccperm_argument_at(parameters, index), {name, name + 1}))
    index++;
  return index;
}

/* Whether TEXTS differ in just one pair of names, which go to NAMES. */
static bool differ_by_names(const ccperm_span texts[2], const ccperm_token *names[2]) {
  names[0] = names[1] = nullptr;
  if (texts[0].end - texts[0].first != texts[1].end - texts[1].first)
    return false;
  for (const ccperm_token *a = texts[0].first, *b = texts[1].first; a != texts[0].end; a++, b++) {
    if (ccperm_same_token(a, b))
      continue;
    if (names[0] && !(ccperm_same_token(a, names[0]) && ccperm_same_token(b, names[1])))
      return false;
    names[0] = a;
    names[1] = b;
  }
  return names[0];
}

/* A macro with more parameters than the call, as in MAX3(a, b, b), may be given one twice on
   purpose. */
static bool trace_to_macro_arguments(location_t use, const ccperm_token *open,
                                     ccperm_span texts[2]) {
  const ccperm_token *directive = ccperm_directive_around(open), *macro = spelled_token(use);
  const ccperm_token *names[2];
  if (!directive || !macro || use_of_macro_holding(use) || !ccperm_token_is(macro + 1, "(") ||
      open < directive + 4 || !ccperm_token_is(directive + 3, "(") ||
      !differ_by_names(texts, names))
    return false;
  for (unsigned side = 0; side < 2; side++)
    texts[side] = ccperm_argument_at(macro + 1, parameter_index(directive + 3, names[side]));
  return ccperm_argument_count(macro + 1) <= ccperm_argument_count(open);
}

static bool find_texts(location_t location, tree callee, const unsigned positions[2],
                       ccperm_span texts[2]) {
  const ccperm_token *caret = spelled_token(location);
  if (caret && caret->kind == CCPERM_TOKEN_OPERATOR)
    return type_num_arguments(TREE_TYPE(callee)) == 2 && !use_of_macro_holding(location) &&
           find_operand_texts(location, caret, texts);
  const ccperm_token *close = spelled_token(get_finish(location));
  if (!close || close->kind != CCPERM_TOKEN_CLOSE)
    return false;
  const ccperm_token *open = close->partner;
  unsigned hidden = TREE_CODE(TREE_TYPE(callee)) == METHOD_TYPE;
  for (unsigned side = 0; side < 2; side++)
    texts[side] = positions[side] < hidden ? text_of_object(location, open)
                                           : ccperm_argument_at(open, positions[side] - hidden);
  location_t use = use_of_macro_holding(get_finish(location));
  return !use || trace_to_macro_arguments(use, open, texts);
}

bool find_argument_texts(location_t location, tree callee, const unsigned positions[2],
                         ccperm_span texts[2]) {
  return find_texts(location, callee, positions, texts) && !ccperm_span_is_empty(texts[0]) &&
         !ccperm_span_is_empty(texts[1]);
}
