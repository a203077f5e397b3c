/* Replays a proof. It asks the closure for the shape of terms and for nothing else. */
#include "closure-world.h"
#include "laws/words.h"

#include <libiberty.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  const world *w;
  ccperm_term *parents;
} replay;

static ccperm_term shown_class(const replay *r, ccperm_term term) {
  while (r->parents[term] != term)
    term = r->parents[term];
  return term;
}

static bool shown(const replay *r, ccperm_term a, ccperm_term b) {
  return shown_class(r, a) == shown_class(r, b);
}

static ccperm_term argument(const replay *r, ccperm_term term, unsigned index) {
  return ccperm_term_argument(r->w->closure, term, index);
}

static bool is_stated(const world_symbol *symbol, ccperm_law used) {
  for (const ccperm_law *law = symbol->laws; law < symbol->laws + symbol->law_count; law++)
    for (unsigned e = 0; e < symbol->element_count; e++)
      if (law->kind == used.kind && symbol->elements[e][law->left] == used.left &&
          (ccperm_law_is_unary(used.kind) || symbol->elements[e][law->right] == used.right) &&
          (!ccperm_law_has_constant(used.kind) || law->constant == used.constant))
        return true;
  return false;
}

static bool follows_by_nesting(const replay *r, const ccperm_step *step, unsigned arity) {
  unsigned at = step->law.left;
  ccperm_term inner = argument(r, step->left, at);
  if (ccperm_term_symbol(r->w->closure, inner) != ccperm_term_symbol(r->w->closure, step->left))
    return false;
  for (unsigned i = 0; i < arity; i++)
    if (i != at && !shown(r, argument(r, inner, i), argument(r, step->left, i)))
      return false;
  return step->right == (step->law.kind == CCPERM_LAW_PROJECTION ? inner : argument(r, inner, at));
}

static bool follows_by_law(const replay *r, const ccperm_step *step, unsigned arity) {
  if (ccperm_law_is_unary(step->law.kind))
    return follows_by_nesting(r, step, arity);
  ccperm_term x = argument(r, step->left, step->law.left);
  ccperm_term y = argument(r, step->left, step->law.right);
  ccperm_term c = step->law.constant;
  const ccperm_term needs_and_gives[][3] = {
      [CCPERM_LAW_IDEMPOTENT] = {x, y, x},     [CCPERM_LAW_NILPOTENT] = {x, y, c},
      [CCPERM_LAW_LEFT_UNIT] = {x, c, y},      [CCPERM_LAW_RIGHT_UNIT] = {y, c, x},
      [CCPERM_LAW_LEFT_ABSORBING] = {x, c, c}, [CCPERM_LAW_RIGHT_ABSORBING] = {y, c, c}};
  if (step->law.kind >= sizeof needs_and_gives / sizeof *needs_and_gives)
    world_unknown_law(step->law.kind, __FILE__);
  const ccperm_term *row = needs_and_gives[step->law.kind];
  return shown(r, row[0], row[1]) && step->right == row[2];
}

static bool follows(const replay *r, const ccperm_step *step) {
  const world *w = r->w;
  if (step->kind == CCPERM_STEP_ASSUMPTION)
    return step->label < w->merge_count && w->merges[step->label][0] == step->left &&
           w->merges[step->label][1] == step->right;
  ccperm_symbol head = ccperm_term_symbol(w->closure, step->left);
  if (head == CCPERM_NO_SYMBOL)
    return false;
  const world_symbol *symbol = &w->symbols[head];
  if (step->kind == CCPERM_STEP_LAW)
    return is_stated(symbol, step->law) && follows_by_law(r, step, symbol->arity);
  unsigned e = 0;
  while (step->kind == CCPERM_STEP_PERMUTATION && e < symbol->element_count &&
         memcmp(symbol->elements[e], step->permutation.image, symbol->arity) != 0)
    e++;
  if (e == symbol->element_count || ccperm_term_symbol(w->closure, step->right) != head)
    return false;
  for (unsigned i = 0; i < symbol->arity; i++)
    if (!shown(r, argument(r, step->right, i), argument(r, step->left, symbol->elements[e][i])))
      return false;
  return true;
}

bool world_accepts_proof(const world *w, const ccperm_proof *proof, ccperm_term a, ccperm_term b) {
  replay r = {w, XCNEWVEC(ccperm_term, ccperm_term_count(w->closure))};
  for (ccperm_term term = 0; term < ccperm_term_count(w->closure); term++)
    r.parents[term] = term;
  bool valid = true;
  for (size_t i = 0; valid && i < proof->count; i++) {
    const ccperm_step *step = &proof->steps[i];
    valid = follows(&r, step) && !shown(&r, step->left, step->right);
    r.parents[shown_class(&r, step->left)] = shown_class(&r, step->right);
  }
  valid = valid && shown(&r, a, b);
  free(r.parents);
  return valid;
}
