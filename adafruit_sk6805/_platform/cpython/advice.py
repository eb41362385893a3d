# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Remedies that this computer can follow."""

from . import board_module


def instead_of_pin(pin: object) -> str:
    """What to do where ``neopixel_write`` will not serve."""
    if "U2IF" in str(getattr(board_module(), "board_id", "")):  # no frame fits its SPI
        return 'Use just one pin, and accept its pulses with on_bad_timing="ignore"'
    return "Wire the LEDs to MOSI and pass board.SPI()"
