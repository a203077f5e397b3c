/* The words that state properties, which are not laws. */
/* { dg-do compile } */
/* { dg-additional-options "-fdump-ipa-cgraph" } */
#include <ccperm.h>
#include <string.h>

typedef int compare(const void *, const void *);
CCPERM_STABLE int weight(const char *);
/* { dg-final { scan-ipa-dump {properties of weight: stable\n} cgraph } } */
CCPERM_COMPARATOR int by_name(const void *, const void *);
/* { dg-final { scan-ipa-dump {properties of by_name: comparator\n} cgraph } } */
CCPERM_SORTS_BY(2) void sort(void *, compare *);
/* { dg-final { scan-ipa-dump {properties of sort: sorts_by\(2\)\n} cgraph } } */
/* { dg-final { scan-ipa-dump-not {laws of (weight|by_name|sort)} cgraph } } */

/* A property does not replace a pack's laws, as a law would. */
CCPERM_STABLE int strcmp(const char *, const char *);
/* { dg-final { scan-ipa-dump {laws of strcmp: nilpotent} cgraph } } */
