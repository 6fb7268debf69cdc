"""The measurements that need no testbed."""

import os
import subprocess
import tempfile
import time
from pathlib import Path

from process import Usage, peak_resident_kb
from table import Table

MAX_BYTES = 6_000_000
TEXTS = {
    "ASCII": "The quick brown fox jumps over the lazy dog, 0123456789 times.\n",
    "Non-ASCII": "Привет, мир! Zażółć gęślą jaźń. Καλημέρα 21°C ガス cafe\u0301 █\n",
}
# Ten times the input may take this much more; the rest is allowance for a noisy host.
MAX_TIME_RATIO = 15
# Address randomisation alone moves the RSS by half of this.
MAX_GROWTH_KB = 1000


def size(binary: Path) -> Table:
    with tempfile.NamedTemporaryFile() as stripped:
        subprocess.run(["strip", "-o", stripped.name, binary], check=True)
        length = Path(stripped.name).stat().st_size
    table = Table("Size", ["File", "Bytes", "Target"])
    table.add(
        ["The stripped binary", f"{length:,}", f"under {MAX_BYTES:,}"], {"too large": length >= MAX_BYTES}
    )
    return table


def pipes(binary: Path) -> Table:
    header = ["Input", "Time", "Processor time", "MB a second", "Peak RSS"]
    table = Table("Piping into `print`, on the host's simulator", header)
    for name, text in TEXTS.items():
        results = {megabytes: pipe(binary, text, megabytes) for megabytes in [10, 100]}
        _, least_cpu, least_kb, _ = results[10]
        for megabytes, (seconds, cpu, peak_kb, right) in results.items():
            table.add(
                [
                    f"{name}, {megabytes} MB",
                    f"{seconds:.2f} s",
                    f"{cpu:.2f} s",
                    f"{megabytes / seconds:.1f}",
                    f"{peak_kb / 1000:.2f} MB",
                ],
                {
                    "not linear": cpu > MAX_TIME_RATIO * least_cpu,
                    "growing": peak_kb > least_kb + MAX_GROWTH_KB,
                    "wrong text": not right,
                },
            )
    return table


def pipe(binary: Path, text: str, megabytes: int) -> tuple[float, float, int, bool]:
    """Seconds, processor seconds, peak memory, and whether the last line arrived."""
    megabyte = text.encode() * (1_000_000 // len(text.encode()))
    environment = {name: value for name, value in os.environ.items() if not name.startswith("LCDCTL_")}
    with tempfile.TemporaryDirectory() as state:
        lcdctl = [str(binary), "--sim", "--quiet", "--config", os.devnull, "--state-dir", state]
        usage, start = Usage(), time.monotonic()
        with subprocess.Popen([*lcdctl, "print"], stdin=subprocess.PIPE, env=environment) as process:
            assert process.stdin
            for _ in range(megabytes):
                process.stdin.write(megabyte)
            peak_kb = peak_resident_kb(process.pid)
            process.stdin.write(b"The end")
        seconds, cpu = time.monotonic() - start, usage.cpu_seconds()
        shown = subprocess.check_output([*lcdctl, "view", "--plain"], env=environment, text=True)
    return seconds, cpu, peak_kb, process.returncode == 0 and shown.splitlines()[-1].rstrip() == "The end"
