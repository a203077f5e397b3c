#!/usr/bin/env python3
"""Holds the laws that the plugin infers of random functions against those that they have.

Integer functions are built without the plugin at -O0 and called on every input. Floating-point
ones are built with the flags in question and called on every tuple of 16 edge values, which can
refute a law but not show one. The outcome of an integer call includes errno, and whether
the call returns."""

import argparse
import re
import struct
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path
from typing import Iterator

import bodies
import loops
from bodies import Function

HERE = Path(__file__).parent
BATCH = 250

# A kind, with its positions from 0 and then its constant's bits, as true-laws.c prints them.
Law = tuple[str, tuple[int, ...]]
POSITIONS = {"idempotent": 2, "nilpotent": 2, "unit": 2, "absorbing": 1, "projection": 1,
             "involution": 1}


def bits_of(constant: str, f: Function) -> int:
    if not f.domain.is_real:
        return int({"false": "0", "true": "1"}.get(constant, constant)) % f.domain.size
    number = float(constant.replace("__builtin_inf()", "inf"))
    return int.from_bytes(struct.pack("<d", number), "little")


def generators_of(word: str, arguments: list[str], arity: int) -> Iterator[tuple[int, ...]]:
    if word == "commutative":
        first, *rest = arguments or [str(i + 1) for i in range(arity)]
        arguments = [f"({first} {other})" for other in rest]
    for cycles in arguments:
        image = list(range(arity))
        for cycle in re.findall(r"\(([\d ]+)\)", cycles):
            positions = [int(number) - 1 for number in cycle.split()]
            for source, target in zip(positions, positions[1:] + positions[:1]):
                image[source] = target
        yield tuple(image)


def laws_of(word: str, arguments: list[str], f: Function) -> list[Law]:
    constant = () if word in ("idempotent", "involution") else (bits_of(arguments.pop(0), f),)
    positions = tuple(int(number) - 1 for number in arguments) or tuple(range(f.arity))
    if len(positions) == 1:
        return [("projection" if word == "idempotent" else word, positions)]
    left, right = positions
    sides: dict[str, list[Law]] = {
        "left_unit": [("unit", (right, left) + constant)],
        "right_unit": [("unit", (left, right) + constant)],
        "absorbing": [(word, (left,) + constant), (word, (right,) + constant)]}
    sides["unit"] = sides["left_unit"] + sides["right_unit"]
    return sides.get(word, [(word, positions + constant)])


def moved(law: Law, image: tuple[int, ...]) -> Law:
    kind, numbers = law
    positions = [image[i] for i in numbers[:POSITIONS[kind]]]
    return kind, (*(positions if kind == "unit" else sorted(positions)), *numbers[len(positions):])


def read_attributes(text: str, f: Function) -> set[Law]:
    """All that the attributes in TEXT say, wherever their group moves them."""
    generators: list[tuple[int, ...]] = []
    laws: list[Law] = []
    for word, inside in re.findall(r"(\w+)(?:\((.*?)\)(?=, [a-z]|$))?", text):
        arguments = inside.split(", ") if inside else []
        if word in ("commutative", "permutation"):
            generators += generators_of(word, arguments, f.arity)
        else:
            laws += laws_of(word, arguments, f)
    group = bodies.closure(generators, f.arity)
    return ({("permutation", image) for image in group}
            | {moved(law, image) for law in laws for image in group})


def worth_finding(truth: set[Law], f: Function) -> set[Law]:
    """Without the laws that no attribute states, and those that are idle: the identity, any that
    touch an ignored parameter, and all of a function that hands back one of its arguments."""
    ignored = {numbers[0] for kind, numbers in truth if kind == "ignores"}
    if any({("projection", (i,)), ("involution", (i,))} <= truth for i in range(f.arity)):
        return set()
    absorbing = Counter(numbers[1] for kind, numbers in truth
                        if kind == "absorbing" and numbers[0] not in ignored)

    def counts(kind: str, numbers: tuple[int, ...]) -> bool:
        if kind == "permutation":
            touched = {i for i, j in enumerate(numbers) if i != j}
            return bool(touched) and not touched & ignored
        if f.domain.is_struct and kind in ("nilpotent", "unit", "absorbing"):
            return False
        return (kind != "ignores" and not ignored & set(numbers[:POSITIONS[kind]])
                and (kind != "absorbing" or absorbing[numbers[1]] > 1))

    return {law for law in truth if counts(*law)}


def run(*command: object) -> str:
    return subprocess.run([str(word) for word in command], check=True, text=True,
                          stdout=subprocess.PIPE).stdout


def infer(options: argparse.Namespace, source: Path) -> dict[str, str]:
    dump = source.with_suffix(".dump")
    dump.write_text("")
    run(options.gcc, *options.flags.split(), "-w", f"-fplugin={options.plugin}",
        "-fplugin-arg-ccperm-infer", "-fplugin-arg-ccperm-no-fold",
        f"-fopt-info-note-optall={dump}", "-S", source, "-o", source.with_suffix(".s"))
    return dict(re.findall(r"ccperm: proved of (\w+): (.*)$", dump.read_text(), re.MULTILINE))


def find_truth(options: argparse.Namespace, source: Path,
               functions: list[Function]) -> dict[str, set[Law]]:
    folder = source.parent
    (folder / "callers.c").write_text(bodies.callers(functions))
    flags = options.flags.split() if options.reals else ["-O0", "-DWILL_RUN"]
    run(options.gcc, *flags, "-w", "-c", source, "-o", folder / "functions.o")
    run(options.gcc, "-O0", "-w", f"-I{HERE}", "-c", folder / "callers.c", "-o", folder / "all.o")
    run(options.gcc, "-O2", HERE / "true-laws.c", folder / "all.o", folder / "functions.o", "-lm",
        "-o", folder / "true-laws")
    truth: dict[str, set[Law]] = defaultdict(set)
    for line in run(folder / "true-laws").splitlines():
        name, kind, *numbers = line.split()
        truth[name].add((kind, tuple(map(int, numbers))))
    return truth


def try_batch(options: argparse.Namespace, seed: int, count: int, tally: Counter[str]) -> None:
    if options.loops:
        domains = loops.REAL_DOMAINS if options.reals else loops.INTEGER_DOMAINS
        functions = bodies.generate(seed, count, domains, loops.LoopWriter)
    else:
        domains = (bodies.REALS if options.reals
                   else bodies.THREE_BYTES if options.three_bytes else bodies.INTEGERS)
        functions = bodies.generate(seed, count, domains)
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "functions.c")
        source.write_text(bodies.definitions(functions))
        inferred, truth = infer(options, source), find_truth(options, source, functions)
    for f in functions:
        attributes = options.claim or inferred.get(f.name, "")
        found, wanted = read_attributes(attributes, f), worth_finding(truth[f.name], f)
        false = found - truth[f.name]
        tally.update(found=len(found & wanted), missed=len(wanted - found), false=len(false))
        if false or (options.show_missed and wanted - found):
            print(f"seed {seed}: inferred '{attributes}'; false: {sorted(false)};"
                  f" missed: {sorted(wanted - found)}\n{f.definition}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plugin")
    parser.add_argument("--gcc", default="gcc")
    parser.add_argument("--flags", default="-O2 -fchecking")
    parser.add_argument("--count", type=int, default=BATCH, help="of functions")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--reals", action="store_true", help="functions of doubles")
    parser.add_argument("--loops", action="store_true", help="functions with loops")
    parser.add_argument("--three-bytes", action="store_true", help="functions of 2**24 inputs")
    parser.add_argument("--show-missed", action="store_true")
    parser.add_argument("--claim", help="test these attributes in place of those inferred")
    options = parser.parse_args()
    tally: Counter[str] = Counter()
    for batch, done in enumerate(range(0, options.count, BATCH)):
        try_batch(options, options.seed + batch, min(BATCH, options.count - done), tally)
    missed = "" if options.reals else f", {tally['missed']} missed"
    print(f"{options.count} functions at {options.flags}: {tally['found']} true laws found{missed},"
          f" {tally['false']} false")
    return 1 if tally["false"] or not tally["found"] else 0


if __name__ == "__main__":
    sys.exit(main())
