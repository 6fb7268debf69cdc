"""Answers the program's `i2cdetect` with a bus that has only the display on it.

Drivers take the first address that they find, so any other chip on the list could be sent their text.
"""

from __future__ import annotations

import base64
import functools
import os
import re
import shlex
import subprocess
from typing import Any

_FLAGS, _ADDRESS = r"(?: +-[yaqr]+)*", r" +(0x[0-9a-fA-F]+|\d+)"
#: What may come before a command, such as `LANG=C`, `sudo -n` or `timeout 2`.
_PREFIX = r"(?:\w+=\S* +|(?:[\w/]*/)?(?:sudo|env|timeout|nice|command|exec)(?: +[-\d]\S*)* +)*"
_SCAN = rf"{_PREFIX}(?:[\w/.-]*/)?i2cdetect{_FLAGS} +(\d+)(?:{_ADDRESS}{_ADDRESS})?{_FLAGS}"
#: A scan at the start of a shell's command, and not in another command's text.
_IN_SHELL = re.compile(r"""((?:^|[;|&(`\n]|sh -c ["']) *)""" + _SCAN + r"""(?= *(?:$|[;|&)`\n<>"']|\d>))""")


def _table(address: int) -> str:
    cells = ["   " if at < 8 or at > 0x77 else f"{at:02x} " if at == address else "-- " for at in range(128)]
    rows = [f"{start:02x}: " + "".join(cells[start : start + 16]) for start in range(0, 128, 16)]
    return "\n".join(["   " + "".join(f"{column:3x}" for column in range(16)), *rows, ""])


def install(displays: dict[int, int]) -> None:
    """`displays` has the display's address on each bus. A scan of another bus or range is left alone."""

    def answer(scan: re.Match[str]) -> str:
        before, bus, *ends = scan.groups()
        address = displays.get(int(bus))
        first, last = (int(end, 16 if "x" in end else 10) for end in ends) if ends[0] else (0, 0x7F)
        if address is None or not first <= address <= last:
            return scan.group()
        # This needs no quotes, so it also works inside the quotes of `sh -c`.
        return f"{before}echo {base64.b64encode(_table(address).encode()).decode()} | base64 -d"

    def in_shell(command: Any) -> Any:
        return _IN_SHELL.sub(answer, command) if isinstance(command, str) else command

    def in_words(words: list[Any]) -> list[Any]:
        if len(words) > 2 and words[1] == "-c" and str(words[0]).endswith("sh"):
            return [*words[:2], in_shell(words[2]), *words[3:]]
        line = " ".join(shlex.quote(str(word)) for word in words)
        is_scan = re.fullmatch(_SCAN, line) and in_shell(line) != line
        return ["/bin/sh", "-c", in_shell(line)] if is_scan else words

    start, system = subprocess.Popen.__init__, os.system

    @functools.wraps(start)
    def popen(self: Any, args: Any, *more: Any, **keywords: Any) -> None:
        is_list = isinstance(args, (list, tuple))
        if keywords.get("shell"):
            args = [*map(in_shell, args[:1]), *args[1:]] if is_list else in_shell(args)
        elif is_list:
            args = in_words(list(args))
        start(self, args, *more, **keywords)

    setattr(subprocess.Popen, "__init__", popen)  # noqa: B010
    os.system = lambda command: system(in_shell(command))
