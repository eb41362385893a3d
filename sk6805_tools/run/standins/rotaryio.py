# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``rotaryio``: an encoder, which is named after its first pin."""

from __future__ import annotations

from ..inputs import ENCODER
from ..wire import Pin
from .rig import Device, name_of, rig


class IncrementalEncoder(Device):
    def __init__(self, pin_a: Pin, pin_b: Pin, divisor: int = 4) -> None:
        self._claim(pin_a, pin_b)
        self.divisor = divisor
        self._encoder = rig().inputs.use(name_of(pin_a), ENCODER, 0)
        self._offset = 0

    @property
    def position(self) -> int:
        return self._encoder.value + self._offset

    @position.setter
    def position(self, position: int) -> None:
        self._offset = position - self._encoder.value
