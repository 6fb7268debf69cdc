"""`with lcd.frame():`, alone and from several threads."""

import contextlib
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import lcdctl

from simulated import DisplayTest


class Frames(DisplayTest):
    def test_a_frame_shows_at_its_end(self) -> None:
        lcd = self.open()
        lcd.show("old")
        with lcd.frame():
            lcd.clear()
            lcd.line(1, "new")
            self.assertEqual(self.rows(), ["old", ""])
        self.assertEqual(self.rows(), ["", "new"])

    def test_an_exception_shows_nothing(self) -> None:
        lcd = self.open()
        with self.assertRaises(KeyError), lcd.frame():
            lcd.line(0, "lost")
            raise KeyError
        lcd.line(1, "next")
        self.assertEqual(self.rows(), ["", "next"])

    def test_a_wrong_call_shows_nothing(self) -> None:
        lcd = self.open()
        cases: list[tuple[Callable[[], object], str]] = [
            (lambda: lcd.line(5, "x"), "^the frame was not shown: (?!line).*row 5"),
            (lambda: lcd.bar(0, 101), "101"),
            (lambda: lcd.backlight(True, duration=1), "cannot be in a frame"),
            (lambda: lcd.notify("x"), "notify cannot be in a frame"),
            (lcd.view, "view cannot be in a frame"),
            (lambda: [lcd.clear() for _ in range(1000)], "at most 1000"),  # type: ignore[func-returns-value]
        ]
        for call, cause in cases:
            with self.assertRaisesRegex(lcdctl.Error, cause), lcd.frame():
                lcd.line(0, "lost")
                call()
            lcd.line(1, "next")
            self.assertEqual(self.rows(), ["", "next"])

    def test_an_inner_frame_is_part_of_the_outer(self) -> None:
        lcd = self.open()
        with lcd.frame():
            with lcd.frame():
                lcd.print("a")
            with contextlib.suppress(KeyError), lcd.frame():
                lcd.print("lost")
                raise KeyError
            lcd.print("b")
            self.assertEqual(self.rows(), ["", ""])
        self.assertEqual(self.rows(), ["ab", ""])

    def test_an_open_frame_neither_takes_nor_delays_another_threads_calls(self) -> None:
        lcd = self.open()
        with ThreadPoolExecutor() as pool, lcd.frame():
            lcd.line(0, "framed")
            pool.submit(lcd.line, 1, "other").result(30)
            self.assertEqual(self.rows(), ["", "other"])
        self.assertEqual(self.rows(), ["framed", "other"])

    def test_threads_see_only_whole_frames_and_their_own_errors(self) -> None:
        lcd = self.open()

        def work(number: int) -> None:
            with lcd.frame():
                lcd.line(0, number)
                lcd.line(1, number)
            self.assertEqual(*lcd.view()["lines"])
            with self.assertRaisesRegex(lcdctl.Error, rf"row {number}\b"):
                lcd.line(number, "x")

        with ThreadPoolExecutor(8) as pool:
            list(pool.map(work, range(2, 202)))
        self.assertEqual(len(self.processes()), 1)
