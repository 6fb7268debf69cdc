"""Starting and watching the programs that are measured."""

import os
import resource
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


def timed_ms(command: list[str]) -> float:
    """From before the process exists until it has been reaped."""
    environment = dict(os.environ)
    start = time.monotonic_ns()
    _, status = os.waitpid(os.posix_spawn(command[0], command, environment), 0)
    elapsed = time.monotonic_ns() - start
    if status != 0:
        raise subprocess.CalledProcessError(os.waitstatus_to_exitcode(status), command)
    return elapsed / 1e6


@contextmanager
def running(command: list[str], stdin: int | None = None) -> Iterator[subprocess.Popen[bytes]]:
    """A program that must last until the block ends."""
    with subprocess.Popen(command, stdin=stdin, bufsize=0) as process:
        try:
            yield process
            if process.poll() is not None:
                raise RuntimeError(f"{command} ended early, with status {process.returncode}")
        finally:
            process.kill()


def resident_kb(pid: int) -> int:
    """From smaps_rollup, because the counters in /proc/PID/status lag by up to 64 page faults."""
    return _field_kb(pid, "smaps_rollup", "Rss")


def heap_and_stack_kb(pid: int) -> int:
    return _field_kb(pid, "smaps_rollup", "Anonymous")


def peak_resident_kb(pid: int) -> int:
    """From /proc, because the peak in rusage includes the parent's memory before the exec."""
    return max(_field_kb(pid, "status", "VmHWM"), resident_kb(pid))


def _field_kb(pid: int, file: str, name: str) -> int:
    fields = dict(line.split(":", 1) for line in Path(f"/proc/{pid}/{file}").read_text().splitlines())
    return round(int(fields[name].split()[0]) * 1.024)


class Usage:
    """What the children that have been reaped since its creation used, in all their threads."""

    def __init__(self) -> None:
        self._start = resource.getrusage(resource.RUSAGE_CHILDREN)

    def cpu_seconds(self) -> float:
        now = resource.getrusage(resource.RUSAGE_CHILDREN)
        return now.ru_utime + now.ru_stime - self._start.ru_utime - self._start.ru_stime

    def wake_ups(self) -> int:
        return resource.getrusage(resource.RUSAGE_CHILDREN).ru_nvcsw - self._start.ru_nvcsw
