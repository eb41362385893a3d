# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What a matrix and both painters know about the places of a picture."""

from array import array

#: In the place of a colour, where a picture is transparent.
CLEAR = 0x1000000
#: In a table of LEDs, a place that has none.
HOLE = -1


def index_table(length: int, highest: int) -> "array[int]":
    """Zeros, with room for `HOLE` and for numbers up to ``highest``."""
    return array("h", bytes(2 * length)) if highest < 32768 else array("i", bytes(4 * length))
