"""Runs the `guest` package in the testbed.

The guest's clock jumps whenever it waits for a host file. So all that it needs is packed into one archive,
unpacked into its RAM and entered with chroot, from where no host file can be reached.
"""

import json
import os
import re
import subprocess
import sys
import sysconfig
import tarfile
from pathlib import Path

from table import Table

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "target/bench"
UNUSED_FOLDERS = re.compile(
    r"config-3.*|test|ensurepip|lib2to3|distutils|pydoc_data|pip|setuptools|target|\..*"
)

ENTER = """
set -e
mkdir /run/root && mount -t tmpfs root /run/root && cd /run/root
tar -xf "$1" && shift
mkdir -p dev proc sys run/lock && chmod 1777 run/lock
for folder in dev proc sys; do mount --bind /$folder $folder; done
exec env -i HOME=/root LANG=C.UTF-8 PYTHONPATH=/bench:/peers RPI_LGPIO_REVISION=c03114 /usr/sbin/chroot . "$@"
"""


def pack(binary: Path, archive: Path) -> None:
    stdlib = Path(sysconfig.get_path("stdlib"))
    peers = next(WORK.glob("venv/lib/python3*/site-packages"))
    lcdproc = Path(subprocess.check_output([ROOT / "tests/lcdproc/unpack"], text=True).strip())
    programs = {
        "/bin/lcdctl": binary,
        "/bin/hd44780-driver-peer": WORK / "release/examples/hd44780-driver-peer",
        "/lcdd/LCDd": lcdproc / "usr/sbin/LCDd",
        "/lcdd/hd44780.so": next(lcdproc.glob("usr/lib/*/lcdproc/hd44780.so")),
        "/bin/yes": Path("/usr/bin/yes"),
        "/bin/busybox": Path("/bin/busybox"),
        sys.executable: Path(sys.executable),
    }
    linked = [*programs.values(), *stdlib.glob("lib-dynload/*.so"), *peers.glob("*.so")]
    listing = subprocess.run(["ldd", *linked], capture_output=True, text=True, check=False).stdout
    libraries = set(re.findall(r"\s(/(?:usr/)?lib\S+) \(0x", listing))
    settings = [path for path in ["/etc/ld.so.cache", "/etc/localtime"] if Path(path).exists()]
    files = programs | {path: Path(path) for path in [*libraries, *settings, str(stdlib)]}
    files |= {f"/modules/{module.name}": module for module in WORK.glob("auxdisplay/*.ko")}

    def wanted(member: tarfile.TarInfo) -> tarfile.TarInfo | None:
        return None if member.isdir() and UNUSED_FOLDERS.fullmatch(Path(member.name).name) else member

    with tarfile.open(archive, "w", dereference=True) as tar:
        for name, path in (
            files | {"/bench": ROOT / "bench", "/peers": peers, "/package": ROOT / "python"}
        ).items():
            tar.add(path, name, filter=wanted)


def measure(archive: Path, parts: list[str], slower: int = 0, hours: float = 0) -> list[Table]:
    """One boot. `hours` of the guest's time are allowed for on top of the usual."""
    guest = ["sh", "-c", ENTER, "sh", str(archive), sys.executable, "-m", "guest", *parts]
    limits = {"TESTBED_SLOWER": str(slower), "TESTBED_SECONDS": str(round(1800 * (1 + hours)))}
    done = subprocess.run(
        [ROOT / "tests/testbed/testbed", *guest],
        env=os.environ | limits,
        stdout=subprocess.PIPE,
        text=True,
        check=False,
    )
    if done.returncode != 0:
        sys.exit(f"{done.stdout}bench: the testbed ended with status {done.returncode}")
    *messages, results = done.stdout.splitlines()
    for message in messages:
        print(message, file=sys.stderr)
    return [Table(**table) for table in json.loads(results)]
