#!/usr/bin/env python3
"""Times the programs under programs/ as four builds, and fails if their outputs differ."""
import argparse
import os
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
# An approximate law folds only under this flag, so every build of such a program gets it.
APPROXIMATE = "-funsafe-math-optimizations"
SCRATCH = "-fplugin-arg-ccperm-scratch"


@dataclass(frozen=True)
class Program:
    flags: tuple[str, ...] = ()
    plugin_flags: tuple[str, ...] = ()
    source: str = ""
    """If not the program's own name."""


PROGRAMS = {
    "edit-distance": Program(),
    "gram": Program(),
    "diffusion": Program(),
    "integrals": Program((APPROXIMATE,)),
    "six-j": Program((APPROXIMATE, "-lgsl", "-lgslcblas"), ("-fplugin-arg-ccperm-laws=gsl",)),
    "row-sums": Program((), (SCRATCH,)),
    "two-threads": Program(("-fopenmp",), (SCRATCH,), "row-sums"),
    "cheap-call": Program(),
}


def compilers(options: argparse.Namespace, program: Program) -> dict[str, list[str]]:
    gcc, clang = shlex.split(options.gcc), shlex.split(options.clang)
    found = {"GCC": gcc,
             "by hand": [*gcc, "-DBY_HAND"],
             "ccperm": [*gcc, f"-fplugin={options.plugin}", *program.plugin_flags]}
    # Clang's own OpenMP library is seldom installed.
    has_clang = shutil.which(clang[0]) and "-fopenmp" not in program.flags
    return {**found, "Clang": clang} if has_clang else found


def build(options: argparse.Namespace, name: str) -> dict[str, Path]:
    executables = {}
    for label, compiler in compilers(options, PROGRAMS[name]).items():
        executables[label] = options.folder / f"{name}-{label.replace(' ', '-')}"
        subprocess.run([*compiler, "-O3", f"-I{HERE.parent.parent / 'attributes'}",
                        HERE / "programs" / f"{PROGRAMS[name].source or name}.c",
                        *PROGRAMS[name].flags, "-lm", "-o", executables[label]], check=True)
    return executables


@dataclass(frozen=True, order=True)
class Usage:
    seconds: float
    """Of processor time, in all threads. The kernel's share counts, as page faults go there."""
    megabytes: float


def run(executable: Path) -> tuple[Usage, bytes]:
    with subprocess.Popen([executable], stdout=subprocess.PIPE) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, used = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{executable} ended with status {process.returncode}")
    return Usage(used.ru_utime + used.ru_stime, used.ru_maxrss / 1024), output


def measure(name: str, executables: dict[str, Path], runs: int) -> dict[str, Usage]:
    """Takes the builds in turn, so that a busy spell slows them alike."""
    best: dict[str, Usage] = {}
    outputs: dict[str, bytes] = {}
    for _ in range(runs):
        for label, executable in executables.items():
            used, outputs[label] = run(executable)
            best[label] = min(used, best.get(label, used))
            if outputs[label] != outputs["GCC"]:
                sys.exit(f"{name}: {executable} and {executables['GCC']} print different results")
    return best


def print_row(*cells: str) -> None:
    print(f"{cells[0]:14}" + "".join(f"{cell:>12}" for cell in cells[1:]), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gcc", default="gcc")
    parser.add_argument("--clang", default="clang", help="left out if it is not installed")
    parser.add_argument("--plugin", required=True, type=Path)
    parser.add_argument("--folder", required=True, type=Path, help="for the executables")
    parser.add_argument("--runs", default=5, type=int)
    parser.add_argument("names", nargs="*", help=f"of {', '.join(PROGRAMS)}; all by default")
    options = parser.parse_args()
    for name in options.names:
        if name not in PROGRAMS:
            parser.error(f"there is no program {name}")
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    options.folder.mkdir(parents=True, exist_ok=True)

    print(f"Processor seconds at -O3, best of {options.runs}; then ccperm's speed against two")
    print("builds, and the peak memory in MB without and with it.")
    labels = ("GCC", "Clang", "by hand", "ccperm")
    print_row("program", *labels, "to GCC", "to by hand", "memory")
    for name in options.names or PROGRAMS:
        executables = build(options, name)
        best = measure(name, executables, options.runs)
        seconds = {label: used.seconds for label, used in best.items()}
        print_row(name, *(f"{seconds[label]:.3f}" if label in best else "-" for label in labels),
                  f"{seconds['GCC'] / seconds['ccperm']:.2f}x",
                  f"{seconds['by hand'] / seconds['ccperm']:.0%}",
                  f"{best['GCC'].megabytes:.0f}, {best['ccperm'].megabytes:.0f}")
        if executables["ccperm"].read_bytes() == executables["GCC"].read_bytes():
            print(f"  ({name} is the same executable with the plugin as without)")
    print("The outputs are equal.")


if __name__ == "__main__":
    main()
