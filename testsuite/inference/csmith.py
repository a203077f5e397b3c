#!/usr/bin/env python3
"""Builds small Csmith programs with and without `infer`, and compares their checksums.

Where the two compiles give the same assembly, nothing is run. Csmith's programs do their arithmetic
through small functions, and those are where most of the laws are found."""

import argparse
import re
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Optional

SIZE = ("--max-funcs 4 --max-block-depth 3 --max-block-size 3 --max-expr-complexity 6"
        " --max-array-dim 2 --max-array-len-per-dim 4 --no-argc --concise").split()
# Csmith's programs need not end. Processor time does not depend on the machine's load.
RUN = ["bash", "-c", "ulimit -c 0 -t 1; exec ./program"]
PROVED = re.compile(r"ccperm: proved of \w+: (.*)")
LAW = re.compile(r"(?:^|, )[a-z]")


def call(command: list[str], folder: str) -> str:
    done = subprocess.run(command, cwd=folder, text=True, capture_output=True, check=False)
    if done.returncode:
        raise RuntimeError(f"{' '.join(command)} failed:\n{done.stderr[-1500:]}")
    return done.stderr


def behaviour(gcc: str, assembly: str, folder: str) -> Optional[tuple[int, bytes]]:
    """None for a program that ran out of time."""
    call([gcc, assembly, "-o", "program"], folder)
    done = subprocess.run(RUN, cwd=folder, capture_output=True, check=False)
    return None if done.returncode == -9 else (done.returncode, done.stdout)


def compare(options: argparse.Namespace, seed: int, folder: str) -> Counter[str]:
    call(["csmith", "--seed", str(seed), *SIZE, "-o", "program.c"], folder)
    plain = [options.gcc, *options.flags.split(), "-w", f"-I{options.include}", "-S", "program.c"]
    call([*plain, "-o", "plain.s"], folder)
    remarks = call([*plain, "-o", "inferred.s", f"-fplugin={options.plugin.resolve()}",
                    "-fplugin-arg-ccperm-infer", "-fopt-info-optimized-note-optall"], folder)
    proved = PROVED.findall(remarks)
    tally = Counter({"functions with laws": len(proved),
                     "laws": sum(len(LAW.findall(laws)) for laws in proved),
                     "folds": remarks.count("ccperm: folded")})
    if Path(folder, "plain.s").read_bytes() == Path(folder, "inferred.s").read_bytes():
        return tally + Counter(["programs with the same assembly"])
    expected = behaviour(options.gcc, "plain.s", folder)
    if expected is None:
        return tally + Counter(["programs that do not end in time under plain GCC"])
    found = behaviour(options.gcc, "inferred.s", folder)
    if found != expected:
        raise RuntimeError(f"{expected} without the plugin, but {found} with it")
    return tally + Counter(["programs with other assembly and the same output"])


def try_seed(options: argparse.Namespace, seed: int) -> Counter[str]:
    with tempfile.TemporaryDirectory() as folder:
        try:
            return compare(options, seed, folder)
        except RuntimeError as error:
            print(f"FAIL: seed {seed}: {error}", flush=True)
            return Counter(["failures"])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plugin", type=Path)
    parser.add_argument("--gcc", default="gcc")
    parser.add_argument("--flags", default="-O2")
    parser.add_argument("--include", default="/usr/include/csmith", help="holds csmith.h")
    parser.add_argument("--count", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=1, help="of the first program")
    parser.add_argument("--jobs", type=int, default=1)
    options = parser.parse_args()
    with ThreadPoolExecutor(options.jobs) as pool:
        seeds = range(options.seed, options.seed + options.count)
        tally = sum(pool.map(lambda seed: try_seed(options, seed), seeds), Counter[str]())
    for what, count in sorted(tally.items()):
        print(f"{count:6} {what}")
    print(f"{options.count - tally['failures']} passed, {tally['failures']} failed")
    return 1 if tally["failures"] or not tally["laws"] else 0


if __name__ == "__main__":
    sys.exit(main())
