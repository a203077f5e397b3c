#include "program.h"

#include <stdlib.h>

uint32_t ccperm_add_program_symbol(ccperm_program *program, ccperm_program_symbol symbol) {
  APPEND(program->symbols, symbol);
  return program->symbols.count - 1;
}

uint32_t ccperm_add_access(ccperm_program *program, ccperm_access access) {
  APPEND(program->accesses, access);
  return program->accesses.count - 1;
}

uint32_t ccperm_add_call_site(ccperm_program *program, const ccperm_call_site *site) {
  APPEND(program->sites, *site);
  return program->sites.count - 1;
}

void ccperm_free_program(ccperm_program *program) {
  for (unsigned i = 0; i < program->symbols.count; i++) {
    free(program->symbols.at[i].code);
    free(program->symbols.at[i].bytes);
    free(program->symbols.at[i].initializers);
  }
  free(program->symbols.at);
  free(program->accesses.at);
  free(program->sites.at);
}
