# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Reads a Pillow image."""

from micropython import const

from .._platform.places import CLEAR
from ._palettes import Table, greys
from ._parts import ColorsPart, LevelsPart, Part, ValuesPart
from ._read_bytes import Reader

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from PIL.Image import Image


class ImageReader(Reader):
    """A Pillow image. A pixel that is more than half transparent counts as wholly so."""

    def __init__(self, image: "Image") -> None:
        self._image, (self.width, self.height) = image, image.size

    def _is_16_bit(self) -> bool:
        """Pillow opens such a PGM in mode I, whose levels may also be those of one byte."""
        image = self._image
        if image.mode == "I":
            extrema: tuple = image.getextrema()
            return image.format in ("PNG", "PPM") or extrema[1] > 255
        return image.mode.startswith("I;16")

    def part(self, left: int, top: int, width: int, height: int) -> Part:
        image = self._image.crop((left, top, left + width, top + height))
        if self._is_16_bit():  # which Pillow would clip at 255, not scale
            image = image.convert("I;16") if image.mode == "I" else image
            high_bytes = image.tobytes()[0 if image.mode == "I;16B" else 1 :: 2]
            return ValuesPart(high_bytes, Table(greys()), 0, width, width, height)
        image = (image.convert("LA") if image.mode == "La" else image).convert("RGBA")
        data = image.tobytes()
        if min(data[3::4]) > 127:
            return LevelsPart(image.convert("RGB").tobytes(), 3, 0, width, width, height)
        pixels = range(0, len(data), 4)
        colors = [tuple(data[i : i + 3]) if data[i + 3] > 127 else CLEAR for i in pixels]
        return ColorsPart(colors, width, width, height)
