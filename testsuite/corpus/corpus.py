#!/usr/bin/env python3
"""Compiles real code with and without the plugin.

warnings  lists ccperm's warnings, and fails on a crash, or on an object that differs from plain
          GCC's although nothing was folded
overhead  counts the compiler's instructions on a sample
"""
import argparse
import hashlib
import json
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, Callable, NamedTuple

from projects import Unit, all_units

SAMPLE = ("zlib/inftrees.c", "libiberty/argv.c", "stb_include.h", "fortran/interface.cc",
          "use-containers.cc")


class Outcome(NamedTuple):
    lines: set[tuple[str, int]]
    warnings: set[str]
    folded: bool
    fault: str


class Corpus:
    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.plugin = f"-fplugin={options.plugin.resolve()}"
        self.version = subprocess.check_output([options.gcc, "--version"], text=True)

    def run(self, unit: Unit, *flags: str) -> subprocess.CompletedProcess[str]:
        compiler = self.options.gxx if unit.is_cxx() else self.options.gcc
        return subprocess.run([compiler, *unit.flags, *flags, unit.source], capture_output=True,
                              text=True, errors="replace", check=False)

    def cached(self, what: str, unit: Unit, compute: Callable[[Unit], Any]) -> Any:
        """What plain GCC does stays the same from run to run."""
        key = repr((what, self.version, unit.flags, unit.source, unit.source.stat().st_size))
        path = self.options.cache / f"{hashlib.sha1(key.encode()).hexdigest()}.json"
        if not path.exists():
            path.write_text(json.dumps(compute(unit)))
        return json.loads(path.read_text())

    def compile(self, unit: Unit, *flags: str) -> tuple[str, str]:
        """The object's digest, empty if there is none, and the diagnostics."""
        with tempfile.TemporaryDirectory() as scratch:
            target = Path(scratch, "out.o")
            result = self.run(unit, "-c", "-o", str(target), *flags)
            digest = "" if result.returncode else hashlib.sha1(target.read_bytes()).hexdigest()
        return digest, result.stderr

    def lines_of(self, unit: Unit) -> dict[str, list[int]]:
        """Those with any code left after preprocessing: no comments, and nothing that #if skips."""
        lines: dict[str, list[int]] = {}
        current: list[int] = []
        number = 0
        for text in self.run(unit, "-E").stdout.split("\n"):
            if marker := re.match(r'# (\d+) "(.*)"', text):
                number = int(marker[1])
                inside = marker[2].startswith(str(unit.root))
                current = lines.setdefault(str(Path(marker[2]).resolve()), []) if inside else []
                continue
            if text.strip():
                current.append(number)
            number += 1
        return lines

    def check(self, unit: Unit) -> Outcome | None:
        """None for a file that plain GCC cannot compile unconfigured."""
        plain = self.cached("object", unit, lambda unit: self.compile(unit)[0])
        if not plain:
            return None
        digest, output = self.compile(unit, self.plugin, *unit.plugin_flags, "-fopt-info-optimized")
        folded = "ccperm: " in output
        fault = "" if digest == plain or (digest and folded) else (
            "the object differs" if digest else output[-2000:])
        lines = self.cached("lines", unit, self.lines_of)
        return Outcome({(name, number) for name in lines for number in lines[name]},
                       set(re.findall(r"^.*: warning: .*\[ccperm-.*", output, re.M)), folded, fault)

    def instructions(self, unit: Unit, *flags: str) -> int:
        """Of the compiler proper, without the driver and the assembler."""
        counter = "valgrind,--tool=cachegrind,--cache-sim=no,--cachegrind-out-file=/dev/null"
        result = self.run(unit, "-S", "-o", "/dev/null", "-wrapper", counter, *flags)
        count = re.search(r"I\s+refs:\s+([\d,]+)", result.stderr)
        if result.returncode or not count:
            sys.exit(f"{unit.source}: {result.stderr[-2000:]}")
        return int(count[1].replace(",", ""))

    def costs(self, unit: Unit) -> list[int]:
        return [self.cached("instructions", unit, self.instructions),
                self.instructions(unit, self.plugin)]


def print_row(name: str, outcomes: list[Outcome]) -> None:
    lines = {line for outcome in outcomes for line in outcome.lines}
    warnings = {warning for outcome in outcomes for warning in outcome.warnings}
    print(f"{name:20}{len(outcomes):7}{len(lines):10,}{len(warnings):10}"
          f"{sum(outcome.folded for outcome in outcomes):12}")


def list_warnings(corpus: Corpus, units: list[Unit], pool: ThreadPoolExecutor) -> bool:
    done = [(unit, outcome) for unit, outcome in zip(units, pool.map(corpus.check, units))
            if outcome]
    print(*sorted({warning for _, outcome in done for warning in outcome.warnings}), sep="\n")
    print(f"{'project':20}{'files':>7}{'lines':>10}{'warnings':>10}{'with folds':>12}")
    for project in dict.fromkeys(unit.project for unit in units):
        print_row(project, [outcome for unit, outcome in done if unit.project == project])
    print_row("all", [outcome for _, outcome in done])
    print(f"left out, as they need a configured build: {len(units) - len(done)} files")
    faults = [f"FAIL: {unit.source}: {outcome.fault}" for unit, outcome in done if outcome.fault]
    print(*faults, sep="\n")
    return bool(done) and not faults


def print_overhead(corpus: Corpus, units: list[Unit], pool: ThreadPoolExecutor) -> bool:
    sample = [unit for unit in units if str(unit.source).endswith(SAMPLE)]
    rows = {f"{unit.source.name} {unit.flags[0]}": counts
            for unit, counts in zip(sample, pool.map(corpus.costs, sample))}
    for level in ("-O0", "-O2"):
        if chosen := [counts for name, counts in rows.items() if name.endswith(level)]:
            rows[f"all at {level}"] = [sum(column) for column in zip(*chosen)]
    print(f"{'file':24}{'instructions':>16}{'added':>10}")
    for name, (plain, loaded) in rows.items():
        print(f"{name:24}{plain:16,}{loaded / plain - 1:+10.2%}")
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--gcc", default="gcc")
    parser.add_argument("--gxx", default="g++")
    parser.add_argument("--plugin", type=Path, required=True)
    parser.add_argument("--gcc-source", type=Path, required=True)
    parser.add_argument("--cache", type=Path, required=True)
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--only", default="", help="a pattern for the paths of the files")
    parser.add_argument("job", choices=("warnings", "overhead"))
    options = parser.parse_args()
    stubs = options.cache.resolve() / "stubs"
    stubs.mkdir(parents=True, exist_ok=True)
    units = [unit for unit in all_units(options.gcc_source.resolve(), options.gcc, stubs)
             if re.search(options.only, str(unit.source))]
    if not units:
        sys.exit(f"no file of the corpus matches '{options.only}'")
    with ThreadPoolExecutor(options.jobs) as pool:
        job = list_warnings if options.job == "warnings" else print_overhead
        return int(not job(Corpus(options), units, pool))


if __name__ == "__main__":
    sys.exit(main())
