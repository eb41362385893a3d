# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""An SPI bus on CPython, Blinka's or any other: the twin of ``outputs/port.py``."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from . import spidev
from .buslock import hold

if TYPE_CHECKING:
    from .protocols import Bus, Frame


class Port:
    """What a bus can do, and the work of a frame."""

    phase = 0
    split: int | None = None

    def __init__(self, spi: Bus) -> None:
        self._device = spidev.device(spi)
        self.place: object = spi
        self.rounds_unseen = self._device is not None
        self.hold = partial(hold, spi)
        self.write = partial(spidev.write, spi, self._device) if self._device else spi.write

    def check(self, length: int) -> None:
        if self._device:
            spidev.check(length)


def encoder(tables: list[bytes], blank: bytearray, start: int) -> Callable[[Frame], bytearray]:
    """Return a function that gives ``blank`` with a frame's symbols in it, from ``start``."""
    planes = [(slice(start + i, -start, len(tables)), table) for i, table in enumerate(tables)]

    def encode(frame: Frame) -> bytearray:
        # Copies, so that a signal handler's frame cannot mix with this one.
        levels, buffer = bytearray(frame), blank[:]
        for place, table in planes:
            buffer[place] = levels.translate(table)
        return buffer

    return encode
