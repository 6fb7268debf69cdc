"""What `status` costs while it runs."""

import socket
import time

from guest.board import GPIO, PCF8574, Board, Bus
from process import Usage, peak_resident_kb, running
from table import Table

SECONDS = 80
REFRESH_SECONDS = 5
LOOK_SECONDS = 0.25
MAX_CPU_PERCENT = 0.5
MAX_MEMORY_KB = 6000
MAX_WAKE_UPS = 2


def measure() -> Table:
    header = [
        "Display",
        f"Default pages: processor (under {MAX_CPU_PERCENT}%)",
        f"Peak RSS (under {MAX_MEMORY_KB / 1000:g} MB)",
        f"Still page: wake-ups a second (at most {MAX_WAKE_UPS})",
        "Bus traffic between repairs (none)",
        "Faults",
    ]
    table = Table("The cost of `status`", header)
    for bus, size in [(GPIO, "16x2"), (GPIO, "20x4"), (PCF8574, "20x4")]:
        add_row(table, bus, size)
    return table


def add_row(table: Table, bus: Bus, size: str) -> None:
    board, usage, screens = Board(bus, size), Usage(), set()
    with running(board.lcdctl("status")) as process:
        for _ in range(SECONDS):
            time.sleep(1)
            screens.add(board.rows()[0])
        peak_kb = peak_resident_kb(process.pid)
    cpu_percent, faults = 100 * usage.cpu_seconds() / SECONDS, board.faults()

    board, usage = Board(bus, size), Usage()
    with running(board.lcdctl("status", "{hostname}")):
        repairs, stray = watch_traffic(board)
        right = board.rows()[0] == socket.gethostname() and socket.gethostname() in screens
    wake_ups, faults = usage.wake_ups() / SECONDS, faults + board.faults()

    table.add(
        [
            f"{size}, {bus.name}",
            f"{cpu_percent:.3f}%",
            f"{peak_kb / 1000:.2f} MB",
            f"{wake_ups:.2f}",
            f"{stray} (in {repairs} repairs)",
            str(faults),
        ],
        {
            "too much processor": cpu_percent >= MAX_CPU_PERCENT,
            "too much memory": peak_kb >= MAX_MEMORY_KB,
            "too many wake-ups": wake_ups > MAX_WAKE_UPS,
            "traffic": stray > 0,
            "too few repairs": repairs < SECONDS // REFRESH_SECONDS - 1,
            "wrong text": not right or len(screens) < 2,
            "faults": faults > 0,
        },
    )


def watch_traffic(board: Board) -> tuple[int, int]:
    """The number of repairs, and the GPIO calls and I2C bytes that belong to none."""
    start, last_repair = time.monotonic(), -float(REFRESH_SECONDS)
    repairs = stray = before = 0
    while (now := time.monotonic() - start) < SECONDS:
        report = board.report()
        total = int(report["gpio_calls"]) + int(report["i2c_bytes"])
        if total > before and now - last_repair > REFRESH_SECONDS - 1.5 * LOOK_SECONDS:
            repairs, last_repair = repairs + 1, now
        # A repair may straddle one look.
        elif now - last_repair > 1.5 * LOOK_SECONDS:
            stray += total - before
        before = total
        time.sleep(LOOK_SECONDS)
    return repairs, stray
