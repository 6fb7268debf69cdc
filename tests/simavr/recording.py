"""Turns what `guest` prints into the levels of a display's pins."""

import struct
from base64 import b64decode
from collections.abc import Iterator
from pathlib import Path

# Pairs of a time in nanoseconds and the levels from then on, as a common backpack's port.
Pins = list[tuple[int, int]]
RS, E, DATA = 0x01, 0x04, 0xF0

# These two follow the wiring in `guest`.
GPIO_BITS = {25: RS, 24: E, 23: 0x10, 17: 0x20, 18: 0x40, 22: 0x80}
I2C_ADDRESS, I2C_CLOCK_NS = 0x27, 2500

# The kernel's ring buffer, as tracefs describes it in events/header_page and events/header_event.
PAGE, LONGEST_SHORT_EVENT, TIME_EXTEND, DELTA_BITS = 4096, 28, 30, 27


def events(trace: bytes) -> Iterator[tuple[int, bytes]]:
    for page in range(0, len(trace), PAGE):
        ns, used = struct.unpack_from("<QQ", trace, page)
        if used > PAGE:
            raise ValueError("the kernel lost events")
        at = page + 16
        while at < page + 16 + used:
            (header,) = struct.unpack_from("<I", trace, at)
            (word,) = struct.unpack_from("<I", trace, at + 4)
            kind = header & 31
            ns += header >> 5
            if kind == TIME_EXTEND:
                ns += word << DELTA_BITS
                at += 8
            elif kind <= LONGEST_SHORT_EVENT:
                start, at = (at + 4, at + 4 + 4 * kind) if kind else (at + 8, at + 4 + word)
                yield ns, trace[start:at]
            else:
                raise ValueError(f"unknown kind of event {kind}")


def pins(trace: bytes, numbers: dict[str, int]) -> Iterator[tuple[int, int]]:
    port = 0
    for ns, event in events(trace):
        (kind,) = struct.unpack_from("<H", event)
        if kind == numbers["gpio_value"]:
            gpio, is_read, high = struct.unpack_from("<Iii", event, 8)
            if not is_read:
                bit = GPIO_BITS[gpio - numbers["gpio_base"]]
                port = port | bit if high else port & ~bit
                yield ns, port
        elif kind == numbers["i2c_write"]:
            address, _, length, start = struct.unpack_from("<4H", event, 14)
            if address == I2C_ADDRESS:
                # A byte reaches the port after the start's clock, and nine for each byte and the address.
                for index, byte in enumerate(event[start : start + length]):
                    yield ns + (1 + 9 * (index + 2)) * I2C_CLOCK_NS, byte


def load(path: Path) -> dict[str, Pins]:
    fields = dict(line.split(" ", 1) for line in path.read_text().splitlines())
    numbers = {name: int(fields.pop(name)) for name in ("gpio_value", "i2c_write", "gpio_base")}
    return {name: list(pins(b64decode(trace, validate=True), numbers)) for name, trace in fields.items()}
