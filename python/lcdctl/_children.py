"""The processes of one display: a batch that all threads share, and one more for each call that waits."""

from __future__ import annotations

import atexit
import contextlib
import logging
import os
import socket
import tempfile
import threading
import weakref
from collections.abc import Callable, Iterator

from ._child import Child
from ._error import Error

BATCH = ["batch", "--json"]
_CLOSED = "the display has been closed"
# A unit's readiness and watchdog are the Python program's to report.
_NOT_PASSED_ON = ("NOTIFY_SOCKET", "WATCHDOG_USEC", "WATCHDOG_PID")


class Children:
    def __init__(self, argv: list[str]) -> None:
        self._argv = argv
        # Later processes must find the same display, whatever the program changes meanwhile.
        self._env = {name: value for name, value in os.environ.items() if name not in _NOT_PASSED_ON}
        self._cwd = _working_folder()
        self._running: set[Child] = set()
        self._idle: list[Child] = []
        self._waited_for: set[Child] = set()
        # A signal handler may draw in the middle of a call. It finds no idle batch, and starts one more.
        self._turn = threading.RLock()
        self.is_closed = False
        _ALL.add(self)

    def ask(self, lines: list[list[str]]) -> list[str | Error]:
        """Runs lines in the shared batch, with no other thread's among them."""
        with self._turn:
            child = self._take_idle() or self._start(BATCH)
            try:
                answers = [child.ask(line) for line in lines]
            except BaseException:
                # After a KeyboardInterrupt, say, the batch may have half a line or frame, or owe an answer.
                self._end(child)
                raise
            self._idle.append(child)
            if self.is_closed or len(self._idle) > 1:
                self._end_one_idle()
            return answers

    @contextlib.contextmanager
    def separate(self, words: list[str]) -> Iterator[Child]:
        """A process for a call that waits. If it is cancelled, the block ends with no error."""
        child = self._start(words)
        self._waited_for.add(child)
        try:
            yield child
        except Error:
            if self.is_closed:
                raise Error(_CLOSED) from None
            if not child.is_cancelled:
                raise
        finally:
            self._waited_for.discard(child)
            self._end(child)

    def cancel_waits(self) -> None:
        for child in list(self._waited_for):
            child.cancel()

    def in_background(self, words: list[str], talk: Callable[[Child], object]) -> Child:
        """Starts a process, and once it is ready, a thread that talks to it. A later failure is logged."""

        def run() -> None:
            try:
                talk(child)
            except Error as error:
                if not (child.is_cancelled or self.is_closed):
                    logging.getLogger("lcdctl").error("%s", error)
            finally:
                self._end(child)

        with (
            tempfile.TemporaryDirectory() as folder,
            socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as ready,
        ):
            ready.bind(os.path.join(folder, "ready"))
            child = self._start(words, NOTIFY_SOCKET=ready.getsockname())
            try:
                child.await_ready(ready)
            except BaseException:
                self._end(child)
                raise
        threading.Thread(target=run, name="lcdctl", daemon=True).start()
        return child

    def close(self) -> None:
        self.is_closed = True
        self._end_one_idle()
        for child in list(self._running):
            child.stop()

    def disown(self) -> None:
        for child in self._running:
            child.disown()
        self._running, self._idle, self._waited_for, self._turn = set(), [], set(), threading.RLock()

    def _start(self, words: list[str], **variables: str) -> Child:
        if not self.is_closed:
            # A folder that we are in need not be one that we may enter.
            cwd = None if self._cwd == _working_folder() else self._cwd
            child = Child([*self._argv, *words], {**self._env, **variables}, cwd)
            self._running.add(child)
            if not self.is_closed:
                return child
            self._end(child)
        raise Error(_CLOSED)

    def _take_idle(self) -> Child | None:
        try:
            child = self._idle.pop()
        except IndexError:
            return None
        if child.is_alive():
            return child
        self._end(child)
        return None

    def _end_one_idle(self) -> None:
        if child := self._take_idle():
            self._end(child)

    def _end(self, child: Child) -> None:
        child.close()
        self._running.discard(child)


def _working_folder() -> str | None:
    try:
        return os.getcwd()
    except OSError:
        return None


_ALL: weakref.WeakSet[Children] = weakref.WeakSet()


def _close_all() -> None:
    for children in list(_ALL):
        children.close()


def _disown_all() -> None:
    for children in list(_ALL):
        children.disown()


atexit.register(_close_all)
os.register_at_fork(after_in_child=_disown_all)
