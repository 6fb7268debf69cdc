"""The front panel: questions, key callbacks, scrolling and cancelling."""

import asyncio
import queue
from concurrent.futures import ThreadPoolExecutor

import lcdctl

from simulated import DisplayTest


class Panel(DisplayTest):
    def test_ask_returns_a_number_or_text(self) -> None:
        lcd = self.open()
        cases = [
            (lambda: lcd.ask("Q", number=(5, 30), step=0.5, default=21), "up enter", 21.5),
            (lambda: lcd.ask("Q", number=(-3, 3), default=0), "enter", 0),
            (lambda: lcd.ask("Q", digits=True, hidden=True), "0 7 enter", "07"),
            (lambda: lcd.ask("Q"), "enter", ""),
            (lambda: lcd.ask("Q", default="--x"), "escape", None),
            (lambda: lcd.menu(["a", "b", "c"], title="Q", default="c", index=True), "down enter", 0),
        ]
        with ThreadPoolExecutor() as pool:
            for ask, keys, expected in cases:
                answer = pool.submit(ask)
                self.await_true(lambda: self.rows()[0] == "Q")
                lcd.press(*keys.split())
                self.assertEqual(repr(answer.result(30)), repr(expected))
        with self.assertRaisesRegex(lcdctl.Error, "Use 5 to 30"):
            lcd.ask(number=(5, 30), default=31)

    def test_callbacks_lose_no_press_and_leave_other_keys_alone(self) -> None:
        lcd, below = self.open(), self.open()
        heard, enters, passed = (queue.SimpleQueue[str]() for _ in range(3))
        below.on_key(passed.put)
        lcd.on_key(enters.put, "enter")
        lcd.press("up", "enter")
        self.assertEqual((passed.get(timeout=30), enters.get(timeout=30)), ("up", "enter"))

        with self.assertLogs("lcdctl", "ERROR"):
            stop_failing = lcd.on_key(lambda key: {"": 0}[key], "down")
            stop = lcd.on_key(heard.put)
            keys = ["up", "down", "enter", "left"] * 25
            for key in keys:
                lcd.press(key)
            self.assertEqual([heard.get(timeout=30) for _ in keys], keys)
        stop()
        stop_failing()
        lcd.press("down")
        self.assertEqual((passed.get(timeout=30), enters.qsize(), heard.qsize()), ("down", 25, 0))
        with self.assertRaisesRegex(lcdctl.Error, "not a key"):
            lcd.on_key(heard.put, "top")

    def test_asyncio_gets_keys_and_can_cancel_a_question(self) -> None:
        lcd = self.open()

        async def main() -> None:
            keys: asyncio.Queue[str] = asyncio.Queue()
            lcd.on_key(keys.put)
            lcd.press("up")
            self.assertEqual(await asyncio.wait_for(keys.get(), 30), "up")
            question = asyncio.create_task(asyncio.to_thread(lcd.menu, ["Wait"]))
            await asyncio.to_thread(self.await_true, lambda: self.rows()[0] == ">Wait")
            lcd.cancel()
            self.assertIsNone(await asyncio.wait_for(question, 30))
            self.assertEqual(self.rows(), ["", ""])
            lcd.press("down")
            self.assertEqual(await asyncio.wait_for(keys.get(), 30), "down")

        asyncio.run(main())

    def test_text_scrolls_until_its_row_is_replaced(self) -> None:
        lcd = self.open()
        lcd.scroll(1, "A long title that has to move along", speed="10ms", pause=0)
        self.await_true(lambda: self.rows()[1].startswith("that"))
        lcd.line(1, f"{lcd.glyph(2, 'heart')} {lcd.cols}x{lcd.rows}")
        self.await_true(lambda: len(self.processes()) == 1)
        self.assertEqual(self.rows(), ["", "② 16x2"])
        lcd.scroll(0, "A long title that has to move along", speed="10ms", pause=0)
        with self.assertRaises(KeyError), lcd.frame():
            lcd.line(0, "never shown")
            raise KeyError
        self.await_true(lambda: self.rows()[0].startswith("that"))
        lcd.print("still", clear=True)
        self.await_true(lambda: len(self.processes()) == 1)
        self.assertEqual(self.rows(), ["still", ""])
        with self.assertRaisesRegex(lcdctl.Error, "row 2"):
            lcd.scroll(2, "nowhere")
