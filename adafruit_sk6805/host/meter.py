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
    """Sums a frame's levels, each times its channel's weight."""

    def __init__(self, weights: list[int], n: int) -> None:
        self._least, self._bpp = min(weights), len(weights)
        self._more = [(i, w - self._least) for i, w in enumerate(weights) if w > self._least]

    def weigh(self, frame: Frame, step: int) -> int:
        """No level is above the ``step`` that the frame was dimmed to."""
        highest = step | 15
        load = self._least * _total(frame, highest)
        for place, more in self._more:
            load += more * _total(frame[place :: self._bpp], highest)
        return load
