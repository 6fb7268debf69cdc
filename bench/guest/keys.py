"""How soon a key shows on the display, and whether Python hears every press."""

import subprocess
import sys
import time

from guest.board import CONTROL, GPIO, Board
from guest.speed import milliseconds
from table import Table

KEYS = "up=5,down=6,enter=13"
MAX_DELAY_MS = 25
PRESSES = 100
LISTENER = f"""
import sys, lcdctl
lcd = lcdctl.Display(program="/bin/lcdctl", pins="{GPIO.options.split()[1]}", keys="{KEYS}")
heard = []
lcd.on_key(heard.append)
print(flush=True)
sys.stdin.read()
print(len(heard))
"""


def measure() -> Table:
    table = Table("Bouncing GPIO buttons, on a 16x2", ["Work", "Measured", "Target", "Faults"])
    for name, words in [("ask", ["--number", "95..200"]), ("menu", ["one", "two"]), ("status", list("abcd"))]:
        board, delays = Board(GPIO, "16x2"), []
        with subprocess.Popen(board.lcdctl("--keys", KEYS, "--refresh", "off", name, *words)) as process:
            time.sleep(1)
            for _ in range(9):
                CONTROL.write_text("press 5")
                delays.append(board.count("last_change_ns") / 1e6)
                time.sleep(0.1)
            process.terminate()
        faults = board.faults()
        table.add(
            [
                f"From a key to the display, `{name}`",
                milliseconds(max(delays)),
                f"{MAX_DELAY_MS} ms",
                str(faults),
            ],
            {"too slow": max(delays) > MAX_DELAY_MS, "no change": min(delays) == 0, "faults": faults > 0},
        )

    board = Board(GPIO, "16x2")
    pipe, environment = subprocess.PIPE, {"PYTHONPATH": "/package", "TMPDIR": "/run"}
    with subprocess.Popen(
        [sys.executable, "-c", LISTENER], stdin=pipe, stdout=pipe, env=environment
    ) as program:
        assert program.stdout
        program.stdout.readline()
        start = time.monotonic()
        for number in range(1, PRESSES + 1):
            CONTROL.write_text("press 6 40")
            time.sleep(max(0, start + number / 10 - time.monotonic()))
        heard = int(program.communicate()[0])
    cells = ["Presses that `on_key` hears, at ten a second", str(heard), str(PRESSES), str(board.faults())]
    table.add(cells, {"lost or doubled": heard != PRESSES})
    return table
