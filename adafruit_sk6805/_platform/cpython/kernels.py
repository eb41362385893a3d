# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The passes of ``board/kernels.py``, each done by CPython's C code.

All of this set return new buffers, so that a signal handler's frame cannot mix with the one that it
interrupted.
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from functools import cache, lru_cache
from struct import Struct
from typing import TYPE_CHECKING
from zlib import adler32

if TYPE_CHECKING:
    from ..._types import Frame, Levels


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
