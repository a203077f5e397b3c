/* The result of a scan, and the ways to present it. */
#ifndef CCPERM_SCAN_OUTCOME_H
#define CCPERM_SCAN_OUTCOME_H

#include "findings.h"

typedef struct {
  const char *path, *error;
  const char *fingerprint;
} failure;

/* Every list is sorted. */
typedef struct {
  finding_list findings; /* less those in the baseline */
  finding_list loops;    /* that could run faster */
  VECTOR(failure) failures;
  unsigned scanned, skipped; /* files */
  unsigned hidden_findings;  /* by the baseline */
  unsigned known_failures;   /* that the baseline has too */
} outcome;

/* Prints the findings and then the summary on standard output. */
void print_outcome(const outcome *result);

void write_sarif(const outcome *result, const char *path);

/* The set of the interned fingerprints in a file that write_sarif wrote. Bad input is fatal. */
htab_t read_baseline(const char *path);

#endif
