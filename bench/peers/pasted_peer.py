"""A backpack's driver and loop as people paste them. For each line read, it clears and rewrites a 16x2."""

# smbus2 is installed only for the guest.
# mypy: disable-error-code="import-not-found, import-untyped"

import sys
import time

from smbus2 import SMBus

bus = SMBus(1)


def send(byte: int, rs: int = 0) -> None:
    for nibble in byte & 0xF0, byte << 4 & 0xF0:
        for e in 0, 4, 0:
            bus.write_byte(0x27, nibble | 8 | e | rs)
            time.sleep(0.0005)


def command(byte: int) -> None:
    send(byte)
    time.sleep(0.005)


for byte in 0x33, 0x32, 0x06, 0x0C, 0x28:
    command(byte)
for line in sys.stdin:
    command(0x01)
    time.sleep(0.03)  # A sensor is read.
    for address, text in (0x80, "Temperature"), (0xC0, line.strip()):
        send(address)
        for letter in text.ljust(16):
            send(ord(letter), 1)
    print(flush=True)
