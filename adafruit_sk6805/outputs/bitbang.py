# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Output through ``neopixel_write``, whose pulses the platform fixes."""

import time

from micropython import const

from .._checks import constructor_only
from .._platform import load
from . import Output, check_open

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from microcontroller import Pin

    from .._types import Frame
    from ..chips import Chip

__all__ = ("BitbangOutput",)


class BitbangOutput(Output):
    """Sends with the platform's ``neopixel_write``, and returns when the frame is out.

    :param pin: A pin that ``neopixel_write`` can drive.
    """

    def __init__(self, pin: "Pin") -> None:
        self._pin = self.data_line = pin

    @constructor_only("pin")
    def pin(self) -> "Pin":
        return self._pin

    def open(self, chip: "Chip", size: int) -> None:
        check_open(self, False)
        try:
            from digitalio import DigitalInOut
            from neopixel_write import neopixel_write

            self._writer = load("pin").PinWriter(self.pin, size, neopixel_write)
        except (ImportError, RuntimeError) as error:  # Blinka's NotImplementedError is the latter
            raise self._unusable(error) from error
        self.waveform = self._writer.waveform
        self._io, self.is_open = DigitalInOut(self.pin), True
        try:
            self._io.switch_to_output()
        except BaseException:
            self.deinit()
            raise

    def write(self, frame: "Frame") -> None:
        check_open(self, True)
        try:
            self._writer.write(self._io, frame)
        except RuntimeError as error:
            raise self._unusable(error) from error

    def timing_remedy(self) -> str:
        return f"neopixel_write's pulses are fixed. {self._remedy()}"

    def _remedy(self) -> str:
        return load("advice").instead_of_pin(self.pin)

    def _unusable(self, error: Exception) -> RuntimeError:
        return RuntimeError(f"this pin cannot drive LEDs here ({error}). {self._remedy()}")

    def wait(self) -> None:
        time.sleep(0.002)  # a Pi 5's FIFO takes 0.64 ms to drain, and then comes the reset

    def deinit(self) -> None:
        if self.is_open:
            self._io.deinit()
            self.is_open = False
            self._writer = None  # and with it any copy of the frame
