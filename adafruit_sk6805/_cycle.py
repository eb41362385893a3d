# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Spread quarters of a level over four frames: the board's twin of ``host/cycle.py``.

Each frame adds 0, 2, 1 or 3 quarters and drops the fraction. In that order, a half changes on every
frame. Each pixel is one frame ahead of the one before it, so that a fill does not pulse as one.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from array import array

    from .host.protocols import Frames, Levels


class Cycle:
    def __init__(self, n: int, bpp: int) -> None:
        self._bpp = bpp
        self._frames = [bytearray(n * bpp) for _ in range(4)]
        self._step = -1

    def levels(self, quarters: "array[int]") -> "Levels":
        """Return what gives the four frames at any step."""
        self._quarters, self._step = quarters, -1
        return self._at

    def _at(self, step: int) -> "Frames":
        quarters, frames, bpp = self._quarters, self._frames, self._bpp
        if step != self._step:
            self._step = -1
            for place in range(4 * bpp):
                ahead = place // bpp
                a, b, c, d = (frames[turn - ahead] for turn in range(4))
                for i in range(place, len(quarters), 4 * bpp):
                    level = quarters[i] * step >> 8
                    a[i] = level >> 2
                    b[i] = level + 2 >> 2
                    c[i] = level + 1 >> 2
                    d[i] = level + 3 >> 2
            self._step = step
        return frames
