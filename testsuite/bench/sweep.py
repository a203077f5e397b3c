#!/usr/bin/env python3
"""Times nests with and without the plugin, over callees, flags and sizes. Fails if a result differs
or if the plugin makes a cell more than 5% slower."""
import argparse
import ctypes
import functools
import itertools
import random
import shlex
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional

HERE = Path(__file__).resolve().parent
SIZES = (8, 16, 64, 100, 256, 1000, 1024, 4096)
# Each callee, with the lengths of its loop. The lengths are given at run time.
CALLEES = {"fused": (1,), "gap": (1,), "wrapped": (1,), "library": (1,), "clamped": (1,),
           "distance": (2, 8, 32, 64, 400, 2048), "matches": (8, 64, 256, 1024)}
# How the callee is defined; None puts it in another file.
PLACES = {"inline": "static inline", "noinline": "static __attribute__((noinline))", "apart": None}
SHAPES = ("table", "sum", "two_sets", "triangle")
FLAG_SETS = ("-O2", "-O3 -march=native", "-O2 -flto", "-O3 -march=native -flto")
# Where a loop happens to fall can change the time of a cheap element by half. So a cell that looks
# slow is timed again, and each side gets the best of these layouts.
LAYOUTS = ("-falign-functions=64 -falign-loops=64", "-falign-functions=64 -falign-loops=32", "",
           "-falign-functions=64 -falign-loops=64 --param=align-threshold=65536 "
           "--param=align-loop-iterations=0", "-falign-functions=64 -falign-loops=1",
           "-falign-functions=64 -fpatchable-function-entry=16 -falign-loops=16")
SLOWEST = 1.05
SAMPLE_SECONDS = 0.001
MOST_ROUNDS = 31
LONGEST_RUN_SECONDS = 0.15

Run = Callable[[int, int, int], float]


@dataclass(frozen=True)
class Build:
    shape: str
    callee: str
    place: str
    flags: str

    def is_presumed(self) -> bool:
        """GCC never sees the callee's body, so the plugin presumes that it is worth saving."""
        return self.place == "apart" and "-flto" not in self.flags


class Sweep:
    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.table = (ctypes.c_float * max(options.sizes) ** 2)()
        inputs = max(options.sizes) + max(max(sizes) for sizes in CALLEES.values())
        # Sums of products of these are exact, whichever of them GCC fuses.
        self.x, self.y = ((ctypes.c_float * inputs)(*(random.randrange(16) / 8
                                                      for _ in range(inputs))) for _ in "xy")
        self.numbers = itertools.count()

    def compile(self, build: Build, layout: str, *plugin: str) -> Path:
        library: Path = self.options.folder / f"{next(self.numbers)}.so"
        command = [*shlex.split(self.options.gcc), *build.flags.split(), *layout.split(),
                   *plugin, "-fPIC", "-fvisibility=hidden",
                   f"-I{HERE.parent.parent / 'attributes'}",
                   f"-DCALLEE={build.callee}", f"-DSHAPE={build.shape.upper()}"]
        linkage = PLACES[build.place]
        rest = [f"-DLINKAGE={linkage}"]
        if not linkage:
            rest = [str(library.with_suffix(".o"))]
            subprocess.run([*command, "-DLINKAGE=", "-c", "-x", "c", HERE / "sweep/callees.h",
                            "-o", *rest], check=True)
        subprocess.run([*command, "-shared", "-s", "-Wl,--build-id=none", HERE / "sweep/nests.c",
                        *rest, "-lm", "-o", library], check=True)
        return library

    def load(self, library: Path) -> Run:
        function = ctypes.CDLL(str(library.resolve())).run

        def run(size: int, length: int, times: int) -> float:
            start = time.process_time()
            function(self.table, self.x, self.y, size, length, ctypes.c_long(times))
            return (time.process_time() - start) / times
        return run

    def result(self, run: Run, length: int) -> bytes:
        size = min(100, max(self.options.sizes))
        ctypes.memset(self.table, 0, 4 * size * size)
        run(size, length, 1)
        return ctypes.string_at(self.table, 4 * size * size)


def compare(plain: Run, reduced: Run, size: int, length: int, each: float) -> Optional[float]:
    """The median ratio of two runs in a row. A cell that looks slow gets more runs, since a busy
    machine can make any one of them so."""
    if each * size * size > LONGEST_RUN_SECONDS:
        return None
    times = max(1, int(SAMPLE_SECONDS / (each * size * size)))
    ratios: list[float] = []
    while len(ratios) < MOST_ROUNDS:
        order = (plain, reduced) if len(ratios) % 2 else (reduced, plain)
        seconds = {run: run(size, length, times) for run in order}
        ratios.append(seconds[reduced] / seconds[plain])
        if len(ratios) >= 3 and (statistics.median(ratios) < 1.03 or min(ratios) > 1.25):
            break
    return statistics.median(ratios)


def fastest(runs: list[Run], size: int, length: int, each: float) -> Run:
    times = max(1, int(SAMPLE_SECONDS / (each * size * size)))
    rounds = [[run(size, length, times) for run in runs] for _ in range(3)]
    return min(runs, key=lambda run: min(seconds[runs.index(run)] for seconds in rounds))


def sweep_build(sweep: Sweep, build: Build) -> int:
    """Prints a row for each length, and returns the number of cells that are too slow."""
    plugin = [f"-fplugin={sweep.options.plugin}"]
    plugin += [] if build.shape == "table" else ["-fplugin-arg-ccperm-scratch"]
    libraries = [sweep.compile(build, LAYOUTS[0]), sweep.compile(build, LAYOUTS[0], *plugin)]
    name = f"{build.shape:9}{build.callee:9}{build.place:9}{build.flags:24}"
    if libraries[0].read_bytes() == libraries[1].read_bytes():
        print(f"{name}the same code")
        return 0
    plain, reduced = map(sweep.load, libraries)

    @functools.cache
    def in_every_layout(*flags: str) -> list[Run]:
        return [sweep.load(sweep.compile(build, layout, *flags)) for layout in LAYOUTS]

    def ratio_of(size: int, length: int, each: float) -> Optional[float]:
        ratio = compare(plain, reduced, size, length, each)
        if not ratio or ratio <= SLOWEST or build.is_presumed():
            return ratio
        return compare(fastest(in_every_layout(), size, length, each),
                       fastest(in_every_layout(*plugin), size, length, each), size, length, each)

    slow = 0
    for length in CALLEES[build.callee]:
        if sweep.result(plain, length) != sweep.result(reduced, length):
            sys.exit(f"{name}gives another result with the plugin, for length {length}")
        each = min(plain(8, length, 20) for _ in range(3)) / 64
        ratios = [ratio_of(size, length, each) for size in sweep.options.sizes]
        count = sum(ratio > SLOWEST for ratio in ratios if ratio)
        slow += 0 if build.is_presumed() else count
        verdict = "" if not count else "  presumed" if build.is_presumed() else "  SLOWER"
        print(f"{name}{length:6}{each * 1e9:8.1f}" +
              "".join(f"{ratio:6.2f}" if ratio else "     -" for ratio in ratios) + verdict,
              flush=True)
    return slow


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gcc", default="gcc")
    parser.add_argument("--plugin", required=True, type=Path)
    parser.add_argument("--folder", required=True, type=Path, help="for the libraries")
    parser.add_argument("--shapes", nargs="+", choices=SHAPES, default=SHAPES)
    parser.add_argument("--callees", nargs="+", choices=CALLEES, default=list(CALLEES))
    parser.add_argument("--places", nargs="+", choices=PLACES, default=list(PLACES))
    parser.add_argument("--flags", action="append", help="one set of flags in place of the usual")
    parser.add_argument("--sizes", nargs="+", type=int, default=SIZES)
    options = parser.parse_args()
    if min(options.sizes) < 8:
        parser.error("the least size is 8")
    options.folder.mkdir(parents=True, exist_ok=True)

    print("Processor time with the plugin over that without, for each size. The column ns has the")
    print(f"time of one element. A dash is a nest that would run for over {LONGEST_RUN_SECONDS} s.")
    print(f"{'shape':9}{'callee':9}{'place':9}{'flags':24}{'length':>6}{'ns':>8}" +
          "".join(f"{size:6}" for size in options.sizes))
    sweep = Sweep(options)
    builds = itertools.starmap(Build, itertools.product(
        options.shapes, options.callees, options.places, options.flags or FLAG_SETS))
    # The shapes that need scratch memory are tried with the callees that cover every cost.
    slow = sum(sweep_build(sweep, build) for build in builds
               if build.shape == "table" or build.callee in ("library", "clamped", "distance"))
    if slow:
        sys.exit(f"{slow} cells are more than 5% slower with the plugin.")
    print("No cell is more than 5% slower, apart from those of callees that GCC never sees.")


if __name__ == "__main__":
    main()
