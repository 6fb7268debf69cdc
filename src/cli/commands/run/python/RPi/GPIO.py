"""Stands in for RPi.GPIO under `lcdctl run`. A display's pins lead to lcdctl, others to the real one."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable
from typing import Any, Callable

import _lcdctl_link as _link

LOW, HIGH = 0, 1
OUT, IN = 0, 1
BOARD, BCM, UNKNOWN = 10, 11, -1
PUD_OFF, PUD_DOWN, PUD_UP = 20, 21, 22
RISING, FALLING, BOTH = 31, 32, 33
SERIAL, SPI, I2C, HARD_PWM = 40, 41, 42, 43

_module = _link.real("RPi.GPIO")
if isinstance(_module, str) and not _link.PINS and _link.is_import_optional():
    raise ModuleNotFoundError(f"lcdctl run: no display is on GPIO (see --as), and {_module}", name=__name__)


def _from_real(name: str, otherwise: Any) -> Any:
    try:
        return getattr(_module, name)
    except Exception:  # rpi-lgpio raises NotImplementedError on anything but a Pi.
        return otherwise


VERSION = _from_real("VERSION", "0.7.1")
RPI_REVISION = _from_real("RPI_REVISION", 3)
RPI_INFO = _from_real(
    "RPI_INFO",
    {"P1_REVISION": 3, **dict.fromkeys(["REVISION", "TYPE", "MANUFACTURER", "PROCESSOR", "RAM"], "Unknown")},
)

_mode: int | None = None
#: OUT or IN, for each of the display's pins that has been set up.
_directions: dict[int, int] = {}
#: The other pins that lcdctl has been told of.
_noted: set[int] = set()


def _listed(items: Any) -> list[Any]:
    return list(items) if isinstance(items, Iterable) else [items]


def _reusable(items: Any) -> Any:
    """rpi-lgpio takes any iterable, but a generator can be read only once."""
    return list(items) if isinstance(items, Iterable) else items


def _bcm(channel: Any) -> Any:
    if _mode is None:
        raise RuntimeError("call GPIO.setmode(GPIO.BOARD) or GPIO.setmode(GPIO.BCM) before using a pin")
    return _link.HEADER.get(channel) if _mode == BOARD else channel


def _is_ours(channel: Any) -> bool:
    return _bcm(channel) in _link.PINS


def _real_for(*channels: Any) -> Any:
    """The real module. It learns the mode only now, since rpi-lgpio opens the chip when it does."""
    for pin in {_bcm(channel) for channel in channels} - _noted - _link.PINS:
        if isinstance(pin, int):
            _noted.add(pin)
            with contextlib.suppress(OSError):
                _link.tell(b"P", pin)
    if isinstance(_module, str):
        name = f"pin {channels[0]} of the header" if _mode == BOARD else f"GPIO {channels[0]}"
        raise RuntimeError(f"lcdctl run: {name} is not the display's (see --as), and {_module}")
    if _module.getmode() != _mode:
        _module.setmode(_mode)
    return _module


def _set(pin: int, percent_high: float | None) -> None:
    _link.tell(b"P", pin, data=b"" if percent_high is None else bytes([round(percent_high)]))


def setmode(mode: int) -> None:
    global _mode
    if mode not in (BOARD, BCM):
        raise ValueError("the mode is GPIO.BOARD or GPIO.BCM")
    if _mode not in (None, mode):
        raise ValueError("another mode has been set already")
    _mode = mode


def getmode() -> int | None:
    return _mode


def setwarnings(flag: bool) -> None:
    if not isinstance(_module, str):
        _module.setwarnings(flag)


def setup(channel: Any = None, direction: int = IN, *args: Any, **keywords: Any) -> None:
    channel = _reusable(keywords.pop("chanlist", channel))
    initial = args[1] if len(args) > 1 else keywords.get("initial")
    for pin in map(_bcm, filter(_is_ours, _listed(channel))):
        if direction != OUT:
            _set(pin, None)
        elif initial not in (None, -1):
            _set(pin, 100 if initial else 0)
        elif _directions.get(pin) != OUT:
            _set(pin, 0)
        _directions[pin] = direction
    others = [other for other in _listed(channel) if not _is_ours(other)]
    if others:
        _real_for(*others).setup(
            others if _listed(channel) != others else channel, direction, *args, **keywords
        )


def output(channel: Any, value: Any) -> None:
    channel, value = _reusable(channel), _reusable(value)
    channels, values = _listed(channel), _listed(value)
    if len(values) not in (1, len(channels)):
        raise RuntimeError("there must be one value, or one for each channel")
    if not any(map(_is_ours, channels)) and channels:
        _real_for(*channels).output(channel, value)
        return
    for one, level in zip(channels, values * len(channels)):
        if _is_ours(one):
            _set(_bcm(one), 100 if level else 0)
        else:
            _real_for(one).output(one, level)


def input(channel: int) -> Any:
    return _link.ask(b"G", _bcm(channel)) if _is_ours(channel) else _real_for(channel).input(channel)


def gpio_function(channel: int) -> Any:
    return (
        _directions.get(_bcm(channel), IN) if _is_ours(channel) else _real_for(channel).gpio_function(channel)
    )


def cleanup(channel: Any = None, chanlist: Any = None) -> None:
    global _mode
    channel = _reusable(chanlist if channel is None else channel)
    if _mode is None:
        return
    ours = list(_directions) if channel is None else [_bcm(one) for one in _listed(channel) if _is_ours(one)]
    for pin in ours:
        _directions.pop(pin, None)
        _set(pin, None)
    others = [one for one in _listed(channel) if channel is not None and not _is_ours(one)]
    if not isinstance(_module, str) and _module.getmode() is not None:
        if channel is None:
            _module.cleanup()
        elif others:
            _module.cleanup(others)
    if channel is None:
        _mode = None


class PWM:
    """Dims the backlight. For any other pin, this makes the real module's object."""

    def __new__(cls, channel: int, frequency: float) -> Any:
        return super().__new__(cls) if _is_ours(channel) else _real_for(channel).PWM(channel, frequency)

    def __init__(self, channel: int, frequency: float) -> None:
        self._pin = _bcm(channel)

    def start(self, dc: float = -1, dutycycle: float | None = None) -> None:
        """rpi-lgpio calls the argument `dc`, and RPi.GPIO `dutycycle`."""
        dutycycle = dc if dutycycle is None else dutycycle
        if not 0 <= dutycycle <= 100:
            raise ValueError("a duty cycle is from 0 to 100")
        _set(self._pin, dutycycle)

    ChangeDutyCycle = start

    def ChangeFrequency(self, frequency: float) -> None:
        """The real backlight has a frequency of its own."""

    def stop(self) -> None:
        _set(self._pin, 0)


def _passed_on(name: str) -> Callable[..., Any]:
    def call(*args: Any, **keywords: Any) -> Any:
        channel = args[0] if args else keywords.get("channel", keywords.get("gpio"))
        return getattr(_real_for(channel), name)(*args, **keywords)

    return call


add_event_detect = _passed_on("add_event_detect")
add_event_callback = _passed_on("add_event_callback")
remove_event_detect = _passed_on("remove_event_detect")
event_detected = _passed_on("event_detected")
wait_for_edge = _passed_on("wait_for_edge")
