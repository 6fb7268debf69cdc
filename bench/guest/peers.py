"""The other drivers that do the benchmark's work."""

import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from guest.board import GPIO, PCF8574, Board, Bus


@dataclass(frozen=True)
class Peer:
    """A program that starts the display afresh each time it runs."""

    name: str
    program: list[str]
    buses: list[Bus]

    def command(self, board: Board, job: str) -> list[str]:
        """`job` is `batch`, `hello`, or `line` for a Hello that may trust the display."""
        return [*self.program, "gpio" if board.bus == GPIO else "i2c", self.nearest_job(job)]

    def nearest_job(self, job: str) -> str:
        return "hello" if job == "line" else job

    @contextmanager
    def attached(self, board: Board) -> Iterator[None]:
        yield


class KernelDriver(Peer):
    """It starts the display once, when it is loaded, and holds the lines from then on."""

    def nearest_job(self, job: str) -> str:
        return job

    @contextmanager
    def attached(self, board: Board) -> Iterator[None]:
        cols, rows = board.size.split("x")
        modules = {
            "charlcd": [],
            "hd44780_common": [],
            "hd44780": [],
            "wiring": [f"cols={cols}", f"rows={rows}"],
        }
        for name, parameters in modules.items():
            subprocess.run(["/bin/busybox", "insmod", f"/modules/{name}.ko", *parameters], check=True)
        try:
            yield
        finally:
            subprocess.run(["/bin/busybox", "rmmod", *reversed(modules)], check=True)


PEERS = [
    KernelDriver("auxdisplay", ["/bin/busybox", "sh", "/bench/peers/auxdisplay/peer"], [GPIO]),
    Peer("hd44780-driver", ["/bin/hd44780-driver-peer"], [GPIO, PCF8574]),
    Peer("RPLCD", [sys.executable, "/bench/peers/rplcd_peer.py"], [GPIO, PCF8574]),
]
