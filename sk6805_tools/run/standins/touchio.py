# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``touchio``: a pad that starts untouched."""

from __future__ import annotations

from ..inputs import PAD
from ..wire import Pin
from .digitalio import Pull
from .rig import Device, name_of, rig

_UNTOUCHED, _TOUCHED = 200, 4000


class TouchIn(Device):
    threshold = _UNTOUCHED + 100

    def __init__(self, pin: Pin, pull: Pull | None = None) -> None:
        self._claim(pin)
        self._pad = rig().inputs.use(name_of(pin), PAD, 0)

    @property
    def value(self) -> bool:
        return bool(self._pad.value)

    @property
    def raw_value(self) -> int:
        return max(_TOUCHED, self.threshold + 1) if self.value else _UNTOUCHED
