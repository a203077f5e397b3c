#include "database.h"

#include "words.h"

#include <errno.h>
#include <jansson.h>

static const char FILE_NAME[] = "compile_commands.json";
static const char HOW_TO_MAKE_ONE[] =
    "To make a compilation database:\n"
    "  with CMake:  cmake -B build -DCMAKE_EXPORT_COMPILE_COMMANDS=ON\n"
    "  with Meson:  meson setup build\n"
    "  otherwise:   make clean && bear -- make\n"
    "Then give -p the directory that holds compile_commands.json.";

typedef struct {
  const char *path, *directory;
  const char *text, *next, *end;
  const word_list *wanted; /* real paths */
  bool *is_matched;        /* for each of those */
  database result;
} reader;

static _Noreturn void malformed(const reader *in, const char *place, const char *cause) {
  unsigned line = 1;
  for (const char *byte = in->text; byte < place; byte++)
    line += *byte == '\n';
  fatal("%s:%u: not a compilation database: %s\n%s", in->path, line, cause, HOW_TO_MAKE_ONE);
}

static const char *string_member(const reader *in, const json_t *entry, const char *key) {
  const char *value = json_string_value(json_object_get(entry, key));
  if (!value || !*value)
    malformed(in, in->next, concat("this entry needs a string as its \"", key, "\"", NULL));
  return value;
}

static word_list command_of(const reader *in, const json_t *entry) {
  word_list words = {0};
  const json_t *arguments = json_object_get(entry, "arguments");
  if (!arguments && !json_object_get(entry, "command"))
    malformed(in, in->next, "this entry has neither \"command\" nor \"arguments\"");
  if (!arguments)
    split_command(string_member(in, entry, "command"), &words);
  else if (json_array_size(arguments) == 0)
    malformed(in, in->next, "this entry needs a list of strings as its \"arguments\"");
  for (size_t i = 0; i < json_array_size(arguments); i++) {
    const char *word = json_string_value(json_array_get(arguments, i));
    if (!word)
      malformed(in, in->next, "one of this entry's \"arguments\" is not a string");
    APPEND(words, intern(word));
  }
  return words;
}

static bool is_wanted(reader *in, const unit *source) {
  if (in->wanted->count == 0)
    return true;
  const char *path = real_path("/", source->file);
  bool found = false;
  for (uint32_t i = 0; i < in->wanted->count; i++)
    if (path == in->wanted->at[i] || path_under(in->wanted->at[i], path))
      found = in->is_matched[i] = true;
  return found;
}

static void add_entry(reader *in, const json_t *entry) {
  unit source = {.directory = join_path(in->directory, string_member(in, entry, "directory"))};
  source.file = join_path(source.directory, string_member(in, entry, "file"));
  word_list words = command_of(in, entry);
  source.error = expand_response_files(source.directory, &words);
  read_command(&source, &words);
  free(words.at);
  bool counts = is_wanted(in, &source);
  if (counts && source.language) {
    APPEND(in->result.units, source);
    return;
  }
  in->result.skipped += counts;
  free(source.options);
}

static char peek(reader *in) {
  in->next += strspn(in->next, " \t\r\n");
  return *in->next;
}

static bool skip(reader *in, char wanted) {
  bool found = peek(in) == wanted;
  in->next += found;
  return found;
}

/* Jansson reads one entry at a time. A tree of the whole file would take several times its size,
   and would not know the line of a bad entry. */
static void read_entry(reader *in) {
  if (peek(in) != '{')
    malformed(in, in->next,
              in->next == in->end ? "it ends before its ']'" : "expected '{' to begin an entry");
  json_error_t error;
  json_t *entry = json_loadb(in->next, in->end - in->next, JSON_DISABLE_EOF_CHECK, &error);
  if (!entry)
    malformed(in, in->next + error.position,
              json_error_code(&error) == json_error_invalid_utf8 ? "this line is not in UTF-8"
                                                                 : error.text);
  add_entry(in, entry);
  json_decref(entry);
  in->next += error.position;
}

/* A comma may follow the last entry, as it does in a database joined from Clang's -MJ files. */
static void read_entries(reader *in) {
  if (!skip(in, '['))
    malformed(in, in->next, in->next == in->end ? "it is empty" : "expected '[' to begin it");
  while (!skip(in, ']')) {
    read_entry(in);
    if (!skip(in, ',') && peek(in) == '{')
      malformed(in, in->next, "expected ',' before this entry");
  }
  if (peek(in) || in->next != in->end)
    malformed(in, in->next, "there is text after its ']'");
}

static hashval_t hash_unit(const void *item) {
  const unit *source = item;
  return iterative_hash(source->options, source->option_count * sizeof *source->options,
                        htab_hash_pointer(source->file));
}

static int are_same_compile(const void *first, const void *second) {
  const unit *a = first, *b = second;
  return a->file == b->file && a->directory == b->directory && a->language == b->language &&
         a->error == b->error && a->option_count == b->option_count &&
         memcmp(a->options, b->options, a->option_count * sizeof *a->options) == 0;
}

/* A source is often built into several targets with the same options. */
static void remove_repeats(unit_list *units) {
  htab_t seen = htab_create(units->count, hash_unit, are_same_compile, NULL);
  uint32_t kept = 0;
  for (uint32_t i = 0; i < units->count; i++) {
    units->at[kept] = units->at[i];
    void **slot = htab_find_slot(seen, &units->at[kept], INSERT);
    if (*slot)
      free(units->at[kept].options);
    else
      *slot = &units->at[kept++];
  }
  units->count = kept;
  htab_delete(seen);
}

static const char *database_path(const char *place) {
  if (place)
    return is_directory(place) ? join_path(place, FILE_NAME) : place;
  const char *in_build = join_path("build", FILE_NAME);
  return !is_regular_file(FILE_NAME) && is_regular_file(in_build) ? in_build : FILE_NAME;
}

database read_database(const char *place, const word_list *wanted) {
  reader in = {.path = database_path(place)};
  size_t length = 0;
  char *text = read_text(in.path, &length);
  if (!text)
    fatal("cannot read %s: %s\n%s", in.path, strerror(errno), HOW_TO_MAKE_ONE);
  in.directory = parent_directory(real_path(working_directory(), in.path));
  in.text = in.next = text;
  in.end = text + length;
  word_list paths = {0};
  for (uint32_t i = 0; i < wanted->count; i++)
    APPEND(paths, real_path(working_directory(), wanted->at[i]));
  in.wanted = &paths;
  in.is_matched = XCNEWVEC(bool, wanted->count);

  read_entries(&in);
  for (uint32_t i = 0; i < wanted->count; i++)
    if (!in.is_matched[i])
      fatal("%s has no entry for %s", in.path, wanted->at[i]);
  if (in.result.units.count == 0)
    fatal("%s has no source in C or C++ to scan\n%s", in.path, HOW_TO_MAKE_ONE);
  for (uint32_t i = 0; i < in.result.units.count; i++)
    replace_precompiled_headers(&in.result.units.at[i]);
  remove_repeats(&in.result.units);
  free(in.is_matched);
  free(paths.at);
  free(text);
  return in.result;
}
