# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The passes over a whole frame, as plain loops. The other two sets give the same bytes.

A *fine* level counts 256ths of a level. No number here reaches 2 ** 30, so the smallest builds can
run these, and no board allocates for them. A kernel changes nothing that it is given, and what it
returns lasts until its next call.
"""

from array import array

from micropython import const

from .kernels_spi import Expander  # noqa: F401 (it is one of this set)

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ..._types import Frame, Frames, Levels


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


class Widener:
    """Turns whole levels into fine ones."""

    def __init__(self, size: int) -> None:
        self._result = blank_levels(size, True)

    def convert(self, levels: "Levels") -> "Levels":
        result = self._result
        for i in range(len(levels)):
            result[i] = levels[i] << 8
        return result


class WhiteExtractor:
    """Moves what the three colours have in common to white, which is at ``place`` in a pixel."""

    def __init__(self, size: int, place: int, fine: bool) -> None:
        self._place, self._full = place, 255 * 256 if fine else 255
        self._result = blank_levels(size, fine)

    def convert(self, levels: "Levels") -> "Levels":
        result, white, full = self._result, self._place, self._full
        a, b, c = (white + 1) % 4, (white + 2) % 4, (white + 3) % 4
        for i in range(0, len(levels), 4):
            common = min(levels[i + a], levels[i + b], levels[i + c], full - levels[i + white])
            result[i + a] = levels[i + a] - common
            result[i + b] = levels[i + b] - common
            result[i + c] = levels[i + c] - common
            result[i + white] = levels[i + white] + common
        return result


#: What each frame of a cycle adds to a fine level before it drops the fraction: 0, 2, 1 or 3
#: quarters, and an eighth that rounds to the nearest. In this order a half changes on every frame.
ADDED = (32, 160, 96, 224)


class Spreader:
    """Multiplies fine levels by their channel's factor in 65536ths, and makes four frames of them.

    Each pixel is one frame ahead of the one before it, so that a fill does not pulse as one.
    """

    def __init__(self, n: int, bpp: int) -> None:
        self._frames = [bytearray(n * bpp) for _ in range(4)]

    def highest(self, fine: "Levels") -> int:
        """The whole part of the highest level."""
        return max(fine) >> 8

    def spread(self, fine: "Levels", factors: "Sequence[int]") -> "Frames":
        frames, bpp = self._frames, len(factors)
        add_a, add_b, add_c, add_d = ADDED
        for place in range(4 * bpp):
            high, low = divmod(factors[place % bpp], 256)
            ahead = place // bpp
            a, b, c, d = frames[-ahead], frames[1 - ahead], frames[2 - ahead], frames[3 - ahead]
            for i in range(place, len(fine), 4 * bpp):
                level = ((fine[i] * high) + ((fine[i] * low) >> 8)) >> 8
                a[i] = (level + add_a) >> 8
                b[i] = (level + add_b) >> 8
                c[i] = (level + add_c) >> 8
                d[i] = (level + add_d) >> 8
        return frames
