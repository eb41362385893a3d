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

#: Blinka's USB bridges, and the bytes after which each waits for the computer.
_PACKETS = {"rp2040_u2if": 61, "nxp_lpc4330": 255, "nova": 1024, "ftdi_mpsse": 65280}
#: spi-bcm2835, on a Raspberry Pi 0 to 4, splits a longer transfer.
PI_SPLIT = 65532


def _bridge(back_end: object) -> str | None:
    """Name the USB bridge that a Blinka bus's back end drives."""
    module = type(back_end).__module__.split(".")
    return next((name for name in _PACKETS if name in module), None)


class Port:
    """What a bus can do, and the work of a frame."""

    phase = 0
    split: int | None = None

    def __init__(self, spi: Bus) -> None:
        self._device = spidev.device(spi)
        back_end = getattr(spi, "_spi", None)  # Blinka has no public way to it
        self._bridge = _bridge(back_end)
        self._packet = _PACKETS.get(self._bridge or "")
        if self._bridge == "nova" and not int(getattr(back_end, "_novaCMDVer", 1)):
            self._packet = 64  # its first firmware
        # Each board.SPI() is a new object, so a bus is known by its pins.
        self.place: object = getattr(spi, "_pins", None) or spi
        self.rounds_unseen = self._device is not None
        # Blinka echoes the clock that was asked for. Only a Raspberry Pi's divider is known.
        self.clock_known = not self._bridge
        if self._device:
            from adafruit_blinka.agnostic import detector

            self.clock_known = detector.chip.id == "BCM2XXX"
            if self.clock_known and not detector.board.any_raspberry_pi_5_board:
                self.split = PI_SPLIT
        self.hold = partial(hold, spi)
        self.write = partial(spidev.write, spi, self._device) if self._device else spi.write

    def check(self, length: int) -> None:
        if self._device:
            spidev.check(length)
        if self._packet and length > self._packet:
            remedy = "Use a shorter strip, or a board that has SPI of its own"
            if self._bridge == "rp2040_u2if":
                remedy = "Pass a pin, such as board.GP0, which u2if drives with PIO"
            raise RuntimeError(
                f"this USB bridge pauses every {self._packet} bytes, which would cut a frame of "
                f"{length} into pieces. {remedy}"
            )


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
