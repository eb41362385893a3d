# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Where each pixel is drawn, and in what colour."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Optional

from adafruit_sk6805 import Chip

Color = tuple[int, ...]
Row = list[Optional[Color]]
#: A pixel's place across and down, counted in pixels, and its colour.
Dot = tuple[float, float, Color]

# An LED's level is linear light, and a screen's is not: without this, dim frames look black.
_SCREEN = [round(255 * (level / 255) ** (1 / 2.2)) for level in range(256)]


def on_screen(color: Color) -> Color:
    white = sum(color[3:])
    return tuple(_SCREEN[min(255, level + white)] for level in color[:3])


@cache
def _ring_places(rings: tuple[int, ...]) -> list[tuple[float, float]]:
    """Each ring runs clockwise from its top, and one with more pixels lies further out."""
    radii, radius = {}, -1.5
    for ring in sorted(range(len(rings)), key=rings.__getitem__):
        # Places that are 1.5 apart never round to the same cell of a terminal.
        needed = 0.75 / math.sin(math.pi / rings[ring]) if rings[ring] > 1 else 0
        radii[ring] = radius = max(radius + 1.5, needed)
    centre = math.ceil(radius)
    return [
        (centre + radii[ring] * math.sin(angle), centre - radii[ring] * math.cos(angle))
        for ring, count in enumerate(rings)
        for angle in (math.tau * i / count for i in range(count))
    ]


@dataclass(frozen=True)
class Layout:
    """A matrix is wired in rows of ``width`` or in columns of ``height``. A strip has neither.

    A strip that has as many pixels as the ``rings`` together is drawn as those.

    Where the command was given no flag, a strip that has a ``Matrix`` is drawn as that says.
    """

    width: int | None
    height: int | None
    serpentine: bool
    rings: tuple[int, ...] = ()
    # Each strip has its own copy of its chip, which is all that its wire knows it by.
    _matrices: list[tuple[Chip, int, Sequence[int]]] = field(default_factory=list)

    def add_matrix(self, chip: Chip, width: int, leds: Sequence[int]) -> None:
        """It takes the place of any earlier matrix that has some of the same LEDs."""
        used = set(leds) - {-1}
        kept = [each for each in self._matrices if each[0] is not chip or used.isdisjoint(each[2])]
        self._matrices[:] = [*kept, (chip, width, leds)]

    def _picture(self, chip: Chip, pixels: Sequence[Color]) -> list[Row] | None:
        """The rows of a strip's matrices, one under the other, or None if it has none."""
        rows: list[Row] = [
            [pixels[led] if 0 <= led < len(pixels) else None for led in leds[at : at + width]]
            for owner, width, leds in self._matrices
            if owner is chip and not (self.width or self.height)
            for at in range(0, len(leds), width)
        ]
        return rows or None

    def dots(self, chip: Chip, pixels: Sequence[Color], wrap_at: int) -> list[Dot]:
        """The pixels of `rows`, with rings truly round."""
        if self.rings and len(pixels) == sum(self.rings):
            return [(x, y, color) for (x, y), color in zip(_ring_places(self.rings), pixels)]
        rows = enumerate(self.rows(chip, pixels, wrap_at))
        return [(x, y, color) for y, row in rows for x, color in enumerate(row) if color]

    def rows(self, chip: Chip, pixels: Sequence[Color], wrap_at: int) -> list[Row]:
        """None fills the places that have no LED."""
        if self.rings and len(pixels) == sum(self.rings):
            cells = {
                (round(x), round(y)): color for x, y, color in self.dots(chip, pixels, wrap_at)
            }
            side = range(1 + math.ceil(max(map(max, _ring_places(self.rings)))))
            return [[cells.get((x, y)) for x in side] for y in side]
        if picture := self._picture(chip, pixels):
            return picture
        length = self.width or self.height or wrap_at
        runs: list[Row] = []
        for start in range(0, len(pixels), length):
            run: Row = list(pixels[start : start + length])
            if start:
                run += [None] * (length - len(run))
            runs.append(run[::-1] if self.serpentine and len(runs) % 2 else run)
        return [list(row) for row in zip(*runs)] if self.height and not self.width else runs
