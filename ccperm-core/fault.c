#include "fault.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

bool ccperm_fail(ccperm_fault *fault, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(fault->text, sizeof fault->text, format, arguments);
  va_end(arguments);
  return false;
}

bool ccperm_fail_further(ccperm_fault *fault, const char *format, ...) {
  size_t used = strlen(fault->text);
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(fault->text + used, sizeof fault->text - used, format, arguments);
  va_end(arguments);
  return false;
}
