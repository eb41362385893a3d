# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Output through ``neopixel_write``, whose pulses the platform fixes."""

import sys
import time

from ..timing import Waveform

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..chips import Chip

# T0H, T1H and the period in ns, then the shortest reset in us, from each platform's source.
# A key is a part of sys.platform or of the MCU's name, or the name that _blinka gives.
_PULSES = {
    "RP2": (312, 703, 1250, 1000),
    "SAMD21": (248, 1020, 1516, 2900),
    "SAMD5": (300, 688, 1236, 2900),
    "SAME5": (300, 688, 1236, 2900),
    "nRF52": (312, 750, 1250, 2900),
    "Espressif": (325, 725, 1312, 1000),
    "STM32": (300, 768, 1180, 2900),
    "IMXRT": (440, 840, 1200, 2900),
    "Pi 0-3": (417, 833, 1250, 300),
    "Pi 4": (407, 815, 1222, 300),
    "Pi 5": (375, 875, 1250, 360),
    "u2if": (250, 875, 1250, 100000),
}


def _fixed_waveform(platform: str) -> "Waveform | None":
    for key, (t0h, t1h, period, reset_us) in _PULSES.items():
        if key in platform:
            return Waveform(t0h, period - t0h, t1h, period - t1h, reset_us)
    return None


def _unusable(cause: object) -> RuntimeError:
    return RuntimeError(
        f"this pin cannot drive LEDs here ({cause}). Wire them to MOSI and pass board.SPI()"
    )


class BitbangOutput:
    """Sends with the platform's ``neopixel_write``, and returns when the frame is out.

    :param pin: A pin that ``neopixel_write`` can drive.
    """

    _remedy = "neopixel_write's pulses are fixed: wire the LEDs to MOSI and pass board.SPI()"
    _io: "Any" = None

    def __init__(self, pin: "Any") -> None:
        self._pin = pin

    def open(self, chip: "Chip", size: int) -> None:
        if self._io:
            raise ValueError("this BitbangOutput already drives a strip; make one for each")
        try:
            from digitalio import DigitalInOut
            from neopixel_write import neopixel_write
        except (ImportError, RuntimeError) as error:  # Blinka's NotImplementedError is the latter
            raise _unusable(error) from error
        self._buffer = None
        if sys.implementation.name == "cpython":
            from . import _blinka

            try:
                platform, length = _blinka.prepare(self._pin, size)
            except ValueError as error:
                raise _unusable(error) from None
            # A Pi restarts its driver whenever it is given a different buffer object.
            self._buffer = bytearray(length)
        else:
            import os

            platform = os.uname().sysname.upper() + getattr(sys, "platform", "")
            if "BROADCOM" in platform:
                platform = "Pi 4" if "2711" in platform else "Pi 0-3"
        self.waveform = _fixed_waveform(platform)
        self._neopixel_write = neopixel_write
        self._io = DigitalInOut(self._pin)
        try:
            self._io.switch_to_output()
        except BaseException:
            self.deinit()
            raise

    def write(self, frame: "bytes | bytearray") -> None:
        if self._buffer is None:
            self._neopixel_write(self._io, frame)
            return
        self._buffer[: len(frame)] = frame
        try:
            self._neopixel_write(self._io, self._buffer)
        except RuntimeError as error:
            # With the same buffer again, a Pi would use the driver that failed to start.
            self._buffer = bytearray(self._buffer)
            raise _unusable(error) from error

    def wait(self) -> None:
        time.sleep(0.002)  # a Pi 5's FIFO takes 0.64 ms to drain, and then comes the reset

    def deinit(self) -> None:
        if self._io:
            self._io.deinit()
            self._io = None
