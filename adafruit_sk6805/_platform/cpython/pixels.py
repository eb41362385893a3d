# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The pixel store on CPython: the native PixelBuf's results, a whole buffer at a time.

Every change is one call into C, so no other thread and no signal handler meets half of it.
"""

from __future__ import annotations

import operator
import struct
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, overload

from adafruit_pixelbuf import PixelBuf

from ..._dimmable import Dimmable
from .colors import parse, parse_many
from .guard import SHARED, Guard
from .kernels import dimming

if TYPE_CHECKING:
    from ..._types import Frame, Frames
    from .colors import Color, Colors

_put_three, _put_four = struct.Struct("3B").pack_into, struct.Struct("4B").pack_into


class Snapshot(Dimmable):
    """A copy of the stored colours, which a signal handler's changes cannot reach."""

    def __init__(self, levels: bytearray) -> None:
        self._copy = levels[:]
        self._made = {256: (self._copy,)}

    def at(self, step: int) -> Frames:
        if step not in self._made:
            self._made[step] = (self._copy.translate(dimming(step)),)
        return self._made[step]


class Store:
    """The colours of ``n`` pixels, as ``levels`` in wire order."""

    def __init__(self, n: int, order: str, guard: Guard) -> None:
        self.n, self.bpp, self.guard = n, len(order), guard
        self.levels = bytearray(n * self.bpp)
        #: Which of red, green, blue and white each byte of a pixel is.
        self.sources = tuple("RGBW".index(channel) for channel in order)
        self._places = [order.index(channel) for channel in "RGBW"[: self.bpp]]
        self._to_wire = operator.itemgetter(*self.sources)
        self._step = 256
        self._shown = Snapshot(self.levels)

    def dim(self, step: int) -> None:
        """Set the brightness, in 256ths, of what `buffer` returns."""
        self._step = step

    def expect_dimming(self) -> None:
        """Only a board has memory to take for it."""

    def buffer(self) -> Frame:
        """Begin a frame, and return the buffer for ``_transmit``."""
        self._shown = shown = Snapshot(self.levels)
        return shown.at(self._step)[0][:]

    def dimmable(self, buffer: Frame, top: int) -> Dimmable | None:
        """The stored colours at a brightness, or None if ``buffer`` has not come from them."""
        shown = self._shown
        shown.top = top
        return shown if buffer == shown.at(self._step)[0] else None

    def fill(self, color: object) -> None:
        self.levels[:] = bytes(self._to_wire(parse(color, self.bpp))) * self.n

    def set(self, index: int, color: object) -> None:
        at = self._offset_of(index)
        self.levels[at : at + self.bpp] = self._to_wire(parse(color, self.bpp))

    def set_many(self, span: range, colors: object) -> None:
        bpp = self.bpp
        flat = parse_many(colors, len(span), bpp)
        if not span:
            return
        lanes = [flat[channel::bpp] for channel in range(bpp)]
        if span.step < 0:
            span, lanes = span[::-1], [lane[::-1] for lane in lanes]
        end = (span[-1] + 1) * bpp
        places = [slice(span[0] * bpp + place, end, span.step * bpp) for place in self._places]
        list(map(self.levels.__setitem__, places, lanes))

    def scatter(self, indices: Sequence[int], colors: list[object]) -> None:
        bpp = self.bpp
        flat = parse_many(colors, len(indices), bpp)
        offsets = [(index * bpp) + place for index in indices for place in self._places]
        list(map(self.levels.__setitem__, offsets, flat))

    def get(self, index: int) -> tuple[int, ...]:
        at = self._offset_of(index)
        levels = self.levels[at : at + self.bpp]
        return tuple([levels[place] for place in self._places])

    def _offset_of(self, index: int) -> int:
        if not hasattr(index, "__index__"):
            raise TypeError(f"a pixel index must be an int or a slice, not {index!r}")
        index = operator.index(index)
        if not -self.n <= index < self.n:
            raise IndexError(f"pixel {index} is out of range; use 0 to {self.n - 1}")
        return index % self.n * self.bpp


class Pixels(PixelBuf):
    """A PixelBuf whose colours are in a `Store`. The base class's own buffer is not used."""

    def _sk6805_make_store(self, n: int, order: str, shared: bool) -> Store:
        """Call this before the constructor."""
        self._sk6805_store = Store(n, order, SHARED if shared else Guard())
        return self._sk6805_store

    def __init__(self, n: int, order: str) -> None:
        super().__init__(n, byteorder=order)

    def _transmit(self, buffer: Frame) -> None:
        raise NotImplementedError

    def show(self) -> None:
        """Send the stored colours to the LEDs."""
        store = self._sk6805_store
        store.guard.run(lambda: self._transmit(store.buffer()), replay=True)

    def fill(self, color: Color) -> None:
        """Set every pixel to one colour."""
        self._sk6805_store.fill(color)
        if self.auto_write:
            self.show()

    def sk6805_scatter(self, indices: Sequence[int], colors: list[object]) -> None:
        # For a matrix: any pixels, set as one change. With no docstring, the manual leaves it out.
        self._sk6805_store.scatter(indices, colors)
        if self.auto_write:
            self.show()

    def __setitem__(self, index: int | slice, value: Color | Colors) -> None:
        store = self._sk6805_store
        # The commonest call in any program, so the plain case is written out.
        if type(value) is tuple and type(index) is int:
            try:
                if store.bpp == 3:
                    (red, green, blue), (a, b, c) = value, store.sources
                    if (red | green | blue) >> 8:
                        raise ValueError
                    _put_three(store.levels, index * 3, value[a], value[b], value[c])
                else:
                    (red, green, blue, white), (a, b, c, d) = value, store.sources
                    if (red | green | blue | white) >> 8:
                        raise ValueError
                    _put_four(store.levels, index * 4, value[a], value[b], value[c], value[d])
            except (IndexError, OverflowError, TypeError, ValueError, struct.error):
                store.set(index, value)  # which takes floats, and names what is wrong
        elif isinstance(index, slice):
            store.set_many(range(store.n)[index], value)
        else:
            store.set(index, value)
        if self.auto_write:
            self.show()

    @overload  # type: ignore[override]  # the stubs give a slice exactly one colour
    def __getitem__(self, index: slice) -> tuple[tuple[int, ...], ...]: ...
    @overload
    def __getitem__(self, index: int) -> tuple[int, ...]: ...
    def __getitem__(self, index: int | slice) -> tuple[object, ...]:
        store = self._sk6805_store
        if isinstance(index, slice):
            return tuple(map(store.get, range(store.n)[index]))
        return store.get(index)

    def __len__(self) -> int:
        return self._sk6805_store.n

    def __iter__(self) -> Iterator[tuple[int, ...]]:
        return map(self.__getitem__, range(self._sk6805_store.n))
