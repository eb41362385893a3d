# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Record the pixels as an animated GIF."""

from __future__ import annotations

import math
import sys
from pathlib import Path

from PIL import Image, ImageDraw

from adafruit_sk6805 import Chip

from .._common import replacing
from .layout import Color, Dot, Layout, on_screen
from .wire import Part

MAX_PICTURES = 1000
MAX_PIXELS = 5_000_000  # LEDs, summed over the pictures
_SHORTEST_S = 0.02  # browsers slow down a picture that is briefer
_BOARD = 30, 30, 34  # grey, so that a dark LED can be black, below the dimmest


class GifRecorder:
    def __init__(self, path: Path, layout: Layout) -> None:
        self._path = path
        self._layout = layout
        self._pictures: list[tuple[float, dict[str, list[Color]]]] = []
        self._chips: dict[str, Chip] = {}
        self._pixels = 0
        self._cut_s: float | None = None

    def add(self, part: Part, time_s: float) -> None:
        name, pixels = part.name, part.pixels
        self._chips[name] = part.chip
        if self._cut_s is not None:
            return
        began, strips = self._pictures[-1] if self._pictures else (-math.inf, {})
        if time_s - began < _SHORTEST_S:
            strips[name] = pixels
        elif len(self._pictures) == MAX_PICTURES or self._pixels > MAX_PIXELS:
            self._cut_s = time_s
        else:
            self._pictures.append((time_s, {**strips, name: pixels}))
            self._pixels += sum(map(len, self._pictures[-1][1].values()))

    def _draw(self, strips: dict[str, list[Color]], lengths: dict[str, int]) -> Image.Image:
        dots: list[Dot] = []
        across, down = 1, 0
        for name, length in lengths.items():
            pixels = strips.get(name, [])
            pixels = pixels + [(0, 0, 0)] * (length - len(pixels))
            shape = self._chips[name], pixels, max(32, math.isqrt(length))
            dots += [(x, down + y, color) for x, y, color in self._layout.dots(*shape)]
            rows = self._layout.rows(*shape)
            across, down = max([across, *map(len, rows)]), down + len(rows)
        cell = max(2, min(32, 720 // max(across, down)))
        gap = cell // 8
        image = Image.new("RGB", (across * cell + 2 * gap, max(1, down) * cell + 2 * gap), _BOARD)
        draw, side = ImageDraw.Draw(image), cell - 2 * gap - 1
        for x, y, color in dots:
            left, top = round(x * cell) + 2 * gap, round(y * cell) + 2 * gap
            draw.rounded_rectangle((left, top, left + side, top + side), gap, on_screen(color))
        return image

    def save(self, end_s: float) -> None:
        lengths: dict[str, int] = {}
        for _, strips in self._pictures:
            for name, pixels in strips.items():
                lengths[name] = max(len(pixels), lengths.get(name, 0))
        times = [began for began, _ in self._pictures] + [self._cut_s or end_s]
        # GIF counts in hundredths of a second. Rounding the times, not the gaps, avoids drift.
        gaps = [round(b * 100) - round(a * 100) for a, b in zip(times, times[1:])]
        gaps[-1] = max(gaps[-2:])
        images = (self._draw(strips, lengths) for _, strips in self._pictures)
        with replacing(self._path) as scratch:
            next(images).save(
                scratch,
                "GIF",
                save_all=True,
                append_images=images,
                duration=[min(max(gap, 2), 6000) * 10 for gap in gaps],
                loop=0,
            )
        if self._cut_s is not None:
            print(f"{self._path} holds only the first {len(gaps)} pictures", file=sys.stderr)
