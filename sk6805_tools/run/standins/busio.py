# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``busio``: SPI leads to LEDs, and the other buses to nothing."""

from __future__ import annotations

from ..missing import NoDevice
from ..wire import Pin, Wire
from .rig import name_of, rig


class SPI:
    """A class, so that libraries can name it in annotations. What it makes is a wire."""

    def __new__(  # type: ignore[misc]
        cls, clock: Pin, MOSI: Pin | None = None, MISO: Pin | None = None, half_duplex: bool = False
    ) -> Wire:
        return rig().wire(name_of(MOSI or clock))


class I2C:
    def __init__(self, *_: object, **__: object) -> None:
        raise NoDevice("an I2C device")


class UART:
    def __init__(self, *_: object, **__: object) -> None:
        raise NoDevice("a UART device")
