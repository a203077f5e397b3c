/* The core's fixed budgets. The plugin's are in plugin/support/budgets.h, and the limits on the
   command's input are in command/input-limits.h. */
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
/* Loops in the formula of one function, and variables that one loop carries. A nested loop may
   count more than once. */
#define CCPERM_MAX_LOOPS 32
#define CCPERM_MAX_LOOP_VARIABLES 16
/* Assumptions in one case of a proof, and nested cases, some of which only substitute. */
#define CCPERM_MAX_FACTS 32
#define CCPERM_MAX_NESTED_CASES 64
/* One proof may spend the steps that are left divided by this, so that later ones have some too. */
#define CCPERM_PROOF_BUDGET_DIVISOR 2
/* Laws of a callee, with their images under its group, that each call is matched against. Beyond
   this number a law applies only at the positions where it is stated. */
#define CCPERM_MAX_CALLEE_LAWS 128
/* Constants that are tried as a unit or an absorbing element, and laws found for one function. */
#define CCPERM_MAX_CANDIDATE_CONSTANTS 10
#define CCPERM_MAX_FOUND_LAWS 32
/* Nodes of one formula in a dump. */
#define CCPERM_MAX_PRINTED_NODES 200

/* Source text. Running out of one of these loses a warning, or shortens a message. */

/* Bytes of source text that a message quotes. */
#define CCPERM_MAX_QUOTED_BYTES 64
/* Tokens and groups between the angle brackets of a template. */
#define CCPERM_MAX_TEMPLATE_ITEMS 64
/* Tokens in each of two texts that are compared, after their variables are substituted. */
#define CCPERM_MAX_COMPARED_TOKENS 512
/* Statements without braces, one within another, whose end is searched for. */
#define CCPERM_MAX_STATEMENT_NESTING 256
/* Open groups that a closing bracket searches for its partner. */
#define CCPERM_MAX_UNCLOSED_GROUPS 8
/* Refutation. Running out of one of these loses a counterexample. A step is one instruction of the
   machine that runs function bodies. */

/* Steps of one call of the function under test, of the search for pairs, and of that for triples.
 */
#define CCPERM_MAX_RUN_STEPS 5000
#define CCPERM_MAX_SEARCH_STEPS 60000
#define CCPERM_MAX_TRIPLE_STEPS 60000
/* What a run costs besides its instructions, and what GCC's folding of a built-in costs. */
#define CCPERM_RUN_SETUP_STEPS 8
#define CCPERM_BUILT_IN_CALL_STEPS 50
/* Steps for inputs that take no new path: a multiple of those that the others took, and some more
   for a comparator that reaches a sort, or for a declared law. */
#define CCPERM_ORDINARY_INPUT_SHARE 1
#define CCPERM_SORTED_EXTRA_STEPS 3000
#define CCPERM_LAW_EXTRA_STEPS 20000
/* A callee is taken as unknown if one in so many runs cannot get through it. */
#define CCPERM_OBSTRUCTED_RUNS_DIVISOR 4
/* Inputs in one search, the changes in one input, and those of them that the code did not ask for.
 */
#define CCPERM_MAX_EXPLORED_INPUTS 1024
#define CCPERM_MAX_INPUT_MOVES 24
#define CCPERM_MAX_INPUT_COST 4
/* Counterexamples that are kept to choose from, and the cells of one. */
#define CCPERM_MAX_WITNESSES 48
#define CCPERM_MAX_VIOLATIONS_IN_ROUND 12
#define CCPERM_MAX_WITNESS_CELLS 384
/* The machine's memory. */
#define CCPERM_MAX_MACHINE_REGISTERS 3072
#define CCPERM_MAX_CALL_DEPTH 32
#define CCPERM_MAX_LOCAL_OBJECTS 1024
#define CCPERM_MAX_INPUT_OBJECTS 512
#define CCPERM_MAX_INPUT_CELLS 1024
#define CCPERM_MAX_OBJECT_BYTES (1 << 24)
/* A made-up list ends after this many pointers. */
#define CCPERM_MAX_POINTER_CHAIN 4
/* A counterexample in which an integer wraps is a plain bug only if its inputs are this small. */
#define CCPERM_MAX_SMALL_INTEGER 100

/* Groups. Running out of the first of these can lose an equality. The others only affect speed. */

/* Arguments examined in the search for one canonical image. */
#define CCPERM_SEARCH_BUDGET (1 << 25)
/* Automorphisms of the tuple that one search remembers. */
#define CCPERM_MAX_AUTOMORPHISMS 96
/* Families of sets in one fingerprint, and how often it may examine each position. */
#define CCPERM_MAX_FAMILIES 4
#define CCPERM_FINGERPRINT_COST_PER_POINT 8
/* A group is listed in a table if it is this small, and so is the stabiliser of a point. */
#define CCPERM_MAX_TABLE_ORDER 128
#define CCPERM_MAX_TABLE_COSET 8
/* Block systems tried in the search for a wreath product. Each one builds stabiliser chains. */
#define CCPERM_MAX_BLOCK_SYSTEMS 48

/* The closure. Running out makes ccperm_complete false. */

/* Terms that laws may create in one call: a fixed number, and a few for each rehashed signature.
   Only self-composition laws at many positions of one symbol come near this. */
#define CCPERM_SPARE_LAW_INSTANCES (1 << 13)
#define CCPERM_LAW_INSTANCES_PER_SIGNATURE 8

/* Laws and law files. */

/* Rules derived from self-composition laws in the consistency check. There can be exponentially
   many, and the rest are not checked. */
#define CCPERM_MAX_DERIVED_RULES 256
/* A law file that exceeds one of these three gets an error. */
#define CCPERM_MAX_LAW_FILE_BYTES (16 << 20)
#define CCPERM_MAX_WORDS_IN_LINE 256
#define CCPERM_MAX_WORD_ARGUMENTS 256
/* A shorter name in a law file counts as misspelt only if one edit corrects it. */
#define CCPERM_NAME_LENGTH_FOR_TWO_EDITS 8
/* Macros followed from the name in a law file to the name of a function. */
#define CCPERM_MAX_MACRO_CHAIN 8

/* The command, in units of ccperm_work. Running out makes the answer `unknown`. */

/* Comparing the laws of each function with each other. */
#define CCPERM_PROBE_BUDGET 50000000
/* Splitting cases on Boolean terms. */
#define CCPERM_CASE_SPLIT_BUDGET 5000000
#define CCPERM_CASE_SPLIT_BUDGET_PER_TERM 100

#endif
