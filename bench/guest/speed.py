"""Frames, single cells and whole processes, for lcdctl and its peers."""

import string
import subprocess
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from dataclasses import dataclass
from statistics import median

from guest.board import AIP31068, GPIO, PCF8574, ST7032, Board, Bus
from guest.peers import PEERS, Peer
from process import running, timed_ms
from table import Table

SAMPLES = 9
# Longer than any frame. Polling for its end would take the only processor from the sender.
SETTLE_SECONDS = 1.001
QUICK = "--repair-after 5s"

Samples = Iterator[tuple[float, bool]]
"""Milliseconds, and whether the display then showed the right text."""


@dataclass(frozen=True)
class Work:
    name: str
    sample: Callable[[Board, "Work", Peer | None], Samples]
    target_ms: float | None
    limit_ms: float | None
    bus: Bus = GPIO
    size: str = "20x4"
    chip: str = "slow"
    options: str = ""
    slow_target_ms: float | None = None
    before: str = "Something else"
    """What is on the row that a whole process replaces."""


@dataclass(frozen=True)
class Result:
    ms: float
    faults: Counter[str]
    right: bool


def frame(number: int) -> list[str]:
    """Every cell differs from the frame before, and from its neighbours."""
    letters = string.ascii_letters + string.digits
    return ["".join(letters[(number * 7 + row * 20 + col) % 62] for col in range(20)) for row in range(4)]


def changes(board: Board, work: Work, peer: Peer | None, steps: list[tuple[str, list[str]]]) -> Samples:
    """Sends each line to a running program, which starts from frame 0, and expects its rows."""
    if peer:
        command = peer.command(board, "batch")
    else:
        # A timed repair would be counted as part of the frame that it followed.
        command = board.lcdctl(*work.options.split(), "--refresh", "off", "batch")
    with running(command, subprocess.PIPE) as process:
        assert process.stdin
        process.stdin.write(f"show {' '.join(frame(0))}\n".encode())
        time.sleep(3 * SETTLE_SECONDS)
        for line, rows in steps:
            board.zero()
            process.stdin.write(f"{line}\n".encode())
            time.sleep(SETTLE_SECONDS)
            yield board.count("bus_ns") / 1e6, board.rows() == rows


def frames(board: Board, work: Work, peer: Peer | None) -> Samples:
    screens = [frame(number + 1) for number in range(SAMPLES)]
    return changes(board, work, peer, [(f"show {' '.join(rows)}", rows) for rows in screens])


def cells(board: Board, work: Work, peer: Peer | None) -> Samples:
    top, row, *rest = frame(0)
    steps = [(f"print --at 1,3 {n}", [top, f"{row[:3]}{n}{row[4:]}", *rest]) for n in range(SAMPLES)]
    return changes(board, work, peer, steps)


def hellos(board: Board, work: Work, peer: Peer | None, job: str) -> Samples:
    for _ in range(SAMPLES):
        if peer:
            command = peer.command(board, job)
        else:
            # So that the timed run has a change to save.
            subprocess.run(board.lcdctl("line", "0", work.before), check=True)
            command = board.lcdctl(*work.options.split(), "line", "0", "Hello")
        if job == "hello":
            board.scramble()
        time.sleep(SETTLE_SECONDS)
        ms, rows = timed_ms(command), board.rows()
        yield ms, rows[0] == "Hello" and not any(rows[1:])


def repairs(board: Board, work: Work, peer: Peer | None) -> Samples:
    """Whole processes on a scrambled display, where only a repair can show the right text."""
    return hellos(board, work, peer, "hello")


def processes(board: Board, work: Work, peer: Peer | None) -> Samples:
    """Whole processes on a display that is as the run before left it."""
    return hellos(board, work, peer, "line")


# A limit is one address and the characters at the controller's execution times. On I2C it is four bytes
# of 90 µs for each and one to raise RS, less the two that go before `bus_ns` starts, and the last write.
# An AIP31068 takes one byte for each, and one to change RS, less the first.
WORKS = [
    Work("Frame, GPIO", frames, 8.8, 81 * 0.1, chip="splc780d", slow_target_ms=12.5),
    Work("Frame, GPIO, `--timing fast`", frames, 4.0, 81 * 0.037, chip="typical", options="--timing fast"),
    Work("Frame, PCF8574 at 100 kHz", frames, 30.0, (81 * 4 + 1 - 2) * 0.09 + 0.0612, bus=PCF8574),
    Work("One changed cell, GPIO", cells, 0.25, 2 * 0.1, chip="splc780d"),
    Work("Frame, AIP31068 at 100 kHz", frames, 9.0, 81 * 0.09 + 0.0612, bus=AIP31068),
    Work("`line 0 Hello`, 16x2 GPIO", repairs, 15.5, None, size="16x2", slow_target_ms=38.0),
    Work(
        f"`{QUICK} line 0 Hello`, 16x2 GPIO",
        processes,
        4.5,
        None,
        size="16x2",
        options=QUICK,
        slow_target_ms=20.0,
    ),
    # On I2C each changed cell costs 0.36 ms, so what the row held before matters.
    Work(
        f"`{QUICK} line 0 Hello`, PCF8574, 5 cells", processes, 8.0, None, PCF8574, options=QUICK, before="-"
    ),
    Work(f"`{QUICK} line 0 Hello`, PCF8574, 14 cells", processes, None, None, PCF8574, options=QUICK),
    Work("`line 0 Hello`, a second command on an ST7032", processes, 30.0, None, bus=ST7032, size="16x2"),
]


def run(work: Work, peer: Peer | None = None) -> Result:
    board = Board(work.bus, work.size, work.chip)
    with peer.attached(board) if peer else nullcontext():
        samples = list(work.sample(board, work, peer))
    return Result(median(ms for ms, _ in samples), board.fault_kinds(), all(right for _, right in samples))


def milliseconds(ms: float) -> str:
    return f"{ms:.{3 if ms < 1 else 2 if ms < 100 else 0}f} ms"


def faults(result: Result | None) -> str:
    if not result:
        return "-"
    return ", ".join(f"{count} `{kind}`" for kind, count in result.faults.items()) or "0"


def against_limit(work: Work, ours: Result) -> str:
    return f"{milliseconds(work.limit_ms)} ({ours.ms / work.limit_ms:.2f}×)" if work.limit_ms else ""


def against_peer(peer: Result | None, ours: Result) -> str:
    if not peer:
        return ""
    if not (peer.right and ours.right):
        return milliseconds(peer.ms) if peer.right else "wrong text"
    return f"{milliseconds(peer.ms)} ({peer.ms / ours.ms:.1f}×)"


def beside_peers() -> Table:
    header = ["Work", "lcdctl", "Target", "Limit (lcdctl ÷ limit)"]
    table = Table("Speed", [*header, *(f"{peer.name} (÷ lcdctl)" for peer in PEERS), "Faults of each"])
    for work in WORKS:
        ours, peers = run(work), [run(work, peer) if work.bus in peer.buses else None for peer in PEERS]
        table.add(
            [
                work.name,
                milliseconds(ours.ms),
                f"{work.target_ms:g} ms" if work.target_ms else "",
                against_limit(work, ours),
                *(against_peer(peer, ours) for peer in peers),
                " / ".join(faults(result) for result in [ours, *peers]),
            ],
            {
                "too slow": work.target_ms is not None and ours.ms > work.target_ms,
                "faults": bool(ours.faults),
                "wrong text": not ours.right,
            },
        )
    return table


def on_slow_processor() -> Table:
    """Most targets are for the testbed's full speed; the right text with no faults is required at any."""
    table = Table(
        "Speed with `TESTBED_SLOWER=3`", ["Work", "lcdctl", "Target", "Limit (lcdctl ÷ limit)", "Faults"]
    )
    for work in WORKS:
        ours, target = run(work), work.slow_target_ms
        table.add(
            [
                work.name,
                milliseconds(ours.ms),
                f"{target:g} ms" if target else "",
                against_limit(work, ours),
                faults(ours),
            ],
            {
                "too slow": target is not None and ours.ms > target,
                "faults": bool(ours.faults),
                "wrong text": not ours.right,
            },
        )
    return table
