#include "unit.h"

#include <splay-tree.h>

/* These take a value, joined or as the next word. A name stands before any that begins it. */
static const char *const KEPT_WITH_VALUE[] = {"-D",
                                              "-U",
                                              "-I",
                                              "-include-pch",
                                              "-include",
                                              "-imacros",
                                              "-isystem",
                                              "-iquote",
                                              "-iwithprefixbefore",
                                              "-iwithprefix",
                                              "-idirafter",
                                              "-iprefix",
                                              "-isysroot",
                                              "--sysroot",
                                              "--include-directory",
                                              "--include",
                                              "--define-macro",
                                              "--undefine-macro",
                                              NULL};

/* The next word belongs to these, although it may look like an option. */
static const char *const DROPPED_WITH_VALUE[] = {
    "-MF", "-MT", "-MQ", "-MJ", "-mllvm", "-Xlinker", "-Xassembler", "-Xanalyzer", NULL};

static const char *const KEPT_PREFIXES[] = {
    "-f",        "-m",     "-std=",      "--std=",           "-ansi", "-Wno-", "-pthread",
    "-nostdinc", "-undef", "-trigraphs", "-traditional-cpp", NULL};

/* The exceptions. */
static const char *const DROPPED_PREFIXES[] = {
    /* These write files. */
    "-fdump-", "-fopt-info", "-fsave-optimization-record", "-fstack-usage", "-fcallgraph-info",
    "-ftest-coverage", "-fcompare-debug", "-freport-bug", "-fmodule", "-fdeps-",
    /* These add code that the user did not write, or read what an earlier run left. */
    "-fprofile", "-fauto-profile", "-fbranch-probabilities", "-fsanitize", "-finstrument-",
    "-fcondition-coverage", "-fharden", "-fpch-",
    /* These change what runs. */
    "-fplugin", "-flto", "-fsyntax-only", "-fanalyzer", "-fhelp", "-fversion", "-ftarget-help",
    /* These change the form of messages. */
    "-fdiagnostics-", "-fno-diagnostics-", "-fmessage-length", "-fno-show-column", "-fmax-errors",
    "-ftrack-macro-expansion", "-ftime-report", "-fmem-report", NULL};

/* Other spellings, which every supported GCC knows. */
static const compiler_option SYNONYMS[] = {
    {"-Ofast", "-ffast-math"},       {"-std=c23", "-std=c2x"},         {"-std=gnu23", "-std=gnu2x"},
    {"-fopenmp=libomp", "-fopenmp"}, {"-fopenmp=libgomp", "-fopenmp"}, {"--include", "-include"},
    {"--include-directory", "-I"}};

static const char *const CXX_SUFFIXES[] = {".cc", ".cpp", ".cxx", ".c++",
                                           ".cp", ".C",   ".CPP", NULL};
static const char *const HEADER_SUFFIXES[] = {".h", ".hh", ".hpp", ".hxx", ".h++", ".H", NULL};

/* Maps the path of a precompiled header to that of its text. */
static splay_tree header_texts;

typedef struct {
  VECTOR(compiler_option) kept;
  const char *language, *output; /* from -x and -o */
  bool has_cxx_driver;
} command;

static const char *usual_spelling(const char *name) {
  for (size_t i = 0; i < COUNT_OF(SYNONYMS); i++)
    if (strcmp(name, SYNONYMS[i].name) == 0)
      return intern(SYNONYMS[i].value);
  return intern(name);
}

/* Options passed through to the preprocessor or to Clang's front end count as given directly. */
static word_list unwrap(const word_list *words) {
  word_list plain = {0};
  for (uint32_t i = 0; i < words->count; i++) {
    const char *word = words->at[i];
    if (starts_with(word, "-Wp,"))
      split_at_commas(word + strlen("-Wp,"), &plain);
    else if (strcmp(word, "-Xclang") != 0 && strcmp(word, "-Xpreprocessor") != 0)
      APPEND(plain, word);
  }
  APPEND(plain, NULL);
  return plain;
}

/* If the word at *CURSOR is the option NAME, returns its value and leaves *CURSOR on that. */
static const char *take_value(const char *const **cursor, const char *name) {
  if (!starts_with(**cursor, name))
    return NULL;
  const char *rest = **cursor + strlen(name);
  if (!*rest)
    return (*cursor)[1] ? *++*cursor : NULL;
  if (starts_with(name, "--"))
    return *rest == '=' ? intern(rest + 1) : NULL;
  return intern(rest);
}

/* Reads the option at *CURSOR, and leaves *CURSOR on its last word. */
static void read_option(command *read, const char *const **cursor) {
  const char *value = NULL;
  for (const char *const *name = KEPT_WITH_VALUE; *name; name++)
    if ((value = take_value(cursor, *name))) {
      APPEND(read->kept, (compiler_option){usual_spelling(*name), value});
      return;
    }
  const char *word = usual_spelling(**cursor);
  if ((value = take_value(cursor, "-x")))
    read->language = strcmp(value, "none") == 0 ? read->language : value;
  else if ((value = take_value(cursor, "-o")))
    read->output = value;
  else if (is_among(word, DROPPED_WITH_VALUE))
    *cursor += (*cursor)[1] != NULL;
  else if (has_prefix_among(word, KEPT_PREFIXES) && !has_prefix_among(word, DROPPED_PREFIXES))
    APPEND(read->kept, (compiler_option){word, NULL});
}

static const char *suffix_of(const char *path) {
  const char *dot = strrchr(lbasename(path), '.');
  return dot ? dot : "";
}

static const char *language_of(const command *read, const char *file) {
  if (read->language)
    return read->language == intern("c") || read->language == intern("c++") ? read->language : NULL;
  if (strcmp(suffix_of(file), ".c") == 0)
    return intern(read->has_cxx_driver ? "c++" : "c");
  return is_among(suffix_of(file), CXX_SUFFIXES) ? intern("c++") : NULL;
}

static void record_header_text(const char *precompiled, const char *text) {
  if (!header_texts)
    header_texts = splay_tree_new(splay_tree_compare_pointers, NULL, NULL);
  splay_tree_insert(header_texts, (splay_tree_key)precompiled, (splay_tree_value)text);
}

void read_command(unit *source, const word_list *words) {
  word_list plain = unwrap(words);
  command read = {0};
  bool has_seen_option = false, is_internal = false;
  for (const char *const *cursor = plain.at; *cursor; cursor++)
    if (**cursor == '-') {
      /* Bear may record the front end that Clang's driver runs, beside the driver itself. */
      is_internal |= strcmp(*cursor, "-cc1") == 0;
      has_seen_option = true;
      read_option(&read, &cursor);
    } else if (!has_seen_option && !strchr(*cursor, '=') && strstr(lbasename(*cursor), "++")) {
      read.has_cxx_driver = true;
    }
  if (read.output && is_among(suffix_of(source->file), HEADER_SUFFIXES))
    record_header_text(join_path(source->directory, read.output), source->file);
  source->language = is_internal ? NULL : language_of(&read, source->file);
  source->option_count = read.kept.count;
  source->options = xrealloc(read.kept.at, read.kept.count * sizeof *read.kept.at);
  free(plain.at);
}

static const char *text_of_precompiled(const char *path) {
  splay_tree_node node =
      header_texts ? splay_tree_lookup(header_texts, (splay_tree_key)path) : NULL;
  return node ? (const char *)node->value : NULL;
}

/* Meson says "-include x.h", where the include path has x.h.gch but not x.h. */
static const char *text_for_include(const unit *source, const char *name) {
  const char *precompiled = intern_and_free(concat(name, ".gch", NULL));
  const char *text = text_of_precompiled(join_path(source->directory, precompiled));
  for (uint32_t i = 0; i < source->option_count && !text; i++)
    if (strcmp(source->options[i].name, "-I") == 0)
      text = text_of_precompiled(
          join_path(join_path(source->directory, source->options[i].value), precompiled));
  return text ? text : name;
}

/* Where no entry makes x.h.pch, its text is taken to be x.h. If that is missing too, the command
   may well include the text itself, as CMake's do. */
static const char *text_for_include_pch(const unit *source, const char *name) {
  const char *path = join_path(source->directory, name);
  const char *text = text_of_precompiled(path);
  if (!text)
    text = intern_and_free(xstrndup(path, strlen(path) - strlen(suffix_of(path))));
  for (uint32_t i = 0; i < source->option_count; i++)
    if (strcmp(source->options[i].name, "-include") == 0 &&
        join_path(source->directory, source->options[i].value) == text)
      return intern("/dev/null");
  return is_regular_file(text) ? text : intern("/dev/null");
}

void replace_precompiled_headers(unit *source) {
  for (uint32_t i = 0; i < source->option_count; i++) {
    compiler_option *option = &source->options[i];
    if (strcmp(option->name, "-include-pch") == 0)
      *option = (compiler_option){intern("-include"), text_for_include_pch(source, option->value)};
    else if (strcmp(option->name, "-include") == 0 && header_texts)
      option->value = text_for_include(source, option->value);
  }
}
