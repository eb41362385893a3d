# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Remedies that this board can follow. This is loaded only when something is wrong."""

import sys

from . import board_module


def instead_of_pin(pin: object) -> str:
    """What to do where ``neopixel_write`` will not serve."""
    platform = getattr(sys, "platform", "")
    if platform.startswith("RP2"):
        return f"Give the strip the pin itself, as in SK6805({pin}, n), and it uses PIO"
    if platform in ("Espressif", "nRF52840"):  # whose SPI can be on any pin
        return f"Pass busio.SPI(an_unused_pin, MOSI={pin}) in its place, which needs no rewiring"
    if platform == "nRF52833":  # whose first SPI bus can send nothing
        return 'They often work all the same; to accept them, pass on_bad_timing="ignore"'
    if hasattr(board_module(), "SPI"):
        return "Wire the LEDs to MOSI and pass board.SPI()"
    return "Wire the LEDs to a pin that has SPI, and pass busio.SPI(its_clock_pin, MOSI=that_pin)"
