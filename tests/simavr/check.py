"""Replays the recordings, as they are and spoilt, and judges simavr's state. Usage: check.py REPLAY FILE"""

import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from recording import DATA, RS, E, Pins, load

# What the commands in `guest` ask for.
TEXT = {"row 0": b"Hello, simavr!  ", "row 1": b"0123456789abcdef"}
GLYPH = TEXT | {"row 0": b"Glyph \x05".ljust(16), "glyph": bytes.fromhex("01 02 04 08 10 15 0a 1f")}
REPAIRED = GLYPH | {"row 1": b"Repaired".ljust(16)}
CHANGED = GLYPH | {"row 1": b"Changed".ljust(16)}
MODES = {"two_lines", "on", "increment"}

# Where simavr keeps them. Its CGRAM starts at 0x40, and the glyph is in slot 5.
ADDRESSES = {"row 0": 0x00, "row 1": 0x40, "glyph": 0x40 + 5 * 8}
# Longer than any instruction, so that what is injected never finds the model busy, or leaves it so.
REST_NS = 5_000_000


def faults(wanted: dict[str, bytes], *parts: Pins) -> dict[str, object]:
    """Replays the parts in turn into a new display, and returns whatever is then wrong."""
    lines, now = [], 0
    for part in parts:
        offset = now + REST_NS - part[0][0]
        lines += [f"{ns + offset} {port}\n" for ns, port in part]
        now = part[-1][0] + offset
    output = subprocess.check_output(sys.argv[1], input="".join(lines), text=True)
    state = json.loads(output.splitlines()[-1])
    ram = bytes.fromhex(state["ram"])
    found: dict[str, object] = {}
    for name, codes in wanted.items():
        if (held := ram[ADDRESSES[name] :][: len(codes)]) != codes:
            found[name] = held
    if (modes := {name for name, is_set in state["modes"].items() if is_set}) != MODES:
        found["modes"] = sorted(modes)
    if state["while_busy"]:
        found["busy"] = state["while_busy"]
    return found


def pulses(*ports: int) -> Pins:
    return [(index * REST_NS, port) for index, port in enumerate(p | e for p in ports for e in (0, E, 0))]


def junk() -> Pins:
    """Overwrites both rows and the glyph; then sets a decrement, a blinking cursor, off, and one line."""
    sent: list[tuple[int, int]] = []
    for address, count in ((0x80, 16), (0xC0, 16), (0x40 + 5 * 8, 8)):
        sent += [(0, address)] + [(RS, ord("#"))] * count
    sent += [(0, 0x05), (0, 0x0B), (0, 0x24)]
    return pulses(*(rs | half & DATA for rs, byte in sent for half in (byte, byte << 4)))


def data_rises(pins: Pins) -> list[int]:
    return [i for i in range(1, len(pins)) if pins[i][1] & ~pins[i - 1][1] & E and pins[i][1] & RS]


def swap_nibbles(pins: Pins) -> Pins:
    """Swaps the halves of each data byte."""
    spoilt, rises = pins.copy(), data_rises(pins)
    for high, low in zip(rises[::2], rises[1::2], strict=True):
        for to, source in ((high, low), (low, high)):
            spoilt[to] = pins[to][0], pins[to][1] & ~DATA | pins[source][1] & DATA
    return spoilt


def drop_pulse(pins: Pins) -> Pins:
    """Leaves out the first pulse of data."""
    rise = data_rises(pins)[0]
    fall = next(i for i in range(rise, len(pins)) if not pins[i][1] & E)
    return pins[:rise] + pins[fall:]


def cases(runs: dict[str, Pins], bus: str) -> Iterator[tuple[str, dict[str, object], set[str]]]:
    """Yields each case's name, its faults, and those that it must have: if none, it may have none."""
    text, glyph, use, repair, change = (
        runs[f"{bus}/{n}"] for n in ("text", "glyph", "use", "repair", "change")
    )
    before = text, glyph, use
    yield "text", faults(TEXT, text), set()
    yield "a glyph", faults(GLYPH, *before), set()
    yield "a change without a repair", faults(CHANGED, *before, repair, change), set()
    yield "a repair of junk", faults(REPAIRED, *before, junk(), repair), set()
    yield "a repair of junk and 8-bit mode", faults(REPAIRED, *before, junk(), pulses(0x30, 0), repair), set()
    strays = {f"after {n:x}": faults(REPAIRED, *before, junk(), pulses(n << 4), repair) for n in range(16)}
    yield "a repair of junk and each stray nibble", {n: found for n, found in strays.items() if found}, set()

    # Five times is enough for any wait below 185 µs, since the model is busy for 37.
    yield "five times faster is caught", faults(TEXT, [(ns // 5, port) for ns, port in text]), {"busy"}
    yield "swapped nibbles are caught", faults(GLYPH, text, glyph, swap_nibbles(use)), set(GLYPH)
    yield "a dropped pulse is caught", faults(TEXT, drop_pulse(text)), {"row 0"}
    yield (
        "junk with no repair is caught",
        faults(CHANGED, *before, repair, junk(), change),
        {*CHANGED, "modes"},
    )
    yield (
        "a stray pulse with no repair is caught",
        faults(CHANGED, *before, repair, pulses(0), change),
        {"row 1"},
    )


def main() -> int:
    runs = load(Path(sys.argv[2]))
    results = []
    for bus in ("gpio", "pcf8574"):
        for name, found, expected in cases(runs, bus):
            ok = expected <= found.keys() if expected else not found
            results.append(ok)
            if ok:
                print(f"ok    {bus}: {name}" + (f" ({', '.join(found)})" if found else ""))
            else:
                print(f"FAIL  {bus}: {name}\n        expected {sorted(expected)}, found {found}")
    print(f"{sum(results)} passed, {results.count(False)} failed")
    return int(not all(results))


if __name__ == "__main__":
    sys.exit(main())
