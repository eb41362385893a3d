# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Passes over a frame on a board: the board's twin of ``host/passes.py``."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence

    from .host.protocols import Frame, Numbers


def dimmed(table: bytes, step: int) -> bytes:
    return bytes(level * step >> 8 for level in table)


def look_up(frame: "Frame", tables: "Sequence[Sequence[int]]", result: "Numbers") -> "Numbers":
    """Put each level through its channel's table."""
    bpp = len(tables)
    if all(table is tables[0] for table in tables):  # the usual case, and a fifth quicker
        table, i = tables[0], 0
        for level in frame:
            result[i] = table[level]
            i += 1  # noqa: SIM113 (enumerate() would allocate a tuple for each level)
        return result
    for place in range(bpp):
        table = tables[place]
        for i in range(place, len(frame), bpp):
            result[i] = table[frame[i]]
    return result
