# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What each of Blinka's ``neopixel_write`` back ends can and cannot do."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING

from ...timing import Waveform
from . import warn

if TYPE_CHECKING:
    from digitalio import DigitalInOut

    from ..._types import Frame, PinSend

#: From each back end's source.
WAVEFORMS = {
    "Pi 0-3": Waveform(417, 833, 833, 417, 300),
    "Pi 4": Waveform(407, 815, 815, 407, 300),
    "Pi 5": Waveform(375, 875, 875, 375, 360),
    "u2if": Waveform(250, 1000, 875, 375, 100000),
}
#: The most bytes of a frame.
LONGEST = {"Pi 5": 65532, "u2if": 3000}
# The GPIOs on which rpi_ws281x can use PWM or PCM. They need root; GPIO 10, over SPI, does not.
_PI_PINS = (12, 13, 18, 19, 21, 31)
_u2if_pins: list[object] = []
# On a Pi 0 to 4, the pins that have sent in turn. The third turn brings a warning.
_pi_turns: list[object] = []


def _back_end(gpio: object) -> str:
    """Name the back end, or raise RuntimeError with the reason why it cannot drive the pin."""
    from adafruit_blinka.agnostic import detector

    board = detector.board
    if board.any_raspberry_pi_5_board:
        return "Pi 5"
    if board.any_raspberry_pi:
        # Checked here because Blinka keeps a driver that failed to start, and uses it again.
        if gpio != 10 and gpio not in _PI_PINS:
            raise RuntimeError("a Pi 0-4 can use only GPIO 10, 12, 13, 18, 19 and 21")
        if gpio != 10 and os.geteuid() != 0:
            raise RuntimeError("it needs root")
        return "Pi 4" if board.any_raspberry_pi_4_board else "Pi 0-3"
    if "U2IF" not in str(board.id):
        return ""
    if _u2if_pins and _u2if_pins[0] != gpio:
        raise RuntimeError("u2if keeps sending on the first pin that it used")
    return "u2if"


class PinWriter:
    """Gives ``neopixel_write`` frames of ``size`` bytes in the form that its back end needs."""

    def __init__(self, pin: object, size: int, send: PinSend) -> None:
        gpio = getattr(pin, "id", None)
        name = _back_end(gpio)
        if not name.startswith("Pi"):
            size += -size % 3  # they take three bytes at a time; the padding falls off the end
        if size > LONGEST.get(name, size):
            raise RuntimeError(f"{name} sends at most {LONGEST[name]} bytes")
        if name == "u2if":
            _u2if_pins[:] = [gpio]
        self.waveform = WAVEFORMS.get(name)
        self._send, self._gpio, self._restarts = send, gpio, name in ("Pi 0-3", "Pi 4")
        # A Pi restarts its driver whenever it is given a different buffer object.
        self._buffer = bytearray(size)

    def write(self, io: DigitalInOut, frame: Frame) -> None:
        if self._restarts and len(_pi_turns) < 3 and _pi_turns[-1:] != [self._gpio]:
            _pi_turns.append(self._gpio)
            if len(_pi_turns) == 3:
                warn(
                    "on a Pi 0 to 4, Blinka restarts its driver whenever the pin changes, which is "
                    + "slow and may flicker. Move one strip to GPIO 10 and pass board.SPI(), "
                    + "or put both on one pin with Chain(pin)"
                )
        self._buffer[: len(frame)] = frame
        try:
            self._send(io, self._buffer)
        except RuntimeError:
            # With the same buffer again, a Pi would use the driver that failed to start.
            self._buffer = bytearray(self._buffer)
            raise
