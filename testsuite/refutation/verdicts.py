#!/usr/bin/env python3
"""Holds the refuter's verdicts on generated comparators against native runs.

Each counterexample must give the results that its message states, and those must break a law. No
function that brute force finds correct may get a default warning, and enough of the others must get
one of either kind."""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from comparators import PRELUDE, Comparator, generate

HERE = Path(__file__).resolve().parent
BATCH = 250
LEAST_SHARE_FOUND = 0.95


@dataclass
class Finding:
    kind: str
    elements: dict[str, str]  # as the driver reads them
    claims: list[tuple[str, str, int]]  # two elements and their result


def element_text(members: str) -> str:
    """From `x = 1, text = "a", pointer = &2`."""
    pairs = re.findall(r'([\w\[\]]+) = (?:the same )?&?("[^"]*"|\{\}|[^,]+)', members)
    return " ".join(name + "=" + value.strip('"').replace("{}", "0") for name, value in pairs)


def read_note(kind: str, note: str) -> Finding:
    elements = {name: element_text(members)
                for name, members in re.findall(r"\b([abc]) = \{((?:[^{}]|\{\})*)\}", note)}
    if "a copy b of a" in note:
        elements["b"] = elements["a"]
    call = r"'(?:\w+\(&?)?([abc])(?:, &?| == )([abc])\)?'"
    claims = [(a, b, result) for a, b, result in re.findall(call + r" is ([\w-]+)", note)]
    for a, b, c, d, result in re.findall(rf"both {call} and {call} are ([\w-]+)", note):
        claims += [(a, b, result), (c, d, result)]
    if "a ties with b, and b with c" in note:
        claims += [(a, b, "0") for a, b in zip("abbc", "bacb")]
    truth = {"true": "1", "false": "0"}
    return Finding(kind, elements, [(a, b, int(truth.get(r, r))) for a, b, r in claims])


def breaks_a_law(kind: str, warning: Finding) -> bool:
    """Whether no correct function could give the claimed results."""
    signs = [(a, b, (r > 0) - (r < 0)) for a, b, r in warning.claims]
    if kind == "equality":
        return len({r for _, _, r in signs}) > 1 or (
            warning.elements["a"] == warning.elements["b"] and signs[0][2] == 0)
    for number in range(27):
        rank = {"a": number % 3, "b": number // 3 % 3, "c": number // 9}
        if all(r == (rank[a] < rank[b] if kind == "ordering" else
                     (rank[a] > rank[b]) - (rank[a] < rank[b])) for a, b, r in signs):
            return False
    return True


class Trial:
    def __init__(self, options: argparse.Namespace, folder: Path) -> None:
        self.options = options
        self.folder = folder
        self.counts: Counter[str] = Counter()
        self.compile("-std=c++17", "-O1", "-c", HERE / "driver.cc", "-o", folder / "driver.o")

    def compile(self, *arguments: object) -> str:
        done = subprocess.run([self.options.gxx, f"-I{HERE}", *map(str, arguments)], text=True,
                              stderr=subprocess.PIPE, env={**os.environ, "LC_ALL": "C"})
        if done.returncode:
            sys.exit(done.stderr)
        return done.stderr

    def warnings(self, batch: list[Comparator], level: str) -> dict[int, Finding]:
        """Builds the batch into a program, and returns the warnings by position in it."""
        source = self.folder / "batch.cc"
        source.write_text(
            PRELUDE + "#line 1\n" + "".join(f"{c.source(i)}\n" for i, c in enumerate(batch))
            + "int (*const comparators[])(const element *, const element *) = {"
            + ", ".join(f"call_{i}" for i in range(len(batch))) + "};\n")
        output = self.compile(
            f"-fplugin={self.options.plugin}", "-std=c++17", level, "-fwrapv", "-fno-builtin",
            "-fplugin-arg-ccperm-warn=none,comparator,comparator-strict",
            "-fno-diagnostics-show-caret", source, self.folder / "driver.o", "-o",
            self.folder / "batch")
        found = re.findall(r":(\d+):\d+: warning: .*\[ccperm-([\w-]+)\]\n.*note: (for .*)", output)
        return {int(line) - 1: read_note(kind, note) for line, kind, note in found}

    def ask(self, lines: list[str]) -> list[int]:
        answers = subprocess.run([*self.options.emulator.split(), str(self.folder / "batch")],
                                 input="".join(f"{line}\n" for line in lines), text=True,
                                 stdout=subprocess.PIPE, check=True).stdout
        return [int(answer) for answer in answers.split()]

    def count(self, outcome: str, seed: int, shown: object = None) -> None:
        self.counts[outcome] += 1
        if shown:
            print(f"{outcome}: seed {seed}: {shown}")

    def run_batch(self, seeds: range, level: str) -> None:
        batch = [generate(seed) for seed in seeds]
        warnings = self.warnings(batch, level)
        broken = self.ask([f"laws {i} {c.kind} {' '.join(c.fields)}" for i, c in enumerate(batch)])
        results = iter(self.ask([f"call {i} {w.elements[a]} ; {w.elements[b]}"
                                 for i, w in warnings.items() for a, b, _ in w.claims]))
        for i, warning in warnings.items():
            stated = [result for _, _, result in warning.claims]
            if [next(results) for _ in stated] == stated and breaks_a_law(batch[i].kind, warning):
                self.count("counterexamples confirmed", seeds[i])
            else:
                self.count("wrong counterexamples", seeds[i], (batch[i], warning))
        for i, comparator in enumerate(batch):
            kind = warnings[i].kind if i in warnings else None
            self.count("broken" if broken[i] else "correct", seeds[i])
            if broken[i]:
                is_listed = self.options.verbose and kind != "comparator"
                self.count(f"found as {kind}" if kind else "missed", seeds[i],
                           is_listed and comparator)
            elif kind == "comparator":
                self.count("false alarms", seeds[i], (comparator, warnings[i]))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plugin")
    parser.add_argument("--gxx", default="g++")
    parser.add_argument("--emulator", default="", help="a command that runs the target's programs")
    parser.add_argument("--count", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=0, help="of the first function")
    parser.add_argument("--verbose", action="store_true",
                        help="list the broken functions that get no default warning")
    options = parser.parse_args()
    end = options.seed + options.count
    with tempfile.TemporaryDirectory() as folder:
        trial = Trial(options, Path(folder))
        for number, first in enumerate(range(options.seed, end, BATCH)):
            level = "-O2" if number % 4 == 1 else "-O0"
            trial.run_batch(range(first, min(first + BATCH, end)), level)
    counts = trial.counts
    for outcome in ("correct", "broken", "found as comparator", "found as comparator-strict",
                    "missed", "counterexamples confirmed", "wrong counterexamples", "false alarms"):
        print(f"{counts[outcome]:6} {outcome}")
    finds_enough = counts["missed"] < (1 - LEAST_SHARE_FOUND) * counts["broken"]
    return 0 if finds_enough and not counts["wrong counterexamples"] + counts["false alarms"] else 1


if __name__ == "__main__":
    sys.exit(main())
