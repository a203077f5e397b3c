/* Splits command lines into words, without a shell. */
#ifndef CCPERM_SCAN_WORDS_H
#define CCPERM_SCAN_WORDS_H

#include "support.h"

/* Appends the words of COMMAND, which is quoted as for a POSIX shell. Nothing is expanded. */
void split_command(const char *command, word_list *words);

/* Replaces each @FILE by the words in that file. Returns null, or else what went wrong. */
const char *expand_response_files(const char *directory, word_list *words);

#endif
