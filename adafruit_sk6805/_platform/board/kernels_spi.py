# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The one plain kernel that SPI needs, which is apart so that it need not load the others."""

from array import array

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ..._types import Frame


def expand_into(buffer: bytearray, at: int, tables: "list[bytearray]", frame: "Frame") -> bytearray:
    for level in frame:
        for table in tables:
            buffer[at] = table[level]
            at += 1
    return buffer


class Expander:
    """Writes each level as SPI bytes, one from each table, to ``blank`` from an even ``start``."""

    def __init__(self, tables: "list[bytearray]", blank: bytearray, start: int) -> None:
        self._tables, self._buffer, self._start = tables, blank, start
        self._pairs = None
        # The usual four bytes take two stores. One of 32 bits would allocate a long integer.
        if len(tables) == 4 and hasattr(memoryview(blank), "cast"):
            self._pairs = [
                array("H", (low | (high << 8) for low, high in zip(tables[i], tables[i + 1])))
                for i in (0, 2)
            ]
            self._halves = memoryview(blank).cast("H")

    def expand(self, frame: "Frame") -> bytearray:
        if not self._pairs:
            return expand_into(self._buffer, self._start, self._tables, frame)
        head, tail = self._pairs
        halves, at = self._halves, self._start // 2
        for level in frame:
            halves[at] = head[level]
            halves[at + 1] = tail[level]
            at += 2
        return self._buffer

    #: The same, for when the heap may be full. On a board it allocates nothing.
    expand_frugally = expand
