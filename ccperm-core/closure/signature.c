/* Finds the application in the table that is congruent to a given one, modulo its symbol's
   group. */
#include "groups/tools.h"
#include "state.h"

#include <string.h>

typedef struct {
  ccperm_term roots[CCPERM_MAX_DEGREE];
  ccperm_permutation used;
} image;

static uint32_t hash_from(const ccperm_closure *closure, const ccperm_term *arguments,
                          uint32_t from, uint32_t arity) {
  uint32_t hash = 0;
  for (uint32_t i = from; i < arity; i++)
    hash += hash_argument(i, closure->roots.at[arguments[i]]);
  return hash;
}

static bool agree_from(const ccperm_closure *closure, const ccperm_term *a, const ccperm_term *b,
                       uint32_t from, uint32_t arity) {
  for (uint32_t i = from; i < arity; i++)
    if (!same_class(closure, a[i], b[i]))
      return false;
  return true;
}

static void find_in_order(ccperm_closure *closure, ccperm_symbol symbol,
                          const ccperm_term *arguments, lookup *found) {
  uint32_t arity = closure->symbols.at[symbol].arity;
  uint32_t cursor = found->hash;
  ccperm_term congruent;
  do
    congruent = table_next(&closure->signatures, found->hash, &cursor);
  while (congruent != NO_INDEX &&
         !(closure->terms.at[congruent].symbol == symbol &&
           agree_from(closure, arguments, arguments_of(closure, congruent), 0, arity)));
  found->congruent = congruent;
  found->permuted = false;
  closure->work++;
}

static void compute_image(ccperm_closure *closure, const symbol_record *symbol,
                          const ccperm_term *arguments, image *result) {
  ccperm_term roots[CCPERM_MAX_DEGREE];
  uint32_t i = 0;
  do
    roots[i] = closure->roots.at[arguments[i]];
  while (++i < symbol->degree);
  if (!ccperm_group_canonical_counted(symbol->group, roots, result->roots,
                                      closure->proofs ? &result->used : NULL, &closure->work))
    closure->incomplete = true;
  closure->work += symbol->degree;
}

/* The candidate's canonical image is recomputed, not stored. Nearly every candidate with the same
   hash is congruent, and then one of the two terms is never examined again. */
static bool is_congruent(ccperm_closure *closure, const symbol_record *symbol,
                         const ccperm_term *arguments, const image *wanted, lookup *found) {
  const ccperm_term *others = arguments_of(closure, found->congruent);
  if (!agree_from(closure, arguments, others, symbol->degree, symbol->arity))
    return false;
  found->permuted = !agree_from(closure, arguments, others, 0, symbol->degree);
  if (!found->permuted)
    return true;
  image other;
  compute_image(closure, symbol, others, &other);
  if (memcmp(wanted->roots, other.roots, symbol->degree * sizeof *other.roots) != 0)
    return false;
  for (uint32_t i = 0; closure->proofs && i < symbol->degree; i++)
    found->permutation.image[other.used.image[i]] = wanted->used.image[i];
  return true;
}

static void find_in_orbit(ccperm_closure *closure, ccperm_symbol symbol,
                          const ccperm_term *arguments, lookup *found) {
  const symbol_record *record = &closure->symbols.at[symbol];
  image wanted;
  compute_image(closure, record, arguments, &wanted);
  uint32_t hash = scramble(symbol) + hash_from(closure, arguments, record->degree, record->arity);
  for (uint32_t i = 0; i < record->degree; i++)
    hash += hash_argument(i, wanted.roots[i]);
  found->hash = hash;
  uint32_t cursor = hash;
  do
    found->congruent = table_next(&closure->signatures, hash, &cursor);
  while (found->congruent != NO_INDEX &&
         !(closure->terms.at[found->congruent].symbol == symbol &&
           is_congruent(closure, record, arguments, &wanted, found)));
}

void ccperm_look_up(ccperm_closure *closure, ccperm_symbol symbol, const ccperm_term *arguments,
                    lookup *found) {
  const symbol_record *record = &closure->symbols.at[symbol];
  if (record->group) {
    find_in_orbit(closure, symbol, arguments, found);
    return;
  }
  found->hash = scramble(symbol) + hash_from(closure, arguments, 0, record->arity);
  find_in_order(closure, symbol, arguments, found);
}

void ccperm_look_up_stale(ccperm_closure *closure, ccperm_term term, lookup *found) {
  const term_record *record = &closure->terms.at[term];
  found->hash = record->hash;
  if (symbol_of(closure, term)->group)
    find_in_orbit(closure, record->symbol, arguments_of(closure, term), found);
  else
    find_in_order(closure, record->symbol, arguments_of(closure, term), found);
}
