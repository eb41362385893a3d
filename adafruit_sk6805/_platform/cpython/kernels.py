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
            load += more * _total(bytes(frame)[place :: self._bpp], highest)
        return load


@cache
def dimming(step: int) -> bytes:
    return bytes([(level * step) >> 8 for level in range(256)])


class Scaler:
    def __init__(self, size: int) -> None:
        pass

    def scale(self, frame: Frame, step: int) -> Frame:
        return bytes(frame).translate(dimming(step))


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
    """Multiplies in fields of four bytes. The top byte of each is then its level's whole part."""

    def __init__(self, n: int, bpp: int) -> None:
        self._size = size = n * bpp
        self._recent = lru_cache(maxsize=2)(self._spread)  # a search ends beside its answer
        self._eighths = _number(bytes((0, 0, ADDED[0], 0)) * size)
        self._channels = [
            _number((bytes(4 * place) + b"\xff" * 4).ljust(4 * bpp, b"\0") * n)
            for place in range(bpp)
        ]
        # A level's code is its quarters, times 64, and how many frames ahead its pixel is.
        # Each frame's table says whether a code carries into the whole part.
        self._ahead = _number(b"".join(bytes([pixel % 4]) * bpp for pixel in range(n)))
        self._quarters = _number(b"\xc0" * size)
        self._carries = [
            bytes(((code & 0xC0) + ADDED[(turn + code) % 4]) >> 8 for code in range(256))
            for turn in range(4)
        ]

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
        fields = (product + self._eighths).to_bytes(4 * size, "little")
        wholes = _number(fields[3::4])
        codes = ((_number(fields[2::4]) & self._quarters) | self._ahead).to_bytes(size, "little")
        sums = (wholes + _number(codes.translate(table)) for table in self._carries)
        return [total.to_bytes(size, "little") for total in sums]


@lru_cache(maxsize=1)  # a limit spreads the same levels several times
def _in_fields(fine: bytes) -> int:
    fields = bytearray(2 * len(fine))
    fields[0::4], fields[1::4] = fine[_LOW::2], fine[_HIGH::2]
    return _number(fields)


class Expander:
    def __init__(self, tables: list[bytearray], blank: bytearray, start: int) -> None:
        self._blank = blank
        self._planes = [(slice(start + i, -start, len(tables)), t) for i, t in enumerate(tables)]

    def expand(self, frame: Frame) -> bytearray:
        levels, buffer = bytearray(frame), self._blank[:]  # a bytearray translates twice as fast
        for place, table in self._planes:
            buffer[place] = levels.translate(table)
        return buffer

    expand_frugally = expand
