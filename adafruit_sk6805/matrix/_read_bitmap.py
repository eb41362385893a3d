# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Reads a ``displayio.Bitmap``."""

from micropython import const

from ._palettes import Table
from ._parts import Part, ValuesPart
from ._read_bytes import Reader

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import Bitmap


class BitmapReader(Reader):
    def __init__(self, bitmap: "Bitmap", palette: object) -> None:
        # Blinka's bitmaps keep this private.
        bits = getattr(bitmap, "bits_per_value", None) or getattr(bitmap, "_bits_per_value", None)
        if palette is None and bits != 16:
            raise TypeError("this Bitmap needs palette=; only RGB565 from gifio can do without")
        self._bitmap, self._table = bitmap, Table(palette)
        self.width, self.height = bitmap.width, bitmap.height
        try:  # smaller values are packed, and Blinka's bitmaps have no buffer
            self._values = memoryview(bitmap) if bits in (8, 16) else None
        except TypeError:
            self._values = None

    def part(self, left: int, top: int, width: int, height: int) -> Part:
        if self._values is not None:
            padded = len(self._values) // self.height
            return ValuesPart(
                self._values, self._table, (top * padded) + left, padded, width, height
            )
        bitmap, values, at = self._bitmap, [0] * (width * height), 0
        for start in range((top * self.width) + left, (top + height) * self.width, self.width):
            for i in range(start, start + width):
                values[at] = bitmap[i]
                at += 1
        return ValuesPart(values, self._table, 0, width, width, height)
