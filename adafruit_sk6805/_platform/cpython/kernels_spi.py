# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The pass of ``board/kernels_spi.py``, done by CPython's C code."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..._types import Frame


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
