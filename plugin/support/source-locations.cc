#include "source-locations.h"
#include "budgets.h"

#include "ccperm-core/source/calls.h"
#include "ccperm-core/source/ignore.h"
#include "ccperm-core/source/operands.h"
#include "ccperm-core/text/read-file.h"

/* This avoids GCC's cache of source lines, whose interface changes with each version. It reads
   only regular files, because reading a pipe again could block. */
static source_file *read_source_file(const char *path) {
  struct stat status;
  size_t length = 0;
  const char *text = stat(path, &status) == 0 && S_ISREG(status.st_mode)
                         ? ccperm_read_file(path, MAX_SOURCE_BYTES, &length)
                         : nullptr;
  return text ? new source_file{text, length, nullptr, vNULL} : nullptr;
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

static const ccperm_token *tokens_of(source_file *file) {
  if (!file->tokens)
    file->tokens = ccperm_tokenize(file->text, file->length);
  return file->tokens;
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

/* The expansion of the macro whose body holds the token at LOCATION, or null. */
static const line_map_macro *macro_holding(location_t location) {
  location = get_pure_location(location);
  while (from_macro_expansion_at(location)) {
    const line_map_macro *map = linemap_check_macro(linemap_lookup(line_table, location));
    const location_t *origins = map->macro_locations + 2 * (size_t)(location - map->start_location);
    /* An argument's token has two origins: its own, and the parameter that it replaces. */
    location = get_pure_location(origins[0]);
    if (origins[0] == origins[1] || location < RESERVED_LOCATION_COUNT)
      return map;
  }
  return nullptr;
}

static location_t use_of_macro_holding(location_t location) {
  const line_map_macro *map = macro_holding(location);
  return map ? expansion_point_of(map) : UNKNOWN_LOCATION;
}

const char *written_macro_name(location_t location) {
  const char *name = nullptr;
  for (const line_map_macro *map; (map = macro_holding(location));
       location = expansion_point_of(map))
    name = linemap_map_get_macro_name(map);
  return name;
}

const char *file_of_written_macro(location_t location) {
  location_t in_body = UNKNOWN_LOCATION;
  for (const line_map_macro *map; (map = macro_holding(location));
       location = expansion_point_of(map))
    in_body = location;
  return LOCATION_FILE(spelling_of(in_body));
}

location_t written_location(location_t location) {
  while (location_t use = use_of_macro_holding(location))
    location = use;
  return spelling_of(location);
}

const ccperm_token *written_token(location_t location) {
  return spelled_token(written_location(location));
}

char written_byte(location_t location) {
  const expanded_location place = expand_location(written_location(location));
  source_file *file = place.line > 0 && place.column > 0 ? source_file_named(place.file) : nullptr;
  if (!file)
    return 0;
  if (file->lines.is_empty())
    file->lines.safe_push(file->text);
  while (file->lines.length() < (unsigned)place.line) {
    const char *newline = strchr(file->lines.last(), '\n');
    if (!newline)
      return 0;
    file->lines.safe_push(newline + 1);
  }
  const size_t offset = file->lines[place.line - 1] - file->text + (size_t)place.column - 1;
  return offset < file->length ? file->text[offset] : 0;
}

location_t written_range(location_t location) {
  return make_location(written_location(location), written_location(get_start(location)),
                       written_location(get_finish(location)));
}

ccperm_span written_span(location_t location) {
  return ccperm_span_through(written_token(get_start(location)),
                             written_token(get_finish(location)));
}

/* A long line starts a new line map, so TOKEN may be in a map next to that of NEAR. */
static location_t location_of_byte(const ccperm_token *token, unsigned offset, location_t near) {
  const line_map_ordinary *near_map = linemap_check_ordinary(linemap_lookup(line_table, near));
  if (!near_map)
    return UNKNOWN_LOCATION;
  const line_map_ordinary *first = LINEMAPS_ORDINARY_MAP_AT(line_table, 0), *map = near_map;
  const line_map_ordinary *last = LINEMAPS_LAST_ORDINARY_MAP(line_table);
  while (map < last && map[1].to_file == near_map->to_file && map[1].to_line <= token->line)
    map++;
  for (; map >= first && map->to_file == near_map->to_file; map--) {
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

bool has_ignore_comment(location_t location, const char *kind) {
  const expanded_location place = expand_location(written_location(location));
  source_file *file = source_file_named(place.file);
  return file && strstr(file->text, CCPERM_IGNORE_MARK) &&
         ccperm_is_ignored(tokens_of(file), place.line, kind);
}

/* Parentheses around an expression widen its range, so the search starts from its caret. */
static bool find_operand_texts(location_t location, const ccperm_token *middle,
                               ccperm_span texts[2]) {
  const ccperm_span whole = ccperm_without_parentheses(written_span(location));
  if (!ccperm_span_holds(whole, middle) || middle->parent != whole.first->parent)
    return ccperm_operands_of(middle, texts);
  texts[0] = {whole.first, middle};
  texts[1] = {middle + 1, whole.end};
  return true;
}

/* The parenthesis that opens the arguments of the call at LOCATION, which moves to a token of that
   call. C has the caret at the callee's name and C++ at the parenthesis. The end of the range
   serves only if a macro supplies the name, since it may be a parenthesis around the call. */
static const ccperm_token *find_argument_list(location_t &location) {
  const ccperm_token *caret = spelled_token(location);
  if (caret && lang_GNU_CXX() && ccperm_token_is(caret, "("))
    return caret;
  if (caret && caret->kind == CCPERM_TOKEN_NAME && ccperm_token_is(caret + 1, "("))
    return caret + 1;
  location = get_finish(location);
  const ccperm_token *close = spelled_token(location);
  if (!close || !ccperm_token_is(close, ")"))
    return nullptr;
  while (ccperm_token_is(close - 1, ")") &&
         ccperm_postfix_before(close).first == close->partner + 1 &&
         ccperm_span_is_empty(ccperm_postfix_before(close->partner)))
    close--;
  return close->partner;
}

static bool find_texts(location_t location, tree callee, const unsigned positions[2],
                       ccperm_span texts[2]) {
  const ccperm_token *caret = spelled_token(location);
  if (caret && caret->kind == CCPERM_TOKEN_OPERATOR)
    return type_num_arguments(TREE_TYPE(callee)) == 2 && !use_of_macro_holding(location) &&
           find_operand_texts(location, caret, texts);
  const ccperm_token *open = find_argument_list(location);
  if (!open || open->kind != CCPERM_TOKEN_OPEN)
    return false;
  unsigned hidden = TREE_CODE(TREE_TYPE(callee)) == METHOD_TYPE;
  for (unsigned side = 0; side < 2; side++)
    texts[side] = positions[side] < hidden ? ccperm_object_of_call(open)
                                           : ccperm_argument_at(open, positions[side] - hidden);
  location_t use = use_of_macro_holding(location);
  return !use || (!use_of_macro_holding(use) &&
                  ccperm_trace_to_macro_arguments(spelled_token(use), open, texts));
}

bool find_argument_texts(location_t location, tree callee, const unsigned positions[2],
                         ccperm_span texts[2]) {
  return find_texts(location, callee, positions, texts) && !ccperm_span_is_empty(texts[0]) &&
         !ccperm_span_is_empty(texts[1]);
}
