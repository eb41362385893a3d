# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Extract white on CPython, from a whole frame as one integer: the twin of ``_white.py``."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .protocols import Numbers


def extract(levels: Numbers, white: int, full: int) -> None:
    """Work in place, on levels up to ``full``. ``white`` is white's place in a pixel."""
    view = memoryview(levels)
    bits = 8 * view.itemsize
    white = white if sys.byteorder == "little" else 3 - white
    frame = int.from_bytes(view, sys.byteorder)
    # A 1 at the foot of each pixel. Each channel is moved there, with room above it for a carry.
    ones = int.from_bytes((1).to_bytes(bits // 2, "little") * (len(levels) // 4), "little")
    carries = ones << bits
    channels = [frame >> bits * place & carries - ones for place in range(4)]
    common = ones * full - channels.pop(white)
    for channel in channels:  # common = min(common, channel), in every pixel at once
        excess = (common | carries) - channel
        larger = excess & carries
        common -= excess & larger - (larger >> bits)
    for place in range(4):
        frame += (common if place == white else -common) << bits * place
    view.cast("B")[:] = frame.to_bytes(view.nbytes, sys.byteorder)
