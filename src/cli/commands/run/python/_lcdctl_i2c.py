"""What smbus and smbus2 share: a bus on which a display's address leads to lcdctl."""

from __future__ import annotations

import contextlib
import errno
import functools
from types import ModuleType
from typing import Any, Callable, Iterable

import _lcdctl_link as link

Method = Callable[..., Any]
I2C_M_RD = 1
#: The most that one message to lcdctl holds.
MAX_BYTES = 255
#: smbus2's names for the arguments of smbus and Adafruit_PureIO.
SMBUS2_NAMES = {"addr": "i2c_addr", "cmd": "register", "val": "value", "vals": "data"}


def for_display(method: Method) -> Method:
    """Leaves a call for any other address to the real bus."""

    @functools.wraps(method)
    def route(self: Bus, *args: Any, **keywords: Any) -> Any:
        address = args[0] if args else keywords.get("i2c_addr", keywords.get("addr"))
        if (self._number, address) in link.PLACES:
            return method(self, *args, **{SMBUS2_NAMES.get(name, name): keywords[name] for name in keywords})
        return getattr(self._real_for(address), method.__name__)(*args, **keywords)

    return route


class Bus:
    _module: ModuleType | str
    _number: int | None = None
    _real: Any = None

    def __init__(self, bus: int | str | None = None, *args: Any, **keywords: Any) -> None:
        self._options = args, keywords
        self._given = bus
        if bus is not None and bus != -1:
            self.open(bus)

    def open(self, bus: int | str) -> None:
        self._given = bus
        digits = str(bus).rpartition("i2c-")[2]
        self._number = int(digits) if digits.isdigit() else None
        self._real = None
        # The real bus may be missing, which matters only if something other than the display is used.
        with contextlib.suppress(OSError):
            self._opened("this bus")

    def close(self) -> None:
        if self._real is not None:
            self._real.close()

    def __enter__(self) -> Bus:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or isinstance(self._module, str):
            raise AttributeError(name)
        return getattr(self._opened(name), name)

    def __setattr__(self, name: str, value: Any) -> None:
        if name in ("pec", "force") and self._real is not None:
            setattr(self._real, name, value)
        else:
            super().__setattr__(name, value)

    def _opened(self, purpose: str) -> Any:
        not_ours = f"lcdctl run: {purpose} is not the display's (see --as), and"
        if isinstance(self._module, str):
            raise OSError(errno.ENODEV, f"{not_ours} {self._module}")
        if self._real is None:
            args, keywords = self._options
            bus = [] if self._given is None else [self._given]
            try:
                self._real = self._module.SMBus(*bus, *args, **keywords)
            except OSError as error:
                raise OSError(error.errno, f"{not_ours} the real bus cannot be opened ({error})") from None
        return self._real

    def _real_for(self, address: Any) -> Any:
        if not isinstance(address, int) or self._number is None:
            return self._opened("this bus")
        if (self._number, address) not in _noted:
            _noted.add((self._number, address))
            with contextlib.suppress(OSError):
                link.tell(b"W", address, self._number)
        return self._opened(f"I2C address {address:#04x} on bus {self._number}")

    def _write(self, address: int, values: Iterable[int]) -> None:
        data = bytes(value & 0xFF for value in values)
        for start in range(0, len(data) or 1, MAX_BYTES):
            link.tell(b"W", address, self._number or 0, data[start : start + MAX_BYTES])

    def _read(self, address: int, register: int | None, length: int) -> list[int]:
        registers = [b"" if register is None else bytes([(register + step) & 0xFF]) for step in range(length)]
        return [link.ask(b"R", address, self._number or 0, register) for register in registers]

    @for_display
    def write_quick(self, i2c_addr: int, force: object = None) -> None:
        self._write(i2c_addr, [])

    @for_display
    def write_byte(self, i2c_addr: int, value: int, force: object = None) -> None:
        self._write(i2c_addr, [value])

    @for_display
    def write_byte_data(self, i2c_addr: int, register: int, value: int, force: object = None) -> None:
        self._write(i2c_addr, [register, value])

    @for_display
    def write_word_data(self, i2c_addr: int, register: int, value: int, force: object = None) -> None:
        self._write(i2c_addr, [register, value, value >> 8])

    @for_display
    def write_block_data(self, i2c_addr: int, register: int, data: list[int], force: object = None) -> None:
        self._write(i2c_addr, [register, len(data), *data])

    @for_display
    def write_i2c_block_data(
        self, i2c_addr: int, register: int, data: list[int], force: object = None
    ) -> None:
        self._write(i2c_addr, [register, *data])

    @for_display
    def read_byte(self, i2c_addr: int, force: object = None) -> int:
        return self._read(i2c_addr, None, 1)[0]

    @for_display
    def read_byte_data(self, i2c_addr: int, register: int, force: object = None) -> int:
        return self._read(i2c_addr, register, 1)[0]

    @for_display
    def read_word_data(self, i2c_addr: int, register: int, force: object = None) -> int:
        return int.from_bytes(self._read(i2c_addr, register, 2), "little")

    @for_display
    def read_i2c_block_data(
        self, i2c_addr: int, register: int, length: int = 32, force: object = None
    ) -> list[int]:
        return self._read(i2c_addr, register, length)

    @for_display
    def read_block_data(self, i2c_addr: int, *_: object, **__: object) -> None:
        raise OSError(errno.EOPNOTSUPP, "a display's chip has no SMBus block read")

    @for_display
    def process_call(self, i2c_addr: int, *_: object, **__: object) -> None:
        raise OSError(errno.EOPNOTSUPP, "a display's chip has no SMBus process call")

    @for_display
    def block_process_call(self, i2c_addr: int, *_: object, **__: object) -> None:
        raise OSError(errno.EOPNOTSUPP, "a display's chip has no SMBus process call")

    def i2c_rdwr(self, *messages: Any) -> None:
        others = [message for message in messages if (self._number, message.addr) not in link.PLACES]
        if others:
            self._real_for(others[0].addr).i2c_rdwr(*others)
        register = None
        for message in messages:
            if (self._number, message.addr) not in link.PLACES:
                continue
            if message.flags & I2C_M_RD:
                for index, value in enumerate(self._read(message.addr, register, message.len)):
                    message.buf[index] = bytes([value])
            else:
                self._write(message.addr, message)
                register = next(iter(message), None)


#: The other addresses that lcdctl has been told of.
_noted: set[tuple[int, int]] = set()
