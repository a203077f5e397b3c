#include "support.h"

#include "budgets.h"
#include "text/decoder.h"
#include "text/read-file.h"

#include <errno.h>
#include <stdarg.h>
#include <sys/stat.h>
#include <unistd.h>

_Noreturn void fatal(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fputs("ccperm-scan: ", stderr);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
  va_end(arguments);
  exit(STATUS_TROUBLE);
}

static int are_equal_strings(const void *a, const void *b) {
  return strcmp(a, b) == 0;
}

const char *intern(const char *text) {
  static htab_t strings;
  if (!strings)
    strings = htab_create(0, htab_hash_string, are_equal_strings, NULL);
  void **slot = htab_find_slot(strings, text, INSERT);
  if (!*slot)
    *slot = xstrdup(text);
  return *slot;
}

const char *intern_and_free(char *text) {
  const char *copy = intern(text);
  free(text);
  return copy;
}

bool starts_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool ends_with(const char *text, const char *suffix) {
  size_t length = strlen(text), wanted = strlen(suffix);
  return length >= wanted && strcmp(text + length - wanted, suffix) == 0;
}

bool is_among(const char *word, const char *const *list) {
  while (*list && strcmp(word, *list) != 0)
    list++;
  return *list != NULL;
}

bool has_prefix_among(const char *word, const char *const *list) {
  while (*list && !starts_with(word, *list))
    list++;
  return *list != NULL;
}

void split_at_commas(const char *list, word_list *parts) {
  do {
    size_t length = strcspn(list, ",");
    APPEND(*parts, intern_and_free(xstrndup(list, length)));
    list += length;
  } while (*list++);
}

const char *working_directory(void) {
  static const char *directory;
  if (!directory) {
    char *path = getcwd(NULL, 0);
    if (!path)
      fatal("cannot find the working directory: %s", strerror(errno));
    directory = intern_and_free(path);
  }
  return directory;
}

const char *join_path(const char *directory, const char *path) {
  if (*path == '/')
    return intern(path);
  return intern_and_free(concat(directory, ends_with(directory, "/") ? "" : "/", path, NULL));
}

const char *real_path(const char *directory, const char *path) {
  return intern_and_free(lrealpath(join_path(directory, path)));
}

const char *parent_directory(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? intern_and_free(xstrndup(path, slash == path ? 1 : slash - path)) : intern(".");
}

const char *path_under(const char *directory, const char *path) {
  size_t length = strlen(directory) - ends_with(directory, "/");
  return strncmp(path, directory, length) == 0 && path[length] == '/' ? path + length + 1 : NULL;
}

const char *shown_path(const char *path) {
  const char *rest = path_under(working_directory(), path);
  return rest ? rest : path;
}

bool is_regular_file(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool is_directory(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

char *read_text(const char *path, size_t *length) {
  char *bytes = ccperm_read_file(path, MAX_INPUT_BYTES, length);
  if (!bytes)
    return NULL;
  /* Most files need no decoding, and a second copy of a large database would double our peak. */
  if (*length >= 2 && bytes[0] > 0 && (unsigned char)bytes[0] < 0x80 && bytes[1])
    return bytes;
  char *text = ccperm_decode(bytes, length);
  free(bytes);
  text = xrealloc(text, *length + 1);
  text[*length] = '\0';
  return text;
}

static _Noreturn void fail_to_write(const char *path) {
  fatal("cannot write %s: %s", path, strerror(errno));
}

void require_writable(const char *path) {
  errno = EISDIR;
  if (is_directory(path) ||
      (access(path, W_OK) != 0 && (errno != ENOENT || access(parent_directory(path), W_OK) != 0)))
    fail_to_write(path);
}

FILE *create_file(const char *path) {
  FILE *stream = fopen(path, "w");
  if (!stream)
    fail_to_write(path);
  return stream;
}

void close_file(FILE *stream, const char *path) {
  if (ferror(stream) | fclose(stream))
    fail_to_write(path);
}
