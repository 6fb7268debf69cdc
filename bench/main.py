"""Measures lcdctl and prints Markdown tables. Exits with 1 if a target is missed or lcdctl faults."""

import argparse
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import host
import testbed
from table import Table

PARTS = ["speed", "slower", "sharing", "status", "lcdproc", "run", "keys", "size", "pipe"]
# Below this, pages would have to turn faster than `status` allows.
LEAST_SOAK_HOURS = 0.6


def measure(binary: Path, parts: list[str], soak_hours: float | None) -> Iterator[Table]:
    archive = binary.with_name("guest.tar")
    if soak_hours or set(parts) - {"size", "pipe"}:
        testbed.pack(binary, archive)
    # One boot serves all the parts at full speed; the slow processor's table belongs after the first.
    full_speed = [part for part in ["speed", "sharing", "status", "lcdproc", "run", "keys"] if part in parts]
    tables = testbed.measure(archive, full_speed) if full_speed else []
    if "speed" in parts:
        yield tables.pop(0)
    if "slower" in parts:
        yield from testbed.measure(archive, ["slower"], slower=3)
    yield from tables
    if "size" in parts:
        yield host.size(binary)
    if "pipe" in parts:
        yield host.pipes(binary)
    if soak_hours:
        yield from testbed.measure(archive, [f"soak={soak_hours}"], hours=soak_hours)


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)} (default: all)")
    parser.add_argument(
        "--soak",
        type=float,
        metavar="HOURS",
        help="show a day's status pages in this much of the guest's time; 24 is their real pace",
    )
    parser.add_argument("--binary", type=Path, required=True, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"no part is called {min(unknown)}; choose from {', '.join(PARTS)}")
    if arguments.soak is not None and not LEAST_SOAK_HOURS <= arguments.soak <= 24:
        parser.error(f"--soak takes {LEAST_SOAK_HOURS} to 24 hours")
    if not arguments.binary.is_file():
        parser.error(f"there is no binary at {arguments.binary}; check LCDCTL_BINARY")

    failures = []
    with tempfile.TemporaryDirectory(dir=testbed.WORK) as folder:
        # A copy, so that a rebuild meanwhile does not mix two programs' figures.
        binary = Path(shutil.copy(arguments.binary, Path(folder, "lcdctl")))
        for table in measure(binary, arguments.parts or ([] if arguments.soak else PARTS), arguments.soak):
            print(table.markdown(), flush=True)
            failures += table.failures
    for failure in failures:
        print(f"bench: {failure}", file=sys.stderr)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
