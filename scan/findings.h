/* The set of findings, in which each stands once however many units give it. */
#ifndef CCPERM_SCAN_FINDINGS_H
#define CCPERM_SCAN_FINDINGS_H

#include "support.h"

typedef struct {
  const char *path;      /* real and interned; null if the message has no place */
  unsigned line, column; /* from 1, or 0 if unknown; columns count bytes */
} place;

typedef struct {
  place where;
  char *text;
} message;

typedef struct {
  const char *kind; /* interned: "ccperm-tautology" or "-Wlogical-op" */
  place where;      /* that of the warning, or of the macro's use if it lies in a macro's body */
  VECTOR(message) messages; /* the warning without its kind, then its notes */
  const char *fingerprint;  /* set by take_fingerprints */
} finding;

typedef VECTOR(finding *) finding_list;

/* Takes ownership of FOUND, which is from malloc. */
void add_finding(finding *found);
void free_finding(finding *found);

/* All that have been added, in the order of their places. */
finding_list sorted_findings(void);

/* An interned hash of TEXTS, which may be null, that ignores white space. */
const char *digest_of_texts(const char *const *texts, size_t count);

/* Names each of the sorted FINDINGS in a way that survives moved lines and a moved project. */
void take_fingerprints(const finding_list *findings);

#endif
