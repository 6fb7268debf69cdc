"""For each line of input, makes some random calls to one of PyPI's drivers. Usage: DRIVER SEED"""

import os
import random
import sys
import time

WORDS = ["a", "Hello", "21.5", "0123456789ABCDEFGHIJKLM", "\0\1", "two\r\nrows"]
SWITCH = [True, False]
name, seed = sys.argv[1:]
rng = random.Random(int(seed))
pick = rng.choice


def glyph():
    return rng.randrange(2), [rng.randrange(32) for _ in range(8)]


def rplcd(lcd, has_light):
    def set_to(attribute, choices):
        return lambda: setattr(lcd, attribute, pick(choices))

    lcd.create_char(0, glyph()[1])
    lcd.create_char(1, glyph()[1])
    return [
        *[lambda: lcd.write_string(pick(WORDS))] * 5,
        lcd.clear,
        lcd.home,
        lambda: lcd.create_char(*glyph()),
        lambda: lcd.shift_display(rng.randint(-5, 5)),
        set_to("cursor_pos", [(row, col) for row in range(4) for col in range(20)]),
        set_to("cursor_mode", ["hide", "line", "blink"]),
        set_to("display_enabled", [True, True, False]),
        set_to("write_shift_mode", ["cursor", "cursor", "display"]),
        *[set_to("backlight_enabled", SWITCH)] * has_light,
    ]


def rplcd_on_i2c(expander, address, **more):
    from RPLCD.i2c import CharLCD

    return rplcd(CharLCD(expander, address, charmap="A00", **more), True)


def rplcd_on_gpio(mode, rs, e, *data):
    from RPi import GPIO
    from RPLCD.gpio import CharLCD

    return rplcd(CharLCD(getattr(GPIO, mode), pin_rs=rs, pin_e=e, pins_data=data, charmap="A00"), False)


def rpi_lcd():
    from rpi_lcd import LCD

    lcd = LCD(width=20, rows=4)
    return [
        *[lambda: lcd.text(pick(WORDS[:4]), rng.randint(1, 3), pick(["left", "center", "right"]))] * 4,
        lcd.clear,
        lambda: lcd.backlight(pick(SWITCH)),
    ]


def adafruit():
    is_direct = "_LCDCTL_RUN" not in os.environ
    if is_direct:
        # By itself, it does not take the testbed for a Pi.
        from Adafruit_GPIO import Platform

        Platform.platform_detect, Platform.pi_revision = lambda: Platform.RASPBERRY_PI, lambda: 2
    from Adafruit_CharLCD import Adafruit_CharLCD

    if is_direct:
        # It also leaves out the waits of the reset, which the model insists on.
        Adafruit_CharLCD._delay_microseconds = lambda *_: time.sleep(0.005)
    lcd = Adafruit_CharLCD(25, 24, 23, 17, 18, 22, 20, 4, backlight=4, invert_polarity=False)

    def create_char():
        lcd.create_char(*glyph())
        lcd.set_cursor(rng.randrange(20), rng.randrange(4))

    for slot in range(8):
        lcd.create_char(slot, glyph()[1])
    lcd.home()
    switches = [lcd.show_cursor, lcd.blink, lcd.autoscroll, lcd.set_backlight]
    return [
        *[lambda: lcd.message(pick(WORDS))] * 6,
        *[lcd.clear, lcd.move_left, lcd.move_right, lcd.set_left_to_right, lcd.set_right_to_left],
        create_char,
        *[lambda switch=switch: switch(pick(SWITCH)) for switch in switches],
    ]


calls = {
    "RPLCD PCF8574": lambda: rplcd_on_i2c("PCF8574", 0x27),
    "RPLCD MCP23008": lambda: rplcd_on_i2c("MCP23008", 0x20),
    "RPLCD MCP23017": lambda: rplcd_on_i2c("MCP23017", 0x20, expander_params={"gpio_bank": "B"}),
    "RPLCD BCM": lambda: rplcd_on_gpio("BCM", 25, 24, 23, 17, 18, 22),
    "RPLCD BOARD": lambda: rplcd_on_gpio("BOARD", 22, 18, 16, 11, 12, 15),
    "rpi_lcd": rpi_lcd,
    "Adafruit_CharLCD": adafruit,
}[name]()
for _ in sys.stdin:
    for _ in range(6):
        pick(calls)()
    print("done")
