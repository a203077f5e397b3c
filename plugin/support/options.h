/* What -fplugin-arg-ccperm-* asked for. */
#ifndef CCPERM_OPTIONS_H
#define CCPERM_OPTIONS_H

#include "gcc-compat.h"

enum warning_kind {
  WARN_TAUTOLOGY,
  WARN_DUPLICATE_CONDITION,
  WARN_DUPLICATE_BRANCHES,
  WARN_SAME_ARGUMENT,
  WARN_SAME_OPERAND,
  WARN_IMPURE,
  WARN_COMPARATOR,
  WARN_FALSE_LAW,
  WARN_INEFFECTIVE_LAW,
  WARN_COMPARATOR_STRICT, /* this and those after it are off by default */
  WARN_SYMMETRIC_LOOP,
  WARN_SUGGEST_LAW,
  WARNING_KIND_COUNT
};

/* What error=LIST says of a kind of warning. */
enum warning_severity { DEFAULT_SEVERITY, ALWAYS_ERROR, NEVER_ERROR };

/* For testing the numbering: use every equality that it finds, whether or not a law takes part. */
enum self_test_mode { NO_SELF_TEST, SELF_TEST_REPLACE, SELF_TEST_ASSERT };

struct plugin_options {
  bool report, no_fold, infer, check;
  self_test_mode self_test;
  bool scan;                      /* ccperm-scan runs this compile, and wants no code */
  unsigned HOST_WIDE_INT limit;   /* on the changes to one file */
  unsigned HOST_WIDE_INT scratch; /* bytes that one loop nest may allocate; 0 without the option */
  bool warn[WARNING_KIND_COUNT];
  warning_severity severity[WARNING_KIND_COUNT];
  vec<const char *> laws; /* the items of every laws=, in order */
};

extern plugin_options options;

extern const char options_help[];

/* Fills OPTIONS. Returns false after an error. */
bool parse_options(const plugin_name_args *plugin);

/* As it stands in warn= and in [ccperm-KIND]. */
const char *warning_kind_name(warning_kind kind);

#endif
