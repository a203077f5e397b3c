/* A translation unit: what is left of a database entry once its command has been read.

       ccache clang++ -DX -Iinc -O0 -g -Werror -MD -MF a.d -o a.o -c ../a.cc

   becomes the language "c++" and the options -D X -I inc. Only the options that bear on the
   meaning of the source are kept. That disposes of launchers, of the compiler's own name, and of
   the many ways to make a compiler write a file or run a program. */
#ifndef CCPERM_SCAN_UNIT_H
#define CCPERM_SCAN_UNIT_H

#include "support.h"

typedef struct {
  const char *name;
  const char *value; /* the word that follows NAME, or null */
} compiler_option;

/* All of its strings are interned. */
typedef struct {
  const char *directory;
  const char *file;     /* absolute, but with its links, as #include searches beside it */
  const char *language; /* as for -x; null unless this compiles a source in C or C++ */
  compiler_option *options;
  uint32_t option_count;
  const char *error; /* why it could not be scanned, or null */
} unit;

typedef VECTOR(unit) unit_list;

/* Fills in the language and the options of SOURCE from WORDS, its command. */
void read_command(unit *source, const word_list *words);

/* Makes SOURCE include the text of each header that its command takes precompiled. Call this once
   every command has been read, as another may say where the text is. */
void replace_precompiled_headers(unit *source);

#endif
