# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Whole-frame passes on CPython, each done by C: the twin of ``_passes.py``."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .protocols import Frame, Frames, Levels


@cache
def _dimming(step: int) -> bytes:
    return bytes([level * step >> 8 for level in range(256)])


def dimmed(table: bytes, step: int) -> bytes:
    return table.translate(_dimming(step))


def levels_of(frame: Frame) -> Levels:
    """Take a copy of a frame, and return what gives it at any step."""
    copy = bytearray(frame)  # which also translates twice as fast as bytes
    made = {256: (copy,)}

    def levels(step: int) -> Frames:
        if step not in made:
            made[step] = (copy.translate(_dimming(step)),)
        return made[step]

    return levels


def look_up(frame: Frame, tables: list[bytes], result: bytearray) -> bytearray:
    """Put each level through its channel's table. A board's ``result`` buffer is not needed."""
    bpp, result = len(tables), bytearray(frame)
    if tables.count(tables[0]) == bpp:
        return result.translate(tables[0])
    for place, table in enumerate(tables):
        result[place::bpp] = result[place::bpp].translate(table)
    return result
