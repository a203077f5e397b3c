/* Prints proofs in the format that docs/command.md describes. */
#include "solver.h"

#include "ccperm/proof.h"

#include <libiberty.h>
#include <stdlib.h>

/* A larger term is given a name, so that a proof grows with the size of the DAG and not of the
   tree. */
enum { MAX_SYMBOLS_IN_LINE = 40 };

typedef struct {
  solver *s;
  FILE *out;
  uint32_t names_given;
  uint32_t *name_of_term;
} proof_printer;

/* A placeholder is printed as the term that it represents. */
static ccperm_term resolve(const solver *s, ccperm_term term) {
  if (ccperm_term_symbol(s->closure, term) != CCPERM_NO_SYMBOL ||
      s->node_of_term.at[term] == NO_INDEX)
    return term;
  return s->term_of_node.at[s->node_of_term.at[term]];
}

static ccperm_term argument_of(const solver *s, ccperm_term term, uint32_t index) {
  return resolve(s, ccperm_term_argument(s->closure, term, index));
}

/* Returns ROOM minus the printed size of TERM, or a negative number. The recursion is at most ROOM
   deep. */
static int room_after(const proof_printer *printer, ccperm_term term, int room) {
  uint32_t arity = printer->name_of_term[term] ? 0 : ccperm_term_arity(printer->s->closure, term);
  room--;
  for (uint32_t i = 0; i < arity && room >= 0; i++)
    room = room_after(printer, argument_of(printer->s, term, i), room);
  return room;
}

static bool needs_name(const proof_printer *printer, ccperm_term term) {
  return room_after(printer, term, MAX_SYMBOLS_IN_LINE) < 0;
}

static void print_term(const proof_printer *printer, ccperm_term term) {
  const solver *s = printer->s;
  FILE *out = printer->out;
  term = resolve(s, term);
  ccperm_symbol symbol = ccperm_term_symbol(s->closure, term);
  fputc(' ', out);
  if (printer->name_of_term[term]) {
    fprintf(out, "@t%u", printer->name_of_term[term]);
  } else if (symbol != CCPERM_NO_SYMBOL) {
    fputc('(', out);
    print_name(out, &s->p->names, s->p->functions.at[s->origins.at[symbol].function].name);
    for (uint32_t i = 0; i < ccperm_term_arity(s->closure, term); i++)
      print_term(printer, ccperm_term_argument(s->closure, term, i));
    fputc(')', out);
  } else if (s->node_of_term.at[term] == NO_INDEX) {
    fprintf(out, "@any%u", term);
  } else {
    print_name(out, &s->p->names, name_of_node(s->p, s->node_of_term.at[term]));
  }
}

static void name_large_parts(proof_printer *printer, ccperm_term whole) {
  solver *s = printer->s;
  APPEND(s->stack, resolve(s, whole));
  while (s->stack.count) {
    ccperm_term term = LAST(s->stack);
    uint32_t stacked = s->stack.count;
    bool large = needs_name(printer, term);
    for (uint32_t i = 0; large && i < ccperm_term_arity(s->closure, term); i++)
      if (needs_name(printer, argument_of(s, term, i)))
        APPEND(s->stack, argument_of(s, term, i));
    if (s->stack.count != stacked)
      continue;
    s->stack.count--;
    if (!large)
      continue;
    fprintf(printer->out, "  (term @t%u", ++printer->names_given);
    print_term(printer, term);
    fputs(")\n", printer->out);
    printer->name_of_term[term] = printer->names_given;
  }
}

static void begin_line(proof_printer *printer, const char *kind, ccperm_term left,
                       ccperm_term right) {
  name_large_parts(printer, left);
  name_large_parts(printer, right);
  fprintf(printer->out, "  (%s", kind);
  print_term(printer, left);
  print_term(printer, right);
}

static void print_law(proof_printer *printer, const ccperm_step *step) {
  const ccperm_law *law = &step->law;
  if (ccperm_law_has_constant(law->kind))
    name_large_parts(printer, law->constant);
  begin_line(printer, "law", step->left, step->right);
  fprintf(printer->out, " :%s (%u", ccperm_law_info(law->kind)->proof_name, law->left + 1);
  if (!ccperm_law_is_unary(law->kind))
    fprintf(printer->out, " %u", law->right + 1);
  if (ccperm_law_has_constant(law->kind))
    print_term(printer, law->constant);
  if (ccperm_law_info(law->kind)->result == CCPERM_C2)
    print_term(printer, step->right);
  fputc(')', printer->out);
}

static void print_permutation(proof_printer *printer, const ccperm_step *step) {
  begin_line(printer, "permutation", step->left, step->right);
  fputs(" :order (", printer->out);
  for (uint32_t i = 0; i < ccperm_term_arity(printer->s->closure, step->left); i++)
    fprintf(printer->out, i ? " %u" : "%u",
            1 + (i < CCPERM_MAX_DEGREE ? step->permutation.image[i] : i));
  fputc(')', printer->out);
}

static void print_step(proof_printer *printer, const ccperm_step *step) {
  if (step->kind == CCPERM_STEP_LAW) {
    print_law(printer, step);
  } else if (step->kind == CCPERM_STEP_PERMUTATION) {
    print_permutation(printer, step);
  } else if (step->kind == CCPERM_STEP_CONGRUENCE) {
    begin_line(printer, "congruence", step->left, step->right);
  } else if (step->label == LABEL_COLLAPSE) {
    begin_line(printer, "one-value", step->left, step->right);
  } else if (step->label < LABEL_PLACEHOLDER) {
    begin_line(printer, "assumption", step->left, step->right);
    fprintf(printer->out, " :line %u", printer->s->p->equations.at[step->label].line);
  } else {
    return; /* A case was printed already, and a placeholder needs no line. */
  }
  fputs(")\n", printer->out);
}

static bool uses_collapse(const ccperm_proof *proof) {
  for (size_t i = 0; i < proof->count; i++)
    if (proof->steps[i].kind == CCPERM_STEP_ASSUMPTION && proof->steps[i].label == LABEL_COLLAPSE)
      return true;
  return false;
}

static void print_and_free(proof_printer *printer, ccperm_proof proof) {
  for (size_t i = 0; i < proof.count; i++)
    print_step(printer, &proof.steps[i]);
  ccperm_proof_free(&proof);
}

/* Term numbers are reused after a pop, so names last for one call only. */
static void forget_names(proof_printer *printer) {
  free(printer->name_of_term);
  printer->name_of_term = NULL;
}

static void print_case(void *context, ccperm_term term, bool value) {
  proof_printer *printer = context;
  const solver *s = printer->s;
  printer->name_of_term = XCNEWVEC(uint32_t, ccperm_term_count(s->closure));
  begin_line(printer, "case", term, truth_term(s, value));
  fputs(")\n", printer->out);
  forget_names(printer);
}

static void print_conflict(void *context) {
  proof_printer *printer = context;
  const solver *s = printer->s;
  printer->name_of_term = XCNEWVEC(uint32_t, ccperm_term_count(s->closure));
  ccperm_proof proof = ccperm_explain(s->closure, s->conflict.left, s->conflict.right);
  uint32_t collapses = uses_collapse(&proof) ? s->collapses.count : 0;
  for (uint32_t i = 0; i < collapses; i++) {
    sorted_pair shown = s->collapses.at[i];
    print_and_free(printer, ccperm_explain(s->closure, shown.term, shown.other));
    begin_line(printer, "collapse", shown.term, shown.other);
    fputs(")\n", printer->out);
  }
  print_and_free(printer, proof);
  begin_line(printer, "contradiction", s->conflict.left, s->conflict.right);
  if (s->conflict.distinct != NO_INDEX)
    fprintf(printer->out, " :line %u", s->p->distincts.at[s->conflict.distinct].line);
  fputs(")\n", printer->out);
  forget_names(printer);
}

void print_proof(solver *s, FILE *out) {
  proof_printer printer = {.s = s, .out = out};
  fputs("(proof\n", out);
  solver_check(s, &(search_observer){print_case, print_conflict, &printer});
  fputs(")\n", out);
}
