"""Jobs, limits, signals and the terminal, with a mock of the compiler."""
import os
import pty
import signal
import subprocess
import time
from pathlib import Path
from typing import Callable

from project import CLEAN, SCAN, Project, equal, has, test

# Like GCC's driver, it leaves the work to a child.
HANG = "sleep 100 & echo $! >\"$source.new\"; mv \"$source.new\" \"$source.pid\"; wait"


def wait_until(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.01)


def has_ended(pid_file: Path) -> bool:
    try:
        return ") Z " in Path(f"/proc/{pid_file.read_text().strip()}/stat").read_text()
    except (FileNotFoundError, ProcessLookupError):
        return True


@test
def a_compile_is_stopped_at_the_time_limit(p: Project) -> None:
    p.sources({"a.c": CLEAN})
    result = p.scan("--gcc", p.mock_compiler(HANG), "--timeout", "2")
    equal(result.status, 2)
    has(result.out, "a.c: error: stopped at the time limit of 2 s")
    wait_until(lambda: has_ended(p.root / "a.c.pid"))


@test
def an_interrupt_stops_every_compiler(p: Project) -> None:
    p.sources({"a.c": CLEAN, "b.c": CLEAN, "c.c": CLEAN})
    for number in (signal.SIGINT, signal.SIGTERM):
        with subprocess.Popen([SCAN, "-j2", "--gcc", p.mock_compiler(HANG), "--sarif", "s"],
                              cwd=p.root, stderr=subprocess.PIPE, text=True,
                              preexec_fn=lambda: signal.signal(number, signal.SIG_DFL)) as scan:
            wait_until(lambda: len(list(p.root.glob("*.pid"))) == 2)
            scan.send_signal(number)
            has(scan.communicate(timeout=60)[1], "stopped after 0 of 3 files")
        equal(scan.returncode, -number)
        equal(sorted(path.name for path in p.root.glob("*.pid")), ["a.c.pid", "b.c.pid"])
        for path in p.root.glob("*.pid"):
            wait_until(lambda: has_ended(path))
            path.unlink()
        assert not (p.root / "s").exists()


@test
def a_crash_is_a_failure(p: Project) -> None:
    p.sources({"a.c": CLEAN})
    result = p.scan("--gcc", p.mock_compiler("kill -SEGV $$"))
    equal(result.status, 2)
    has(result.out, "a.c: error: the compiler failed without a message")


@test
def memory_does_not_grow_with_the_output(p: Project) -> None:
    p.sources({"a.c": CLEAN})
    # The grandparent of the mock is the scan.
    compiler = p.mock_compiler(
        "yes 'a.c:1:1: warning: noise [-Wunused]' | head -c 20000000; echo;"
        "yes 'a.c:1:1: warning: again [-Wlogical-op]' | head -n 20000;"
        "printf 'a.c:1:2: warning: '; yes | head -c 40000000 | tr -d '\\n';"
        "echo ' [ccperm-tautology]';"
        "grep VmHWM /proc/$(cut -d' ' -f4 /proc/$PPID/stat)/status >peak")
    equal([kind for _, _, kind in p.scan("--gcc", compiler).warnings()],
          ["-Wlogical-op", "ccperm-tautology"])
    kilobytes = int((p.root / "peak").read_text().split()[1])
    assert kilobytes < 8000, kilobytes


@test
def a_terminal_gets_a_progress_line(p: Project) -> None:
    p.sources({"a.c": CLEAN, "b.c": CLEAN})
    screen, terminal = pty.openpty()
    subprocess.run([SCAN, "-j1"], cwd=p.root, stdout=subprocess.DEVNULL, stderr=terminal,
                   env={**os.environ, "TERM": "xterm"}, check=True)
    os.write(terminal, b"end")
    shown = b""
    while not shown.endswith(b"end"):
        shown += os.read(screen, 1000)
    equal(shown, b"\r\033[K[0/2] a.c\r\033[K[1/2] b.c\r\033[K" + b"end")
