"""Random scripts. They keep clear of the differences that docs/reference/lcdproc.md lists, and of motion."""

import random

from servers import Size

# Not # - or |, with which LCDd's text driver draws blocks and bars.
LETTERS = 'abcXYZ019 .:%{}"'
JUNK = ["x", "-1", "+2", "0", "1.5", '""', "99999", "{a b}", '"open']
PRIORITIES = ["hidden", "background", "info", "foreground", "1", "64", "65", "200"]
MENU_OPTIONS = {
    "action": ["-menu_result close", "-text {Go on}", "-next _quit_"],
    "checkbox": ["-value on", "-allow_gray true", "-is_hidden false"],
    "ring": ["-value 1", r'-strings "a\tb"'],
    "slider": ["-value 5", "-minvalue -5", "-maxvalue 0x10", "-stepsize 2", "-mintext a", "-maxtext b"],
    "numeric": ["-value -5", "-minvalue -9", "-maxvalue 9", "-prev _close_"],
    "alpha": ["-value AB", "-minlength 2", "-password_char *", "-allow_caps false", "-allowed_extra .:"],
    "ip": ["-v6 false", "-value 10.0.0.1"],
    "menu": ["-text Inner", "-is_hidden true"],
}


class Script:
    """Ends with the screen `s` on show."""

    def __init__(self, seed: int, size: Size) -> None:
        self._random, self._size = random.Random(seed), size
        self._widgets: dict[str, str] = {}
        self.lines = ["client_set -name random", "screen_add s"]
        steps = [self._widget] * 6 + [self._frame, self._screen, self._screen, self._menu, self._other]
        for _ in range(50):
            self._random.choice(steps)()
        self.lines.append("screen_set s -priority alert")

    def _spoilt(self, start: str, words: list[str]) -> str:
        """With a word lost, added or replaced."""
        place = self._random.randrange(len(words))
        junk = self._random.choice(JUNK)
        middle = self._random.choice([[], [junk], [words[place], junk]])
        return " ".join([start, *words[:place], *middle, *words[place + 1 :]])

    def _text(self, longest: int) -> str:
        text = "".join(self._random.choices(LETTERS, k=self._random.randint(0, longest)))
        opener, closer = self._random.choice([('"', '"'), ("{", "}")])
        if text and self._random.random() < 0.2:
            return "".join(f"\\{letter}" for letter in text)
        return opener + text.replace(closer, f"\\{closer}") + closer

    def _values(self, kind: str) -> list[str]:
        pick, cols, rows = self._random.randint, self._size.cols, self._size.rows
        x, y = pick(1, cols), pick(1, rows + 1)
        right, direction = pick(x, cols), "hvm"[pick(0, 2)]
        longest = right - x + 1 if direction == "m" else 30
        choices: dict[str, list[object]] = {
            "string": [pick(0, cols), pick(0, rows + 1), self._text(cols)],
            "title": [self._text(cols - 6)],
            # LCDd's text driver may add a cell to a bar of whole cells.
            "hbar": [x, y, 5 * pick(-1, cols) + pick(1, 4)],
            "vbar": [x, pick(1, rows), 8 * pick(-1, rows) + pick(1, 7)],
            "scroller": [x, y, right, pick(y, rows + 1), direction, 0, self._text(longest)],
        }
        return [str(value) for value in choices[kind]]

    def _widget(self) -> None:
        name = self._random.choice("abcdef")
        kind = self._widgets.get(name)
        if kind is None:
            if self._random.random() < 0.1:
                self.lines += [f"widget_set s {name} 1 1 a", f"widget_del s {name}"]
            kind = self._random.choice(["string", "string", "title", "hbar", "vbar", "scroller"])
            self._widgets[name] = kind
            self.lines.append(f"widget_add s {name} {kind}")
        elif self._random.random() < 0.2:
            del self._widgets[name]
            self.lines.append(f"widget_del s {name}")
            return
        if self._random.random() < 0.3:
            self.lines.append(self._spoilt(f"widget_set s {name}", self._values(kind)))
        self.lines.append(" ".join(["widget_set s", name, *self._values(kind)]))

    def _frame(self) -> None:
        name, pick = f"f{len(self.lines)}", self._random.randint
        left, top = pick(1, 8), pick(1, self._size.rows)
        self.lines += [
            f"widget_add s {name} frame",
            f"widget_set s {name} {left} {top} {left + 7} {pick(top, self._size.rows)} 8 4 v 0",
            f"widget_add s in{name} string -in {name}",
            f"widget_set s in{name} {pick(1, 4)} {pick(1, 3)} {self._text(5)}",
        ]

    def _screen(self) -> None:
        name, pick = self._random.choice("stu"), self._random.choice
        options = [
            ["-name", self._text(9)],
            ["-priority", pick(PRIORITIES)],
            ["duration", "16"],
            ["-wid", str(self._size.cols)],
            ["-heartbeat", "off"],
            ["-backlight", pick(["on", "off", "toggle", "open", "blink", "flash"])],
            ["-cursor_x", str(self._random.randint(0, 22))],
            ["cursor_y", str(self._random.randint(0, 5))],
        ]
        words = [word for option in self._random.sample(options, pick([1, 2, 3])) for word in option]
        good, bad = " ".join([f"screen_set {name}", *words]), self._spoilt(f"screen_set {name}", words)
        self.lines.append(pick([good, good, bad, f"screen_add {name}", f"screen_del {pick('tu')}"]))

    def _menu(self) -> None:
        pick = self._random.choice
        kind = pick(list(MENU_OPTIONS))
        option = pick(MENU_OPTIONS[pick([kind, kind, kind, "slider"])])
        # Each id keeps to one menu: LCDd can crash when an item is deleted by way of another.
        item = pick([f"{{}} {kind}", f"{{}} {kind}", f"menu inner-{kind}"])
        self.lines.append(f"menu_add_item {item} {kind} Text {option}")
        self.lines.append(pick([f"menu_set_item {item} {option}", f"menu_del_item {item}"]))

    def _other(self) -> None:
        commands = ["backlight on", "output 5", "client_set -name other", "client_del_key Up", "noop x"]
        start, *words = self._random.choice([*commands, "client_add_key -shared Up F1"]).split()
        self.lines += [" ".join([start, *words]), self._spoilt(start, words)]
