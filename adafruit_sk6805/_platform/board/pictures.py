# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Puts a picture on a strip, in the way that a board does most quickly and with least garbage.

The picture is first read into a lasting *canvas*, which has 0xRRGGBB for each place, row by row.
PixelBuf then takes each straight run of LEDs from a view of that, in one call.
"""

import struct
from array import array

from micropython import const

from ..places import CLEAR, HOLE, index_table

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterator, Sequence

    import numpy as np  # ulab's own stubs leave most of it out

    from ..._types import ColorList, Frame, Part, Strip
else:
    try:
        from ulab import numpy as np
    except ImportError:
        np = None


def read_levels(
    data: "Frame", start: int, count: int, depth: int, colors: "ColorList", at: int
) -> None:
    """Copy ``count`` colours of ``depth`` bytes each."""
    for i in range(start, start + (count * depth), depth):
        if depth == 3:
            colors[at] = (data[i] << 16) | (data[i + 1] << 8) | data[i + 2]
        else:
            colors[at] = tuple(data[i : i + 4])
        at += 1


def _straight_runs(leds: "Sequence[int]", width: int) -> "Iterator[tuple[int, int, int, int]]":
    """Follow the chain. Yield each run's first LED, its length, its first place and its step."""
    places = index_table(max(leds) + 2, len(leds))
    for led in range(len(places)):
        places[led] = HOLE
    for place in range(len(leds)):
        if leds[place] != HOLE:
            places[leds[place]] = place
    led = 0
    while led < len(places) - 1:
        first, count = places[led], 1
        step = places[led + 1] - first
        if first != HOLE:
            is_column = abs(step) == width
            while (is_column or abs(step) == 1) and places[led + count] == first + (count * step):
                place = places[led + count]
                if place == HOLE or not (is_column or place // width == first // width):
                    break
                count += 1
            yield led, count, first, step if count > 1 else 0
        led += count


def _stop(led: int, count: int, step: int) -> "int | None":
    """Where a slice of the strip ends. One that runs back to the first LED has no number for it."""
    stop = led + (count * step)
    return stop if stop >= 0 else None


class Canvas:
    """The colours of ``lines`` rows, or columns, and the runs of LEDs that lie along them."""

    def __init__(self, length: int, lines: int) -> None:
        self.colors = array("I", range(length * lines))  # which needs no second block to copy from
        self._length, self._format = length, f"{4 * length * lines}s"
        self._runs: "list[tuple[int, int, int, int, int | None, int, memoryview]]" = []

    def clear(self) -> None:
        struct.pack_into(self._format, self.colors, 0, b"")

    def add_run(self, line: int, first: int, count: int, led: int, step: int) -> None:
        """From ``first`` along a line, ``count`` places have the LEDs from ``led`` by ``step``."""
        at = (line * self._length) + first
        colors = memoryview(self.colors)[at : at + count]
        self._runs.append((line, first, first + count, led, _stop(led, count, step), step, colors))

    def copy_to(self, pixels: "Strip", lines: range, places: range) -> None:
        """Set the LEDs of a rectangle."""
        low, high = places[0], places[-1] + 1
        first_line, last_line = lines[0], lines[-1]
        for line, first, end, led, stop, step, colors in self._runs:
            if line < first_line or line > last_line:
                continue
            if first >= low and end <= high:
                pixels[led:stop:step] = colors
            elif end > low and first < high:
                skipped = max(low - first, 0)
                start, inside = led + (skipped * step), colors[skipped : high - first]
                pixels[start : _stop(start, len(inside), step) : step] = inside

    def halves(self) -> "list[np.ndarray]":
        """The low and the high half of every colour. ulab has no integers above 16 bits."""
        values = np.frombuffer(self.colors, dtype=np.uint16)
        lines = values.reshape((len(self.colors) // self._length, 2 * self._length))
        return [lines[:, 0::2], lines[:, 1::2]]


class Painter:
    """Paints on a strip whose LED at each place, row by row, is in ``leds``."""

    def __init__(self, pixels: "Strip", width: int, height: int, leds: "Sequence[int]") -> None:
        self._pixels, self._width, self._height, self._leds = pixels, width, height, leds
        self._rows = Canvas(width, height)
        self._columns: "Canvas | None" = None  # the same colours, where any LEDs run up or down
        for led, count, place, step in _straight_runs(leds, width):
            direction = -1 if step < 0 else 1
            back = (count - 1) * (step < 0)  # a run that goes left or up is taken from its far end
            y, x = divmod(place + (back * step), width)
            if abs(step) == width:
                self._columns = self._columns or Canvas(height, width)
                self._columns.add_run(x, y, count, led + back, direction)
            else:
                self._rows.add_run(y, x, count, led + back, direction)
        self._halves: "list[tuple[np.ndarray, np.ndarray]]" = []  # to copy to, and from
        if np and self._columns:
            across = [half.transpose() for half in self._rows.halves()]
            self._halves = list(zip(self._columns.halves(), across))

    def paint(self, part: "Part", left: int, top: int) -> None:
        """Nothing is set until all is read, so a bad picture changes nothing."""
        xs, ys = range(left, left + part.width), range(top, top + part.height)
        self._rows.clear()
        colors: "ColorList" = [0] * len(self._leds) if part.has_white else self._rows.colors
        rgb = part.rgb_bytes()
        if rgb and np:
            self._pack(rgb, xs, ys)
        else:
            part.read(colors, (top * self._width) + left, self._width)

        pixels = self._pixels
        auto_write = pixels.auto_write
        try:
            pixels.auto_write = False
            if part.has_white or (part.may_be_clear and max(colors) == CLEAR):
                self._set_each(colors, part.may_be_clear, xs, ys)
            else:
                self._rows.copy_to(pixels, ys, xs)
                if self._columns:
                    self._transpose(self._columns)
                    self._columns.copy_to(pixels, xs, ys)
        finally:
            pixels.auto_write = auto_write
        if auto_write:
            pixels.show()

    def _pack(self, rgb: "tuple[Frame, int, int]", xs: range, ys: range) -> None:
        """Each colour becomes the low three bytes of its number on the canvas."""
        data, start, stride = rgb
        top, left = divmod(start, stride)
        source = np.frombuffer(data, dtype=np.uint8).reshape((len(data) // stride, stride))
        target = np.frombuffer(self._rows.colors, dtype=np.uint8)
        target = target.reshape((self._height, 4 * self._width))
        for channel in range(3):
            lane = target[ys[0] : ys[-1] + 1, (4 * xs[0]) + 2 - channel : 4 * (xs[-1] + 1) : 4]
            lane += source[top : top + len(ys), left + channel : left + (3 * len(xs)) : 3]

    def _transpose(self, columns: Canvas) -> None:
        columns.clear()
        for target, source in self._halves:
            target += source  # noqa: PLW2901 (it changes the buffer that it views)
        if not self._halves:
            width, height, colors = self._width, self._height, self._rows.colors
            for place in range(width * height):
                columns.colors[(place % width * height) + (place // width)] = colors[place]

    def _set_each(self, colors: "ColorList", may_be_clear: bool, xs: range, ys: range) -> None:
        pixels, leds = self._pixels, self._leds
        for y in ys:
            for place in range((y * self._width) + xs[0], (y * self._width) + xs[-1] + 1):
                if leds[place] != HOLE and not (may_be_clear and colors[place] == CLEAR):
                    pixels[leds[place]] = colors[place]
