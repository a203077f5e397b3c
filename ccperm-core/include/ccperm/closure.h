/* Incremental congruence closure modulo permutation groups and laws. */
#ifndef CCPERM_CLOSURE_H
#define CCPERM_CLOSURE_H

#include "group.h"
#include "law.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Terms and symbols are each numbered from 0 in order of creation, so a caller can keep its own
   data about them in arrays. Laws may create further terms, which also take numbers. */
typedef uint32_t ccperm_term;
typedef uint32_t ccperm_symbol;
#define CCPERM_NO_TERM UINT32_MAX
#define CCPERM_NO_SYMBOL UINT32_MAX

typedef struct ccperm_closure ccperm_closure;

/* Without PROOFS the closure is smaller and faster, but ccperm_explain cannot be used. */
ccperm_closure *ccperm_closure_new(bool proofs);
void ccperm_closure_free(ccperm_closure *closure);

/* Declares a function symbol. GROUP may be null. It must outlive the symbol, and it does not move
   positions beyond its degree. LAWS are copied, and also hold at every position that GROUP can move
   them to. */
ccperm_symbol ccperm_declare(ccperm_closure *closure, uint32_t arity, const ccperm_group *group,
                             const ccperm_law *laws, size_t law_count);

/* Creates an uninterpreted constant. */
ccperm_term ccperm_constant(ccperm_closure *closure);
/* Returns a term with exactly this symbol and these arguments, already merged with every term that
   it equals. Repeating the call may return the same term or an equal one. */
ccperm_term ccperm_apply(ccperm_closure *closure, ccperm_symbol symbol,
                         const ccperm_term *arguments);

/* Assumes A = B and propagates the consequences. Proofs refer to the assumption by LABEL. */
void ccperm_merge(ccperm_closure *closure, ccperm_term a, ccperm_term b, uint32_t label);

/* The representative of TERM's class. It is valid until the next merge or pop. */
ccperm_term ccperm_find(const ccperm_closure *closure, ccperm_term term);
bool ccperm_equal(const ccperm_closure *closure, ccperm_term a, ccperm_term b);

/* A pop removes the symbols, terms and assumptions added since the matching push. */
void ccperm_push(ccperm_closure *closure);
void ccperm_pop(ccperm_closure *closure);

uint32_t ccperm_term_count(const ccperm_closure *closure);
/* Returns CCPERM_NO_SYMBOL for a constant. */
ccperm_symbol ccperm_term_symbol(const ccperm_closure *closure, ccperm_term term);
uint32_t ccperm_term_arity(const ccperm_closure *closure, ccperm_term term);
ccperm_term ccperm_term_argument(const ccperm_closure *closure, ccperm_term term, uint32_t index);
/* The members of a class form a circular list. */
ccperm_term ccperm_next_in_class(const ccperm_closure *closure, ccperm_term term);

/* Called at each union: the class represented by ABSORBED is now represented by KEPT. It must not
   modify the closure. It is not called when a pop undoes a union. */
typedef void ccperm_union_observer(void *context, ccperm_term kept, ccperm_term absorbed);
void ccperm_observe_unions(ccperm_closure *closure, ccperm_union_observer *observer, void *context);

/* The work done so far: one unit for each signature, and more for a long search for a canonical
   image. It never decreases, so a caller can use it to enforce a budget. */
uint64_t ccperm_work(const ccperm_closure *closure);
/* Returns false once a budget has run out. Terms found equal are still equal, but some equal terms
   may be in different classes. */
bool ccperm_complete(const ccperm_closure *closure);

#ifdef __cplusplus
}
#endif
#endif
