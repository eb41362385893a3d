# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Turns a picture's bytes into colours, in the form that CPython's store takes most quickly."""

from __future__ import annotations

from struct import iter_unpack


def color_rows(
    data: bytes, depth: int, whole_width: int, left: int, top: int, width: int, height: int
) -> list[list]:
    """The colours of a rectangle, in a picture that has ``depth`` bytes for each pixel."""
    starts = (((y * whole_width) + left) * depth for y in range(top, top + height))
    return [list(iter_unpack(f"{depth}B", data[at : at + (width * depth)])) for at in starts]
