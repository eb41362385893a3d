# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The passes of ``kernels.py``, each done by ulab's C code.

ulab has no integers above 16 bits, and copies arrays through floats. So these work in place with
``+=`` and ``*=``, on views of buffers that are made once. It has no look-up, so that stays a loop.

On CircuitPython 9.0 and 9.1 a view does not keep its buffer from the garbage collector. So every
view that outlives a call is of a buffer that its kernel holds too.
"""

import struct

from micropython import const

from .kernels import ADDED, LookUp, blank_levels
from .kernels_spi import expand_into

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    import numpy as np  # ulab's own stubs leave most of it out

    from ..._types import Frame, Levels
else:
    from ulab import numpy as np

__all__ = ("Expander", "LookUp", "Meter", "Scaler", "Spreader", "WhiteExtractor", "Widener")


def _view(buffer: "Levels", fine: bool = False) -> "np.ndarray":
    return np.frombuffer(buffer, dtype=np.uint16 if fine else np.uint8)


class _Work:
    """A buffer of whole or fine levels, with ``values`` as its view, and ``spare`` after that."""

    def __init__(self, size: int, fine: bool = False, spare: int = 0) -> None:
        self.buffer = blank_levels(size + spare, fine)
        self.values = _view(self.buffer, fine)[:size]
        self._format = f"{2 * size if fine else size}s"
        if fine:
            # Reading the high bytes divides by 256, at no cost.
            both = _view(self.buffer)[: 2 * size]
            self.low, self.high = both[0::2], both[1::2]

    def load(self, data: "Frame" = b"") -> None:
        """Copy bytes in, and set the rest to zero."""
        struct.pack_into(self._format, self.buffer, 0, data)

    def set(self, values: "np.ndarray") -> None:
        struct.pack_into(self._format, self.buffer, 0, b"")
        self.values += values


class Meter:
    """A short frame is summed as it is, which allocates nothing.

    ulab's sum of a whole array goes through floats, and its sum of columns wraps round. So a long
    frame is cut into 256 rows, which 16 bits can hold the sum of. They are added in 8 blocks, which
    widens them, and then the 32 rows of the result are summed.
    """

    def __init__(self, weights: "list[int]", n: int) -> None:
        self._weights, bpp = weights, len(weights)
        self._blocks = []
        if n <= 100:
            self._copy = _Work(n * bpp)
            self._channels = [self._copy.values[place::bpp] for place in range(bpp)]
            return
        block = 32 * -(-n // 256) * bpp
        self._copy, self._sums = _Work(8 * block), _Work(block, fine=True)
        self._blocks = [self._copy.values[i * block : (i + 1) * block] for i in range(8)]
        self._rows = self._sums.values.reshape((32, block // 32))

    def weigh(self, frame: "Frame", highest: int) -> int:
        self._copy.load(frame)
        weights, load = self._weights, 0
        if not self._blocks:
            for place in range(len(weights)):
                load += weights[place] * sum(self._channels[place])
            return load
        self._sums.load()
        sums, place = self._sums.values, 0
        for block in self._blocks:
            sums += block
        for column in np.sum(self._rows, axis=0):
            load += weights[place % len(weights)] * int(column)
            place += 1  # noqa: SIM113 (enumerate would make a tuple for each)
        return load


class Scaler:
    def __init__(self, size: int) -> None:
        self._product, self._result = _Work(size, fine=True), _Work(size)

    def scale(self, frame: "Frame", step: int) -> "Levels":
        self._product.set(_view(frame))
        self._product.values *= step
        self._result.set(self._product.high)
        return self._result.buffer


class Widener:
    def __init__(self, size: int) -> None:
        self._result = _Work(size, fine=True)

    def convert(self, levels: "Levels") -> "Levels":
        self._result.load()
        self._result.high += _view(levels)
        return self._result.buffer


class WhiteExtractor:
    def __init__(self, size: int, place: int, fine: bool) -> None:
        self._fine, self._result = fine, _Work(size, fine)
        self._colors = [self._result.values[i::4] for i in range(4)]
        self._white = self._colors.pop(place)
        self._full = np.array([255 * 256 if fine else 255], dtype=np.uint16 if fine else np.uint8)

    def convert(self, levels: "Levels") -> "Levels":
        self._result.set(_view(levels, self._fine))
        common = self._full - self._white
        for color in self._colors:
            common = np.minimum(common, color)
        for color in self._colors:
            color -= common  # noqa: PLW2901 (it changes the buffer that it views)
        self._white += common
        return self._result.buffer


class Spreader:
    def __init__(self, n: int, bpp: int) -> None:
        size = n * bpp
        self._sum, self._part = _Work(size, True), _Work(size, True, spare=-n % 4 * bpp)
        self._part_by_pixel = _view(self._part.buffer, True).reshape((n + (-n % 4), bpp))
        self._part_by_four = _view(self._part.buffer, True).reshape((-(-n // 4), 4 * bpp))
        self._factors = _Work(bpp, fine=True), _Work(bpp, fine=True)
        self._fine: "Levels | None" = None
        # The first frame adds its part. Each later one adds the difference, which may wrap round.
        changes = [(ADDED[i] - ADDED[i - 1]) % 65536 for i in range(4)]
        self._turns = []
        for turn in range(4):
            added = [(changes if turn else ADDED)[(turn + i // bpp) % 4] for i in range(4 * bpp)]
            self._turns.append((_Work(size), np.array(added, dtype=np.uint16)))
        self._frames = [frame.buffer for frame, _ in self._turns]

    def highest(self, fine: "Levels") -> int:
        return int(np.max(_view(fine, True))) >> 8

    def _multiply(self, levels: "np.ndarray", factors: _Work) -> None:
        self._part.set(levels)
        self._part_by_pixel *= factors.values

    def spread(self, fine: "Levels", factors: "Sequence[int]") -> "Sequence[Levels]":
        if fine is not self._fine:  # a limit spreads the same levels several times
            self._fine, self._digits = fine, (_view(fine)[0::2], _view(fine)[1::2])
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
            self._part_by_four += added
            frame.set(part.high)
        return self._frames


class Expander:
    """Starts from the bytes of level 0, and adds the change that each bit of a level makes."""

    def __init__(self, tables: "list[bytearray]", blank: bytearray, start: int) -> None:
        self._tables, self._buffer, self._start = tables, blank, start
        length, width = len(blank) - 2 * start, len(tables)
        self._format = f"{length}s"
        self._register = _Work(length // width, fine=True)
        lanes = [_view(blank)[start + i : start + length : width] for i in range(width)]
        self._black = [(lane, table[0]) for lane, table in zip(lanes, tables)]
        self._changes = [
            [(lane, (t[bit] - t[0]) % 256) for lane, t in zip(lanes, tables) if t[bit] != t[0]]
            for bit in (128, 64, 32, 16, 8, 4, 2, 1)
        ]

    def expand(self, frame: "Frame") -> bytearray:
        struct.pack_into(self._format, self._buffer, self._start, b"")
        for lane, byte in self._black:
            lane += byte  # noqa: PLW2901 (it changes the buffer that it views)
        self._register.set(_view(frame))
        register, bit = self._register.values, self._register.high
        for changes in self._changes:
            register *= 2  # which moves each level's next bit into its high byte
            for lane, change in changes[1:]:  # a symbol that lies across two bytes
                lane += bit * change  # noqa: PLW2901
            lane, change = changes[0]
            bit *= change
            lane += bit
            bit *= 0
        return self._buffer

    def expand_frugally(self, frame: "Frame") -> bytearray:
        return expand_into(self._buffer, self._start, self._tables, frame)
