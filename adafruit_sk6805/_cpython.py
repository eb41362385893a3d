# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The buffer work on CPython: the native PixelBuf's results, a whole buffer at a time."""

import operator
from functools import lru_cache, wraps
from struct import Struct
from threading import RLock
from zlib import adler32

from adafruit_pixelbuf import PixelBuf

from ._colors import parse, parse_many

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, Iterator, Sequence, TypeVar

    Method = TypeVar("Method", bound=Callable[..., Any])


def locked(method: "Method") -> "Method":
    """Run a method under its object's lock. The strips on a budget share the budget's."""

    @wraps(method)
    def wrapper(self: "Any", *args: "Any", **kwargs: "Any") -> "Any":
        with self._lock:
            return method(self, *args, **kwargs)

    return wrapper  # type: ignore[return-value]


class Pixels(PixelBuf):
    """Stores colours in wire order. The base class's own buffer is not used."""

    # Set by _setup.start.
    _weights: "Sequence[int]"
    _tables: "list[bytes] | None"

    def __init__(self, n: int, *, byteorder: str) -> None:
        super().__init__(n, byteorder=byteorder)
        self._lock = RLock()
        self._count = n
        self._width = len(byteorder)
        self._stored = bytearray(n * self._width)
        self._places = [byteorder.index(channel) for channel in "RGBW"[: self._width]]
        lanes = [memoryview(self._stored)[place :: self._width] for place in self._places]
        self._red, self._green, self._blue, self._white = lanes[0], lanes[1], lanes[2], lanes[-1]
        self._to_wire = operator.itemgetter(*["RGBW".index(channel) for channel in byteorder])

    def show(self) -> None:
        """Send the stored colours to the LEDs."""
        self._transmit(self._stored)

    def fill(self, color: "Any") -> None:
        """Set every pixel to one colour."""
        self._stored[:] = bytes(self._to_wire(parse(color, self._width))) * self._count
        if self.auto_write:
            self.show()

    def __setitem__(self, index: "Any", value: "Any") -> None:
        # The commonest call in any program, so the plain case is written out.
        try:
            if type(value) is not tuple or type(index) is not int:
                bad = True
            elif self._width == 3:
                red, green, blue = value
                bad = (red | green | blue) >> 8
                if not bad:
                    self._red[index] = red
                    self._green[index] = green
                    self._blue[index] = blue
            else:
                red, green, blue, white = value
                bad = (red | green | blue | white) >> 8
                if not bad:
                    self._red[index] = red
                    self._green[index] = green
                    self._blue[index] = blue
                    self._white[index] = white
        except (TypeError, ValueError, IndexError, OverflowError):
            bad = True
        if bad:
            self._assign(index, value)
        if self.auto_write:
            self.show()

    def _assign(self, index: "Any", value: "Any") -> None:
        bpp = self._width
        if not isinstance(index, slice):
            at = self._offset_of(index)
            self._stored[at : at + bpp] = self._to_wire(parse(value, bpp))
            return
        span = range(self._count)[index]
        flat = parse_many(value, len(span), bpp)
        if not span:
            return
        # Built aside and stored in one step, so that another thread never shows half of it.
        first, last = sorted((span[0], span[-1]))
        part = self._stored[first * bpp : (last + 1) * bpp]
        for channel, place in enumerate(self._places):
            part[(span[0] - first) * bpp + place :: span.step * bpp] = flat[channel::bpp]
        self._stored[first * bpp : (last + 1) * bpp] = part

    def _offset_of(self, index: "Any") -> int:
        if not hasattr(index, "__index__"):
            raise TypeError(f"a pixel index must be an int or a slice, not {repr(index)}")
        index = operator.index(index)
        if not -self._count <= index < self._count:
            raise IndexError(f"pixel {index} is out of range; use 0 to {self._count - 1}")
        return index % self._count * self._width

    def __getitem__(self, index: "Any") -> "Any":
        if isinstance(index, slice):
            return tuple([self[i] for i in range(self._count)[index]])
        at = self._offset_of(index)
        return tuple([self._stored[at + place] for place in self._places])

    def __iter__(self) -> "Iterator[tuple[int, ...]]":
        return map(self.__getitem__, range(self._count))

    def _levels(self) -> "Levels":
        # A copy, which another thread cannot edit. A bytearray translates twice as fast as bytes.
        frame, weights, tables = self._stored[:], self._weights, self._tables
        if tables is None:
            return Levels(frame, weights)
        bpp = len(tables)
        if tables.count(tables[0]) == bpp:
            return Levels(frame.translate(tables[0]), weights)
        for place, table in enumerate(tables):
            frame[place::bpp] = frame[place::bpp].translate(table)
        return Levels(frame, weights)


@lru_cache(maxsize=None)
def _dimmer(step: int) -> bytes:
    return bytes([level * step >> 8 for level in range(256)])


class Levels:
    """A frame that can be had, and weighed, at any of 256 steps of brightness."""

    def __init__(self, frame: bytearray, weights: "Sequence[int]") -> None:
        self._frames = {256: frame}
        self._weights = weights

    def _at(self, step: int) -> bytearray:
        if step not in self._frames:
            self._frames[step] = self._frames[256].translate(_dimmer(step))
        return self._frames[step]

    def _load(self, step: int) -> int:
        return weigh(self._at(step), self._weights)

    def _keep(self, frame: bytearray) -> bytearray:
        """Return a copy that later edits do not reach, which each frame here already is."""
        return frame


@lru_cache(maxsize=32)
def _chunks(length: int) -> Struct:
    return Struct("256s" * (length // 256) + f"{length % 256}s")


def _total(levels: "bytes | bytearray") -> int:
    # The low half of Adler-32 is the bytes' sum modulo 65521, which 256 of them cannot reach.
    # That is several times as fast as sum().
    return sum([adler32(chunk, 0) & 0xFFFF for chunk in _chunks(len(levels)).unpack(levels)])


def weigh(frame: "bytes | bytearray", weights: "Sequence[int]") -> int:
    least = min(weights)
    load = least * _total(frame)
    for place, weight in enumerate(weights):
        if weight > least:
            load += (weight - least) * _total(frame[place :: len(weights)])
    return load
