/* The core's fixed budgets. The plugin's are in plugin/support/budgets.h. */
#ifndef CCPERM_CORE_BUDGETS_H
#define CCPERM_CORE_BUDGETS_H

/* Formulas. Running out of one of these loses a proof. */

/* Operands of one node, and the depth of a formula, which bounds every recursion over it. */
#define CCPERM_MAX_OPERANDS 96
#define CCPERM_MAX_FORMULA_DEPTH 300
/* A product of sums is multiplied out if that gives at most this many terms. */
#define CCPERM_MAX_EXPANDED_TERMS 48
#define CCPERM_MAX_MONOMIAL_DEGREE 16
/* Inputs of a bitwise expression that is normalised by its truth table. */
#define CCPERM_MAX_TRUTH_TABLE_INPUTS 5
/* Assumptions in one case of a proof, and nested cases, some of which only substitute. */
#define CCPERM_MAX_FACTS 32
#define CCPERM_MAX_NESTED_CASES 64
/* One proof may spend the steps that are left divided by this, so that later ones have some too. */
#define CCPERM_PROOF_BUDGET_DIVISOR 2
/* Nodes of one formula in a dump. */
#define CCPERM_MAX_PRINTED_NODES 200

/* Source text. Running out of one of these loses a warning, or shortens a message. */

/* Bytes of source text that a message quotes. */
#define CCPERM_MAX_QUOTED_BYTES 64
/* Tokens and groups between the angle brackets of a template. */
#define CCPERM_MAX_TEMPLATE_ITEMS 64
/* Tokens in each of two texts that are compared, after their variables are substituted. */
#define CCPERM_MAX_COMPARED_TOKENS 512
/* Open groups that a closing bracket searches for its partner. */
#define CCPERM_MAX_UNCLOSED_GROUPS 8

#endif
