/* What every part of ccperm-scan uses: exit statuses, shared strings and paths. */
#ifndef CCPERM_SCAN_SUPPORT_H
#define CCPERM_SCAN_SUPPORT_H

#include "vector.h"

#include <hashtab.h>
#include <libiberty.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STATUS_CLEAN, STATUS_FINDINGS, STATUS_TROUBLE };

typedef VECTOR(const char *) word_list;

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Prints the message on standard error, and exits with STATUS_TROUBLE. */
_Noreturn void fatal(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* The one lasting copy of TEXT. Interned strings are equal if their addresses are. A database
   repeats the same few options in every entry, so this keeps a large one small. */
const char *intern(const char *text);
/* Likewise, and frees TEXT. */
const char *intern_and_free(char *text);

bool starts_with(const char *text, const char *prefix);
bool ends_with(const char *text, const char *suffix);
/* Whether WORD is in the null-terminated LIST, or begins with one of its items. */
bool is_among(const char *word, const char *const *list);
bool has_prefix_among(const char *word, const char *const *list);
/* Appends the parts of LIST between its commas, interned. */
void split_at_commas(const char *list, word_list *parts);

/* The functions on paths return interned strings. */
const char *working_directory(void);
const char *join_path(const char *directory, const char *path);
/* The joined path without links, "." or "..", if the file exists. */
const char *real_path(const char *directory, const char *path);
const char *parent_directory(const char *path);
/* The rest of PATH if it lies under DIRECTORY, or null. */
const char *path_under(const char *directory, const char *path);
/* An absolute PATH as messages show it: relative if it lies under the working directory. */
const char *shown_path(const char *path);

bool is_regular_file(const char *path);
bool is_directory(const char *path);

/* A text file as UTF-8 with a final zero, for the caller to free. Null, with errno set, if it
   cannot be read. */
char *read_text(const char *path, size_t *length);

/* These are fatal on failure. The first only checks, so that a long scan is not wasted. */
void require_writable(const char *path);
FILE *create_file(const char *path);
void close_file(FILE *stream, const char *path);

#endif
