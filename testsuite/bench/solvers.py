#!/usr/bin/env python3
"""Times ccperm, given the axioms, beside each SMT solver on PATH, given the ground instances.

Times are the whole process's, user and system, and the least of several runs.
"""
import argparse
import os
import resource
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

FAMILIES = ["plain", "commutative", "eri", "board", "s8", "m12", "a20", "plain-late", "m12-late"]
PEERS = ["yices-smt2", "z3", "cvc5"]
RUNS = 4
ENOUGH_SECONDS = 3  # of a peer on one problem


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    answered: bool


def run_once(program: str, problem: Path, is_peer: bool, limit: int) -> Cost:
    def set_limits() -> None:
        resource.setrlimit(resource.RLIMIT_CPU, (limit, limit))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        if is_peer:  # Yices recurses on these terms
            most = resource.getrlimit(resource.RLIMIT_STACK)[1]
            resource.setrlimit(resource.RLIMIT_STACK, (most, most))

    with subprocess.Popen([program, str(problem)], stdout=subprocess.PIPE, text=True,
                          stderr=subprocess.DEVNULL, preexec_fn=set_limits) as process:
        assert process.stdout
        answered = process.stdout.read().strip() == "unsat"
        _, status, usage = os.wait4(process.pid, 0)
    if not is_peer and (status or not answered):
        sys.exit(f"{program} did not answer unsat")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, answered)


def measure(options: argparse.Namespace, program: str, problem: Path) -> Cost:
    runs: list[Cost] = []
    is_peer = program != options.ccperm
    while len(runs) < RUNS and not (is_peer and sum(run.seconds for run in runs) > ENOUGH_SECONDS):
        runs.append(run_once(program, problem, is_peer, options.limit))
    return min(runs)


def generate(options: argparse.Namespace, path: Path, family: str, size: int, form: str) -> None:
    with path.open("w") as file:
        subprocess.run([options.generator, family, str(size), form], stdout=file, check=True)


def ratios(cost: Cost, ours: Cost) -> str:
    mark = "" if cost.answered else ">"
    return (f"{mark}{cost.seconds / ours.seconds:.1f}x".rjust(9)
            + f"{mark}{cost.megabytes / ours.megabytes:.1f}x".rjust(8))


def row(options: argparse.Namespace, family: str, peers: list[str], path: Path) -> str:
    generate(options, path, family, options.size, "axioms")
    ours = measure(options, options.ccperm, path)
    generate(options, path, family, options.size, "ground")
    cells = [ratios(measure(options, peer, path), ours) for peer in peers]
    generate(options, path, family, 10 * options.size, "axioms")
    cells.append(ratios(measure(options, options.ccperm, path), ours))
    return f"{family:12}{ours.seconds:7.3f} s{ours.megabytes:5.0f} MB{''.join(cells)}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ccperm")
    parser.add_argument("generator")
    parser.add_argument("--size", type=int, default=100_000, help="applications in each tower")
    parser.add_argument("--limit", type=int, default=20, help="seconds for one run")
    parser.add_argument("--families", nargs="+", default=FAMILIES)
    parser.add_argument("--peers", nargs="*", default=PEERS)
    options = parser.parse_args()
    peers = [peer for peer in options.peers if shutil.which(peer)]
    for peer in sorted(set(options.peers) - set(peers)):
        print(f"{peer} is not on PATH")
    print(f"{options.size:,} applications. Time and memory, then as multiples of ccperm's;"
          " > marks a run that ended with no answer.")
    print("family".ljust(12) + "".join(title.rjust(17)
                                       for title in ["ccperm", *peers, "ccperm, size x10"]))
    with tempfile.TemporaryDirectory() as folder:
        for family in options.families:
            print(row(options, family, peers, Path(folder) / "problem.smt2"), flush=True)


if __name__ == "__main__":
    main()
