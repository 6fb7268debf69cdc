"""One lcdctl process, and the pipes to it."""

from __future__ import annotations

import contextlib
import json
import logging
import os
import select
import socket
import subprocess
import threading
from typing import IO, cast

from . import _words
from ._error import Error

_LOG = logging.getLogger("lcdctl")
# After SIGTERM, lcdctl ends every wait within 2 s.
_STOP_SECONDS = 5


class Child:
    """One thread at a time talks to the process, and any thread may stop it.

    If Python is killed, lcdctl finds its standard output closed and ends by itself.
    """

    def __init__(self, argv: list[str], env: dict[str, str], cwd: str | None) -> None:
        pipe = subprocess.PIPE
        try:
            # In a session of its own, lcdctl misses the terminal's Ctrl-C, so a `finally` can still draw.
            self._process = subprocess.Popen(
                argv,
                bufsize=0,
                stdin=pipe,
                stdout=pipe,
                stderr=pipe,
                env=env,
                cwd=cwd,
                start_new_session=True,
            )
        except (OSError, ValueError) as error:
            raise Error(f"cannot run the lcdctl command, which this package needs: {error}") from error
        self._input = cast(IO[bytes], self._process.stdin)
        self._output = cast(IO[bytes], self._process.stdout)
        self._errors = cast(IO[bytes], self._process.stderr)
        self._unread = b""
        self._error = ""
        self.is_cancelled = False
        self._listener = threading.Thread(target=self._log_messages, name="lcdctl", daemon=True)
        self._listener.start()

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def ask(self, words: list[str]) -> str | Error:
        """Runs a line of `batch --json`, and returns its output or its error. Raises if there is neither."""
        unsent = memoryview(_words.encode(words))
        # A process that has ended is reported by the read.
        with contextlib.suppress(BrokenPipeError):
            while unsent:
                unsent = unsent[os.write(self._input.fileno(), unsent) :]
        line = self.read_line(None) or ""
        try:
            answer = json.loads(line)
            return str(answer.get("output", "")) if answer["ok"] else Error(answer["error"])
        except (ValueError, LookupError, TypeError):
            raise Error(f"lcdctl gave {line[:60]!r} instead of an answer") from None

    def await_ready(self, notifications: socket.socket) -> None:
        """Waits until lcdctl reports that it is ready, as it does to systemd. Raises if it ends instead."""
        poll = select.poll()
        poll.register(notifications, select.POLLIN)
        poll.register(self._output, select.POLLHUP)
        if notifications.fileno() not in dict(poll.poll()):
            raise self._failure()

    def read_line(self, timeout: float | None) -> str | None:
        """Returns None if nothing comes for `timeout` seconds."""
        poll = select.poll()
        poll.register(self._output, select.POLLIN)
        while b"\n" not in self._unread:
            if not poll.poll(None if timeout is None else timeout * 1000):
                return None
            more = self._output.read(65536)
            if not more:
                raise self._failure()
            self._unread += more
        line, _, self._unread = self._unread.partition(b"\n")
        return line.decode(errors="replace")

    def cancel(self) -> None:
        self.is_cancelled = True
        self.stop()

    def stop(self) -> None:
        self._process.terminate()
        try:
            self._process.wait(_STOP_SECONDS)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()
        if threading.current_thread() is not self._listener:
            self._listener.join(_STOP_SECONDS)

    def close(self) -> None:
        """Only for the thread that talks to the process."""
        self._input.close()
        self._output.close()
        self.stop()

    def disown(self) -> None:
        """After a fork: the process is the parent's, and must not be kept alive by our ends of its pipes."""
        self._process.returncode = 0
        for pipe in (self._input, self._output, self._errors):
            pipe.close()

    def _failure(self) -> Error:
        status = self._process.wait()
        self._listener.join(_STOP_SECONDS)
        if status < 0:
            return Error(f"lcdctl was killed by signal {-status}")
        return Error(self._error or f"lcdctl has ended, with exit status {status}")

    def _log_messages(self) -> None:
        """A line's error comes in its answer, so an error here is why the process ends."""
        with self._errors:
            for line in self._errors:
                message = line.decode(errors="replace").rstrip()
                level, _, cause = message.removeprefix("lcdctl: ").partition(": ")
                if level == "error":
                    self._error = cause
                # A usage error is followed by hints that are about the command line.
                elif message.startswith("lcdctl: ") or not self._error:
                    _LOG.warning("%s", message)
