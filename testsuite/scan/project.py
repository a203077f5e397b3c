"""A small project in a temporary directory, and the means to scan it."""
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any, Callable, NamedTuple

SCAN = str(Path(sys.argv[1]).resolve())
GCC = os.environ.get("GCC", "gcc")
MISTAKE = ("int strcmp(const char *, const char *);\n"
           "int same(const char *p) { return strcmp(p, p); }\n")
CLEAN = "int answer(void) { return 42; }\n"


class Result(NamedTuple):
    status: int
    out: str
    err: str

    def warnings(self) -> list[tuple[str, int, str]]:
        """The file, line and kind of each."""
        found = re.findall(r"^(.*):(\d+):\d+: warning: .* \[(.*)\]$", self.out, re.M)
        return [(name, int(line), kind) for name, line, kind in found]

    def files(self) -> list[str]:
        return [name for name, _, _ in self.warnings()]


class Project:
    def __init__(self, root: Path):
        self.root = root

    def write(self, name: str, text: str | bytes) -> Path:
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return path

    def entry(self, name: str, *options: str) -> dict[str, Any]:
        return {"directory": str(self.root), "file": name,
                "arguments": ["cc", *options, "-c", name]}

    def database(self, *entries: dict[str, Any]) -> None:
        self.write("compile_commands.json", json.dumps(entries, indent=1, ensure_ascii=False))

    def sources(self, texts: dict[str, str], *options: str) -> None:
        """Writes the files, and a database that compiles each but the headers."""
        for name, text in texts.items():
            self.write(name, text)
        self.database(*(self.entry(name, *options) for name in texts if not name.endswith(".h")))

    def run(self, *command: str, **environment: str) -> Result:
        done = subprocess.run(command, cwd=self.root, capture_output=True, errors="replace",
                              env={**os.environ, **environment}, timeout=120, check=False)
        return Result(done.returncode, done.stdout, done.stderr)

    def scan(self, *arguments: str, **environment: str) -> Result:
        return self.run(SCAN, *arguments, **environment)

    def sarif(self, name: str) -> Any:
        return json.loads((self.root / name).read_text())["runs"][0]

    def contents(self) -> dict[Path, bytes]:
        return {path: path.read_bytes() if path.is_file() else b""
                for path in self.root.rglob("*")}

    def mock_compiler(self, script: str) -> str:
        """A compiler that runs SCRIPT for a source of this project, and otherwise is GCC."""
        path = self.write("mock-gcc", f"#!/bin/sh\nfor source; do :; done\ncase $source in\n"
                          f"*.c) {script} ;;\n*) exec '{shutil.which(GCC)}' \"$@\" ;;\nesac\n")
        path.chmod(0o755)
        return str(path)


TESTS: list[Callable[[Project], None]] = []


def test(function: Callable[[Project], None]) -> Callable[[Project], None]:
    TESTS.append(function)
    return function


def equal(actual: object, expected: object) -> None:
    assert actual == expected, f"expected {expected!r}, got {actual!r}"


def has(text: str, *parts: str) -> None:
    for part in parts:
        assert part in text, f"no {part!r} in:\n{text}"


def refused(result: Result, *parts: str) -> None:
    equal((result.status, result.out), (2, ""))
    has(result.err, *parts)
