"""Runs the parts named in the arguments, and prints their tables as JSON on the last line."""

import json
import sys
from dataclasses import asdict

from guest import budget, keys, lcdproc, pasted, sharing, soak, speed
from table import Table


def measure(part: str) -> Table:
    match part.split("="):
        case ["speed"]:
            return speed.beside_peers()
        case ["slower"]:
            return speed.on_slow_processor()
        case ["sharing"]:
            return sharing.measure()
        case ["status"]:
            return budget.measure()
        case ["lcdproc"]:
            return lcdproc.measure()
        case ["run"]:
            return pasted.measure()
        case ["keys"]:
            return keys.measure()
        case ["soak", hours]:
            return soak.measure(float(hours))
    raise ValueError(f"unknown part {part}")


print(json.dumps([asdict(measure(part)) for part in sys.argv[1:]]))
