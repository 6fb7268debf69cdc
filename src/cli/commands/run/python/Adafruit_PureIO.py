"""Loads the real Adafruit_PureIO, and replaces its SMBus. Blinka and Adafruit's plate library use that."""

from __future__ import annotations

import sys
import types
from typing import Any, Iterable

import _lcdctl_i2c
import _lcdctl_link

del sys.modules[__name__]
_smbus: Any = _lcdctl_link.import_past_stand_ins("Adafruit_PureIO.smbus")


class SMBus(_lcdctl_i2c.Bus):
    _module: Any = types.SimpleNamespace(SMBus=_smbus.SMBus)

    @_lcdctl_i2c.for_display
    def write_bytes(self, i2c_addr: int, buf: Iterable[int]) -> None:
        self._write(i2c_addr, buf)

    @_lcdctl_i2c.for_display
    def read_bytes(self, i2c_addr: int, number: int) -> bytes:
        return bytes(self._read(i2c_addr, None, number))

    @_lcdctl_i2c.for_display
    def read_i2c_block_data(self, i2c_addr: int, register: Any, length: int = 32) -> bytearray:
        """The register may be a number, or the bytes to send first."""
        sent = [register] if isinstance(register, int) else list(register)
        if len(sent) > 1:
            self._write(i2c_addr, sent)
        return bytearray(self._read(i2c_addr, sent[0] if sent else None, length))


_smbus.SMBus = SMBus
