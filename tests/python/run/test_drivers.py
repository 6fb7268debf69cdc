"""PyPI's drivers leave the same glass with `lcdctl run` as without it."""

import os
from pathlib import Path

from board import report

from programs import BACKPACK, GPIO, ProgramTest, power_on

SEED = int(os.environ.get("LCDCTL_TEST_SEED", "1"))
ROUNDS = 12
WIRINGS = {
    "RPLCD PCF8574": BACKPACK,
    "RPLCD MCP23008": ("bus=mcp23008 addr=0x20 rs=1 e=2 data=3,4,5,6 bl=7", "--i2c 0x20 --wiring mcp23008"),
    "RPLCD MCP23017": (
        "bus=mcp23017 addr=0x20 rs=9 e=10 data=11,12,13,14 bl=15",
        "--i2c 0x20 --expander mcp23017 --pins rs=9,e=10,d4=11,d5=12,d6=13,d7=14,bl=15",
    ),
    "RPLCD BCM": GPIO,
    "RPLCD BOARD": GPIO,
    "rpi_lcd": BACKPACK,
    "Adafruit_CharLCD": (GPIO[0] + " bl=4", GPIO[1] + ",bl=4"),
}


def glass():
    """What a person would see: each cell's code, or its dots if it is a glyph; the cursor; and the light."""
    found = report()
    cgram = bytes.fromhex(found["cgram"])
    rows = [bytes.fromhex(found[f"codes{row}"]) for row in range(4)]
    seen = {"light": found.get("backlight_pin"), "on": found["on"]}
    if found["on"] == "1":
        seen["rows"] = [
            [cgram[code % 8 * 8 :][:8] if code < 16 else chr(code) for code in row] for row in rows
        ]
        if "1" in (found["cursor"], found["blink"]):
            seen["cursor"] = found["cursor"], found["blink"], found["address"]
    return seen


class Drivers(ProgramTest):
    maxDiff = None

    def test_the_glass_is_the_same(self):
        for seed, (driver, (board, options)) in enumerate(WIRINGS.items(), SEED):
            with self.subTest(driver=driver, seed=seed):
                arguments = Path(__file__).with_name("random_program.py"), driver, seed
                power_on(f"{board} size=20x4")
                with self.program(None, *arguments) as step:
                    screens = [step() and glass() for _ in range(ROUNDS)]
                self.assertGreater(len({str(screen) for screen in screens}), ROUNDS // 2)

                power_on(f"{board} size=20x4")
                with self.program(f"{options} --size 20x4", *arguments) as step:
                    for screen in screens:
                        step()
                        self.soon(glass, screen)
                self.assertEqual(glass(), screens[-1])
                self.has(faults=0)
