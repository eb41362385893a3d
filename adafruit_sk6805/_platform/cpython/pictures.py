# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Puts a picture on a strip as one change, so that no thread or signal handler meets half of it."""

from __future__ import annotations

from collections.abc import Sequence
from struct import iter_unpack
from typing import TYPE_CHECKING

from ..places import CLEAR, HOLE
from .guard import shared
from .pixels import Pixels

if TYPE_CHECKING:
    from ..._types import Frame, Part


def read_levels(data: Frame, start: int, count: int, depth: int, colors: list, at: int) -> None:
    """Copy ``count`` colours of ``depth`` bytes each."""
    colors[at : at + count] = iter_unpack(f"{depth}B", data[start : start + (count * depth)])


class Painter:
    """Paints on a strip whose LED at each place, row by row, is in ``leds``."""

    def __init__(self, pixels: Pixels, width: int, height: int, leds: Sequence[int]) -> None:
        self._pixels, self._width, self._leds = pixels, width, leds

    def paint(self, part: Part, left: int, top: int) -> None:
        leds: list[int] = []
        colors: list = [0] * (part.width * part.height)
        part.read(colors, 0, part.width)
        for y in range(part.height):
            at = ((top + y) * self._width) + left
            leds += self._leds[at : at + part.width]
        if part.may_be_clear:
            leds = [HOLE if color == CLEAR else led for led, color in zip(leds, colors)]
        if HOLE in leds:
            kept = [pair for pair in zip(leds, colors) if pair[0] != HOLE]
            leds, colors = [led for led, _ in kept], [color for _, color in kept]
        if type(self._pixels).__setitem__ is Pixels.__setitem__:
            self._pixels.sk6805_scatter(leds, colors)
        elif self._set_each(leds, colors):
            self._pixels.show()

    @shared
    def _set_each(self, leds: list[int], colors: list) -> bool:
        """For another driver's strip, or a subclass that must see each pixel. Return auto_write."""
        pixels = self._pixels
        auto_write = pixels.auto_write
        try:
            pixels.auto_write = False
            for led, color in zip(leds, colors):
                pixels[led] = color
            pixels.auto_write = auto_write
        except BaseException:
            pixels.auto_write = auto_write
            if auto_write:
                pixels.show()  # a signal handler may have blanked the strip, and then exited
            raise
        return auto_write
