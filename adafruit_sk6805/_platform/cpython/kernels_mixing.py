# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The passes of ``board/kernels_mixing.py``, on one long integer with a field for each level."""

from __future__ import annotations

import sys
from array import array
from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..._types import Frame, Frames, Levels

_LOW, _HIGH = (0, 1) if sys.byteorder == "little" else (1, 0)


def _number(fields: Frame) -> int:
    return int.from_bytes(fields, "little")


class Widener:
    def __init__(self, size: int) -> None:
        pass

    def convert(self, levels: Levels) -> Levels:
        fine = bytearray(2 * len(levels))
        fine[_HIGH::2] = levels
        return array("H", fine)


class WhiteExtractor:
    def __init__(self, size: int, place: int, fine: bool) -> None:
        self._place = place if sys.byteorder == "little" else 3 - place
        self._bits = bits = 16 if fine else 8
        self._length = size * bits // 8
        # A 1 at the foot of each pixel. Each channel is moved there, with room above for a carry.
        ones = _number((1).to_bytes(bits // 2, "little") * (size // 4))
        self._carries, self._mask = ones << bits, (ones << bits) - ones
        self._full = ones * (255 * 256 if fine else 255)

    def convert(self, levels: Levels) -> Levels:
        bits, carries = self._bits, self._carries
        frame = int.from_bytes(bytes(levels), sys.byteorder)
        channels = [(frame >> (bits * place)) & self._mask for place in range(4)]
        common = self._full - channels.pop(self._place)
        for channel in channels:  # common = min(common, channel), in every pixel at once
            excess = (common | carries) - channel
            larger = excess & carries
            common -= excess & (larger - (larger >> bits))
        for place in range(4):
            frame += (common if place == self._place else -common) << (bits * place)
        result = bytearray(frame.to_bytes(self._length, sys.byteorder))
        return array("H", result) if bits == 16 else result


class Spreader:
    """Multiplies in fields of four bytes. The top byte of each is then its level's whole part."""

    def __init__(self, n: int, bpp: int, thresholds: Sequence[bytes]) -> None:
        self._size = n * bpp
        self._recent = lru_cache(maxsize=2)(self._spread)  # a search ends beside its answer
        self._channels = [
            _number((bytes(4 * place) + b"\xff" * 4).ljust(4 * bpp, b"\0") * n)
            for place in range(bpp)
        ]
        periods = (b"".join(bytes((0, 0, added, 0)) * bpp for added in row) for row in thresholds)
        repeats = -(-n // len(thresholds[0]))
        self._added = [_number((fields * repeats)[: 4 * self._size]) for fields in periods]

    def highest(self, fine: Levels) -> int:
        wholes = bytes(fine)[_HIGH::2]
        return next(level for level in range(255, -1, -1) if level in wholes)

    def spread(self, fine: Levels, factors: Sequence[int]) -> Frames:
        return self._recent(bytes(fine), tuple(factors))

    def _spread(self, fine: bytes, factors: tuple[int, ...]) -> Frames:
        size, number = self._size, _in_fields(fine)
        if len(set(factors)) == 1:
            product = number * factors[0]
        else:
            product = sum((number & mask) * f for mask, f in zip(self._channels, factors))
        return [(product + added).to_bytes(4 * size, "little")[3::4] for added in self._added]


@lru_cache(maxsize=1)  # a limit spreads the same levels several times
def _in_fields(fine: bytes) -> int:
    fields = bytearray(2 * len(fine))
    fields[0::4], fields[1::4] = fine[_LOW::2], fine[_HIGH::2]
    return _number(fields)
