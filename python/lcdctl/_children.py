"""The processes of one display: a batch that all threads share, and one more for each call that waits."""

from __future__ import annotations

import atexit
import contextlib
import os
import threading
import weakref
from collections.abc import Iterator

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
        child = self._start(words)
        try:
            yield child
        except Error:
            if self.is_closed:
                raise Error(_CLOSED) from None
            raise
        finally:
            self._end(child)

    def close(self) -> None:
        self.is_closed = True
        self._end_one_idle()
        for child in list(self._running):
            child.stop()

    def disown(self) -> None:
        for child in self._running:
            child.disown()
        self._running, self._idle, self._turn = set(), [], threading.RLock()

    def _start(self, words: list[str]) -> Child:
        if not self.is_closed:
            # A folder that we are in need not be one that we may enter.
            cwd = None if self._cwd == _working_folder() else self._cwd
            child = Child([*self._argv, *words], self._env, cwd)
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
