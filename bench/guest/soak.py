"""Whether the memory of `status` stays flat over a day's worth of pages."""

import time

from guest.board import PCF8574, Board
from guest.budget import MAX_MEMORY_KB
from process import heap_and_stack_kb, resident_kb, running
from table import Table

DEFAULT_INTERVAL_MS = 4000
PAGES_IN_A_DAY = 86_400_000 // DEFAULT_INTERVAL_MS
LOOKS = 6
# glibc's cache of freed blocks fills slowly. The smallest block, leaked at each turn, would be 576 kB.
MAX_GROWTH_KB = 64


def measure(hours: float) -> Table:
    interval = f"{DEFAULT_INTERVAL_MS * hours / 24:.0f}ms"
    table = Table(
        f"A day's pages in {hours:g} h, with `--interval {interval}`",
        [
            "Pages due",
            "RSS",
            f"Growth of heap and stack (at most {MAX_GROWTH_KB} kB)",
            "Characters sent",
            "Faults",
        ],
    )
    # Waits on I2C are sleeps, which the emulator skips; those on GPIO are spins.
    board, private_kb = Board(PCF8574, "16x2"), []
    with running(board.lcdctl("status", "--interval", interval)) as process:
        for look in range(1, LOOKS + 1):
            board.zero()
            time.sleep(hours * 3600 / LOOKS)
            rss_kb, sent = resident_kb(process.pid), board.count("data_writes")
            private_kb.append(heap_and_stack_kb(process.pid))
            growth_kb = private_kb[-1] - private_kb[0]
            table.add(
                [
                    str(PAGES_IN_A_DAY * look // LOOKS),
                    f"{rss_kb / 1000:.2f} MB",
                    f"{growth_kb} kB",
                    str(sent),
                    str(board.faults()),
                ],
                {
                    "too much memory": rss_kb >= MAX_MEMORY_KB,
                    "growing": growth_kb > MAX_GROWTH_KB,
                    "stalled": sent < PAGES_IN_A_DAY // LOOKS,
                    "faults": board.faults() > 0,
                },
            )
    return table
