"""The way to lcdctl, whose link.rs describes the messages, and the way to the real modules."""

from __future__ import annotations

import contextlib
import importlib
import os
import socket
import struct
import sys
import threading
from types import ModuleType


def _pairs(text: str) -> list[tuple[int, int]]:
    return [(int(a), int(b)) for a, b in (item.split(":") for item in text.split())]


_NAME, _places, _pins, _header = os.environ.get("_LCDCTL_RUN", ";;;").split(";")
#: The buses and addresses, and the BCM numbers, that belong to a display.
PLACES = frozenset(_pairs(_places))
PINS = frozenset(map(int, _pins.split()))
#: The BCM number at each position of the header.
HEADER = dict(_pairs(_header))

_socket: socket.socket
_asking: threading.RLock


def _connect() -> None:
    """Runs at import, since the program may give up its privileges afterwards."""
    global _socket, _asking
    _asking = threading.RLock()
    _socket = socket.socket(socket.AF_UNIX)
    _socket.settimeout(None)
    # If lcdctl has gone, the first message says so.
    with contextlib.suppress(OSError):
        _socket.connect("\0" + _NAME)


_connect()
os.register_at_fork(after_in_child=_connect)


def tell(letter: bytes, number: int, bus: int = 0, data: bytes = b"") -> None:
    message = struct.pack("<cBHB", letter, number & 0xFF, bus & 0xFFFF, len(data)) + data
    try:
        _socket.sendall(message, socket.MSG_NOSIGNAL)
    except OSError as error:
        raise OSError(error.errno, "`lcdctl run`, which stands in for the display, has gone") from None


def ask(letter: bytes, number: int, bus: int = 0, data: bytes = b"") -> int:
    with _asking:
        try:
            tell(letter, number, bus, data)
            return (_socket.recv(1) or b"\0")[0]
        except (KeyboardInterrupt, SystemExit):
            # The answer would be taken for that of the next question.
            _connect()
            raise


def import_past_stand_ins(name: str) -> ModuleType:
    path = sys.path[:]
    sys.path[:] = [entry for entry in path if not str(entry).startswith("/proc/")]
    try:
        return importlib.import_module(name)
    finally:
        sys.path[:] = path


_real: dict[str, ModuleType | str] = {}


def real(name: str) -> ModuleType | str:
    """The module that a stand-in hides, or the reason why there is none."""
    if name not in _real:
        ours = _unload(name)
        try:
            _real[name] = import_past_stand_ins(name)
        except Exception as error:  # RPi.GPIO raises RuntimeError on anything but a Pi.
            _real[name] = f"there is no real {name} to pass it to ({error})"
        finally:
            _unload(name)
            sys.modules.update(ours)
    return _real[name]


def _unload(name: str) -> dict[str, ModuleType]:
    package = name.partition(".")[0]
    return {loaded: sys.modules.pop(loaded) for loaded in {package, name} if loaded in sys.modules}
