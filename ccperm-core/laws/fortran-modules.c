#include "fortran-modules.h"

#include "vector.h"

#include <dirent.h>
#include <libiberty.h>
#include <safe-ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Weak, so that the plugin uses the compiler's zlib and needs none of its own. */
void *gzopen(const char *path, const char *mode) __attribute__((weak));
int gzread(void *file, void *buffer, unsigned size) __attribute__((weak));
int gzclose(void *file) __attribute__((weak));

/* The text at PATH without its white space, since gfortran breaks lines between any two tokens. */
static char *read_module(const char *path) {
  VECTOR(char) text = {0};
  void *file = gzopen(path, "rb");
  char buffer[BUFSIZ];
  for (int count = 0; file && (count = gzread(file, buffer, sizeof buffer)) > 0;)
    for (int i = 0; i < count; i++)
      if (!ISSPACE(buffer[i]))
        APPEND(text, buffer[i]);
  if (file)
    gzclose(file);
  APPEND(text, '\0');
  return text.at;
}

/* A procedure's entry starts 'name' 'module' 'binding label' 1 ((PROCEDURE UNKNOWN-INTENT
   MODULE-PROC. KEY is that text up to the name of the module. */
static void search_module(char *text, const char *key, ccperm_module_visitor *visit,
                          void *context) {
  static const char attributes[] = "((PROCEDUREUNKNOWN-INTENTMODULE-PROC";
  for (char *module = strstr(text, key); module; module = strstr(module, key)) {
    module += strlen(key);
    char *end = module + strcspn(module, "'");
    const char *kind = end + strcspn(end, "(");
    if (strncmp(end, "''", 2) != 0 || strncmp(kind, attributes, strlen(attributes)) != 0)
      continue;
    const bool is_defined_here = strncmp(kind + strlen(attributes), "DECL", strlen("DECL")) == 0;
    char *label = xstrndup(end + 2, is_defined_here ? strcspn(end + 2, "'") : 0);
    *end = '\0';
    visit(context, module, label);
    free(label);
    module = end + 1;
  }
}

void ccperm_find_modules_with(const char *name, const char *directory, ccperm_module_visitor *visit,
                              void *context) {
  DIR *listing = gzopen && gzread && gzclose ? opendir(directory) : NULL;
  if (!listing)
    return;
  char *key = concat("'", name, "''", NULL);
  for (const struct dirent *file = readdir(listing); file; file = readdir(listing)) {
    const char *suffix = strrchr(file->d_name, '.');
    if (!suffix || strcmp(suffix, ".mod") != 0)
      continue;
    char *path = concat(directory, "/", file->d_name, NULL);
    char *text = read_module(path);
    search_module(text, key, visit, context);
    free(text);
    free(path);
  }
  free(key);
  closedir(listing);
}
