# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""gpiozero's own mock pins, worked by the keyboard and by ``--set``."""

from __future__ import annotations

from gpiozero import Device
from gpiozero.pins.mock import MockFactory, MockPWMPin

from ..inputs import BUTTON, Input
from .rig import rig


class _Pin(MockPWMPin):
    """It becomes one of the run's inputs once a device sets its pull, as every input does."""

    _input: Input | None = None
    _being_set_up = True

    def _set_pull(self, value: str) -> None:
        super()._set_pull(value)
        if self._being_set_up:
            found = rig().inputs.use(
                self.info.name.replace("GPIO", "D"), BUTTON, int(value == "up")
            )
            if found is not self._input:
                self._input = found
                rig().inputs.watch(found, self._follow)
            self._follow(found.value)

    def _set_function(self, value: str) -> None:
        self._being_set_up = False  # it sets the pull too, even as an output is closed
        try:
            super()._set_function(value)
        finally:
            self._being_set_up = True

    def _follow(self, level: int) -> None:
        if self.function == "input":
            (self.drive_high if level else self.drive_low)()


def connect() -> None:
    Device.pin_factory = MockFactory(revision="c03111", pin_class=_Pin)
