"""Pins that a peripheral has, the second GPIO chip, the multiplexer and the USB adapters."""

import errno
import time
from pathlib import Path

import gpiod  # type: ignore[import-not-found]

from board import BoardTest, tell, transfer, wire

BACKPACK = "bus=pcf8574 rs=0 rw=1 e=2 bl=3 data=4,5,6,7"
BUSES = Path("/sys/bus/i2c/devices")
OUTPUT = gpiod.LineSettings(direction=gpiod.line.Direction.OUTPUT)


class StrictPinmux(BoardTest):
    def test_a_peripherals_pins_are_refused_until_it_is_off(self) -> None:
        wire("rs=25 e=24 data=23,17,27,22 dtparam=i2s")
        with gpiod.Chip("/dev/gpiochip0") as chip:
            self.assertEqual([line for line in range(28) if chip.get_line_info(line).used], [18, 19, 20, 21])
            with self.assertRaises(ValueError) as refusal:
                chip.request_lines({18: OUTPUT})
            self.assertEqual(refusal.exception.args[0], errno.EINVAL)
            wire("rs=25 e=24 data=23,17,27,22")
            chip.request_lines({18: OUTPUT}).release()


class SecondChip(BoardTest):
    def test_it_is_there_only_when_asked_for(self) -> None:
        wire("chips=2 rs=25 e=24 data=23,17,18,22")
        with gpiod.Chip("/dev/gpiochip1") as chip:
            self.assertEqual((chip.get_info().label, chip.line_offset_from_id("P8_8")), ("gpio-64-95", 3))
        wire("rs=25 e=24 data=23,17,18,22")
        self.assertFalse(Path("/dev/gpiochip1").exists())

    def test_a_display_across_both_chips(self) -> None:
        wire("chips=2 rs=35 e=24 data=23,17,32,33")
        with (
            gpiod.request_lines("/dev/gpiochip0", {(24, 23, 17): OUTPUT}) as header,
            gpiod.request_lines("/dev/gpiochip1", {(3, 0, 1): OUTPUT}) as second,
        ):
            lines = [(header, 23), (header, 17), (second, 0), (second, 1), (second, 3)]
            for rs_and_nibble in [3, 3, 3, 2, 2, 8, 0, 1, 0, 0xC, 0x14, 0x1B]:
                for bit, (request, line) in enumerate(lines):
                    request.set_value(line, gpiod.line.Value(rs_and_nibble >> bit & 1))
                for level in (1, 0):
                    header.set_value(24, gpiod.line.Value(level))
                    time.sleep(0.005)
        self.has(row0="K", faults=0)

    def test_a_button_on_it(self) -> None:
        wire("chips=2 rs=25 e=24 data=23,17,18,22")
        settings = gpiod.LineSettings(edge_detection=gpiod.line.Edge.FALLING, bias=gpiod.line.Bias.PULL_UP)
        with gpiod.request_lines("/dev/gpiochip1", {3: settings}) as request:
            tell("hold 35")
            self.assertTrue(request.wait_edge_events(1))
            self.assertEqual(request.get_value(3), gpiod.line.Value.INACTIVE)


class BusTest(BoardTest):
    def refuses(self, number: int, address: int, message: str, bus: int) -> None:
        with self.assertRaises(OSError) as caught:
            transfer(address, message, bus=bus)
        self.assertEqual(caught.exception.errno, number)


class Multiplexer(BusTest):
    def test_the_kernel_connects_the_channel_of_the_bus(self) -> None:
        wire(f"{BACKPACK} mux=0x70 channel=2 stated=1")
        self.refuses(errno.EREMOTEIO, 0x27, "08", bus=1)
        self.refuses(errno.EREMOTEIO, 0x27, "08", bus=31)
        transfer(0x27, "08", bus=32)
        transfer(0x27, "18", bus=32)
        self.has(port=0x18, mux_channels=4, mux_writes=2)
        self.assertEqual((BUSES / "i2c-32/name").read_text(), "i2c-1-mux (chan_id 2)\n")
        self.assertEqual([path.parts[-3] for path in BUSES.glob("*/of_node/clock-frequency")], ["i2c-1"])

    def test_without_a_driver_it_is_a_register(self) -> None:
        wire(f"{BACKPACK} mux=0x70 channel=2 mux_driver=0")
        self.assertFalse(Path("/dev/i2c-32").exists())
        transfer(0x70, "04")
        transfer(0x27, "08")
        self.assertEqual(transfer(0x70, 1), b"\x04")
        self.has(port=8, mux_writes=1)


class UsbAdapters(BusTest):
    def test_a_cp2112(self) -> None:
        wire(f"{BACKPACK} usb=cp2112 usb_bus=7")
        self.assertEqual((BUSES / "i2c-7/name").read_text(), "CP2112 SMBus Bridge on hidraw0\n")
        self.refuses(errno.EREMOTEIO, 0x27, "08", bus=1)
        self.refuses(errno.ETIMEDOUT, 0x26, "08", bus=7)
        self.refuses(errno.ETIMEDOUT, 0x27, "", bus=7)
        self.refuses(errno.EINVAL, 0x27, "08" * 62, bus=7)
        transfer(0x27, "08" * 61, bus=7)
        transfer(0x27, "08" * 258, bus=7)
        self.has(i2c_bytes=63, longest_message=61)

    def test_an_ft260(self) -> None:
        wire(f"{BACKPACK} usb=ft260")
        self.refuses(errno.EIO, 0x26, "08", bus=11)
        self.refuses(errno.EINVAL, 0x27, "", bus=11)
        self.refuses(errno.EINVAL, 0x27, "08" * 61, bus=11)
        wire(BACKPACK)
        self.assertFalse(Path("/dev/i2c-11").exists())
