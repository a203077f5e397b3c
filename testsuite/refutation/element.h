/* What the generated comparators compare, and how the driver finds them. */
#ifndef CCPERM_TEST_ELEMENT_H
#define CCPERM_TEST_ELEMENT_H

struct element {
  int x, y, z;
  unsigned char small;
  bool flag;
  unsigned low : 2, high : 2;
  double real;
  const char *text;
  const int *pointer;
  short pair[2];
};

/* Each returns what its comparator does. */
extern int (*const comparators[])(const element *, const element *);

#endif
