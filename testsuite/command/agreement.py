#!/usr/bin/env python3
"""Holds the closure, its proofs, the derivation and z3 against each other on seeded problems.

usage: agreement.py CCPERM [COUNT]
"""
import re
import shutil
import subprocess
import sys

from check_proofs import Invalid, count_valid_proofs
from random_problems import Problem


def run(command: list[str], script: str) -> str:
    return subprocess.run(command, input=script, capture_output=True, text=True, check=True).stdout


def answers(output: str) -> list[str]:
    return re.findall(r"^(?:sat|unsat|unknown)$", output, re.MULTILINE)


def report(holds: bool, what: str) -> None:
    print(f"{'PASS' if holds else 'FAIL'}: {what}")


def compare(what: str, seeds: list[int], ours: list[str], theirs: list[str],
            allowed: tuple[tuple[str, str], ...] = ()) -> None:
    differing = [seed for seed, *pair in zip(seeds, ours, theirs)
                 if pair[0] != pair[1] and tuple(pair) not in allowed]
    report(len(ours) == len(theirs) and not differing,
           what + (f"; not for seeds {differing[:10]}" if differing else ""))


def check_proofs(ccperm: str, kind: str, script: str, expected: int) -> str:
    output = run([ccperm, "--proof", "-"], script)
    try:
        report(count_valid_proofs(script, output) == expected, f"{kind}: {expected} proofs hold")
    except Invalid as complaint:
        report(False, f"{kind}: a proof is invalid: {complaint}")
    return output


def check_family(ccperm: str, count: int, wild: bool) -> None:
    kind = "any laws" if wild else "the paper's laws"
    problems = [Problem(seed, wild) for seed in range(count)]
    seeds = [seed for seed, problem in enumerate(problems)
             for _ in range(problem.script.count("(check-sat)"))]
    script = "(reset)\n".join(problem.script for problem in problems)
    ours = answers(run([ccperm, "-"], script))
    sat, unsat = ours.count("sat"), ours.count("unsat")
    report(sat + unsat == len(seeds) and min(sat, unsat) > len(seeds) // 10,
           f"{kind}: {sat} sat and {unsat} unsat of {len(seeds)}")
    proofs = check_proofs(ccperm, kind, script, unsat)
    compare(f"{kind}: --proof changes no answer", seeds, ours, answers(proofs))

    padded = run([ccperm, "-"], "(reset)\n".join(problem.padded() for problem in problems))
    compare(f"{kind}: more terms change no answer", seeds, ours, answers(padded))

    derived = run([ccperm, "--derive", "--rules", "-"], script)
    compare(f"{kind}: the derivation agrees", seeds, ours, answers(derived),
            (("sat", "unknown"), ("unsat", "unknown")) if wild else ())
    if not wild:
        final = re.findall(r"final state: D-rules (\d+), classes (\d+)", derived)
        report(bool(final) and final == re.findall(r"; (\d+) D-rules? over (\d+) class", derived),
               f"{kind}: the derivation ends with as many rules and classes")

    if not shutil.which("z3"):
        print(f"UNSUPPORTED: {kind}: z3 is not installed")
        return
    # For other laws these instances are too few to refute everything; the proofs cover the rest.
    theirs = answers(run(["z3", "-in"], "".join(problem.ground for problem in problems)))
    compare(f"{kind}: z3 agrees, given ground instances", seeds, ours, theirs,
            (("unsat", "sat"),) if wild else ())


if __name__ == "__main__":
    for any_laws in (False, True):
        check_family(sys.argv[1], int(sys.argv[2]) if sys.argv[2:] else 100, any_laws)
