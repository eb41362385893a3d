# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What each of Blinka's ``neopixel_write`` back ends can and cannot do."""

import os

from adafruit_blinka.agnostic import detector

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# The GPIOs on which rpi_ws281x can use PWM or PCM. They need root; GPIO 10, over SPI, does not.
_PI_PINS = (12, 13, 18, 19, 21, 31)
_u2if_pins: "list[Any]" = []


def prepare(pin: "Any", size: int) -> "tuple[str, int]":
    """Return the platform's name and the buffer's length, or raise ValueError with the cause."""
    board = detector.board
    if board.any_raspberry_pi_5_board:
        if size > 65532:
            raise ValueError("a Pi 5 sends at most 65532 bytes")
        return "Pi 5", size
    if board.any_raspberry_pi:
        # Checked here because Blinka keeps a driver that failed to start, and uses it again.
        if pin.id != 10 and pin.id not in _PI_PINS:
            raise ValueError("a Pi 0-4 can use only GPIO 10, 12, 13, 18, 19 and 21")
        if pin.id != 10 and os.geteuid() != 0:
            raise ValueError("it needs root")
        return "Pi 4" if board.any_raspberry_pi_4_board else "Pi 0-3", size
    # The others take three bytes at a time. The padding falls off the end of the strip.
    length = size + -size % 3
    if "U2IF" not in str(board.id):
        return "", length
    if length > 3000:
        raise ValueError("u2if sends at most 3000 bytes")
    if _u2if_pins and _u2if_pins[0] != pin.id:
        raise ValueError("u2if keeps sending on the first pin that it used")
    _u2if_pins[:] = [pin.id]
    return "u2if", length
