# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Where each pixel is drawn, and in what colour."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Optional

Color = tuple[int, ...]
Row = list[Optional[Color]]

# An LED's level is linear light, and a screen's is not: without this, dim frames look black.
_SCREEN = [round(255 * (level / 255) ** (1 / 2.2)) for level in range(256)]


def on_screen(color: Color) -> Color:
    white = sum(color[3:])
    return tuple(_SCREEN[min(255, level + white)] for level in color[:3])


def rows(pixels: Sequence[Color], width: int, serpentine: bool) -> list[Row]:
    """Cut a strip into rows. None fills the places that a short last row leaves."""
    result: list[Row] = []
    for start in range(0, len(pixels), width):
        row: Row = list(pixels[start : start + width])
        if start:
            row += [None] * (width - len(row))
        result.append(row[::-1] if serpentine and len(result) % 2 else row)
    return result
