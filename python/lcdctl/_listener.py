"""The callbacks of `on_key`, and the one `lcdctl keys` that feeds them."""

from __future__ import annotations

import inspect
import logging
import sys
import threading
from collections.abc import Callable
from dataclasses import dataclass

from ._child import Child
from ._children import Children
from ._error import Error

KeyCallback = Callable[[str], object]
_KEYS = ("up", "down", "left", "right", "enter", "escape")


@dataclass(eq=False)
class _Handler:
    keys: frozenset[str]
    call: KeyCallback


class Listener:
    def __init__(self, children: Children) -> None:
        self._children = children
        self._handlers: list[_Handler] = []
        self._child: Child | None = None
        self._keys: frozenset[str] = frozenset()
        self.display: object = None
        self._lock = threading.RLock()

    def add(self, callback: KeyCallback, key: str | None) -> Callable[[], None]:
        """Returns the function that removes the callback."""
        if key is not None and key not in _KEYS:
            raise Error(f"{key!r} is not a key: use {', '.join(_KEYS)}")
        handler = _Handler(frozenset(_KEYS if key is None else [key]), _in_callers_loop(callback))
        self._change(lambda handlers: [*handlers, handler])
        return lambda: self._change(lambda handlers: [other for other in handlers if other is not handler])

    def _change(self, change: Callable[[list[_Handler]], list[_Handler]]) -> None:
        """Takes only the keys with a callback. The new process starts first, so that no press is lost."""
        with self._lock:
            handlers = change(self._handlers)
            keys = frozenset(key for handler in handlers for key in handler.keys)
            old, before, self._handlers = self._child, self._handlers, handlers
            if keys == self._keys and old is not None and old.is_alive():
                return
            try:
                words = ["keys", "--only", ",".join(sorted(keys))]
                is_needed = keys and not (self._children.is_closed and len(handlers) < len(before))
                self._child = self._children.in_background(words, self._deliver) if is_needed else None
            except BaseException:
                self._handlers = before
                raise
            self._keys = keys
            if old is not None:
                old.cancel()

    def _deliver(self, child: Child) -> None:
        while key := child.read_line(None):
            for handler in self._handlers:
                try:
                    if key in handler.keys:
                        handler.call(key)
                except (Exception, SystemExit):
                    if not self._children.is_closed:
                        logging.getLogger("lcdctl").exception("a callback for the key %s failed", key)


def _in_callers_loop(callback: KeyCallback) -> KeyCallback:
    """If asyncio's loop is running in this thread, the callback runs there, and may be a coroutine."""
    try:
        # Importing asyncio is slow on a Pi Zero, and without it there can be no loop.
        asyncio = sys.modules["asyncio"]
        loop = asyncio.get_running_loop()
    except (KeyError, RuntimeError):
        if inspect.iscoroutinefunction(callback):
            raise Error("an async callback needs a running loop: call on_key from a coroutine") from None
        return callback

    async def run(key: str) -> None:
        try:
            if inspect.isawaitable(result := callback(key)):
                await result
        except Exception:
            logging.getLogger("lcdctl").exception("a callback for the key %s failed", key)

    return lambda key: asyncio.run_coroutine_threadsafe(run(key), loop)
