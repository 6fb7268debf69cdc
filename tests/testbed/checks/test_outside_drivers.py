"""Drivers that were written for the real modules."""

from dfrgblcdpy import DFRRGBLCDPY  # type: ignore[import-not-found]
from lcd_st7032 import ST7032  # type: ignore[import-not-found]

from board import BoardTest, wire


class OutsideDrivers(BoardTest):
    def test_dfrgblcdpy_shows_text_and_colour(self) -> None:
        # The SGM31323 is never quite dark, and has 192 steps.
        lamps = [("pca9633", 0x60, 0), ("sgm31323", 0x30, 1), ("sn3193", 0x6B, 0), ("dfrobot", 0x2D, 0)]
        for lamp, address, blue in lamps:
            with self.subTest(lamp):
                wire(f"bus=aip31068 chip=slow lamp={lamp} lamp_addr={address}")
                lcd = DFRRGBLCDPY(rgb_addr=address)
                lcd.print_out("Hello")
                lcd.set_cursor(2, 1)
                lcd.print_out("world")
                lcd.set_RGB(255, 128, 0)
                self.has(row0="Hello", row1="  world", red=255, green=128, blue=blue, faults=0)

    def test_lcd_st7032_shows_text(self) -> None:
        for controller in ["st7032", "st7036"]:
            with self.subTest(controller):
                wire(f"bus={controller} chip=slow")
                lcd = ST7032()
                lcd.write("Hello")
                lcd.setCursor(1, 2)
                lcd.write("world")
                self.has(row0="Hello", row1="  world", contrast=24, glass_mv=3960, faults=0)
                lcd.setcontrast(0)
                self.has(row0="", legible=0)
