#include "suggestions.h"

#include "laws/file.h"
#include "support.h"

#include <splay-tree.h>

/* All that one line of a law file would reach. Its strings are interned. */
typedef struct {
  const char *file; /* the line's heading, or "" for none */
  const char *name;
  const char *laws; /* the least of those proved, or null */
  unsigned definitions, proofs;
  bool is_wanted; /* some function has this as its line */
  bool is_mixed;  /* the functions differ in their laws */
  word_list called_symbols, proved_symbols;
} law_line;

enum { EVENT, NAME, SYMBOL, LINKAGE, FILE_NAME, LAWS, FIELD_COUNT };

static splay_tree lines;

static int compare_lines(splay_tree_key first, splay_tree_key second) {
  const law_line *a = (const law_line *)first, *b = (const law_line *)second;
  int order = strcmp(a->file, b->file);
  return order ? order : strcmp(a->name, b->name);
}

static law_line *line_for(const char *file, const char *name) {
  if (!lines)
    lines = splay_tree_new(compare_lines, NULL, NULL);
  law_line key = {.file = intern(file), .name = intern(name)};
  splay_tree_node node = splay_tree_lookup(lines, (splay_tree_key)&key);
  if (!node)
    node = splay_tree_insert(lines, (splay_tree_key)xmemdup(&key, sizeof key, sizeof key), 0);
  return (law_line *)node->key;
}

static bool contains(const word_list *set, const char *word) {
  for (uint32_t i = 0; i < set->count; i++)
    if (set->at[i] == word)
      return true;
  return false;
}

static void add_once(word_list *set, const char *word) {
  if (!contains(set, word))
    APPEND(*set, word);
}

static void apply_record(law_line *line, char *const *fields) {
  if (strcmp(fields[EVENT], "defines") == 0) {
    line->definitions++;
  } else if (strcmp(fields[EVENT], "calls") == 0) {
    add_once(&line->called_symbols, intern(fields[SYMBOL]));
  } else {
    const char *laws = intern(fields[LAWS]);
    line->proofs++;
    line->is_mixed |= line->laws && line->laws != laws;
    if (!line->laws || strcmp(laws, line->laws) < 0)
      line->laws = laws;
    if (strcmp(fields[LINKAGE], "extern") == 0)
      add_once(&line->proved_symbols, intern(fields[SYMBOL]));
  }
}

bool read_function_record(char *line) {
  static const char prefix[] = "ccperm-function\t";
  if (!starts_with(line, prefix))
    return false;
  char *fields[FIELD_COUNT], *rest = line + strlen(prefix);
  for (unsigned i = 0; i < FIELD_COUNT; i++)
    if (!(fields[i] = strsep(&rest, "\t")))
      return true;
  law_line *anywhere = line_for("", fields[NAME]), *own = anywhere;
  apply_record(anywhere, fields);
  /* A heading cannot name a file with any of these characters. */
  if (*fields[FILE_NAME] && !strpbrk(fields[FILE_NAME], " []#")) {
    law_line *in_file = line_for(fields[FILE_NAME], fields[NAME]);
    apply_record(in_file, fields);
    own = strcmp(fields[LINKAGE], "static") == 0 ? in_file : anywhere;
  }
  own->is_wanted |= *fields[LAWS] != '\0';
  return true;
}

/* Why TEXT, the spelling of LINE, cannot be put in force; or null. */
static const char *objection_to(const law_line *line, const char *text) {
  bool is_proved_of_all = !line->is_mixed && line->proofs == line->definitions;
  for (uint32_t i = 0; i < line->called_symbols.count; i++)
    is_proved_of_all &= contains(&line->proved_symbols, line->called_symbols.at[i]);
  if (!is_proved_of_all)
    return "not proved of every function with this name";
  unsigned line_number = 0;
  ccperm_error error;
  ccperm_law_file *file = ccperm_read_law_file(text, strlen(text), &line_number, &error);
  if (!file)
    return "a law file cannot say this";
  ccperm_law_file_free(file);
  return NULL;
}

typedef struct {
  FILE *stream;
  const char *heading;
  unsigned in_force;
} writer;

static int write_line(splay_tree_node node, void *context) {
  writer *out = context;
  const law_line *line = (const law_line *)node->key;
  if (!line->is_wanted)
    return 0;
  if (line->file != out->heading)
    fprintf(out->stream, "\n[%s]\n", out->heading = line->file);
  char *text = concat(line->name, ": ", line->laws, NULL);
  const char *objection = objection_to(line, text);
  if (objection)
    fprintf(out->stream, "# %s  # %s\n", text, objection);
  else
    fprintf(out->stream, "%s\n", text);
  out->in_force += !objection;
  free(text);
  return 0;
}

unsigned write_suggested_laws(const char *path) {
  writer out = {create_file(path), intern(""), 0};
  fputs("# Laws that ccperm-scan proved from the bodies of these functions.\n"
        "# A build trusts them, so make this file again when the functions change.\n\n",
        out.stream);
  if (lines)
    splay_tree_foreach(lines, write_line, &out);
  close_file(out.stream, path);
  return out.in_force;
}
