"""Each method, its text and its failures."""

from __future__ import annotations

import json
import os
import shlex
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import lcdctl

from simulated import DisplayTest


class Methods(DisplayTest):
    def test_each_does_what_its_command_does(self) -> None:
        lcd = self.open()
        cases: list[tuple[Callable[[], object], str]] = [
            (lambda: lcd.print("x" * 20, at=(0, 3), wrap=False), f"print {'x' * 20} --at 0,3 --no-wrap"),
            (lambda: lcd.print(r"\{heart}", clear=True, escapes=True), r"print -e '\{heart}' --clear"),
            (lambda: lcd.line(1, -1.234, align="center"), "line 1 -1.234 --align center"),
            (lambda: lcd.show("one two three four", wrap=True), "show 'one two three four' --wrap"),
            (lambda: lcd.show("a", 7, align="right"), "show a 7 --align right"),
            (lcd.clear, "clear"),
            (lambda: lcd.cursor(1, 4), "cursor 1 4"),
            (lambda: lcd.bar(0, 100 / 3, label="--clear"), "bar 0 33.33 --label=--clear"),
            (lambda: lcd.bar(0, 1e-9), "bar 0 0"),
            (lambda: lcd.spark(1, [-1, 2.125, 9], min=-2, max=9), "spark 1 -1 2.125 9 --min -2 --max 9"),
            (lambda: lcd.big("-3.5", align="left"), "big -3.5 --align left"),
            (lambda: lcd.glyph(0, "bell"), "glyph set 0 bell"),
            (lambda: lcd.glyph(1, [0, 10, 31, 31, 14, 4, 0, 0]), "glyph set 1 0 0xa 0x1f 0x1f 0xe 4 0 0"),
            (lambda: lcd.glyph(2, [".#.#."] * 8), "glyph set 2" + " 0x0a" * 8),
            (lambda: lcd.glyph(3, None), "glyph free 3"),
            (lambda: lcd.backlight(False), "backlight off"),
            (lambda: lcd.backlight(40), "backlight 40%"),
            (lambda: lcd.backlight((255, 0, 0)), "backlight red"),
            (lambda: lcd.command("display", "--blink", "on"), "display --blink on"),
        ]

        def result(act: Callable[[], object]) -> tuple[object, ...]:
            for line in ["init", "backlight white", "backlight 100%", "print before", "glyph set 3 heart"]:
                lcd.command(*line.split())
            act()
            return lcd.view(), lcd.command("glyph", "list")

        untouched = result(lambda: None)
        for method, line in cases:
            with self.subTest(line):
                expected = result(lambda line=line: self.command(*shlex.split(line)))  # type: ignore[misc]
                self.assertNotEqual(expected, untouched)
                self.assertEqual(result(method), expected)

    def test_view_and_contrast(self) -> None:
        lcd = self.open()
        lcd.print("hi")
        self.assertEqual(lcd.view(), json.loads(self.command("view", "--json").stdout))
        with self.assertRaisesRegex(lcdctl.Error, "contrast"):
            self.open(size="8x2").contrast(101)

    def test_a_timed_backlight_switches_back(self) -> None:
        lcd = self.open()
        lcd.backlight(True, duration=0.05)
        self.await_true(lambda: not lcd.view()["backlight"]["on"])

    def test_set(self) -> None:
        self.open().set("door", "--for {x}", duration="1h")
        self.command("status", "--once", "{value:door}")
        self.assertEqual(self.rows()[0], "--for {x}")

    def test_options_take_python_values(self) -> None:
        lcd = self.open(size="20x4", row_offsets=[0, 64, 20, 84], refresh=2.5, quiet=False, rom=None)
        self.assertEqual((lcd.view()["cols"], lcd.view()["rows"]), (20, 4))

    def test_any_string_is_only_text(self) -> None:
        lcd = self.open()
        for text, shown in [
            ("a\nclear\n", "a clear"),
            ("a\r\nb\0c", "a bc"),
            ("--size=8x1", "--size=8x1"),
            ("--", "--"),
            ("-h", "-h"),
            ("# '\" $(x)", "# '\" $(x)"),
            (r"\n\0", r"\n\0"),
            ("\0\1é\ud800b", "é?b"),
            ("\x1b[2Jx", "x"),
            ("", ""),
            ("y" * 300_000, "y" * 16),
        ]:
            with self.subTest(text[:20]):
                lcd.show("old", "stays")
                lcd.line(0, text)
                self.assertEqual(self.rows(), [shown, "stays"])
        lcd.print("\f\x1b[2J\x1b\x1b[0m[H", at=(0, 0))
        self.assertEqual(self.rows(), ["[H" + "y" * 14, "stays"])
        lcd.print("OK\x1b(B\x1bc\x1b\f[H\x9b2J\x1b]0;title\a!", at=(0, 0))
        self.assertEqual(self.rows(), ["OK!" + "y" * 13, "stays"])

    def test_a_failure_raises_and_the_display_goes_on(self) -> None:
        lcd = self.open()
        cases: list[tuple[Callable[[], object], str]] = [
            (lambda: lcd.line(2, "x"), "row 2"),
            (lambda: lcd.line(0, "x" * 3_000_000), "longer than 1 MiB"),
            (lambda: lcd.bar(0, float("nan")), "not a number"),
            (lambda: lcd.show(["a"]), "not list"),  # type: ignore[arg-type]
            (lambda: lcd.command("begin"), "lcd.frame"),
            (lambda: lcd.menu([]), "needs an ITEM"),
            (lambda: lcd.menu("ab"), "list of items"),
            (lambda: next(lcd.keys(timeout=-1)), "timeout"),
            (lambda: self.open(size="99x9"), "99x9"),
            (lambda: self.open(colour="red"), "--colour"),
            (lambda: self.open(version=True), "instead of an answer"),
            (lambda: self.open(sim=False, wiring="adafruit", gpiochip=self.state / "absent"), "absent"),
            (lambda: lcdctl.Display(program=self.state / "absent"), "cannot run the lcdctl command"),
        ]
        for number, (call, cause) in enumerate(cases):
            with self.subTest(cause):
                self.assertRaisesRegex(lcdctl.Error, cause, call)
                lcd.line(0, number)
                self.assertEqual(self.rows(), [str(number), ""])

    def test_warnings_are_logged(self) -> None:
        with self.assertLogs("lcdctl") as logs, self.open() as lcd:
            lcd.show("a", "b", "c")
        self.assertIn("3 lines do not fit", logs.output[0])

    def test_other_threads_draw_under_a_notification(self) -> None:
        with ThreadPoolExecutor() as pool, self.open() as lcd:
            lcd.notify("brief", duration=0.01)
            notice = pool.submit(lcd.notify, "--light", duration="1h")
            self.await_true(lambda: self.rows()[0] == "--light")
            lcd.line(0, "under")
            self.assertEqual(self.rows()[0], "--light")
        self.assertRaisesRegex(lcdctl.Error, "has been closed", notice.result)
        self.assertEqual(self.rows()[0], "under")

    def test_a_menu_returns_the_item_as_it_was_given(self) -> None:
        items = ["--title", "a\nb\0\udc80", ""]
        with ThreadPoolExecutor() as pool, self.open() as lcd:
            self.assertIsNone(lcd.menu(items, timeout=0.01))
            for keys, chosen in zip(["enter", "down enter", "up enter", "escape"], [*items, None]):
                menu = pool.submit(lcd.menu, items, title="-e")
                self.await_true(lambda: self.rows()[0] == "-e")
                lcd.press(*keys.split())
                self.assertEqual(menu.result(30), chosen)

    def test_keys_end_at_a_count_a_timeout_or_the_close(self) -> None:
        with ThreadPoolExecutor() as pool, self.open() as lcd:
            counted = pool.submit(lambda: list(lcd.keys(count=2)))
            self.await_listener()
            lcd.press("up", "enter", "down")
            self.assertEqual(counted.result(30), ["up", "enter"])
            self.assertEqual(list(lcd.keys(timeout=0.05)), [])
            self.assertEqual(len(self.processes()), 1)
            keys = lcd.keys()
            first = pool.submit(next, keys)
            self.await_listener()
            lcd.press("left")
            self.assertEqual(first.result(30), "left")
            endless = pool.submit(lambda: list(keys))
        self.assertEqual(endless.result(), [])

    def test_a_relative_path_outlasts_a_change_of_folder(self) -> None:
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.state.parent)
        (self.state.parent / "mine.toml").write_text("")
        lcd = self.open(config="mine.toml")
        os.chdir("/")
        self.assertIsNone(lcd.menu(["a"], timeout=0.01))
