# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The plain kernels that mix light: colours into white, and whole levels into fractions."""

from micropython import const

from .kernels import blank_levels

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ..._types import Frames, Levels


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


class Spreader:
    """Multiplies fine levels by their channel's factor in 65536ths, and rounds them into frames.

    ``thresholds`` has a row for each frame. The pixels take its numbers in turn, and add them to
    their fine levels before the fractions are dropped.
    """

    def __init__(self, n: int, bpp: int, thresholds: "Sequence[bytes]") -> None:
        self._frames = [bytearray(n * bpp) for _ in thresholds]
        self._turns, self._period = list(zip(self._frames, thresholds)), len(thresholds[0])

    def highest(self, fine: "Levels") -> int:
        """The whole part of the highest level."""
        return max(fine) >> 8

    def spread(self, fine: "Levels", factors: "Sequence[int]") -> "Frames":
        turns, period = self._turns, self._period
        bpp = len(factors)
        for place in range(bpp):
            high, low = divmod(factors[place], 256)
            for i in range(place, len(fine), bpp):
                level = ((fine[i] * high) + ((fine[i] * low) >> 8)) >> 8
                pixel = i // bpp % period
                for frame, added in turns:
                    frame[i] = (level + added[pixel]) >> 8
        return self._frames
