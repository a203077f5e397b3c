/* The plugin's fixed budgets. Running out of one loses an optimisation or a warning, or shortens a
   message. It never changes a result. The core's budgets are in ccperm-core/budgets.h. */
#ifndef CCPERM_BUDGETS_H
#define CCPERM_BUDGETS_H

#include "gcc-compat.h"

/* Numbering. */

/* Stores and PHIs that one load or pure call may walk past. A walk that meets an earlier walk for
   the same value takes over its result, so repeated reads cross any number of stores. */
const unsigned MAX_MEMORY_WALK_STEPS = 128;
/* Aggregate copies that one load looks through. */
const unsigned MAX_COPIES_LOOKED_THROUGH = 8;
/* Scalars and bits of an aggregate that the numbering and inference treat field by field. */
const unsigned MAX_SCALAR_PARTS = 32;
const HOST_WIDE_INT MAX_OBJECT_BITS = HOST_WIDE_INT_1 << 24;
/* Levels of operators that are searched for equalities in one condition. */
const unsigned MAX_CONDITION_DEPTH = 10;
/* Definitions that are searched for the pointer that an integer was made from. */
const unsigned MAX_PROVENANCE_STEPS = 64;
/* Rounds of optimistic numbering of the PHIs of loops. */
const unsigned MAX_OPTIMISTIC_ROUNDS = 16;
/* One equality from a branch can touch every term, so the closure's work on them is limited. */
const uint64_t FACT_WORK_PER_TERM = 32;
const uint64_t FACT_WORK_ALLOWANCE = 100000;
/* Blocks, edges and translated terms in the search for one call's value above joins. */
const unsigned MAX_JOIN_SEARCH_STEPS = 96;
/* Definitions of one value that are tested for availability on one edge. */
const unsigned MAX_DEFINITIONS_PER_EDGE = 16;
/* Uses of a pointer that are checked to see that it is only dereferenced. */
const unsigned MAX_POINTER_USES = 256;
/* Copies, sums and PHIs between a pointer and the object that it is derived from. */
const unsigned MAX_ORIGIN_STEPS = 32;
/* Depth of calls, and statements in each body, that the scan for purity reads. */
const unsigned MAX_PURITY_CALL_DEPTH = 8;
const unsigned MAX_PURITY_STATEMENTS = 2000;
/* Steps of one proof, and paths into one join, that `report` shows. */
const unsigned MAX_REPORTED_STEPS = 16;
const unsigned MAX_REPORTED_PATHS = 4;

/* Inference. */

/* Blocks and statements of a body that is translated to a formula. */
const int MAX_INFERENCE_BLOCKS = 120;
const unsigned MAX_INFERENCE_STATEMENTS = 800;
/* Steps for the translation of one function and for all the proofs about it. */
const uint64_t MAX_INFERENCE_STEPS = 300000;
/* Levels of signed sums that are recomputed in a wider type. Each can add a bit to the result. */
const unsigned MAX_WIDENED_LEVELS = 4;

/* Folding. */

/* Uses that are followed to predict how far GCC would sink a call. */
const unsigned MAX_SINKING_USES = 32;
/* Proof steps read to learn whether a law takes part. Proofs overlap, so reading them all could
   take quadratic time. */
const uint64_t PROOF_STEPS_PER_TERM = 16;
const uint64_t PROOF_STEP_ALLOWANCE = 100000;

/* Loop nests. */

/* Statements looked at in one function. Each nest numbers the whole function again. */
const uint64_t NEST_WORK_ALLOWANCE = 200000;
const uint64_t NEST_WORK_PER_STATEMENT = 8;
/* Stores in one loop that are tried as the table. */
const unsigned MAX_TABLE_STORES = 16;
/* Operations in one affine index or address. */
const unsigned MAX_AFFINE_OPERATIONS = 256;
/* Pairs of a read and a write that are compared, and that are tested at run time. */
const unsigned MAX_ACCESS_PAIRS = 4096;
const unsigned MAX_TESTED_ACCESS_PAIRS = 16;
/* Terms rebuilt for one value over all permutations, and the depth of that recursion. */
const unsigned MAX_PERMUTED_TERMS = 100000;
const unsigned MAX_PERMUTED_TERM_DEPTH = 256;
/* Equal terms that are tried in place of one that cannot be permuted. */
const unsigned MAX_PERMUTED_MEMBERS = 8;
/* Local variables that may hold a pointer to one private object. */
const unsigned MAX_POINTER_VARIABLES = 8;
/* Sums and PHIs between an allocation and the table. */
const unsigned MAX_ALLOCATION_STEPS = 16;
/* Statements and blocks, and levels of calls, in one estimate of cost. The rest costs nothing. */
const unsigned MAX_WEIGHED_STATEMENTS = 2000;
const unsigned MAX_WEIGHED_CALL_DEPTH = 6;
/* Blocks of a loop that are searched for its test, blocks in a row that are sure to run, and
   operations in a trip count. */
const unsigned MAX_COUNTED_LOOP_BLOCKS = 128;
const unsigned MAX_STRAIGHT_BLOCKS = 16;
const unsigned MAX_TRIP_COUNT_OPERATIONS = 32;
/* Loops in one function that are copied to keep their original version. */
const unsigned MAX_VERSIONED_LOOPS = 32;
/* Units of scratch memory that are analysed, and that are rewritten, in one function. */
const unsigned MAX_UNITS_TRIED = 256;
const unsigned MAX_UNITS_REWRITTEN = 8;
/* Calls in the loops of one function whose callees are searched for units. */
const unsigned MAX_CALLERS_TRIED = 32;
/* Statements in a unit's loop, statements after its seed that may join it, and its inputs. */
const unsigned MAX_UNIT_STATEMENTS = 400;
const unsigned MAX_UNIT_TAIL = 96;
const unsigned MAX_UNIT_INPUTS = 32;
/* The size of one output of a unit. */
const HOST_WIDE_INT MAX_SLOT_VALUE_BYTES = 256;
/* Functions that the target of one indirect call is compared with. */
const unsigned MAX_INDIRECT_TARGETS = 8;
/* Stores that are searched for the one that filled a temporary. */
const unsigned MAX_INDEXED_STORES = 2048;
/* Operations between a value and a loop index, and between a square and a difference. */
const unsigned MAX_INDEX_DEPTH = 128;
const unsigned MAX_MAGNITUDE_DEPTH = 8;
/* Operators between a clamped value and the argument of a call. */
const unsigned MAX_CLAMP_DEPTH = 4;
/* Operators between an address and the counter that it follows. */
const unsigned MAX_STRIDE_DEPTH = 24;
/* Values that are followed between a product and a sum that GCC may fuse. */
const unsigned MAX_FUSION_STEPS = 64;

/* Refutation. */

/* Registers of one translated function, and the depth of its trees. */
const unsigned MAX_TRANSLATED_REGISTERS = 1500;
const unsigned MAX_TRANSLATED_DEPTH = 200;
/* A larger constant table is taken as unknown. */
const HOST_WIDE_INT MAX_CONSTANT_BYTES = 1 << 16;
const unsigned MAX_CONSTANT_PARTS = 1024;
/* Scalars that are looked for in one word, or in one result. */
const unsigned MAX_WORD_PARTS = 64;
/* Callees of one comparator that are taken as unknown because the machine cannot run them. */
const unsigned MAX_HIDDEN_CALLEES = 3;
/* Instances of one template that are searched. */
const unsigned MAX_SEARCHED_INSTANCES = 3;
/* Functions that pass a comparator on to each other, and the variables and types that lead to it.
 */
const unsigned MAX_SORT_WRAPPERS = 4;
const unsigned MAX_COMPARATOR_INDIRECTIONS = 6;
/* Past this many fields, a message leaves out those that have their simplest value. */
const unsigned MAX_SHOWN_FIELDS = 8;

/* Diagnostics. */

/* Earlier tests of one value that a later test is compared with. */
const unsigned MAX_EARLIER_TESTS = 8;
/* Statements that belong to only one of two equal expressions. */
const unsigned MAX_UNSHARED_STATEMENTS = 128;
/* Statements in an arm of a branch that is compared with the other arm. */
const unsigned MAX_ARM_STATEMENTS = 64;
/* Earlier operands of && or ||, or earlier conditions in a chain of `if`, that are searched for a
   repetition in the front end's trees. */
const unsigned MAX_EARLIER_OPERANDS = 128;
/* Leading arguments of a call that are compared with each other. */
const unsigned MAX_COMPARED_ARGUMENTS = 6;
/* Nodes in one comparison of two front-end trees. */
const unsigned MAX_COMPARED_NODES = 4096;
/* Repeated operands in one function whose context is examined. Each walks the whole body. */
const unsigned MAX_EXAMINED_OPERANDS = 256;
/* Depth of the calls in a getter, and of the members and template arguments in a type. */
const unsigned MAX_GETTER_DEPTH = 32;
const unsigned MAX_TYPE_DEPTH = 3;
/* Definitions that the prefilter follows to see whether two operands may be copies. */
const unsigned MAX_COPY_STEPS = 48;
/* Notes of one kind after a warning. */
const unsigned MAX_WARNING_NOTES = 3;
/* Edges followed on the paths through one CCPERM_PROVE. */
const unsigned MAX_CLAIM_PATH_STEPS = 10000;
/* Depth, and equal terms at each level, in the search for where two sides of a claim differ. */
const unsigned MAX_EXPLANATION_DEPTH = 32;
const unsigned MAX_EXPLANATION_MEMBERS = 64;

/* Source text, locations and names. */

/* A larger source file is not read again. */
const size_t MAX_SOURCE_BYTES = 1 << 30;
/* Calls around a call, and statements after it, that are searched to recover its location. */
const unsigned MAX_CALL_NESTING = 32;
const unsigned MAX_STATEMENTS_AHEAD = 64;
/* Depth and operands of an expression in a message. The rest is printed as "...". */
const unsigned MAX_NAME_NESTING = 12;
const unsigned MAX_NAME_OPERANDS = 96;
/* Stores that are searched for the one that set a temporary. */
const unsigned MAX_STORES_BACK = 32;

#endif
