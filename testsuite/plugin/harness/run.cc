// A program of two sources that prints and then fails.
// { dg-do run }
// { dg-additional-sources "support/answer.cc" }
// { dg-shouldfail "returns the answer" }
// { dg-output "the answer is 42" }
#include <stdio.h>

int answer();

int main() {
  printf("the answer is %d\n", answer());
  return answer();
}
