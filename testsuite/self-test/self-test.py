#!/usr/bin/env python3
"""Tests the numbering on programs that others wrote.

Each program is built at each level with `self-test=replace`, which uses every equality that the
numbering finds, and with `self-test=assert`, which tests each one at run time. It must behave as it
does without the plugin. The programs are GCC's executable torture tests, or come from Csmith.
"""
import argparse
import difflib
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
from typing import Optional, Union

import csmith_batch

MODES = ("replace", "assert")
COMMAND_SECONDS = 1800
# A program's limit is on processor time, which does not depend on the machine's load.
RUN = ["prlimit", "--cpu=20", "./test"]
BATCH_SIZE = 25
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
    count: int = 1
    # What the program must print. Without it, only the exit status counts.
    expected: Optional[str] = None


def call(command: list[str], folder: str) -> Outcome:
    done = subprocess.run(command, cwd=folder, check=False, timeout=COMMAND_SECONDS,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT)
    return done.returncode, done.stdout.decode(errors="replace")


class Tester:
    def __init__(self, options: argparse.Namespace, program: Program, folder: str) -> None:
        self.options, self.program, self.folder = options, program, folder
        self.driver: str = options.gcc if program.source.suffix == ".c" else options.gxx
        self.outcomes: dict[bytes, Outcome] = {}

    def compile(self, flags: list[str]) -> Outcome:
        return call([self.driver, "-w", *flags, *self.program.flags, "-S",
                     str(self.program.source), "-o", "test.s"], self.folder)

    def run(self) -> Outcome:
        code = Path(self.folder, "test.s").read_bytes()
        if code not in self.outcomes:
            linked = call([self.driver, "-fno-use-linker-plugin", *self.program.flags, "test.s",
                           "-lm", "-o", "test"], self.folder)
            self.outcomes[code] = linked if linked[0] else call(RUN, self.folder)
        return self.outcomes[code]

    def plain_output(self, level: str) -> Optional[str]:
        """None if the program fails without the plugin."""
        status, output = self.compile([level])
        if not status:
            status, output = self.run()
        return None if status else output

    def find_fault(self, level: str, mode: str) -> tuple[int, str]:
        """The number of equalities that were used, and what went wrong if anything did."""
        status, remarks = self.compile([level, "-fchecking", "-fopt-info-optimized",
                                        f"-fplugin={self.options.plugin.resolve()}",
                                        f"-fplugin-arg-ccperm-self-test={mode}"])
        if status:
            return 0, f"does not compile\n{remarks[-1200:]}"
        equalities, expected = len(EQUALITY.findall(remarks)), self.program.expected
        if not equalities:
            return 0, ""
        status, output = self.run()
        if status:
            return equalities, f"ends with status {status}\n{output[-600:]}"
        if expected is None:
            return equalities, ""
        return equalities, "\n".join(difflib.unified_diff(expected.splitlines(),
                                                          output.splitlines(), lineterm="", n=1))

    def test(self) -> Counter[str]:
        tally = Counter({"programs": self.program.count})
        for level in self.options.levels.split():
            for mode in self.options.modes.split():
                equalities, fault = self.find_fault(level, mode)
                if not fault and not equalities:
                    tally["levels skipped, as the numbering finds no equality"] += 1
                    break
                if not fault:
                    tally[f"equalities under {mode}"] += equalities
                    tally["passed"] += 1
                    continue
                plain = self.plain_output(level)
                if plain is None or self.program.expected not in (None, plain):
                    tally["levels skipped, as the program fails under plain GCC"] += 1
                    break
                print(f"FAIL: {self.program.name} {level} {mode}: {fault.strip()}", flush=True)
                tally["failed"] += 1
        return tally


def list_gcc_tests(top: Path) -> list[str]:
    execute = top / "gcc.c-torture/execute"
    others = [*top.glob("gcc.dg/torture/*.c"), *top.glob("g++.dg/torture/*.C"),
              *top.glob("gcc.dg/builtin-*object-size-*.c"),
              *top.glob("g++.dg/ext/builtin-*object-size*.C")]
    tests = [*execute.glob("*.c"), *execute.glob("ieee/*.c"),
             *(test for test in others if re.search(rb"dg-do +run", test.read_bytes()))]
    if not tests:
        sys.exit(f"ccperm: no tests in {top}")
    excluded = {line.split(":")[0] for line in EXCLUSIONS.read_text().splitlines()}
    return sorted({str(test.relative_to(top)) for test in tests} - excluded)


def read_gcc_test(options: argparse.Namespace, name: str) -> Program:
    source = options.gcc_tests.resolve() / name
    asked = TEST_OPTIONS.findall(source.read_text(errors="replace"))
    return Program(name, source, " ".join(asked).split())


def make_batch(options: argparse.Namespace, seeds: range, folder: str) -> Program:
    """Keeps the programs that end quickly, and allows them ten times as long from then on."""
    batch = Program(f"Csmith seeds {seeds[0]} to {seeds[-1]}", Path(folder, "test.c"),
                    [f"-I{options.csmith_include}"])
    texts = {seed: csmith_batch.generate(seed, folder) for seed in seeds}
    for microseconds in (30_000, 300_000):
        batch.source.write_text(csmith_batch.join(texts, microseconds))
        batch.expected = Tester(options, batch, folder).plain_output("-O0")
        if batch.expected is None:
            sys.exit(f"ccperm: {batch.name} fail without the plugin")
        texts = {seed: texts[seed] for seed in csmith_batch.finished_seeds(batch.expected)}
    batch.count = len(texts)
    return batch


def test_program(options: argparse.Namespace, job: Union[str, range]) -> Counter[str]:
    with tempfile.TemporaryDirectory() as folder:
        program = (read_gcc_test(options, job) if isinstance(job, str)
                   else make_batch(options, job, folder))
        return Tester(options, program, folder).test()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plugin", type=Path)
    parser.add_argument("names", nargs="*", help="only these of GCC's tests")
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
    seeds = range(options.seed, options.seed + options.csmith)
    jobs: list[Union[str, range]] = [
        *names, *(seeds[start:start + BATCH_SIZE] for start in range(0, len(seeds), BATCH_SIZE))]
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    with ThreadPoolExecutor(options.jobs) as pool:
        tally = sum(pool.map(lambda job: test_program(options, job), jobs), Counter[str]())
    passed, failed = tally.pop("passed", 0), tally.pop("failed", 0)
    for what, count in sorted(tally.items()):
        print(f"{count:8} {what}")
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
