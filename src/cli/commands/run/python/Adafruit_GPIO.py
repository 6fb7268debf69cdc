"""Loads the real Adafruit_GPIO, and tells it that an unknown machine is a Pi, so that it uses RPi.GPIO.

It knows neither a laptop nor a Pi with a recent kernel.
"""

import sys
from typing import Any

import _lcdctl_link

del sys.modules[__name__]
_platform: Any = _lcdctl_link.import_past_stand_ins("Adafruit_GPIO.Platform")
if _platform.platform_detect() == _platform.UNKNOWN:
    _platform.platform_detect = lambda: _platform.RASPBERRY_PI
    _platform.pi_revision = lambda: 2
