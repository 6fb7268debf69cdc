#!/usr/bin/env python3
"""A thermostat, whose target Enter changes. Its argument is a probe's file, such as /sys/.../temperature."""

import signal
import sys
import time
from pathlib import Path

import lcdctl
from RPi import GPIO  # type: ignore[import-untyped, import-not-found, unused-ignore]

RELAY, target, heating = 26, 21.0, False


def change_target(_key: str) -> None:
    global target
    target = lcd.ask("Target °C", number=(5, 30), step=0.5, default=target, timeout=20) or target


lcd = lcdctl.Display()
flame = lcd.glyph(0, [4, 4, 10, 10, 17, 21, 14, 0])
lcd.on_key(change_target, "enter")
signal.signal(signal.SIGTERM, lambda *_: sys.exit())
GPIO.setmode(GPIO.BCM)
GPIO.setup(RELAY, GPIO.OUT)
try:
    while True:
        try:
            now = int(Path(sys.argv[1]).read_text()) / 1000
            heating, reading = now < target + (0.3 if heating else -0.3), f"{now:.1f}°C"
        except (OSError, ValueError):
            heating, reading = False, "--"
        GPIO.output(RELAY, heating)
        lcd.show(f"Room   {reading} {flame if heating else ''}", f"Target {target:.1f}°C")
        time.sleep(1)
finally:
    GPIO.output(RELAY, False)
