"""The board's /proc file, and bare I2C messages."""

import ctypes
import fcntl
import os
import struct
import time
import unittest
from pathlib import Path

I2C_RDWR = 0x0707
I2C_M_RD = 1


def transfer(address: int, *messages: str | int, bus: int = 1) -> bytes:
    """One transfer. A message is the hex to write, or how many bytes to read; the last one's come back."""
    contents = [bytes(each) if isinstance(each, int) else bytes.fromhex(each) for each in messages]
    buffers = [ctypes.create_string_buffer(each, len(each)) for each in contents]
    table = ctypes.create_string_buffer(
        b"".join(
            struct.pack("HHHP", address, I2C_M_RD * isinstance(each, int), len(at), ctypes.addressof(at))
            for each, at in zip(messages, buffers, strict=True)
        )
    )
    device = os.open(f"/dev/i2c-{bus}", os.O_RDWR)
    try:
        fcntl.ioctl(device, I2C_RDWR, bytearray(struct.pack("PI", ctypes.addressof(table), len(messages))))
    finally:
        os.close(device)
    return buffers[-1].raw


def send(address: int, messages: str) -> None:
    """A transfer for each word, with time between them for any instruction."""
    for message in messages.split():
        transfer(address, message)
        time.sleep(0.005)


def tell(command: str, board: str = "/proc/lcd") -> None:
    Path(board).write_text(command)


def wire(keys: str) -> None:
    """Returns when any controller is over its power-on."""
    tell(f"wire {keys}")
    time.sleep(0.05)


def report(board: str = "/proc/lcd") -> dict[str, str]:
    pairs = (line.partition(" ") for line in Path(board).read_text().splitlines())
    return {key: value.strip("|").rstrip() for key, _, value in pairs}


class BoardTest(unittest.TestCase):
    def has(self, board: str = "/proc/lcd", **expected: str | int) -> None:
        found = report(board)
        self.assertEqual(
            {key: found.get(key) for key in expected}, {key: str(it) for key, it in expected.items()}, found
        )
