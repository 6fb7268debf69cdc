"""Stands in for smbus2 under `lcdctl run`."""

from __future__ import annotations

import sys
from typing import Any, Iterable, Iterator

import _lcdctl_i2c
import _lcdctl_link

_module = _lcdctl_link.real("smbus2")
__all__ = list(getattr(_module, "__all__", ["SMBus", "i2c_msg"]))

# The real package keeps its classes in the submodule smbus2.smbus2, which programs also import.
__path__: list[str] = []
smbus2 = sys.modules["smbus2.smbus2"] = sys.modules[__name__]


class SMBus(_lcdctl_i2c.Bus):
    _module = _module


class _Message:
    """An i2c_msg, for where there is no real one."""

    def __init__(self, address: int, flags: int, data: Iterable[int]) -> None:
        self.addr, self.flags = address, flags
        self.buf = [bytes([value & 0xFF]) for value in data]
        self.len = len(self.buf)

    @staticmethod
    def read(address: int, length: int) -> _Message:
        return _Message(address, _lcdctl_i2c.I2C_M_RD, bytes(length))

    @staticmethod
    def write(address: int, buf: str | Iterable[int]) -> _Message:
        return _Message(address, 0, map(ord, buf) if isinstance(buf, str) else buf)

    def __iter__(self) -> Iterator[int]:
        return iter(b"".join(self.buf))

    def __len__(self) -> int:
        return self.len


i2c_msg: Any = _Message if isinstance(_module, str) else _module.i2c_msg
#: Its name before version 0.4.
SMBusWrapper = SMBus


def __getattr__(name: str) -> Any:
    if isinstance(_module, str):
        raise AttributeError(f"lcdctl run: smbus2.{name} is not for a display, and {_module}")
    return getattr(_module if hasattr(_module, name) else getattr(_module, "smbus2", _module), name)
