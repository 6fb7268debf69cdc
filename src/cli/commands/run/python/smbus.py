"""Stands in for smbus under `lcdctl run`."""

import _lcdctl_i2c
import _lcdctl_link

_module = _lcdctl_link.real("smbus")
# Raspberry Pi OS has only smbus2, which takes the same calls.
if isinstance(_module, str) and not isinstance(_lcdctl_link.real("smbus2"), str):
    _module = _lcdctl_link.real("smbus2")


class SMBus(_lcdctl_i2c.Bus):
    _module = _module
