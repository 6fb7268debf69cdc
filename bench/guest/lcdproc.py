"""Serving LCDproc's clients, beside LCDd on the same display."""

import fcntl
import socket
import struct
import time
from collections.abc import Callable
from contextlib import ExitStack, closing
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from guest.board import CONTROL, PCF8574, Board
from process import heap_and_stack_kb, resident_kb, running
from table import Table

ADDRESS = ("127.0.0.1", 13666)
SAMPLES = 15
# No multiple of LCDd's frame, so that the samples fall all over it.
SETTLE_SECONDS = 0.5 + 0.125 / SAMPLES
IDLE_SECONDS = 30
MAX_WAKE_UPS = 2
CLIENTS = 100
UPDATES = 10
# The allocator works in pages, so equal use can differ by a few.
MAX_GROWTH_KB = 16

# Its quickest settings that the display takes, and nothing that moves.
LCDD_CONFIG = """
    [server] DriverPath=/lcdd/ Driver=hd44780 Bind=127.0.0.1 User=root ReportLevel=0 ReportToSyslog=no
    ServerScreen=no Heartbeat=off
    [hd44780] ConnectionType=i2c Device=/dev/i2c-1 Port=0x27 Size=20x4 DelayBus=false
    Backlight=yes BacklightInvert=yes i2c_line_RS=0x01 i2c_line_RW=0x02 i2c_line_EN=0x04 i2c_line_BL=0x08
    i2c_line_D4=0x10 i2c_line_D5=0x20 i2c_line_D6=0x40 i2c_line_D7=0x80
"""


@dataclass
class Figures:
    cell_ms: float = 0
    row_ms: float = 0
    wake_ups: float = 0
    memory_kb: int = 0
    crowd_memory_kb: int = 0
    growth_kb: int = 0
    wrong: int = 0
    faults: int = 0


class Client:
    """With a screen of one string."""

    def __init__(self, priority: str) -> None:
        self._socket = socket.create_connection(ADDRESS, 60)
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._lines = self._socket.makefile()
        self.send(f"hello\nscreen_add s\nscreen_set s -priority {priority}\nwidget_add s w string")
        self.await_successes(3)

    def close(self) -> None:
        self._lines.close()
        self._socket.close()

    def send(self, lines: str) -> None:
        self._socket.sendall(f"{lines}\n".encode())

    def await_successes(self, count: int) -> None:
        while count:
            line = self._lines.readline()
            if not line or line.startswith("huh?"):
                raise RuntimeError(f"the server answered {line!r}")
            count -= line == "success\n"


def measure() -> Table:
    bring_up_loopback()
    Path("/etc/passwd").write_text("root:x:0:0::/:/bin/sh\n")
    Path("/etc/LCDd.conf").write_text("\n".join([*LCDD_CONFIG.split(), ""]))
    ours = serve(lambda board: board.lcdctl("status", "--listen"))
    theirs = serve(lambda _: ["/lcdd/LCDd", "-f", "-c", "/etc/LCDd.conf"])

    table = Table("LCDproc clients, on a 20x4 with a PCF8574", ["Measure", "lcdctl", "LCDd"])

    def add(name: str, cell: Callable[[Figures], str], checks: dict[str, bool]) -> None:
        table.add([name, cell(ours), cell(theirs)], checks)

    slower = {"slower": ours.cell_ms > theirs.cell_ms}
    add("From `widget_set` to the display, one cell", lambda of: f"{of.cell_ms:.1f} ms", slower)
    add("The same, a whole row", lambda of: f"{of.row_ms:.1f} ms", {"slower": ours.row_ms > theirs.row_ms})
    restless = {"too many wake-ups": ours.wake_ups > MAX_WAKE_UPS}
    add(
        f"Still screen: wake-ups a second (at most {MAX_WAKE_UPS})", lambda of: f"{of.wake_ups:.2f}", restless
    )
    add("RSS with one client", lambda of: f"{of.memory_kb / 1000:.2f} MB", {})
    add(f"RSS with {CLIENTS} clients", lambda of: f"{of.crowd_memory_kb / 1000:.2f} MB", {})
    add(
        f"Growth of heap and stack from {CLIENTS * UPDATES:,} updates to {CLIENTS * UPDATES * 10:,}",
        lambda of: f"{of.growth_kb} kB",
        {"growing": ours.growth_kb > MAX_GROWTH_KB},
    )
    # A peer that shows the wrong text has been set up wrongly, and its times mean nothing.
    add("Wrong screens", lambda of: str(of.wrong), {"wrong text": ours.wrong + theirs.wrong > 0})
    add("Faults", lambda of: str(of.faults), {"faults": ours.faults > 0})
    return table


def bring_up_loopback() -> None:
    set_flags, up = 0x8914, 1
    with socket.socket() as any_socket:
        fcntl.ioctl(any_socket, set_flags, struct.pack("16sH22x", b"lo", up))


def serve(command: Callable[[Board], list[str]]) -> Figures:
    board, figures = Board(PCF8574, "20x4"), Figures()

    def time_to_show(client: Client, text: str) -> float:
        CONTROL.write_text("mark")
        client.send(f"widget_set s w 1 1 {text}")
        time.sleep(SETTLE_SECONDS)
        client.await_successes(1)
        figures.wrong += board.rows() != [text, "", "", ""]
        return board.count("last_change_ns") / 1e6

    with running(command(board)) as server, ExitStack() as stack:
        time.sleep(3)
        first = stack.enter_context(closing(Client("foreground")))
        time.sleep(1)
        figures.cell_ms = median(time_to_show(first, "ab"[n % 2]) for n in range(SAMPLES))
        figures.row_ms = median(time_to_show(first, "xy"[n % 2] * 20) for n in range(SAMPLES))

        before = sleeps(server.pid)
        time.sleep(IDLE_SECONDS)
        figures.wake_ups = (sleeps(server.pid) - before) / IDLE_SECONDS
        figures.memory_kb = resident_kb(server.pid)

        crowd = [first, *(stack.enter_context(closing(Client("info"))) for _ in range(CLIENTS - 1))]
        update(crowd, range(UPDATES))
        before = heap_and_stack_kb(server.pid)
        update(crowd, range(UPDATES, UPDATES * 10))
        figures.growth_kb = heap_and_stack_kb(server.pid) - before
        figures.crowd_memory_kb = resident_kb(server.pid)
        time_to_show(first, "done")
    figures.faults = board.faults()
    return figures


def update(clients: list[Client], rounds: range) -> None:
    for number in rounds:
        for client in clients:
            client.send(f"widget_set s w 1 1 {{Update {number:04}}}")
        for client in clients:
            client.await_successes(1)


def sleeps(pid: int) -> int:
    """Of all its threads."""
    lines = [
        line for task in Path(f"/proc/{pid}/task").glob("*/status") for line in task.read_text().split("\n")
    ]
    return sum(int(line.split()[1]) for line in lines if line.startswith("voluntary_ctxt_switches"))
