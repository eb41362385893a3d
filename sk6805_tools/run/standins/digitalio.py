# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``digitalio``: an input is a button that starts released, and an output leads nowhere."""

from __future__ import annotations

from enum import Enum

from ..inputs import BUTTON, Input
from ..wire import Pin
from .rig import Device, name_of, rig

Direction = Enum("Direction", "INPUT OUTPUT")
DriveMode = Enum("DriveMode", "PUSH_PULL OPEN_DRAIN")
Pull = Enum("Pull", "UP DOWN")


class DigitalInOut(Device):
    def __init__(self, pin: Pin) -> None:
        self.pin_name = name_of(pin)
        self._claim(pin)
        self.direction = Direction.INPUT
        self.drive_mode = DriveMode.PUSH_PULL
        self._pull: Pull | None = None
        self._value = False

    def _button(self) -> Input:
        return rig().inputs.use(self.pin_name, BUTTON, int(self._pull == Pull.UP))

    @property
    def pull(self) -> Pull | None:
        return self._pull

    @pull.setter
    def pull(self, pull: Pull | None) -> None:
        if self.direction == Direction.OUTPUT:
            rig().would_raise(f"AttributeError: {self.pin_name} is an output, so it has no pull")
        self._pull = pull
        self._button()

    @property
    def value(self) -> bool:
        return self._value if self.direction == Direction.OUTPUT else bool(self._button().value)

    @value.setter
    def value(self, value: bool) -> None:
        if self.direction == Direction.INPUT:
            rig().would_raise(f"AttributeError: {self.pin_name} is an input, so it cannot be set")
        self.direction, self._value = Direction.OUTPUT, bool(value)
        rig().recording.note_supplies()  # it may be a PowerSwitch's pin

    def switch_to_output(
        self, value: bool = False, drive_mode: DriveMode = DriveMode.PUSH_PULL
    ) -> None:
        self.direction, self.drive_mode, self.value = Direction.OUTPUT, drive_mode, value

    def switch_to_input(self, pull: Pull | None = None) -> None:
        self.direction, self.pull = Direction.INPUT, pull
