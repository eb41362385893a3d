# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Output through ``neopixel_write``, whose pulses the platform fixes."""

import os
import sys
import time

from .._checks import HOST
from ..timing import Waveform

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

    from digitalio import DigitalInOut
    from microcontroller import Pin

    from ..chips import Chip
    from ..host.protocols import Frame

# A part of the platform's name, then T0H, T1H and the period in ns and the shortest reset in us,
# from its source. Blinka's platforms are in host/blinka.py.
_PULSES = (
    ("RP2", 312, 703, 1250, 1000),
    ("SAMD21", 248, 1020, 1516, 2900),
    ("SAMD5", 300, 688, 1236, 2900),
    ("SAME5", 300, 688, 1236, 2900),
    ("nRF52", 312, 750, 1250, 2900),
    ("Espressif", 325, 725, 1312, 1000),
    ("STM32", 300, 768, 1180, 2900),
    ("IMXRT", 440, 840, 1200, 2900),
    ("2711", 407, 815, 1222, 1000),  # these two may leave none, so write() waits
    ("BROADCOM", 417, 833, 1250, 1000),
)


def board_waveform(platform: str) -> "Waveform | None":
    """The pulses on a board whose MCU's name or ``sys.platform`` is in ``platform``."""
    for key, t0h, t1h, period, reset_us in _PULSES:
        if key in platform:
            return Waveform(t0h, period - t0h, t1h, period - t1h, reset_us)
    return None


class BitbangOutput:
    """Sends with the platform's ``neopixel_write``, and returns when the frame is out.

    :param pin: A pin that ``neopixel_write`` can drive.
    """

    timing_remedy = "neopixel_write's pulses are fixed: wire the LEDs to MOSI and pass board.SPI()"
    _io: "DigitalInOut | None" = None
    _needs_reset = False

    def __init__(self, pin: "Pin") -> None:
        self.data_line = pin

    def open(self, chip: "Chip", size: int) -> None:
        if self._io:
            raise ValueError("this BitbangOutput already drives a strip; make one for each")
        try:
            from digitalio import DigitalInOut
            from neopixel_write import neopixel_write

            self._send: "Callable[[DigitalInOut, Frame], None]" = neopixel_write
            if HOST:
                from ..host.blinka import PinWriter

                writer = PinWriter(self.data_line, size, neopixel_write)
                self._send, self.waveform = writer.write, writer.waveform
            else:
                platform = os.uname().sysname.upper() + getattr(sys, "platform", "")
                self.waveform = board_waveform(platform)
                self._needs_reset = "BROADCOM" in platform
        except (ImportError, RuntimeError) as error:  # Blinka's NotImplementedError is the latter
            raise RuntimeError(
                f"this pin cannot drive LEDs here ({error}). Wire them to MOSI and pass board.SPI()"
            ) from error
        self._io = DigitalInOut(self.data_line)
        try:
            self._io.switch_to_output()
        except BaseException:
            self.deinit()
            raise

    def write(self, frame: "Frame") -> None:
        assert self._io
        self._send(self._io, frame)
        if self._needs_reset:
            self.wait()

    def wait(self) -> None:
        time.sleep(0.002)  # a Pi 5's FIFO takes 0.64 ms to drain, and then comes the reset

    def deinit(self) -> None:
        if self._io:
            self._io.deinit()
            self._io = None
