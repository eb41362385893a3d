# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The passes of ``kernels_mixing.py``, done by ulab in the way that ``kernels_ulab.py`` gives."""

from micropython import const

from .kernels_ulab import Work, view

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    import numpy as np  # ulab's own stubs leave most of it out

    from ..._types import Levels
else:
    from ulab import numpy as np


class Widener:
    def __init__(self, size: int) -> None:
        self._result = Work(size, fine=True)

    def convert(self, levels: "Levels") -> "Levels":
        self._result.load()
        self._result.high += view(levels)
        return self._result.buffer


class WhiteExtractor:
    def __init__(self, size: int, place: int, fine: bool) -> None:
        self._fine, self._result = fine, Work(size, fine)
        self._colors = [self._result.values[i::4] for i in range(4)]
        self._white = self._colors.pop(place)
        self._full = np.array([255 * 256 if fine else 255], dtype=np.uint16 if fine else np.uint8)

    def convert(self, levels: "Levels") -> "Levels":
        self._result.set(view(levels, self._fine))
        common = self._full - self._white
        for color in self._colors:
            common = np.minimum(common, color)
        for color in self._colors:
            color -= common  # noqa: PLW2901 (it changes the buffer that it views)
        self._white += common
        return self._result.buffer


class Spreader:
    def __init__(self, n: int, bpp: int, thresholds: "Sequence[bytes]") -> None:
        size, period = n * bpp, min(len(thresholds[0]), n)
        self._sum, self._part = Work(size, True), Work(size, True, spare=-n % period * bpp)
        self._part_by_pixel = self._part.values.reshape((n, bpp))
        self._part_by_period = view(self._part.buffer, True).reshape(
            (-(-n // period), period * bpp)
        )
        self._factors = Work(bpp, fine=True), Work(bpp, fine=True)
        self._fine: "Levels | None" = None
        # Each frame adds the difference from the thresholds of the last, which may wrap round.
        self._turns, last = [], bytes(period)
        for row in thresholds:
            added = [(row[i // bpp] - last[i // bpp]) % 65536 for i in range(period * bpp)]
            self._turns.append((Work(size), np.array(added, dtype=np.uint16)))
            last = row
        self._frames = [frame.buffer for frame, _ in self._turns]

    def highest(self, fine: "Levels") -> int:
        return int(np.max(view(fine, True))) >> 8

    def _multiply(self, levels: "np.ndarray", factors: Work) -> None:
        self._part.set(levels)
        self._part_by_pixel *= factors.values

    def spread(self, fine: "Levels", factors: "Sequence[int]") -> "Sequence[Levels]":
        if fine is not self._fine:  # a limit spreads the same levels several times
            self._fine, self._digits = fine, (view(fine)[0::2], view(fine)[1::2])
        low, high = self._digits
        factor_low, factor_high = self._factors
        for place in range(len(factors)):
            factor_high.buffer[place] = factors[place] >> 8
            factor_low.buffer[place] = factors[place] & 255
        # Long multiplication with bytes for digits, which keeps the top 16 bits of the product.
        total, part = self._sum, self._part
        level = part.values
        self._multiply(low, factor_low)
        total.set(part.high)
        self._multiply(low, factor_high)
        total.values += level
        self._multiply(high, factor_low)
        level += total.low
        total.low *= 0
        total.low += part.high  # so that the two bytes of total are the two carries
        self._multiply(high, factor_high)
        level += total.low
        level += total.high
        for frame, added in self._turns:
            self._part_by_period += added
            frame.set(part.high)
        return self._frames
