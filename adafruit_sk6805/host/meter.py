# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Weigh frames on CPython: the twin of ``_meter.py``."""

from __future__ import annotations

from functools import lru_cache
from struct import Struct
from typing import TYPE_CHECKING
from zlib import adler32

if TYPE_CHECKING:
    from .protocols import Frame


@lru_cache(maxsize=32)
def _chunks(length: int) -> Struct:
    return Struct("256s" * (length // 256) + f"{length % 256}s")


def _total(levels: Frame) -> int:
    # The low half of Adler-32 is the bytes' sum modulo 65521, which 256 of them cannot reach.
    # That is several times as fast as sum().
    return sum([adler32(chunk, 0) & 0xFFFF for chunk in _chunks(len(levels)).unpack(levels)])


class Meter:
    """Sums a frame's levels, each times its channel's weight."""

    def __init__(self, weights: list[int], n: int) -> None:
        self._least, self._bpp = min(weights), len(weights)
        self._more = [(i, w - self._least) for i, w in enumerate(weights) if w > self._least]

    def weigh(self, frame: Frame) -> int:
        load = self._least * _total(frame)
        for place, more in self._more:
            load += more * _total(frame[place :: self._bpp])
        return load
