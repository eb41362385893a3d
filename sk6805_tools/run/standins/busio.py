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
        names = [name_of(clock), *(name_of(pin) for pin in (MISO, MOSI) if pin is not None)]
        return rig().wire(names[-1] if MOSI else names[0])


class I2C:
    def __init__(self, *_: object, **__: object) -> None:
        raise NoDevice("an I2C device")


class UART:
    def __init__(self, *_: object, **__: object) -> None:
        raise NoDevice("a UART device")
