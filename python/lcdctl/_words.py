"""Python's values as the words of a command."""

from __future__ import annotations

import json
import numbers
import os
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal

from ._error import Error

_SURROGATE = re.compile("[\ud800-\udfff]")
# A Decimal that would be longer than this keeps its exponent.
_MAX_DIGITS = 400


def word(value: object) -> str:
    """Text as lcdctl will have it, or a number without an exponent."""
    if isinstance(value, str):
        return _SURROGATE.sub("\ufffd", value).replace("\0", "")
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, Decimal):
        return format(value, "f") if abs(value.adjusted()) < _MAX_DIGITS else str(value)
    if isinstance(value, numbers.Real):
        return format(Decimal(repr(float(value))), "f")
    raise Error(f"expected a string or a number, not {type(value).__name__}")


def line(command: str, *arguments: object, **flags: object) -> list[str]:
    """A command in which no argument and no flag's value can be taken for a flag."""
    words = command.split()
    for name, value in flags.items():
        if value is True:
            words.append(_flag(name))
        elif value is not None and value is not False:
            words.append(f"{_flag(name)}={word(value)}")
    return [*words, "--", *map(word, arguments)]


def encode(words: list[str]) -> bytes:
    return json.dumps(words, ensure_ascii=False).encode() + b"\n"


def display_options(options: Mapping[str, object]) -> list[str]:
    words = []
    for name, value in options.items():
        if value is True:
            words.append(_flag(name))
        elif name == "input" and isinstance(value, (list, tuple)):
            words += [f"--input={_option(name, device)}" for device in value]
        elif value is not None and value is not False:
            words.append(f"{_flag(name)}={_option(name, value)}")
    return words


def _flag(name: str) -> str:
    return "--" + name.rstrip("_").replace("_", "-")


def _option(name: str, value: object) -> str:
    if isinstance(value, (str, bytes, os.PathLike)):
        return os.fsdecode(value)
    if isinstance(value, int) and name in ("i2c", "row_offsets"):
        return hex(value)
    if isinstance(value, Mapping):
        return ",".join(f"{key}={word(pin)}" for key, pin in value.items())
    if isinstance(value, Iterable):
        return ",".join(_option(name, item) for item in value)
    return word(value)
