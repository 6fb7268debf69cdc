"""Replays QEMU's trace of a BCM2835's GPIO registers into an HD44780, and checks each case of gpio-guest."""

import re
import sys
from dataclasses import dataclass, field
from pathlib import Path

WRITE = re.compile(r"addr (0x[0-9a-f]+) value (0x[0-9a-f]+) size \d+ name '(bcm2835_gpio|pl011)'")
CASE = re.compile(rb"case ([a-z-]+)\r?\n$")
# Offsets of the registers, from the BCM2835's peripherals manual.
FUNCTION_SELECTS = range(0x00, 0x18, 4)
SETS, CLEARS, PULL_CLOCKS = (0x1C, 0x20), (0x28, 0x2C), (0x98, 0x9C)
PULL_KIND = 0x94
OUTPUT = 1


@dataclass
class Controller:
    """As much of an HD44780 as says where text lands. It knows nothing of time."""

    ddram: bytearray = field(default_factory=lambda: bytearray(b"#" * 128))
    address: int = 0
    in_cgram: bool = False
    eight_bit: bool = True
    two_line: bool = False
    on: bool = False
    high_nibble: int | None = None

    def pulse(self, is_data: bool, lines: int) -> None:
        if self.eight_bit:
            self.take(is_data, lines)
        elif self.high_nibble is None:
            self.high_nibble = lines & 0xF0
        else:
            byte, self.high_nibble = self.high_nibble | lines >> 4, None
            self.take(is_data, byte)

    def take(self, is_data: bool, byte: int) -> None:
        if is_data:
            if not self.in_cgram:
                self.ddram[self.address] = byte
                self.address = {0x27: 0x40, 0x67: 0}.get(self.address, (self.address + 1) % 128)
        elif byte >= 0x40:
            self.in_cgram, self.address = byte < 0x80, byte & 0x7F
        elif byte >= 0x20:
            self.eight_bit, self.two_line = bool(byte & 0x10), bool(byte & 8)
        elif byte >= 0x10 or byte in (4, 5, 7):
            sys.exit(f"instruction {byte:#04x} moves text in a way that is not decoded here")
        elif byte >= 8:
            self.on = bool(byte & 4)
        elif 0 < byte < 4:
            self.in_cgram, self.address = False, 0
            if byte == 1:
                self.ddram[:] = b" " * 128

    def rows(self, columns: int, count: int) -> list[bytes]:
        starts = [0, 0x40, columns, 0x40 + columns][:count] if self.on and self.two_line else []
        return [bytes(self.ddram[start : start + columns]).rstrip() for start in starts]


@dataclass
class Case:
    rs: int
    e: int
    data: list[int]
    columns: int
    text: list[bytes]
    others: list[int] = field(default_factory=list)
    controller: Controller = field(default_factory=Controller)
    touched: set[int] = field(default_factory=set)

    def change(self, before: set[int], after: set[int]) -> None:
        """Takes the pins that are driven high."""
        if self.e in before - after:
            lines = sum(0x80 >> n for n, pin in enumerate(reversed(self.data)) if pin in before)
            self.controller.pulse(self.rs in before, lines)

    def problems(self) -> list[str]:
        pins = {self.rs, self.e, *self.data, *self.others}
        shown = self.controller.rows(self.columns, len(self.text))
        return [
            *([f"touched pins {sorted(self.touched)}, not {sorted(pins)}"] if self.touched != pins else []),
            *([f"shows {shown}, not {self.text}"] if shown != self.text else []),
        ]


@dataclass
class Gpio:
    functions: dict[int, int] = field(default_factory=dict)
    latched: set[int] = field(default_factory=set)

    def high(self) -> set[int]:
        return {pin for pin in self.latched if self.functions.get(pin) == OUTPUT}

    def write(self, offset: int, value: int) -> set[int]:
        """Returns the pins that the write names, or whose function it changes."""
        if offset in FUNCTION_SELECTS:
            functions = {offset // 4 * 10 + n: value >> 3 * n & 7 for n in range(10)}
            changed = {pin for pin, function in functions.items() if function != self.functions.get(pin, 0)}
            self.functions |= functions
            return changed
        for registers in (SETS, CLEARS, PULL_CLOCKS):
            if offset in registers:
                pins = {32 * registers.index(offset) + n for n in range(32) if value >> n & 1}
                if registers == SETS:
                    self.latched |= pins
                elif registers == CLEARS:
                    self.latched -= pins
                return pins
        # The rest have a bit for each pin, in pairs of registers twelve bytes apart.
        bank = (offset - SETS[0]) % 12 // 4
        return set() if offset == PULL_KIND else {32 * bank + n for n in range(32) if value >> n & 1}


def replay(trace: Path, cases: dict[str, Case]) -> None:
    gpio, console, case = Gpio(), bytearray(), None
    with trace.open() as lines:
        for write in filter(None, map(WRITE.search, lines)):
            offset, value = int(write[1], 16) & 0xFFF, int(write[2], 16)
            if write[3] == "bcm2835_gpio":
                before, touched = gpio.high(), gpio.write(offset, value)
                if case:
                    case.touched |= touched
                    case.change(before, gpio.high())
            elif offset == 0:
                console.append(value & 0xFF)
                if named := CASE.search(console[-40:]):
                    case = cases.get(named[1].decode())


def main() -> int:
    cases = {
        "pins": Case(25, 24, [23, 17, 18, 22], 16, [b"Hello", b"from a Pi"]),
        "overlay": Case(20, 21, [6, 13, 19, 26], 20, [b"One", b"Two", b"Three", b"21\xdfC"], others=[12]),
        "eight-bit": Case(4, 27, [5, 6, 12, 13, 16, 19, 20, 26], 16, [b"Piped", b""]),
    }
    replay(Path(sys.argv[1]), cases)
    for name, case in cases.items():
        print(f"  {name}: {'; '.join(case.problems()) or 'ok'}")
    return any(case.problems() for case in cases.values())


if __name__ == "__main__":
    sys.exit(main())
