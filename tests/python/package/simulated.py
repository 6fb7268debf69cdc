"""A simulated display of a test's own."""

from __future__ import annotations

import contextlib
import os
import subprocess
import sys
import tempfile
import time
import unittest
from collections.abc import Callable
from pathlib import Path

import lcdctl

BINARY = os.environ["LCDCTL_BINARY"]


class DisplayTest(unittest.TestCase):
    def setUp(self) -> None:
        home = tempfile.TemporaryDirectory()
        self.addCleanup(home.cleanup)
        self.state = Path(home.name, "state")
        self.options = {"sim": True, "size": "16x2", "config": os.devnull, "state_dir": str(self.state)}
        self.addCleanup(self.await_true, lambda: not self.processes())

    def open(self, **options: object) -> lcdctl.Display:
        lcd = lcdctl.Display(program=BINARY, **{**self.options, **options})
        self.addCleanup(lcd.close)
        return lcd

    def command(self, *words: str) -> subprocess.CompletedProcess[str]:
        argv = [BINARY, "--sim", "--config", os.devnull, "--state-dir", str(self.state), *words]
        return subprocess.run(argv, capture_output=True, encoding="utf-8", check=True)

    def rows(self) -> list[str]:
        """What another process finds on the display."""
        return [row.rstrip() for row in self.command("view", "--plain").stdout.splitlines()]

    def script(self, source: str) -> subprocess.Popen[str]:
        """Starts a Python program, in which `lcd` is the display."""
        start = f"import lcdctl\nlcd = lcdctl.Display(program={BINARY!r}, **{self.options!r})\n"
        argv, pipe = [sys.executable, "-X", "dev", "-c", start + source], subprocess.PIPE
        program = subprocess.Popen(argv, stdin=pipe, stderr=pipe, text=True, start_new_session=True)
        self.addCleanup(program.__exit__, None, None, None)
        self.addCleanup(program.kill)
        return program

    def processes(self) -> list[int]:
        """The lcdctl processes of this display."""
        found = []
        for folder in Path("/proc").glob("[0-9]*"):
            with contextlib.suppress(OSError):
                if f"--state-dir={self.state}".encode() in (folder / "cmdline").read_bytes().split(b"\0"):
                    found.append(int(folder.name))
        return found

    def await_true(self, holds: Callable[[], object]) -> None:
        """The limit is only there to end a test that has failed."""
        give_up = time.monotonic() + 30
        while not holds():
            self.assertLess(time.monotonic(), give_up)
            time.sleep(0.01)

    def await_listener(self) -> None:
        self.await_true(lambda: list(self.state.glob("*.keys@*")))
