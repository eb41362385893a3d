# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The pass of ``kernels_spi.py``, done by ulab in the way that ``kernels_ulab.py`` gives."""

import struct

from micropython import const

from .kernels_ulab import Work, view

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ..._types import Frame


class Expander:
    """Starts from the bytes of level 0, and adds the change that each bit of a level makes."""

    def __init__(self, tables: "list[bytearray]", blank: bytearray, start: int) -> None:
        self._tables, self._buffer, self._start = tables, blank, start
        length, width = len(blank) - 2 * start, len(tables)
        self._format = f"{length}s"
        self._register = Work(length // width, fine=True)
        lanes = [view(blank)[start + i : start + length : width] for i in range(width)]
        self._black = [(lane, table[0]) for lane, table in zip(lanes, tables)]
        self._changes = [
            [(lane, (t[bit] - t[0]) % 256) for lane, t in zip(lanes, tables) if t[bit] != t[0]]
            for bit in (128, 64, 32, 16, 8, 4, 2, 1)
        ]

    def expand(self, frame: "Frame") -> bytearray:
        struct.pack_into(self._format, self._buffer, self._start, b"")
        for lane, byte in self._black:
            lane += byte  # noqa: PLW2901 (it changes the buffer that it views)
        self._register.set(view(frame))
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
        buffer, at = self._buffer, self._start
        for level in frame:
            for table in self._tables:
                buffer[at] = table[level]
                at += 1
        return buffer
