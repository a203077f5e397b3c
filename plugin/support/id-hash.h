/* Keys of hash tables that are made of one or two integer identifiers. */
#ifndef CCPERM_ID_HASH_H
#define CCPERM_ID_HASH_H

#include "gcc-compat.h"

typedef int_hash<uint64_t, UINT64_MAX, UINT64_MAX - 1> id_hash;

inline uint64_t pair_of_ids(uint32_t first, uint32_t second) {
  return (uint64_t)first << 32 | second;
}

#endif
