/* Correct code that repeats a value on purpose: tests for a NaN, and tests of an operator. */
#ifndef CCPERM_IDIOMS_H
#define CCPERM_IDIOMS_H

#include "plugin/support/source-locations.h"

/* A value that NODE, in the current function's front-end tree, uses twice. */
struct repeated_value {
  tree node;
  tree value;                /* without wrappers and references */
  tree type;                 /* likewise */
  const ccperm_token *token; /* where NODE is written */
  bool is_variable;          /* as opposed to a member, an element or a call */
};

repeated_value repeated_value_of(tree node, tree operand, tree type, const ccperm_token *token);

/* IS_REFLEXIVE says that only a NaN could make the comparison's result unusual. */
bool is_deliberate_comparison(const repeated_value &repeated, bool is_reflexive);
/* For a macro such as CHECK_EQ(x, x). */
bool is_deliberate_macro_argument(const repeated_value &repeated);
/* For x - x, x / x and the like. */
bool is_deliberate_arithmetic(const repeated_value &repeated);

/* Whether NODE is part of an operand of a comparison. */
bool is_within_comparison(tree node);

/* Whether the name of the current function, or of its file, says that it is a test. */
bool is_test_code();
/* Whether the macro whose body holds LOCATION is itself under test, as the macros of checks.h are
   in checks_test.cc. */
bool is_test_of_macro(location_t location);
/* Whether the current function is, or is within, an instance of a template. */
bool is_template_instance();
/* Whether TOKEN is in the arguments of a macro such as assert or CHECK, or is its name. */
bool is_in_assertion(const ccperm_token *token);

/* Whether a macro of this NAME, which may be null, could be comparing its first two arguments. If
   IS_ORDERING, a comparison other than a test for aliasing was found in its body. */
bool may_compare_arguments(const char *name, bool is_ordering);
/* Finds the repeated argument of such a macro, whose name is at TOKEN. */
bool find_compared_arguments(const ccperm_token *token, ccperm_span texts[2]);

#endif
