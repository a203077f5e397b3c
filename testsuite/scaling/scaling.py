#!/usr/bin/env python3
"""Compiles one function of many calls, and prints how the plugin's cost grows with their number."""
import argparse
import os
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable, Iterator, NamedTuple, Optional

DECLARATIONS = """
__attribute__((const, commutative)) unsigned blend(unsigned, unsigned);
__attribute__((const, permutation(2, 3, 1))) unsigned rotor(unsigned, unsigned, unsigned);
struct cell { unsigned key, weight, out[4]; };
unsigned subject(unsigned a, unsigned b, unsigned c, struct cell *p) {
"""


def straight(pairs: int) -> Iterator[str]:
    for i in range(pairs // 2):
        yield f"a = blend(a, b + {i}) * blend(b + {i}, a);"
        yield "b = rotor(a, b, c) * rotor(b, c, a);"


def branched(pairs: int) -> Iterator[str]:
    """Each test guards all that follows, so equalities pile up as deep as the function is long.
    The values form no chain, on which GCC's points-to analysis would take quadratic memory."""
    for i in range(pairs // 2):
        yield f"b = blend(a + {i}, c); if (b != (c ^ {i})) return 1;"
        yield f"if (a > c * {i}) b = rotor(a, blend(c, a + {i}), {i});"
        yield f"if (rotor(c ^ {i}, {i}, a) < b) return 0;"


def stores(pairs: int) -> Iterator[str]:
    for i in range(pairs):
        yield f"p->out[{i % 4}] += blend(p->key, a); p[{i % 64 + 1}].weight = a;"
        yield "a = a * 3 + blend(a, p->key);"


FORMS: dict[str, Callable[[int], Iterator[str]]] = {
    "straight": straight, "branched": branched, "stores": stores}


class Cost(NamedTuple):
    seconds: float
    kilobytes: float
    compile_seconds: float


def cost_of(command: list[str]) -> Cost:
    run = subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE)
    return Cost(*map(float, run.stdout.split()))


def measure(command: list[str], form: str, calls: int, folder: Path) -> tuple[Cost, int]:
    source, remarks = folder / "subject.c", folder / f"{form}-{calls}.remarks"
    source.write_text(DECLARATIONS + "\n".join(FORMS[form](calls // 2)) + "\nreturn a + b;\n}\n")
    command = [*command, "-S", str(source), "-o", os.devnull]
    with ThreadPoolExecutor(1) as pool:
        memory = pool.submit(cost_of, [*command, "-fplugin-arg-meter-memory",
                                       f"-fopt-info-optimized={remarks}"])
        timed = min(cost_of(command) for _ in range(3 if calls <= 10000 else 1))
    return (timed._replace(kilobytes=memory.result().kilobytes),
            remarks.read_text().count("ccperm: folded a call"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--forms", nargs="+", choices=FORMS, default=list(FORMS))
    parser.add_argument("--calls", nargs="+", type=int, default=[1000, 10000, 100000])
    parser.add_argument("command", nargs="+", help="the compiler, with the plugin and the meter")
    options = parser.parse_args()
    print("form       calls  folded   pass s  growth  pass MB  growth  compile s  share")
    with tempfile.TemporaryDirectory() as folder:
        for form in options.forms:
            last: Optional[Cost] = None
            for calls in options.calls:
                cost, folded = measure(options.command, form, calls, Path(folder))
                time_growth = f"{cost.seconds / last.seconds:.1f}" if last else ""
                memory_growth = f"{cost.kilobytes / last.kilobytes:.1f}" if last else ""
                print(f"{form:8} {calls:7} {folded:7} {cost.seconds:8.4f} {time_growth:>7}"
                      f" {cost.kilobytes / 1024:8.1f} {memory_growth:>7}"
                      f" {cost.compile_seconds:10.2f} {cost.seconds / cost.compile_seconds:6.1%}",
                      flush=True)
                last = cost


if __name__ == "__main__":
    main()
