# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``analogio``: an input is a knob that starts at mid-travel."""

from __future__ import annotations

from ..inputs import KNOB
from ..wire import Pin
from .rig import Device, check_range, name_of, rig


class AnalogIn(Device):
    reference_voltage = 3.3

    def __init__(self, pin: Pin) -> None:
        self._claim(pin)
        self._knob = rig().inputs.use(name_of(pin), KNOB, 32768)

    @property
    def value(self) -> int:
        return self._knob.value


class AnalogOut(Device):
    _value = 0

    def __init__(self, pin: Pin) -> None:
        self._claim(pin)

    @property
    def value(self) -> int:
        return self._value

    @value.setter
    def value(self, value: int) -> None:
        check_range("value", value, 0, 65535)
        self._value = value
