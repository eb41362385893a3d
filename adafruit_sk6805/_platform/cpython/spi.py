# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""An SPI bus on CPython, Blinka's or any other. Blinka would split a long transfer on Linux."""

from __future__ import annotations

import errno
from functools import partial
from typing import TYPE_CHECKING

from .bus_lock import hold

if TYPE_CHECKING:
    from ..._types import Bus

BUFSIZ_PATH = "/sys/module/spidev/parameters/bufsiz"
#: Blinka's USB bridges, and the bytes after which each waits for the computer.
_PACKETS = {"rp2040_u2if": 61, "nxp_lpc4330": 255, "nova": 1024, "ftdi_mpsse": 65280}
#: spi-bcm2835, on a Raspberry Pi 0 to 4, splits a longer transfer.
PI_SPLIT = 65532


def bufsiz_for(length: int) -> int:
    """The kernel rounds a message up for DMA before it checks it, so allow whole pages."""
    return -(-length // 4096) * 4096


def read_bufsiz(path: str | None = None) -> int | None:
    try:
        with open(path or BUFSIZ_PATH, "rb") as file:
            return int(file.read(32))
    except (OSError, ValueError):
        return None


def _too_long(length: int, limit: str) -> OSError:
    return OSError(
        errno.EMSGSIZE,
        f"a frame is one SPI transfer of {length} bytes, over {limit}. "
        + f"Add spidev.bufsiz={bufsiz_for(length)} to the kernel command line "
        + "(/boot/firmware/cmdline.txt on a Raspberry Pi) and reboot",
    )


class Port:
    """What a bus can do, and how to send a frame on it in one piece."""

    phase = 0
    may_rest_high = False
    doubt = ""
    _split: int | None = None

    def __init__(self, spi: Bus) -> None:
        # Blinka has no public way to its back end, or to the PureIO device under that on Linux.
        back_end = getattr(spi, "_spi", None)
        device = getattr(back_end, "_spi", None)
        self._spi, self._device = spi, device if hasattr(device, "chunk_size") else None
        module = type(back_end).__module__.split(".")
        self._bridge = next((name for name in _PACKETS if name in module), "")
        self._packet = _PACKETS.get(self._bridge)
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
                self._split = PI_SPLIT
        self.hold = partial(hold, spi)

    def split(self, ask: object) -> int | None:
        return self._split

    def system_hz(self) -> int:
        return 0  # a program cannot change it

    def check(self, length: int) -> None:
        limit = read_bufsiz() if self._device else None
        if limit is not None and length > limit:
            raise _too_long(length, f"the kernel's limit of {limit}")
        if self._packet and length > self._packet:
            remedy = "Use a shorter strip, or a board that has SPI of its own"
            if self._bridge == "rp2040_u2if":
                remedy = "Pass a pin, such as board.GP0, which u2if drives with PIO"
            raise RuntimeError(
                f"this USB bridge pauses every {self._packet} bytes, which would cut a frame of "
                + f"{length} into pieces. {remedy}"
            )

    def write(self, buffer: bytearray) -> None:
        device = self._device
        if not device:
            return self._spi.write(buffer)
        chunk_size = device.chunk_size
        try:
            device.chunk_size = len(buffer)
            self._spi.write(buffer)
            device.chunk_size = chunk_size  # other devices on the bus rely on it
        except BaseException as error:
            device.chunk_size = chunk_size
            if isinstance(error, OSError) and error.errno == errno.EMSGSIZE:
                raise _too_long(len(buffer), "the kernel's limit") from error
            raise
