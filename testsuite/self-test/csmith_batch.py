"""Joins small Csmith programs into one source file, since starting the compiler and the linker
costs more than compiling one of them."""
import re
import subprocess

SIZE = ("--max-funcs 4 --max-block-depth 3 --max-block-size 3 --max-expr-complexity 6"
        " --max-array-dim 2 --max-array-len-per-dim 4 --no-argc --concise").split()
FILE_SCOPE_NAME = re.compile(r"\b(g_\d+|func_\d+|[SU]\d+|main|__undefined)\b")
FINISHED = re.compile(r"^seed (\d+) ended with 0$", re.MULTILINE)

# Csmith's programs need not end, so each runs in a child with a limit on its processor time.
RUNNER = r"""
#include <stdint.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

/* Inlined copies of the checksum would take most of the compile time. */
__attribute__((noinline)) static void transparent_crc(uint64_t, char *, int);
#include "csmith.h"

__attribute__((noipa)) static void run_program(int seed, int program(void)) {
  int status = 0;
  fflush(0);
  if (fork() == 0) {
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){{0, 0}, {0, MICROSECONDS}}, 0);
    status = program();
    fflush(0);
    _exit(status);
  }
  wait(&status);
  printf("seed %d ended with %d\n", seed, status);
}
"""


def generate(seed: int, folder: str) -> str:
    text = subprocess.run(["csmith", "--seed", str(seed), *SIZE], cwd=folder, check=True,
                          capture_output=True, text=True).stdout
    return FILE_SCOPE_NAME.sub(rf"\1_{seed}", text.replace('#include "csmith.h"', ""))


def join(programs: dict[int, str], microseconds: int) -> str:
    calls = "".join(f"  run_program({seed}, main_{seed});\n" for seed in programs)
    return (f"#define MICROSECONDS {microseconds}\n{RUNNER}{''.join(programs.values())}"
            f"int main(void) {{\n{calls}}}\n")


def finished_seeds(output: str) -> list[int]:
    return [int(seed) for seed in FINISHED.findall(output)]
