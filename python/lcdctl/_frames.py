"""The frames that are open, and which of them a call belongs to."""

from __future__ import annotations

import contextlib
import contextvars
import inspect
import threading
from collections.abc import Iterator
from dataclasses import dataclass, field


@dataclass(eq=False)
class Frame:
    display: object
    caller: tuple[int, int]
    lines: list[list[str]] = field(default_factory=list)
    replaced_rows: list[int] = field(default_factory=list)
    is_open: bool = True


# Each asyncio task has its own copy. A task that is started inside a frame joins it until it closes.
_FRAMES: contextvars.ContextVar[tuple[Frame, ...]] = contextvars.ContextVar("lcdctl frames", default=())


@contextlib.contextmanager
def opened(display: object) -> Iterator[Frame]:
    frame = Frame(display, _caller())
    _FRAMES.set((*(other for other in _FRAMES.get() if other.is_open), frame))
    try:
        yield frame
    finally:
        frame.is_open, frame.display = False, None


def current(display: object) -> Frame | None:
    frames = [frame for frame in _FRAMES.get() if frame.display is display]
    return frames[-1] if frames and frames[-1].caller == _caller() else None


def _caller() -> tuple[int, int]:
    """The thread, and the signal handler that is running in it, whose calls are not part of an open frame.

    A handler is recognised by its argument, which is the stack frame that it interrupted.
    """
    call = inspect.currentframe()
    while call is not None and call.f_back is not None:
        code = call.f_code
        has_rest = bool(code.co_flags & inspect.CO_VARARGS)
        if code.co_argcount >= 2 or has_rest:
            names, rest, _, values = inspect.getargvalues(call)
            others = values.get(rest or "")
            arguments = [*map(values.get, names), *(others if isinstance(others, tuple) else ())]
            if any(argument is call.f_back for argument in arguments):
                return threading.get_ident(), id(call)
        call = call.f_back
    return threading.get_ident(), 0
