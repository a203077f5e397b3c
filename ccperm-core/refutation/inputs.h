/* The inputs of a function under test: objects whose contents are made up as they are first read.

   A cell is one scalar of one object. A field is the same scalar in all objects of one shape, such
   as `weight` in each element that is compared, and it holds the values that its cells may take.
   A pointer's cell leads to another object, whose shape is the pointer's field.

   Objects, cells and fields count from 1. They last for one search, during which only the values of
   the cells change. */
#ifndef CCPERM_INPUTS_H
#define CCPERM_INPUTS_H

#include "program.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The values of a pointer's cell. */
enum { CCPERM_OWN_TARGET, CCPERM_NULL_TARGET, CCPERM_COMMON_TARGET };

enum { CCPERM_MAX_FIELD_VALUES = 16 };

typedef struct {
  uint64_t shape;
  int64_t position; /* in bits; in a table, the member of the entry instead */
  ccperm_access access;
  uint64_t bit;    /* stands for the field in sets. Different fields may share one. */
  uint16_t common; /* the object that pointers with CCPERM_COMMON_TARGET share */
  bool is_shared;  /* by all elements, as a captured variable is */
  bool starts_sequence;
  uint64_t initial; /* what a cell holds unless the search says otherwise */
  unsigned drawn;   /* how many of its cells have been given random values */
  uint8_t hint_count;
  /* Values that the code was seen to treat specially, such as a constant that it tests for. */
  uint64_t hints[CCPERM_MAX_FIELD_VALUES / 2];
} ccperm_field;

typedef struct {
  uint16_t object, field;
  uint16_t next;   /* in the object */
  uint16_t target; /* its own, if it is a pointer that has been followed */
  bool overlaps;   /* another cell of the object, as in a union */
  uint32_t trial;  /* the last one that read it */
  int64_t position;
  uint64_t value;
} ccperm_cell;

typedef enum {
  CCPERM_OBJECT_ARGUMENT,
  CCPERM_OBJECT_VARIABLE, /* INDEX is the symbol */
  CCPERM_OBJECT_RESULT,   /* of an unknown call; INDEX is the call site */
  CCPERM_OBJECT_TARGET,   /* of a pointer */
  CCPERM_OBJECT_COPY      /* INDEX is the original, which has the cells */
} ccperm_object_kind;

typedef struct {
  uint8_t kind, depth;
  bool is_invented; /* it is the result of an unknown call, or hangs from one */
  bool is_global;   /* likewise for a variable */
  uint16_t first_cell;
  uint16_t length; /* the cell that has the number of its elements, if it is a sequence */
  uint32_t stride; /* of those, in bytes */
  uint32_t index;
  uint64_t shape, key;
  /* What the unknown call was about: an address in this object, or else this number. */
  bool has_subject;
  uint16_t subject;
  int64_t subject_value;
} ccperm_object;

/* The code took OFFSET bytes into OBJECT for the address of a TYPE. */
typedef struct {
  uint16_t object;
  int64_t offset;
  void *type;
  bool is_left, is_right; /* the argument that led there */
} ccperm_view;

typedef struct {
  VECTOR(ccperm_object) objects;
  VECTOR(ccperm_cell) cells;
  VECTOR(ccperm_field) fields;
  VECTOR(uint16_t) reads; /* the cells that the current trial has read, in order */
  VECTOR(ccperm_view) views;
  uint32_t trial;
} ccperm_inputs;

#ifdef __cplusplus
}
#endif
#endif
