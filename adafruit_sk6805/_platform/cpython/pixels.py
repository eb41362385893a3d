# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The pixel store on CPython: the native PixelBuf's results, a whole buffer at a time.

Every change is one call into C, so no other thread and no signal handler meets half of it.
"""

from __future__ import annotations

import operator
import struct
from collections.abc import Iterator
from typing import TYPE_CHECKING, overload

from adafruit_pixelbuf import PixelBuf

from .colors import parse, parse_many
from .guard import Guard, Guarded, replayed
from .kernels import dimming

if TYPE_CHECKING:
    from ..._types import Frame, Frames, Picture
    from .colors import Color, Colors

_put_three, _put_four = struct.Struct("3B").pack_into, struct.Struct("4B").pack_into


class StoredColors:
    """A copy of the stored colours, which a signal handler's changes cannot reach."""

    def __init__(self, stored: bytearray, top: int) -> None:
        self._copy, self.top = stored[:], top
        self._made = {256: (self._copy,)}

    def at(self, step: int) -> Frames:
        if step not in self._made:
            self._made[step] = (self._copy.translate(dimming(step)),)
        return self._made[step]

    to_send = at


class Pixels(Guarded, PixelBuf):
    """Stores colours in wire order. The base class's own buffer is not used."""

    def __init__(self, n: int, order: str, shared: bool) -> None:
        self._count = n
        super().__init__(n, byteorder=order)
        if not shared:
            self._guard = Guard()
        self._width = len(order)
        self._stored = bytearray(n * self._width)
        self._places = [order.index(channel) for channel in "RGBW"[: self._width]]
        self._sources = tuple("RGBW".index(channel) for channel in order)
        self._to_wire = operator.itemgetter(*self._sources)
        self._step = 256
        self._picture = StoredColors(self._stored, 256)

    @property
    def _interrupting(self) -> bool:
        return self._guard.interrupting

    def _dim_buffer(self, step: int) -> None:
        """Set the brightness, in 256ths, of the buffer that ``_transmit`` is given."""
        self._step = step

    def _stored_picture(self, top: int) -> Picture:
        return self._picture if top == self._picture.top else StoredColors(self._stored, top)

    def _transmit(self, buffer: Frame) -> None:
        raise NotImplementedError

    @replayed
    def show(self) -> None:
        """Send the stored colours to the LEDs."""
        self._picture = picture = StoredColors(self._stored, self._step)
        self._transmit(picture.at(picture.top)[0][:])

    def fill(self, color: Color) -> None:
        """Set every pixel to one colour."""
        self._stored[:] = bytes(self._to_wire(parse(color, self._width))) * self._count
        if self.auto_write:
            self.show()

    def __setitem__(self, index: int | slice, value: Color | Colors) -> None:
        # The commonest call in any program, so the plain case is written out.
        if type(value) is tuple and type(index) is int:
            try:
                if self._width == 3:
                    (red, green, blue), (a, b, c) = value, self._sources
                    if (red | green | blue) >> 8:
                        raise ValueError
                    _put_three(self._stored, index * 3, value[a], value[b], value[c])
                else:
                    (red, green, blue, white), (a, b, c, d) = value, self._sources
                    if (red | green | blue | white) >> 8:
                        raise ValueError
                    _put_four(self._stored, index * 4, value[a], value[b], value[c], value[d])
            except (IndexError, OverflowError, TypeError, ValueError, struct.error):
                self._assign(index, value)  # which takes floats, and names what is wrong
        elif isinstance(index, slice):
            self._assign_slice(range(self._count)[index], value)
        else:
            self._assign(index, value)
        if self.auto_write:
            self.show()

    def _assign(self, index: int, color: object) -> None:
        at = self._offset_of(index)
        self._stored[at : at + self._width] = self._to_wire(parse(color, self._width))

    def _assign_slice(self, span: range, colors: object) -> None:
        bpp = self._width
        flat = parse_many(colors, len(span), bpp)
        if not span:
            return
        lanes = [flat[channel::bpp] for channel in range(bpp)]
        if span.step < 0:
            span, lanes = span[::-1], [lane[::-1] for lane in lanes]
        end = (span[-1] + 1) * bpp
        places = [slice(span[0] * bpp + place, end, span.step * bpp) for place in self._places]
        list(map(self._stored.__setitem__, places, lanes))

    def _offset_of(self, index: int) -> int:
        if not hasattr(index, "__index__"):
            raise TypeError(f"a pixel index must be an int or a slice, not {index!r}")
        index = operator.index(index)
        if not -self._count <= index < self._count:
            raise IndexError(f"pixel {index} is out of range; use 0 to {self._count - 1}")
        return index % self._count * self._width

    def _color_at(self, index: int) -> tuple[int, ...]:
        at = self._offset_of(index)
        levels = self._stored[at : at + self._width]
        return tuple([levels[place] for place in self._places])

    @overload  # type: ignore[override]  # the stubs give a slice exactly one colour
    def __getitem__(self, index: slice) -> tuple[tuple[int, ...], ...]: ...
    @overload
    def __getitem__(self, index: int) -> tuple[int, ...]: ...
    def __getitem__(self, index: int | slice) -> tuple[object, ...]:
        if isinstance(index, slice):
            return tuple(map(self._color_at, range(self._count)[index]))
        return self._color_at(index)

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[tuple[int, ...]]:
        return map(self.__getitem__, range(self._count))
