"""Under `lcdctl run`, the display shows only what was written, and no other chip gets the display's bytes."""

import subprocess
import sys

from board import report, tell

from programs import BACKPACK, GPIO, ProgramTest, power_on

COUNTER = """
import sys, time
from RPLCD.i2c import CharLCD
lcd = CharLCD("PCF8574", 0x27, cols=16, rows=2)
for number in range(500):
    lcd.cursor_pos = 0, 0
    lcd.write_string("Weight " + ("199.9", "200.0")[number % 2])
    time.sleep(0.03)
"""

FIRST_ADDRESS = """
import re, subprocess, sys
from pasted import Backpack
table = subprocess.check_output(["/usr/sbin/i2cdetect", "-y", "1"]).decode()
Backpack(int(re.findall("[0-9a-z]{2}(?!:)", table)[0], 16)).line(0, "first")
"""

PLATE = """
import sys
import Adafruit_CharLCD as LCD
lcd = LCD.Adafruit_CharLCDPlate()
lcd.message("Press")
input()
print("ready")
while not lcd.is_pressed(LCD.DOWN):
    lcd._delay_microseconds(10000)
lcd.message("ed")
"""

BLINKA = """
import busio
from adafruit_blinka.microcontroller.generic_linux.i2c import I2C
from adafruit_character_lcd.character_lcd_i2c import Character_LCD_I2C
class Bus(busio.I2C):
    def init(self, *_):
        self._i2c = I2C(1)
Character_LCD_I2C(Bus(None, None), 16, 2).message = "Blinka"
"""

SMBUS2 = """
from smbus2 import *
from smbus2.smbus2 import SMBus, I2C_M_RD
from pasted import Backpack
lcd = Backpack()
lcd.bus = SMBus(1)
lcd.line(0, f"{I2cFunc.I2C:d} {I2C_M_RD}")
"""

PLATE_BOARD = "bus=mcp23017 addr=0x20 rs=15 rw=14 e=13 data=12,11,10,9 bl=6"


def start(options, program):
    command = ["/run/lcdctl", *options.split(), "--", sys.executable, "-B", "-c", program]
    return subprocess.Popen(command, cwd="/run", stderr=subprocess.PIPE, text=True)


class Trust(ProgramTest):
    def test_rplcds_counter_is_never_torn(self):
        for board, options in BACKPACK, GPIO:
            with self.subTest(options):
                power_on(board)
                with start(f"{options} --trace --refresh off run", COUNTER) as process:
                    trace = process.stderr.read()
                # A frame changes all four digits, so the digits that were sent spell out what was shown.
                digits = "".join(
                    line[-2] for line in trace.splitlines() if line[-2:-1].isdigit() and "Write" in line
                )
                shown = [digits[at : at + 4] for at in range(0, len(digits), 4)]
                self.assertEqual(set(shown), {"1999", "2000"})
                self.assertGreater(len(shown), 450)
                self.has(row0="Weight 200.0", faults=0)

    def test_the_other_ways_to_the_bus_lead_to_the_display(self):
        cases = (FIRST_ADDRESS, "", "first"), (SMBUS2, "", "1 1"), (BLINKA, "--as mcp23008", "Blinka")
        for board, options in BACKPACK, GPIO:
            for program, wiring, text in cases:
                with self.subTest(options, text=text):
                    power_on(f"{board} other=0x76")
                    with start(f"{options} run {wiring}", program) as process:
                        self.assertEqual(process.stderr.read(), "")
                    self.has(row0=text, other_writes=0, faults=0)

    def test_the_plates_library_shows_its_text_and_gets_its_buttons(self):
        power_on(PLATE_BOARD)
        with self.program("--wiring adafruit-plate", "-c", PLATE) as step:
            step()
            self.soon_has(row0="Press")
            self.soon(lambda: tell("press down") or report()["row0"], "Pressed")
        self.has(faults=0)

    def test_a_short_programs_screen_outlasts_a_lost_byte(self):
        power_on(BACKPACK[0])
        tell("nack 30")
        with start(f"{BACKPACK[1]} run", "from pasted import *; Backpack().line(0, 'Hello')") as process:
            self.assertIn("the display is back", process.stderr.read())
        self.has(row0="Hello")
