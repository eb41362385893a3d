# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The passes over a whole frame, as plain loops. The other two sets give the same bytes.

This file has those of gamma, brightness and the limit. ``kernels_mixing`` and ``kernels_spi`` have
the rest, which few programs need.

A *fine* level counts 256ths of a level. No number here reaches 2 ** 30, so the smallest builds can
run these, and no board allocates for them. A kernel changes nothing that it is given, and what it
returns lasts until its next call.
"""

from array import array

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ..._types import Frame, Levels


def blank_levels(size: int, fine: bool) -> "bytearray | array[int]":
    return array("H", bytes(2 * size)) if fine else bytearray(size)


class Meter:
    """Sums the levels of ``n`` pixels, each times its channel's weight."""

    def __init__(self, weights: "list[int]", n: int) -> None:
        self._weights = weights

    def weigh(self, frame: "Frame", highest: int) -> int:
        """No level is above ``highest``."""
        weights = self._weights
        if max(weights) == 1:
            return sum(frame)
        load, bpp = 0, len(weights)
        for i in range(len(frame)):
            load += weights[i % bpp] * frame[i]
        return load


class Scaler:
    """Dims a frame to ``step`` 256ths, rounding down as PixelBuf does."""

    def __init__(self, size: int) -> None:
        self._result = bytearray(size)

    def scale(self, frame: "Frame", step: int) -> "Frame":
        result = self._result
        for i in range(len(frame)):
            result[i] = (frame[i] * step) >> 8
        return result


class LookUp:
    """Puts each whole level through its channel's table, of whole levels or of fine ones."""

    def __init__(self, size: int, tables: "Sequence[Levels]") -> None:
        self._tables = tables
        self._result = blank_levels(size, isinstance(tables[0], array))
        self._one_table = all(table is tables[0] for table in tables)

    def convert(self, levels: "Levels") -> "Levels":
        result, bpp = self._result, len(self._tables)
        if self._one_table:  # the usual case, and a fifth quicker
            table, i = self._tables[0], 0
            for level in levels:
                result[i] = table[level]
                i += 1  # noqa: SIM113 (enumerate() would allocate a tuple for each level)
            return result
        for place, table in enumerate(self._tables):
            for i in range(place, len(levels), bpp):
                result[i] = table[levels[i]]
        return result
