"""Sends messages to lcdctl, as its link.rs describes, and loads the real modules."""

from __future__ import annotations

import contextlib
import importlib
import os
import re
import select
import socket
import struct
import sys
from types import ModuleType

import _lcdctl_i2cdetect


def _pairs(text: str) -> list[tuple[int, int]]:
    return [(int(a), int(b)) for a, b in (item.split(":") for item in text.split())]


_path, _places, _pins, _header, _detected = os.environ.get("_LCDCTL_RUN", ";;;;").split(";")
#: The buses and addresses, and the BCM numbers, that belong to a display.
PLACES = frozenset(_pairs(_places))
PINS = frozenset(map(int, _pins.split()))
#: The BCM number at each position of the header.
HEADER = dict(_pairs(_header))

_lcdctl_i2cdetect.install(dict(_pairs(_detected)))

# The pipe is opened now, since the program may give up its privileges later. Forked children share it.
# If lcdctl has exited, the first message reports that.
_pipe = -1
with contextlib.suppress(OSError):
    _pipe = os.open(_path, os.O_WRONLY)


def tell(letter: bytes, number: int, bus: int = 0, data: bytes = b"") -> None:
    try:
        os.write(_pipe, struct.pack("<cBHB", letter, number & 0xFF, bus & 0xFFFF, len(data)) + data)
    except OSError as error:
        if error.errno is None:  # A signal handler raised it.
            raise
        raise OSError(error.errno, "`lcdctl run`, which stands in for the display, has exited") from None


def ask(letter: bytes, number: int, bus: int = 0, data: bytes = b"") -> int:
    """Each question has its own socket, so that an interrupted one leaves no answer for the next."""
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as answers:
        answers.bind("")
        waiting = select.poll()
        waiting.register(answers, select.POLLIN)
        # Asking again is harmless, and fails if lcdctl has exited.
        while True:
            tell(letter, number, bus, answers.getsockname()[1:] + data)
            if waiting.poll(1000):
                return answers.recv(1)[0]


def import_past_stand_ins(name: str) -> ModuleType:
    ours = [(index, entry) for index, entry in enumerate(sys.path) if str(entry).startswith("/proc/")]
    sys.path[:] = [entry for entry in sys.path if not str(entry).startswith("/proc/")]
    try:
        return importlib.import_module(name)
    finally:
        for index, entry in ours:
            sys.path.insert(index, entry)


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
    loaded = [other for other in list(sys.modules) if other.partition(".")[0] == package]
    return {other: sys.modules.pop(other) for other in loaded}


def is_import_optional() -> bool:
    """Whether the import that is running is inside a `try` that catches its failure.

    Such a program has a fallback for a missing module, and must get it. Any other would only crash.
    """
    import ast
    import inspect

    for caller in inspect.stack()[2:]:
        with contextlib.suppress(OSError, SyntaxError, ValueError), open(caller.filename, "rb") as source:
            for node in ast.walk(ast.parse(source.read())):
                if isinstance(node, ast.Try) and node.handlers:
                    caught = " ".join(ast.dump(it.type) if it.type else "'Exception'" for it in node.handlers)
                    is_inside = node.lineno <= caller.lineno < node.handlers[0].lineno
                    if is_inside and re.search("'(ImportError|ModuleNotFoundError|Exception)'", caught):
                        return True
        # A `try` further out than the function that imports is about something else.
        if caller.function != "<module>" and "importlib" not in caller.filename:
            break
    return False
