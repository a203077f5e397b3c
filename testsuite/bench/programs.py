#!/usr/bin/env python3
"""Times the programs under programs/ as four builds, and fails if their outputs differ."""
import argparse
import resource
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
# An approximate law folds only under this flag, so every build of such a program gets it.
APPROXIMATE = "-funsafe-math-optimizations"


@dataclass(frozen=True)
class Program:
    flags: tuple[str, ...] = ()
    plugin_flags: tuple[str, ...] = ()


PROGRAMS = {
    "edit-distance": Program(),
    "gram": Program(),
    "diffusion": Program(),
    "integrals": Program((APPROXIMATE,)),
    "six-j": Program((APPROXIMATE, "-lgsl", "-lgslcblas"), ("-fplugin-arg-ccperm-laws=gsl",)),
    "cheap-call": Program(),
}


def compilers(options: argparse.Namespace, program: Program) -> dict[str, list[str]]:
    gcc, clang = shlex.split(options.gcc), shlex.split(options.clang)
    found = {"GCC": gcc,
             "by hand": [*gcc, "-DBY_HAND"],
             "ccperm": [*gcc, f"-fplugin={options.plugin}", *program.plugin_flags]}
    return {**found, "Clang": clang} if shutil.which(clang[0]) else found


def build(options: argparse.Namespace, name: str) -> dict[str, Path]:
    executables = {}
    for label, compiler in compilers(options, PROGRAMS[name]).items():
        executables[label] = options.folder / f"{name}-{label.replace(' ', '-')}"
        subprocess.run([*compiler, "-O3", f"-I{HERE.parent.parent / 'attributes'}",
                        HERE / "programs" / f"{name}.c", *PROGRAMS[name].flags, "-lm",
                        "-o", executables[label]], check=True)
    return executables


def run(executable: Path) -> tuple[float, bytes]:
    """The user time and the output."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    output = subprocess.run([executable], check=True, stdout=subprocess.PIPE).stdout
    return resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before, output


def measure(name: str, executables: dict[str, Path], runs: int) -> dict[str, float]:
    """Takes the builds in turn, so that a busy spell slows them alike."""
    best: dict[str, float] = {}
    outputs: dict[str, bytes] = {}
    for _ in range(runs):
        for label, executable in executables.items():
            seconds, outputs[label] = run(executable)
            best[label] = min(seconds, best.get(label, seconds))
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

    print(f"User seconds at -O3, best of {options.runs}; then ccperm's speed against two builds.")
    labels = ("GCC", "Clang", "by hand", "ccperm")
    print_row("program", *labels, "to GCC", "to by hand")
    for name in options.names or PROGRAMS:
        executables = build(options, name)
        best = measure(name, executables, options.runs)
        print_row(name, *(f"{best[label]:.3f}" if label in best else "-" for label in labels),
                  f"{best['GCC'] / best['ccperm']:.2f}x", f"{best['by hand'] / best['ccperm']:.0%}")
        if executables["ccperm"].read_bytes() == executables["GCC"].read_bytes():
            print(f"  ({name} is the same executable with the plugin as without)")
    print("The outputs are equal.")


if __name__ == "__main__":
    main()
