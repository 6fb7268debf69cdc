"""The commands, as methods."""

from __future__ import annotations

import contextlib
import itertools
import json
import os
import re
import weakref
from collections.abc import Callable, Generator, Iterable, Iterator
from decimal import Decimal
from typing import Literal, TypedDict, Union, cast, overload

from . import _frames, _words
from ._child import Child
from ._children import BATCH, Children
from ._error import Error
from ._listener import KeyCallback, Listener

Align = Literal["left", "center", "right"]
Text = Union[str, float, Decimal]
# Seconds, or as the command takes it: "250ms".
Duration = Union[float, str]

# `print` obeys sequences that erase or move. With a "?" they become private ones, which it drops.
_OBEYED_SEQUENCE = re.compile(r"\x1b\[|\x9b|\x1b(?=c)")
# These commands take time, so they must not hold up the batch that all threads share.
_WAITING = ("ask", "menu", "notify", "scroll", "sleep", "status")
# The command shows this character, and the seven after it, as the glyph slots.
_FIRST_SLOT = 0xFDD0
# The longest wait that poll takes is 24 days.
_LONGEST_KEY_WAIT = 24 * 86400


class Cursor(TypedDict):
    row: int | None
    col: int | None
    underline: bool
    blink: bool


class Backlight(TypedDict):
    on: bool
    percent: int
    colour: str


class _AnyView(TypedDict):
    cols: int
    rows: int
    lines: list[str]
    codes: list[list[int]]
    on: bool
    cursor: Cursor
    backlight: Backlight


class View(_AnyView, total=False):
    """What `lcdctl view --json` prints."""

    contrast: int


class Display:
    """A display, shared with other programs and safe to use from several threads.

    The keywords are the command's display options, such as `size="20x4"`, `i2c=0x27` or `sim=True`.
    `program` names the command, if it is not on PATH. Rows and columns count from 0,
    and the attributes `rows` and `cols` give the display's size.
    """

    def __init__(self, *, program: str | os.PathLike[str] = "lcdctl", **options: object) -> None:
        self._children = Children([os.fspath(program), *_words.display_options(options)])
        weakref.finalize(self, self._children.close).atexit = False
        self._listener = Listener(self._children)
        self._scrolls: dict[int, Child] = {}
        try:
            view = self.view()
        except BaseException:
            self.close()
            raise
        self.rows, self.cols = view["rows"], view["cols"]

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """End the display's processes, and any menu or notification of theirs. The screen stays."""
        self._children.close()

    def cancel(self) -> None:
        """End every call that is waiting, in any thread. Each returns as if its time were up."""
        self._children.cancel_waits()

    @contextlib.contextmanager
    def frame(self) -> Iterator[None]:
        """Show this thread's or task's changes together, at the block's end. After an error, show none."""
        with _frames.opened(self) as frame:
            yield
        if outer := _frames.current(self):
            outer.lines += frame.lines
            outer.replaced_rows += frame.replaced_rows
            return
        self._stop_scrolls(frame.replaced_rows)
        for answer in self._children.ask([["begin"], *frame.lines, ["end"]]):
            if isinstance(answer, Error):
                # The batch's line numbers mean nothing to the program.
                raise Error(re.sub(r"^(the frame was not shown: )line \d+: ", r"\1", str(answer)))

    def print(
        self,
        text: Text,
        *,
        at: tuple[int, int] | None = None,
        clear: bool = False,
        wrap: bool = True,
        escapes: bool = False,
    ) -> None:
        """Write at the cursor, or at (row, column), wrapping and scrolling like a terminal."""
        place = None if at is None else ",".join(map(_words.word, at))
        text = _OBEYED_SEQUENCE.sub("\x1b[?", _words.word(text).replace("\f", ""))
        line = _words.line("print", text, at=place, clear=clear, no_wrap=not wrap, escapes=escapes)
        self._draw(line, self._scrolls if clear else ())

    def line(self, row: int, text: Text, *, align: Align = "left", escapes: bool = False) -> None:
        """Replace one row. Text that is too long is cut."""
        self._draw(_words.line("line", row, text, align=align, escapes=escapes), [row])

    def show(self, *lines: Text, align: Align = "left", wrap: bool = False, escapes: bool = False) -> None:
        """Replace the screen, one line to a row."""
        self._draw(_words.line("show", *lines, align=align, wrap=wrap, escapes=escapes), self._scrolls)

    def clear(self) -> None:
        """Empty the screen, and send the cursor to the top left."""
        self._draw(["clear"], self._scrolls)

    def cursor(self, row: int, col: int) -> None:
        """Move the cursor."""
        self._draw(_words.line("cursor", row, col))

    def bar(self, row: int, percent: float, *, label: str | None = None) -> None:
        """Fill a row with a bar, from 0 to 100."""
        self._draw(_words.line("bar", row, percent, label=label), [row])

    def spark(
        self,
        row: int,
        values: Iterable[float],
        *,
        min: float | None = None,
        max: float | None = None,
        label: str | None = None,
    ) -> None:
        """Fill a row with a column for each of the last values that fit."""
        self._draw(_words.line("spark", row, *values, min=min, max=max, label=label), [row])

    def big(self, text: Text, *, align: Align = "center") -> None:
        """Replace the screen with digits as tall as the panel."""
        self._draw(_words.line("big", text, align=align), self._scrolls)

    def scroll(
        self,
        row: int,
        text: Text,
        *,
        speed: Duration | None = None,
        pause: Duration | None = None,
        once: bool = False,
    ) -> None:
        """Scroll text on a row until that row is replaced. With `once`, wait while it scrolls once."""
        line = _words.line("scroll", row, text, speed=speed, pause=pause, once=once)
        self._refuse_in_frame(line)
        self.line(row, text)
        if once:
            self._wait(line)
        else:
            self._scrolls[row] = self._children.in_background(BATCH, lambda child: _output(child.ask(line)))

    def glyph(self, slot: int, shape: str | Iterable[int | str] | None) -> str:
        """Define a slot (0-7) by an icon's name or its rows, and return text that shows it. None frees it."""
        if shape is None:
            self._draw(_words.line("glyph free", slot))
            return ""
        self._draw(_words.line("glyph set", slot, *([shape] if isinstance(shape, str) else shape)))
        return chr(_FIRST_SLOT + int(slot) % 8)

    def backlight(
        self, state: bool | int | str | tuple[int, int, int], *, duration: Duration | None = None
    ) -> None:
        """Switch, dim (to a percentage) or colour the light. After `duration` it switches the other way."""
        if isinstance(state, bool):
            state = "on" if state else "off"
        elif isinstance(state, (tuple, list)):
            state = ",".join(map(_words.word, state))
        elif not isinstance(state, str):
            state = f"{_words.word(state)}%"
        self._draw(_words.line("backlight", state, for_=duration))

    def contrast(self, percent: int | None) -> None:
        """Set the contrast of an ST7032 or ST7036. None is the default."""
        self._draw(_words.line("contrast", "default" if percent is None else f"{_words.word(percent)}%"))

    def set(self, name: str, value: Text, *, duration: Duration | None = None) -> None:
        """Set {value:NAME} for the status pages. An empty value clears it."""
        self._ask(_words.line("set", name, value, for_=duration))

    def view(self) -> View:
        """What the display shows now."""
        return cast(View, json.loads(self._ask(["view", "--json"])))

    def press(self, *keys: str) -> None:
        """Send keys to whatever listens, as buttons would."""
        self._ask(_words.line("press", *keys))

    def notify(
        self,
        *lines: Text,
        duration: Duration = 5,
        light: bool = False,
        flash: bool = False,
        align: Align = "left",
        wrap: bool = False,
        escapes: bool = False,
    ) -> None:
        """Cover the screen, and return when the time is up. Other threads go on drawing underneath."""
        flags = {"for_": duration, "light": light, "flash": flash, "align": align, "wrap": wrap}
        self._wait(_words.line("notify", *lines, **flags, escapes=escapes))

    @overload
    def menu(
        self,
        items: Iterable[str],
        *,
        title: str | None = None,
        timeout: Duration | None = None,
        default: str | None = None,
        index: Literal[False] = False,
    ) -> str | None: ...

    @overload
    def menu(
        self,
        items: Iterable[str],
        *,
        title: str | None = None,
        timeout: Duration | None = None,
        default: str | None = None,
        index: Literal[True],
    ) -> int | None: ...

    def menu(
        self,
        items: Iterable[str],
        *,
        title: str | None = None,
        timeout: Duration | None = None,
        default: str | None = None,
        index: bool = False,
    ) -> str | int | None:
        """Return the item that is chosen, or with `index` its position. None means that none was."""
        if isinstance(items, str):
            raise Error("a menu takes a list of items, not one string")
        given = list(items)
        printed = self._wait(
            _words.line("menu", *given, title=title, timeout=timeout, default=default, index=index)
        )
        if index:
            return int(printed) if printed else None
        return next((item for item in given if f"{_words.word(item)}\n" == printed), None)

    @overload
    def ask(
        self,
        title: str = "",
        *,
        number: tuple[float, float],
        step: float | None = None,
        default: float | None = None,
        timeout: Duration | None = None,
    ) -> float | None: ...

    @overload
    def ask(
        self,
        title: str = "",
        *,
        digits: bool = False,
        hidden: bool = False,
        default: str | None = None,
        timeout: Duration | None = None,
    ) -> str | None: ...

    def ask(
        self,
        title: str = "",
        *,
        number: tuple[float, float] | None = None,
        step: float | None = None,
        digits: bool = False,
        hidden: bool = False,
        default: Text | None = None,
        timeout: Duration | None = None,
    ) -> str | float | None:
        """Return the text that is entered, or a number from `number=(low, high)`. None means no answer."""
        span = None if number is None else "..".join(map(_words.word, number))
        flags = {"number": span, "step": step, "digits": digits, "hidden": hidden, "default": default}
        printed = self._wait(_words.line("ask", title, **flags, timeout=timeout))
        if not printed or number is None:
            return printed[:-1] if printed else None
        return float(printed) if "." in printed else int(printed)

    def on_key(self, callback: KeyCallback, key: str | None = None) -> Callable[[], None]:
        """Call back with the name of each key, or of one key. Returns the function that stops this.

        The callback runs in asyncio's loop if this is called from there, and otherwise in a thread.
        """
        # Referring to the display keeps it open, even if the program keeps no reference of its own.
        self._listener.display = self
        return self._listener.add(callback, key)

    def keys(self, *, count: int | None = None, timeout: float | None = None) -> Generator[str, None, None]:
        """Yield each key that is pressed, until there have been `count`, or none for `timeout` seconds."""
        self._refuse_in_frame(["keys"])
        if count is not None and count < 0:
            raise Error("the count of keys cannot be negative")
        if timeout is not None and not 0 <= timeout <= _LONGEST_KEY_WAIT:
            raise Error("the timeout is in seconds, from 0 to 24 days")
        with self._children.separate(["keys"]) as child:
            try:
                yield from itertools.islice(iter(lambda: child.read_line(timeout) or "", ""), count)
            except Error:
                if not self._children.is_closed:
                    raise

    def command(self, *words: Text) -> str:
        """Run any line of a batch, and return what it prints. Put "--" before text that is not your own."""
        line = [_words.word(word) for word in words]
        if line[:1] in (["begin"], ["end"]):
            raise Error("for a frame, use `with lcd.frame():`")
        flags = itertools.takewhile(lambda word: word != "--", line)
        waits = (line and line[0] in _WAITING) or any(word.partition("=")[0] == "--page" for word in flags)
        return self._wait(line) if waits else self._draw(line)

    def _draw(self, line: list[str], replaced_rows: Iterable[int] = ()) -> str:
        frame = _frames.current(self)
        if frame is None:
            self._stop_scrolls(replaced_rows)
            return self._ask(line)
        frame.lines.append(line)
        frame.replaced_rows += replaced_rows
        return ""

    def _stop_scrolls(self, rows: Iterable[int]) -> None:
        for row in list(rows):
            if scroll := self._scrolls.pop(row, None):
                scroll.cancel()

    def _ask(self, line: list[str]) -> str:
        self._refuse_in_frame(line)
        return _output(self._children.ask([line])[0])

    def _wait(self, line: list[str]) -> str:
        """A line that takes its time gets a batch of its own."""
        self._refuse_in_frame(line)
        with self._children.separate(BATCH) as child:
            return _output(child.ask(line))
        return ""

    def _refuse_in_frame(self, line: list[str]) -> None:
        if _frames.current(self):
            raise Error(f"{line[0]} cannot be in a frame")


def _output(answer: str | Error) -> str:
    if isinstance(answer, Error):
        raise answer
    return answer
