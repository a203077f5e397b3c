#!/usr/bin/env python3
"""Runs GCC's gcc.c-torture/execute tests with and without the plugin.

A test passes if its outcome is the same both ways, and its object file too unless the plugin
reported a fold.
"""
import argparse
import os
import re
import resource
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

TIME_LIMIT = 120
RAN = "runs"
# Only options that the test asks for on every target.
TEST_OPTIONS = re.compile(r'\{ dg-(?:additional-)?options (?:\{ )?"([^"]*)"(?: \})? +\}')
FOLD_REMARK = re.compile(r"optimized: +ccperm:")


@dataclass
class Compiled:
    code: Optional[bytes]
    messages: str


@dataclass
class Verdict:
    kind: str
    failure: str = ""


def call(command: list[str], folder: Path) -> tuple[int, str]:
    done = subprocess.run(["timeout", str(TIME_LIMIT), *command], cwd=folder, check=False,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT)
    return done.returncode, done.stdout.decode(errors="replace")


def compile_test(command: list[str], folder: Path) -> Compiled:
    status, messages = call([*command, "-c", "-o", "test.o"], folder)
    return Compiled(None if status else (folder / "test.o").read_bytes(), messages)


def outcome(compiled: Compiled, linker: list[str], folder: Path) -> str:
    if compiled.code is None:
        crashed = "internal compiler error" in compiled.messages
        return "crashes the compiler" if crashed else "does not compile"
    (folder / "test.o").write_bytes(compiled.code)
    if call([*linker, "test.o", "-lm", "-o", "test"], folder)[0]:
        return "does not link"
    status = call(["./test"], folder)[0]
    return f"ends with status {status}" if status else RAN


def judge(source: Path, compiler: list[str], plugin_flags: list[str]) -> Verdict:
    asked = " ".join(TEST_OPTIONS.findall(source.read_text(errors="replace"))).split()
    command = [*compiler, "-w", "-fopt-info-optimized", *asked, str(source)]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        plain = compile_test(command, folder)
        loaded = compile_test(command + plugin_flags, folder)
        same_code = plain.code is not None and plain.code == loaded.code
        expected = outcome(plain, compiler, folder)
        found = expected if same_code else outcome(loaded, compiler, folder)
    if found != expected:
        detail = loaded.messages[-1500:] if loaded.code is None else ""
        return Verdict("differ", f"{expected} without the plugin, but {found} with it\n{detail}")
    folded = FOLD_REMARK.search(loaded.messages)
    if plain.code != loaded.code and not folded:
        return Verdict("differ", "the object file differs, yet no fold is reported")
    if expected != RAN:
        return Verdict("fail alike with and without the plugin")
    if not folded:
        return Verdict("run, with no fold and the same object file")
    return Verdict(f"run, with a fold and {'the same' if same_code else 'another'} object file")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plugin", type=Path)
    parser.add_argument("tests", type=Path, help="the folder gcc.c-torture/execute")
    parser.add_argument("--compiler", default="gcc -O2 -fchecking", help="with its flags")
    parser.add_argument("--plugin-flags", default="", help="added along with -fplugin")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()
    top = options.tests.resolve()
    sources = sorted([*top.glob("*.c"), *top.glob("ieee/*.c")])
    if not sources:
        parser.error(f"no tests in {top}")
    compiler = shlex.split(options.compiler)
    flags = [f"-fplugin={options.plugin.resolve()}", *shlex.split(options.plugin_flags)]
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    kinds: Counter[str] = Counter()
    with ThreadPoolExecutor(options.jobs) as pool:
        verdicts = pool.map(lambda source: judge(source, compiler, flags), sources)
        for source, verdict in zip(sources, verdicts):
            kinds[verdict.kind] += 1
            if verdict.failure:
                print(f"FAIL: {source.relative_to(top)}: {verdict.failure.strip()}", flush=True)
    for kind, count in kinds.most_common():
        print(f"{count:5} {kind}")
    if not any(kind.startswith("run") for kind in kinds):
        sys.exit("ccperm: no test ran, so nothing was compared")
    print(f"{len(sources) - kinds['differ']} passed, {kinds['differ']} failed")
    return 1 if kinds["differ"] else 0


if __name__ == "__main__":
    sys.exit(main())
