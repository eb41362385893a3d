# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The plain kernel that SPI needs."""

import struct
from array import array

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ..._types import Frame


def _pairs(lows: bytearray, highs: bytearray) -> "Sequence":
    return array("H", (low | (high << 8) for low, high in zip(lows, highs)))


class Expander:
    """Writes each level as SPI bytes, one from each table, to ``blank`` from an even ``start``."""

    def __init__(self, tables: "list[bytearray]", blank: bytearray, start: int) -> None:
        self._buffer, self._start, self._width = blank, start, len(tables)
        half = (len(tables) + 1) // 2
        # The usual four bytes take two stores. One of 32 bits would allocate a long integer.
        if len(tables) == 4 and hasattr(memoryview(blank), "cast"):
            self._halves, self._format = memoryview(blank).cast("H"), ""
            self._heads, self._tails = _pairs(*tables[:half]), _pairs(*tables[half:])
            return
        # Any other number take one call. A level's first bytes depend on only its high bits, and
        # the rest on its low four, so the 256 levels share a few heads and tails.
        self._format = f"{half}s{len(tables) - half}s"
        alike = 1 << (8 * (len(tables) - half) // len(tables))
        heads = [bytes(table[level] for table in tables[:half]) for level in range(0, 256, alike)]
        self._heads = [heads[level // alike] for level in range(256)]
        self._tails = [bytes(table[level] for table in tables[half:]) for level in range(16)] * 16

    def expand(self, frame: "Frame") -> bytearray:
        heads, tails = self._heads, self._tails
        if self._format:
            pack_into, form = struct.pack_into, self._format
            buffer, at = self._buffer, self._start
            width = self._width
            for level in frame:
                pack_into(form, buffer, at, heads[level], tails[level])
                at += width
        else:
            halves, at = self._halves, self._start // 2
            for level in frame:
                halves[at] = heads[level]
                halves[at + 1] = tails[level]
                at += 2
        return self._buffer

    #: The same, for when the heap may be full. On a board it allocates nothing.
    expand_frugally = expand
