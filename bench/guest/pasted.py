"""A Python program with a pasted driver, by itself and under `lcdctl run`."""

import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from guest.board import CONTROL, PCF8574, Board
from guest.speed import milliseconds
from process import heap_and_stack_kb
from table import Table

PROGRAM = [sys.executable, "/bench/peers/pasted_peer.py"]
ROUNDS = 9
MAX_BYTES = 21
MAX_DELAY_MS = 60
REFRESH_S = 5
#: The repair itself, and the step in which this looks.
REPAIR_S = 0.1
LONG_RUN_ROUNDS = 200
MAX_GROWTH_KB = 16
#: glibc's cache of freed blocks takes over 1,000 rounds to fill, which would look like a leak.
WITHOUT_MALLOC_CACHE = ["/bin/busybox", "env", "GLIBC_TUNABLES=glibc.malloc.tcache_count=0"]


@contextmanager
def started(command: list[str]) -> Iterator[tuple[Callable[[int], list[str]], int]]:
    """Gives the process's number, and a function that runs a round to its last byte and returns the rows."""
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:

        def one_round(digit: int) -> list[str]:
            assert process.stdin and process.stdout
            process.stdin.write(f"21.{digit} C\n".encode())
            process.stdout.readline()
            return ["Temperature", f"21.{digit} C"]

        one_round(0)
        time.sleep(1)
        yield one_round, process.pid


def measure() -> Table:
    header = [
        "Run",
        "Bytes a round",
        "Clears",
        "Last byte to display",
        "Stray pulse to right",
        "Growth",
        "Faults",
    ]
    table = Table("A loop that clears and rewrites a 16x2 PCF8574 to change one digit", header)
    for is_under_run in [False, True]:
        add_row(table, is_under_run)
    return table


def add_row(table: Table, is_under_run: bool) -> None:
    board = Board(PCF8574, "16x2")

    def command(refresh: str) -> list[str]:
        return board.lcdctl("--refresh", refresh, "run", "--", *PROGRAM) if is_under_run else PROGRAM

    most_bytes, clears, delay_ms, right = 0, 0, 0.0, True
    with started(command("off")) as (one_round, _):
        for digit in range(1, ROUNDS + 1):
            board.zero()
            rows = one_round(digit)
            CONTROL.write_text("mark")
            time.sleep(1)
            right &= board.rows() == rows
            most_bytes, clears = max(most_bytes, board.count("i2c_bytes")), clears + board.count("clears")
            delay_ms = max(delay_ms, board.count("last_change_ns") / 1e6)
    with started([*WITHOUT_MALLOC_CACHE, *command("off")]) as (one_round, pid):
        before = heap_and_stack_kb(pid)
        for number in range(LONG_RUN_ROUNDS):
            one_round(number % 10)
        growth = heap_and_stack_kb(pid) - before
    faults = board.faults()

    with started(command(f"{REFRESH_S}s")) as (one_round, _):
        mended_s = seconds_to_mend(board, one_round)
    cells = [
        str(most_bytes),
        str(clears),
        milliseconds(delay_ms),
        f"{mended_s:.1f} s" if mended_s else "never",
    ]
    checks = {
        "too many bytes": most_bytes > MAX_BYTES,
        "a Clear": clears > 0,
        "too slow": delay_ms > MAX_DELAY_MS,
        "not mended": mended_s is None or mended_s > REFRESH_S + REPAIR_S,
        "grows": growth > MAX_GROWTH_KB,
        "faults": faults > 0,
        "wrong text": not right,
    }
    name = "`lcdctl run`" if is_under_run else "directly"
    table.add([name, *cells, f"{growth} kB", str(faults)], checks if is_under_run else {})


def seconds_to_mend(board: Board, one_round: Callable[[int], list[str]]) -> float | None:
    """From a stray pulse until the text is right again, with the loop going on. `None` after 30 rounds."""
    CONTROL.write_text("glitch")
    start = time.monotonic()
    for number in range(1, 31):
        rows = one_round(number % 10)
        for _ in range(40):
            time.sleep(0.02)
            if board.rows() == rows:
                return time.monotonic() - start
    return None
