# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The passes of ``board/kernels.py``, each done by CPython's C code.

Several treat a whole frame as one long integer, with a field for each level. All return new
buffers, so that a signal handler's frame cannot mix with the one that it interrupted.
"""

from __future__ import annotations

import sys
from array import array
from collections.abc import Sequence
from functools import cache, lru_cache
from struct import Struct
from typing import TYPE_CHECKING
from zlib import adler32

from ..board.kernels import ADDED

if TYPE_CHECKING:
    from ..._types import Frame, Frames, Levels

_LOW, _HIGH = (0, 1) if sys.byteorder == "little" else (1, 0)


def _number(fields: Frame) -> int:
    return int.from_bytes(fields, "little")


@lru_cache(maxsize=1024)
def _chunks(length: int, highest: int) -> Struct:
    size = 65520 // highest
    return Struct(f"{size}s" * (length // size) + f"{length % size}s")


def _total(levels: Frame, highest: int) -> int:
    # The low half of Adler-32 is the bytes' sum modulo 65521, so it is the sum of any chunk that
    # cannot reach that. This is several times as fast as sum().
    total = 0
    for chunk in _chunks(len(levels), highest).unpack(levels):
        total += adler32(chunk, 0) & 0xFFFF
    return total


class Meter:
    def __init__(self, weights: list[int], n: int) -> None:
        self._least, self._bpp = min(weights), len(weights)
        self._more = [(i, w - self._least) for i, w in enumerate(weights) if w > self._least]

    def weigh(self, frame: Frame, highest: int) -> int:
        highest = highest | 15 if highest < 255 else 255  # so that few sizes of chunk are made
        load = self._least * _total(frame, highest)
        for place, more in self._more:
            load += more * _total(frame[place :: self._bpp], highest)
        return load


@cache
def dimming(step: int) -> bytes:
    return bytes([(level * step) >> 8 for level in range(256)])


class Scaler:
    def __init__(self, size: int) -> None:
        pass

    def scale(self, frame: Frame, step: int) -> Frame:
        return frame.translate(dimming(step))


class LookUp:
    def __init__(self, size: int, tables: Sequence[Levels]) -> None:
        width = len(bytes(tables[0])) // 256
        if all(table is tables[0] for table in tables):
            tables = tables[:1]
        # For each byte of a result, the table of each channel.
        self._tables = [[bytes(table)[byte::width] for table in tables] for byte in range(width)]

    def convert(self, levels: Levels) -> Levels:
        halves = [self._translate(bytearray(levels), tables) for tables in self._tables]
        if len(halves) == 1:
            return halves[0]
        fine = bytearray(2 * len(levels))
        fine[0::2], fine[1::2] = halves
        return array("H", fine)

    @staticmethod
    def _translate(frame: bytearray, tables: list[bytes]) -> bytearray:
        if len(tables) == 1:
            return frame.translate(tables[0])
        for place, table in enumerate(tables):
            frame[place :: len(tables)] = frame[place :: len(tables)].translate(table)
        return frame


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
    """Each level has a field of four bytes, of which the top one ends as its whole part."""

    def __init__(self, n: int, bpp: int) -> None:
        self._length = length = 4 * n * bpp
        pixels = [bytes((0, 0, added, 0)) * bpp for added in ADDED] * (n // 4 + 2)
        self._added = [_number(b"".join(pixels[turn:])[:length]) for turn in range(4)]
        self._channels = [
            _number((bytes(4 * place) + b"\xff" * 4).ljust(4 * bpp, b"\0") * n)
            for place in range(bpp)
        ]

    def highest(self, fine: Levels) -> int:
        wholes = bytes(fine)[_HIGH::2]
        return next(level for level in range(255, -1, -1) if level in wholes)

    def spread(self, fine: Levels, factors: Sequence[int]) -> Frames:
        halves, fields = bytes(fine), bytearray(self._length)
        fields[0::4], fields[1::4] = halves[_LOW::2], halves[_HIGH::2]
        number = _number(fields)
        if len(set(factors)) == 1:
            product = number * factors[0]
        else:
            product = sum((number & mask) * f for mask, f in zip(self._channels, factors))
        return [(product + added).to_bytes(self._length, "little")[3::4] for added in self._added]


class Expander:
    def __init__(self, tables: list[bytes], blank: bytearray, start: int) -> None:
        self._blank = blank
        self._planes = [(slice(start + i, -start, len(tables)), t) for i, t in enumerate(tables)]

    def expand(self, frame: Frame) -> bytearray:
        levels, buffer = bytearray(frame), self._blank[:]  # a bytearray translates twice as fast
        for place, table in self._planes:
            buffer[place] = levels.translate(table)
        return buffer
