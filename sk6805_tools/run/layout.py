# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Where each pixel is drawn, and in what colour."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Optional

Color = tuple[int, ...]
Row = list[Optional[Color]]

# An LED's level is linear light, and a screen's is not: without this, dim frames look black.
_SCREEN = [round(255 * (level / 255) ** (1 / 2.2)) for level in range(256)]


def on_screen(color: Color) -> Color:
    white = sum(color[3:])
    return tuple(_SCREEN[min(255, level + white)] for level in color[:3])


@dataclass(frozen=True)
class Layout:
    """A matrix is wired in rows of ``width`` or in columns of ``height``. A strip has neither."""

    width: int | None
    height: int | None
    serpentine: bool

    def rows(self, pixels: Sequence[Color], wrap_at: int) -> list[Row]:
        """None fills the places that a short last row or column leaves."""
        length = self.height or self.width or wrap_at
        runs: list[Row] = []
        for start in range(0, len(pixels), length):
            run: Row = list(pixels[start : start + length])
            if start:
                run += [None] * (length - len(run))
            runs.append(run[::-1] if self.serpentine and len(runs) % 2 else run)
        return [list(row) for row in zip(*runs)] if self.height else runs
