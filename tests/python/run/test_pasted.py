"""One program, written for a backpack at 0x27, on other displays and beside its own chips and buttons."""

import time

from board import report, tell

from programs import BACKPACK, GPIO, ProgramTest, power_on

CLOCK = """
import sys, time
from pasted import Backpack
lcd = Backpack()
for line in sys.stdin:
    lcd.clear()
    lcd.line(0, line.strip())
    lcd.line(1, "21\\xdfC")
    print("done")
"""

WITH_SENSOR_AND_BUTTON = """
import sys, threading
import RPi.GPIO as GPIO, smbus2
from pasted import Backpack
lcd = Backpack()
GPIO.setmode(GPIO.BOARD)
GPIO.setup(29, GPIO.IN, pull_up_down=GPIO.PUD_UP)
pressed = threading.Event()
GPIO.add_event_detect(29, GPIO.FALLING, callback=lambda _: pressed.set())
for line in sys.stdin:
    lcd.bus.write_byte_data(0x48, 1, 2)
    with smbus2.SMBus(1) as bus:
        bus.i2c_rdwr(smbus2.i2c_msg.write(0x48, [3]))
        bus.read_byte(0x48)
    if line.strip():
        pressed.wait(30)
    lcd.line(0, f"Level {GPIO.input(29)} edge {int(pressed.is_set())}")
    lcd.backlight(False)
    print("done")
GPIO.cleanup()
"""


class Pasted(ProgramTest):
    def test_any_display_beside_a_second_chip_and_a_button(self):
        for board, options in BACKPACK, GPIO, ("bus=aip31068", "--wiring grove"):
            with self.subTest(options):
                power_on(f"{board} other=0x48")
                with self.program(options, "-c", WITH_SENSOR_AND_BUTTON) as step:
                    step()
                    self.soon_has(row0="Level 1 edge 0")
                    tell("hold 5")
                    step("wait")
                    self.soon_has(row0="Level 0 edge 1")
                    tell("release 5")
                self.has(row0="Level 0 edge 1", other_writes=4, faults=0)

    def test_only_the_change_is_sent(self):
        power_on(BACKPACK[0])
        with self.program(BACKPACK[1] + " --refresh off", "-c", CLOCK) as step:
            step("12:00")
            self.soon_has(row0="12:00")
            time.sleep(1)
            for minute in range(1, 6):
                tell("zero")
                step(f"12:0{minute}")
                self.soon_has(row0=f"12:0{minute}")
                time.sleep(1)
                self.has(clears=0, blanks=0, data_writes=1, faults=0)
                self.assertLessEqual(int(report()["i2c_bytes"]), 21)

    def test_it_is_repaired_and_goes_on_while_unplugged(self):
        power_on(BACKPACK[0])
        with self.program(BACKPACK[1] + " --refresh 1s --quiet", "-c", CLOCK) as step:
            step("one")
            self.soon_has(row0="one")
            tell("scramble")
            self.soon_has(row0="one", codes1="3231df43" + "20" * 12)
            tell("unplug")
            for number in range(5):
                step(number)
                time.sleep(5)
            tell("plug")
            self.soon_has(row0="4")
            self.has(faults=0)
            tell("unplug")
            step("last")
