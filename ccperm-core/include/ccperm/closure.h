/* Incremental congruence closure modulo permutation groups and laws. */
#ifndef CCPERM_CLOSURE_H
#define CCPERM_CLOSURE_H

#include "group.h"
#include "law.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Terms and symbols are each numbered from 0 in the order of their making, so a caller can keep
   its own data in arrays. A law may make terms of its own, which take numbers too. */
typedef uint32_t ccperm_term;
typedef uint32_t ccperm_symbol;
#define CCPERM_NO_TERM UINT32_MAX
#define CCPERM_NO_SYMBOL UINT32_MAX

typedef struct ccperm_closure ccperm_closure;

/* Without PROOFS the closure is smaller and faster, and cannot explain. */
ccperm_closure *ccperm_closure_new(bool proofs);
void ccperm_closure_free(ccperm_closure *closure);

/* A function symbol. GROUP may be null; it must outlive the symbol, and positions past its degree
   stay fixed. LAWS are copied, and also hold wherever GROUP moves their positions. */
ccperm_symbol ccperm_declare(ccperm_closure *closure, uint32_t arity, const ccperm_group *group,
                             const ccperm_law *laws, size_t law_count);

/* A new term of which nothing is known. */
ccperm_term ccperm_constant(ccperm_closure *closure);
/* A term with just this symbol and these arguments, already in the class where it belongs. The
   same request may give the same term again, or an equal one. */
ccperm_term ccperm_apply(ccperm_closure *closure, ccperm_symbol symbol,
                         const ccperm_term *arguments);

/* Assumes A = B and draws every consequence. Proofs cite the assumption by LABEL. */
void ccperm_merge(ccperm_closure *closure, ccperm_term a, ccperm_term b, uint32_t label);

/* The term that stands for TERM's class, until the next merge or pop. */
ccperm_term ccperm_find(const ccperm_closure *closure, ccperm_term term);
bool ccperm_equal(const ccperm_closure *closure, ccperm_term a, ccperm_term b);

/* A pop forgets the symbols, terms and assumptions made since the matching push. */
void ccperm_push(ccperm_closure *closure);
void ccperm_pop(ccperm_closure *closure);

uint32_t ccperm_term_count(const ccperm_closure *closure);
/* CCPERM_NO_SYMBOL for a constant. */
ccperm_symbol ccperm_term_symbol(const ccperm_closure *closure, ccperm_term term);
uint32_t ccperm_term_arity(const ccperm_closure *closure, ccperm_term term);
ccperm_term ccperm_term_argument(const ccperm_closure *closure, ccperm_term term, uint32_t index);
/* The members of a class form a ring. */
ccperm_term ccperm_next_in_class(const ccperm_closure *closure, ccperm_term term);

/* Told of each union as it happens: the class of GONE now goes by KEPT. It must not change the
   closure, and is not told of a pop. */
typedef void ccperm_union_observer(void *context, ccperm_term kept, ccperm_term gone);
void ccperm_observe_unions(ccperm_closure *closure, ccperm_union_observer *observer, void *context);

/* Signatures computed so far, a canonical search counting by its length. Never falls, so a caller
   can keep a budget by it. */
uint64_t ccperm_work(const ccperm_closure *closure);
/* False once a canonical search has run past its budget: terms found equal are equal still, but
   some equal terms may be apart. */
bool ccperm_complete(const ccperm_closure *closure);

#ifdef __cplusplus
}
#endif
#endif
