"""`with lcd.frame():`, alone and from several threads."""

import asyncio
import contextlib
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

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

    def test_each_task_has_its_own_frame(self) -> None:
        lcd = self.open()

        async def draw(row: int) -> None:
            with lcd.frame():
                await asyncio.sleep(0.01 * (row + 1))
                lcd.line(row, f"task {row}")

        async def both() -> None:
            await asyncio.gather(draw(0), draw(1))
            self.assertEqual(self.rows(), ["task 0", "task 1"])
            lcd.line(0, "later")

        asyncio.run(both())
        lcd.line(1, Decimal("19.90"))
        self.assertEqual(self.rows(), ["later", "19.90"])

    def test_a_signal_handlers_farewell_is_no_part_of_an_open_frame(self) -> None:
        for arguments in ("*_", "number, frame"):
            self.command("clear")
            source = f"""
import signal, sys
signal.signal(signal.SIGTERM, lambda {arguments}: sys.exit(lcd.line(0, "Bye")))
with lcd.frame():
    lcd.line(1, "half")
    signal.raise_signal(signal.SIGTERM)
"""
            self.assertEqual(self.script(source).wait(30), 0)
            self.assertEqual(self.rows(), ["Bye", ""])

    def test_a_command_that_takes_time_holds_up_no_other_thread(self) -> None:
        lcd = self.open()
        with ThreadPoolExecutor() as pool:
            pool.submit(lcd.command, "scroll", 0, "Slow text, and too long", "--once", "--pause", "1h")
            self.await_true(lambda: self.rows()[0].startswith("Slow"))
            try:
                pool.submit(lcd.line, 1, "other").result(10)
            finally:
                lcd.close()
