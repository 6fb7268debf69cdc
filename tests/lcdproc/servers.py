"""lcdctl and LCDd on loopback, and ways to talk to them."""

import os
import socket
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

DEBIAN = Path(os.environ["LCDPROC_ROOT"])
HOST = "127.0.0.1"
# Only there to end a test that has failed.
PATIENCE_SECONDS = int(os.environ.get("LCDPROC_PATIENCE", "30"))
EVENTS = ("listen", "ignore", "key", "menuevent")
LCDD_CONFIG = """
[server]
DriverPath="{drivers}/"
Driver=text
Bind={host}
Port={port}
ReportLevel=0
ReportToSyslog=no
ServerScreen=no
Heartbeat=off
[text]
Size={size}
"""


@dataclass(frozen=True)
class Size:
    cols: int
    rows: int

    def __str__(self) -> str:
        return f"{self.cols}x{self.rows}"


SIZES = [Size(16, 2), Size(20, 4)]


def wait_for(look: Callable[[], str], holds: Callable[[str], object]) -> str:
    give_up = time.monotonic() + PATIENCE_SECONDS
    while not holds(seen := look()):
        if time.monotonic() > give_up:
            raise AssertionError(f"gave up waiting, with\n{seen}")
        time.sleep(0.02)
    return seen


@contextmanager
def reserved_port() -> Iterator[int]:
    """Bound but not listening, so that a server can have it and the kernel gives it to nobody else."""
    with socket.socket() as holder:
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        holder.bind((HOST, 0))
        yield holder.getsockname()[1]


def connect(port: int) -> socket.socket:
    give_up = time.monotonic() + PATIENCE_SECONDS
    while time.monotonic() < give_up:
        with suppress(ConnectionRefusedError):
            return socket.create_connection((HOST, port), PATIENCE_SECONDS)
        time.sleep(0.02)
    raise AssertionError(f"nothing listens on port {port}")


@contextmanager
def running(*command: str | Path, output: int | None = None) -> Iterator[subprocess.Popen[bytes]]:
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output) as process:
        try:
            yield process
        finally:
            process.kill()


class Lcdctl:
    def __init__(self, size: Size, folder: Path, port: int) -> None:
        self.size, self.folder, self.port = size, folder, port
        options = ["--sim", "--size", str(size), "--config", os.devnull, "--state-dir", str(folder / "state")]
        self.command = [os.environ["LCDCTL_BINARY"], *options]

    def run(self, *arguments: str) -> str:
        return subprocess.check_output([*self.command, *arguments], encoding="utf-8")

    def screen(self) -> str:
        return self.run("view", "--plain").removesuffix("\n")

    def save_picture(self, name: str) -> None:
        folder = DEBIAN.with_name("pictures")
        folder.mkdir(exist_ok=True)
        self.run("view", "--png", str(folder / f"{self.size}-{name}.png"))


@contextmanager
def lcdctl(size: Size) -> Iterator[Lcdctl]:
    with tempfile.TemporaryDirectory() as folder, reserved_port() as port:
        server = Lcdctl(size, Path(folder), port)
        with running(*server.command, "--quiet", "status", "--listen", f"{HOST}:{server.port}") as process:
            connect(server.port).close()
            yield server
            assert process.poll() is None, f"lcdctl ended with status {process.returncode}"


class Lcdd:
    def __init__(self, port: int) -> None:
        self.port, self._screen = port, ""

    def screen(self) -> str:
        return self._screen

    def watch(self, process: subprocess.Popen[bytes]) -> None:
        """The text driver prints every frame, in a box."""
        assert process.stdout
        rows = []
        with suppress(ValueError):
            for line in process.stdout:
                if line.startswith(b"|"):
                    rows.append(line[1:-2].decode("latin-1"))
                elif rows:
                    self._screen, rows = "\n".join(rows), []


@contextmanager
def lcdd(size: Size) -> Iterator[Lcdd]:
    with tempfile.NamedTemporaryFile("w") as config, reserved_port() as port:
        server, drivers = Lcdd(port), next(DEBIAN.glob("usr/lib/*/lcdproc"))
        config.write(LCDD_CONFIG.format(drivers=drivers, host=HOST, port=port, size=size))
        config.flush()
        command = ["stdbuf", "-oL", str(DEBIAN / "usr/sbin/LCDd"), "-f", "-c", config.name]
        with running(*command, output=subprocess.PIPE) as process:
            threading.Thread(target=server.watch, args=[process], daemon=True).start()
            yield server


class Client:
    def __init__(self, port: int) -> None:
        self._socket = connect(port)
        self._lines = self._socket.makefile("r", encoding="latin-1", newline="\n")

    def close(self) -> None:
        self._lines.close()
        self._socket.close()

    def send(self, *lines: str) -> None:
        self._socket.sendall("".join(f"{line}\n" for line in lines).encode("latin-1"))

    def line(self) -> str:
        line = self._lines.readline()
        assert line, "the server closed the connection"
        return line.removesuffix("\n")

    def replies(self, commands: Sequence[str]) -> list[list[str]]:
        """For each command. A `hello` after each marks the end of its replies."""
        replies = []
        # LCDd loses what does not fit in its buffer.
        for start in range(0, len(commands), 40):
            batch = commands[start : start + 40]
            self.send(*(f"{command}\nhello" for command in batch))
            for _ in batch:
                lines = []
                while not (line := self.line()).startswith("connect "):
                    lines.append(line)
                replies.append([line for line in lines if not line.startswith(EVENTS)])
        return replies


class Tap:
    """Stands between one client and a server, and keeps what each says."""

    def __init__(self, port: int) -> None:
        self._listener = socket.create_server((HOST, 0))
        self.port = int(self._listener.getsockname()[1])
        self._said, self._heard = bytearray(), bytearray()
        threading.Thread(target=self._serve, args=[port], daemon=True).start()

    def commands(self) -> list[str]:
        return self._said.decode("latin-1").split("\n")[:-1]

    def heard(self) -> str:
        return self._heard.decode("latin-1")

    def _serve(self, port: int) -> None:
        with self._listener, self._listener.accept()[0] as client, connect(port) as server:
            threading.Thread(target=self._copy, args=[server, client, self._heard], daemon=True).start()
            self._copy(client, server, self._said)

    @staticmethod
    def _copy(source: socket.socket, sink: socket.socket, record: bytearray) -> None:
        with suppress(OSError):
            while data := source.recv(4096):
                record += data
                sink.sendall(data)
        with suppress(OSError):
            sink.shutdown(socket.SHUT_RDWR)
