#include "append.h"

#include <libiberty.h>
#include <stdarg.h>
#include <stdlib.h>

void ccperm_append(char **text, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *piece = xvasprintf(format, arguments);
  va_end(arguments);
  *text = reconcat(*text, *text ? *text : "", piece, NULL);
  free(piece);
}
