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


#: The pulses of each port, by a word in its MCU's name or in its ``sys.platform``. The RP2's and
#: the SAMD21's were recorded on emulators, and the others are from CircuitPython's source.
WAVEFORMS = (
    ("RP2", Waveform(312, 938, 703, 547, 1000)),
    ("SAMD21", Waveform(250, 1020, 705, 500, 2900)),
    ("SAMD5", Waveform(300, 936, 688, 548, 2900)),
    ("SAME5", Waveform(300, 936, 688, 548, 2900)),
    ("nRF52", Waveform(312, 938, 750, 500, 2900)),
    ("Espressif", Waveform(325, 987, 725, 587, 1000)),
    ("STM32", Waveform(300, 880, 768, 412, 2900)),
    ("IMXRT", Waveform(440, 760, 840, 360, 2900)),
    # The last two may leave no reset, so write() waits.
    ("2711", Waveform(407, 815, 815, 407, 1000)),
    ("BROADCOM", Waveform(417, 833, 833, 417, 1000)),
)


def board_waveform(platform: str) -> "Waveform | None":
    for word, waveform in WAVEFORMS:
        if word in platform:
            return waveform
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
