/* Runs a function in a child process, and holds how it ended against what was expected. */
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define CLAIMS(...) __attribute__((const, noipa, __VA_ARGS__)) static

static volatile int one = 1, two = 2, three = 3, sink;
static int faults;

/* WORDS, ended by a null, must come in that order in the message. With none, BODY must return. */
static void expect_ending(const char *name, void (*body)(int, int, int), const char *const *words) {
  int ends[2], status = 0;
  char message[2000] = "";
  if (pipe(ends) != 0 || fork() == 0) {
    struct rlimit no_core = {0, 0};
    setrlimit(RLIMIT_CORE, &no_core);
    dup2(ends[1], STDERR_FILENO);
    body(one, two, three);
    _exit(0);
  }
  close(ends[1]);
  fread(message, 1, sizeof message - 1, fdopen(ends[0], "r"));
  wait(&status);
  int as_expected = *words ? WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT : status == 0;
  for (const char *rest = message; as_expected && *words; words++)
    as_expected = (rest = strstr(rest, *words)) != NULL;
  if (!as_expected)
    printf("%s ended with status %d and said: %s\n", name, status, message), faults++;
  fflush(stdout);
}

#define STOPS(body, ...) expect_ending(#body, body, (const char *const[]){__VA_ARGS__, NULL})
#define RETURNS(body) expect_ending(#body, body, (const char *const[]){NULL})
#define BODY(name) static void name(int a, int b, int c)
