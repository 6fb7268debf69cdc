"""Buttons on GPIO lines and on the plate, and input devices."""

import struct
import subprocess
import time
from datetime import timedelta
from pathlib import Path

import gpiod  # type: ignore[import-not-found]

from board import BoardTest, send, tell, transfer, wire
from test_counters import PLATE

LINE = 13
INPUT_EVENT = struct.Struct("llHHi")


def edges_of_a_press(bias: str, debounce_ms: int) -> list[str]:
    wire("rs=25 e=24 data=23,17,18,22")
    settings = gpiod.LineSettings(
        edge_detection=gpiod.line.Edge.BOTH,
        bias=gpiod.line.Bias[bias],
        debounce_period=timedelta(milliseconds=debounce_ms),
    )
    with gpiod.request_lines("/dev/gpiochip0", {LINE: settings}) as request:
        tell(f"press {LINE}")
        time.sleep(0.05)
        events = request.read_edge_events() if request.wait_edge_events(0) else []
    return [event.event_type.name for event in events]


class Buttons(BoardTest):
    def test_a_gpio_button_bounces(self) -> None:
        self.assertEqual(edges_of_a_press("PULL_UP", 0), ["FALLING_EDGE", "RISING_EDGE"] * 7)

    def test_the_kernel_debounces_it(self) -> None:
        self.assertEqual(edges_of_a_press("PULL_UP", 5), ["FALLING_EDGE", "RISING_EDGE"])

    def test_it_needs_a_pull_up(self) -> None:
        self.assertEqual(edges_of_a_press("AS_IS", 0), [])

    def test_the_plate_needs_its_pull_ups(self) -> None:
        wire(PLATE)
        self.assertEqual(transfer(0x20, "12", 1), b"\xe0")
        send(0x20, "0c1f")
        tell("hold up")
        self.assertEqual(transfer(0x20, "12", 1), b"\xf7")
        tell("release up")
        self.assertEqual(transfer(0x20, "12", 1), b"\xff")

    def test_the_plate_can_latch_a_press(self) -> None:
        wire(PLATE)
        send(0x20, "0c1f 041f")
        tell("press left")
        self.assertEqual(transfer(0x20, "0e", 3).hex(), "1000ef")
        self.assertEqual(transfer(0x20, "0e", 1), b"\0")

    def test_an_input_device(self) -> None:
        command = ["/run/uinput", "knob", "key:28", "rel:0", "abs:0"]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as maker:
            assert maker.stdin
            assert maker.stdout
            with Path(maker.stdout.readline().decode().strip()).open("rb") as device:
                maker.stdin.write(b"key 28 1\nrel 0 -1\nabs 0 3\n")
                events = [event[2:] for event in INPUT_EVENT.iter_unpack(device.read(6 * INPUT_EVENT.size))]
        self.assertEqual(events[::2], [(1, 28, 1), (2, 0, -1), (3, 0, 3)])
