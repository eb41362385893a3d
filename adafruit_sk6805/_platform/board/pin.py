# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What ``neopixel_write`` does on each kind of board."""

import os
import sys
import time

from micropython import const

from ...timing import Waveform

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from digitalio import DigitalInOut

    from ..._types import Frame, PinSend

# A part of the platform's name, then T0H, T1H and the period in ns and the shortest reset in us,
# from its source.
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


class PinWriter:
    def __init__(self, pin: object, size: int, send: "PinSend") -> None:
        platform = os.uname().sysname.upper() + getattr(sys, "platform", "")
        self.waveform = board_waveform(platform)
        self._send, self._needs_reset = send, "BROADCOM" in platform

    def write(self, io: "DigitalInOut", frame: "Frame") -> None:
        self._send(io, frame)
        if self._needs_reset:
            time.sleep(0.002)
