#!/usr/bin/env python3
"""Tests the numbering on programs that others wrote.

Each program is built at each level with `self-test=replace`, which uses every equality that the
numbering finds, and with `self-test=assert`, which tests each one at run time. It must behave as it
does without the plugin. The programs are GCC's executable torture tests, or come from Csmith.
"""
import argparse
import os
import random
import re
import resource
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

MODES = ("replace", "assert")
# Limits are on processor seconds, which do not depend on the machine's load.
COMPILE_SECONDS = 120
RUN_SECONDS = 20
# Csmith's programs need not end.
CSMITH_RUN_SECONDS = 1
CSMITH_SIZE = ("--max-funcs 4 --max-block-depth 3 --max-block-size 3 --max-expr-complexity 6"
               " --max-array-dim 2 --max-array-len-per-dim 4 --no-argc --concise").split()
# Only the options that a test asks for on every target.
TEST_OPTIONS = re.compile(r'\{ dg-(?:additional-)?options (?:\{ )?"([^"]*)"(?: \})? +\}')
EQUALITY = re.compile(r"optimized: +ccperm:")
EXCLUSIONS = Path(__file__).with_name("exclusions")

Outcome = tuple[int, str]


@dataclass
class Program:
    name: str
    source: Path
    flags: list[str]
    # Whether the output must match that of plain GCC, as well as the exit status.
    prints_checksum: bool = False


def call(command: list[str], folder: str, seconds: int) -> Outcome:
    done = subprocess.run(["prlimit", f"--cpu={seconds}", *command], cwd=folder, check=False,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT)
    return done.returncode, done.stdout.decode(errors="replace")


class Tester:
    def __init__(self, options: argparse.Namespace, program: Program, folder: str) -> None:
        self.options, self.program, self.folder = options, program, folder
        self.driver: str = options.gcc if program.source.suffix == ".c" else options.gxx
        self.tally: Counter[str] = Counter()

    def compile(self, flags: list[str]) -> Outcome:
        return call([self.driver, "-w", "-pipe", *flags, *self.program.flags, "-c",
                     str(self.program.source), "-o", "test.o"], self.folder, COMPILE_SECONDS)

    def run(self, seconds: int = RUN_SECONDS) -> Outcome:
        linked = call([self.driver, *self.program.flags, "test.o", "-lm", "-o", "test"],
                      self.folder, COMPILE_SECONDS)
        return linked if linked[0] else call(["./test"], self.folder, seconds)

    def plain_output(self, level: str, seconds: int = RUN_SECONDS) -> Optional[str]:
        """None if the program fails without the plugin."""
        status, output = self.compile([level])
        if not status:
            status, output = self.run(seconds)
        return None if status else output

    def find_fault(self, level: str, mode: str, expected: Optional[str]) -> tuple[int, str]:
        """The equalities that were used, and what went wrong if anything did."""
        status, remarks = self.compile([level, "-fchecking", "-fopt-info-optimized",
                                        f"-fplugin={self.options.plugin.resolve()}",
                                        f"-fplugin-arg-ccperm-self-test={mode}"])
        if status:
            return 0, f"does not compile\n{remarks[-1200:]}"
        equalities = len(EQUALITY.findall(remarks))
        status, output = self.run() if equalities else (0, expected or "")
        if status or expected not in (None, output):
            return equalities, f"ends with status {status}\n{output[-600:]}"
        return equalities, ""

    def test(self) -> Counter[str]:
        expected = None
        if self.program.prints_checksum:
            expected = self.plain_output("-O0", CSMITH_RUN_SECONDS)
            if expected is None:
                return Counter(["programs that do not finish under plain GCC"])
        for level in self.options.levels.split():
            for mode in self.options.modes.split():
                equalities, fault = self.find_fault(level, mode, expected)
                if not fault:
                    self.tally[f"equalities under {mode}"] += equalities
                    self.tally["passed" if equalities else "builds with no equality"] += 1
                elif (plain := self.plain_output(level)) is None or expected not in (None, plain):
                    self.tally["levels at which a program fails under plain GCC too"] += 1
                    break
                else:
                    print(f"FAIL: {self.program.name} {level} {mode}: {fault.strip()}", flush=True)
                    self.tally["failed"] += 1
        return self.tally + Counter(["programs"])


def list_gcc_tests(top: Path) -> list[str]:
    execute = top / "gcc.c-torture/execute"
    others = [*top.glob("gcc.dg/torture/*.c"), *top.glob("g++.dg/torture/*.C")]
    tests = [*execute.glob("*.c"), *execute.glob("ieee/*.c"),
             *(test for test in others if re.search(rb"dg-do +run", test.read_bytes()))]
    if not tests:
        sys.exit(f"ccperm: no tests in {top}")
    excluded = {line.split(":")[0] for line in EXCLUSIONS.read_text().splitlines()}
    return sorted({str(test.relative_to(top)) for test in tests} - excluded)


def test_program(options: argparse.Namespace, name: str) -> Counter[str]:
    with tempfile.TemporaryDirectory() as folder:
        if name.isdigit():
            subprocess.run(["csmith", "--seed", name, *CSMITH_SIZE, "-o", "test.c"], cwd=folder,
                           check=True)
            program = Program(f"Csmith seed {name}", Path(folder, "test.c"),
                              [f"-I{options.csmith_include}"], True)
        else:
            source = options.gcc_tests.resolve() / name
            asked = TEST_OPTIONS.findall(source.read_text(errors="replace"))
            program = Program(name, source, " ".join(asked).split())
        return Tester(options, program, folder).test()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plugin", type=Path)
    parser.add_argument("names", nargs="*", help="only these tests, or Csmith seeds")
    parser.add_argument("--gcc-tests", type=Path, help="the folder gcc/testsuite of GCC's source")
    parser.add_argument("--sample", type=int, help="only so many of GCC's tests")
    parser.add_argument("--csmith", type=int, default=0, help="how many programs to generate")
    parser.add_argument("--seed", type=int, default=1, help="of the sample and the first program")
    parser.add_argument("--csmith-include", default="/usr/include/csmith")
    parser.add_argument("--levels", default="-O1 -O2 -O3")
    parser.add_argument("--modes", default=" ".join(MODES))
    parser.add_argument("--gcc", default="gcc")
    parser.add_argument("--gxx", default="g++")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_intermixed_args()
    names: list[str] = options.names
    if not names and options.gcc_tests:
        names = list_gcc_tests(options.gcc_tests)
        names = random.Random(options.seed).sample(names, options.sample or len(names))
    names += map(str, range(options.seed, options.seed + options.csmith))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    with ThreadPoolExecutor(options.jobs) as pool:
        tally = sum(pool.map(lambda name: test_program(options, name), names), Counter[str]())
    passed, failed = tally.pop("passed", 0), tally.pop("failed", 0)
    for what, count in sorted(tally.items()):
        print(f"{count:8} {what}")
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
