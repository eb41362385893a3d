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


def board_waveform(platform: str) -> "Waveform | None":
    """The pulses, from its source, on a board whose MCU or ``sys.platform`` is in ``platform``."""
    # A table would put every platform's figures in a board's RAM, and it needs only its own.
    if "RP2" in platform:
        return Waveform(312, 938, 703, 547, 1000)
    if "SAMD21" in platform:
        return Waveform(248, 1268, 1020, 496, 2900)
    if "SAMD5" in platform or "SAME5" in platform:
        return Waveform(300, 936, 688, 548, 2900)
    if "nRF52" in platform:
        return Waveform(312, 938, 750, 500, 2900)
    if "Espressif" in platform:
        return Waveform(325, 987, 725, 587, 1000)
    if "STM32" in platform:
        return Waveform(300, 880, 768, 412, 2900)
    if "IMXRT" in platform:
        return Waveform(440, 760, 840, 360, 2900)
    # The last two may leave no reset, so write() waits.
    if "2711" in platform:
        return Waveform(407, 815, 815, 407, 1000)
    if "BROADCOM" in platform:
        return Waveform(417, 833, 833, 417, 1000)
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
