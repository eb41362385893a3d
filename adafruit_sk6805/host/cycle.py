# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Spread quarters of a level over four frames: the twin of ``_cycle.py``, which explains how."""

from __future__ import annotations

import sys
from array import array
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING

from .passes import look_up

if TYPE_CHECKING:
    from .protocols import Frame, Frames, Levels

_LOW, _HIGH = (0, 1) if sys.byteorder == "little" else (1, 0)
_ADDED = (0, 2, 1, 3)


def look_up_wide(frame: Frame, tables: Sequence[array[int]], result: array[int]) -> array[int]:
    """As ``look_up``, through tables of 16 bits. A board's ``result`` buffer is not needed."""
    wide = bytearray(2 * len(frame))
    for half in (0, 1):
        wide[half::2] = look_up(frame, [table.tobytes()[half::2] for table in tables], wide)
    return array("H", wide)


def _number(fields: bytes | bytearray) -> int:
    return int.from_bytes(fields, "little")


class Cycle:
    """Works on a whole frame as one integer, in which each level has a field of three bytes."""

    def __init__(self, n: int, bpp: int) -> None:
        self._length = length = 3 * n * bpp
        self._ten_bits = _number(b"\xff\x03\x00" * n * bpp)
        pixels = [bytes((added, 0, 0)) * bpp for added in _ADDED] * (n // 4 + 2)
        self._added = [_number(b"".join(pixels[turn:])[:length]) for turn in range(4)]

    def levels(self, quarters: array[int]) -> Levels:
        """Return what gives the four frames at any step."""
        halves, fields = quarters.tobytes(), bytearray(self._length)
        fields[0::3], fields[1::3] = halves[_LOW::2], halves[_HIGH::2]
        number = _number(fields)

        @cache
        def at(step: int) -> Frames:
            scaled = number * step >> 8 & self._ten_bits
            sums = (scaled + added >> 2 for added in self._added)
            return [total.to_bytes(self._length, "little")[::3] for total in sums]

        return at
