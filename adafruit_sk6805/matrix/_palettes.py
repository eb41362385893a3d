# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The colour of each value of a picture."""

from micropython import const

from .._checks import is_several, must_be, numbers, whole_number
from .._platform.places import CLEAR

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from displayio import ColorConverter
    from typing_extensions import TypeGuard

    from .._types import Palette

_MOST_VALUES = 65536  # of any picture


def _from_rgb565(value: int) -> int:
    """Each channel's top bits are repeated below it, so that its highest value becomes 255."""
    color = ((value & 0xF800) << 8) | ((value & 0x7E0) << 5) | ((value & 0x1F) << 3)
    return color | ((color >> 5) & 0x070007) | ((color >> 6) & 0x300)


class GifColors:
    """RGB565 as gifio makes it, with its two bytes exchanged."""

    def __getitem__(self, value: int) -> int:
        return _from_rgb565(((value & 0xFF) << 8) | (value >> 8))


class ConvertedColors:
    """Those of a ``ColorConverter``, which gives RGB565 and does not say what is transparent."""

    def __init__(self, converter: "ColorConverter") -> None:
        self._convert = converter.convert
        self._key = getattr(converter, "_transparent_color", None)  # only Blinka's has this
        # A board's gives black for its transparent value. Any other value is black only if it has
        # none of the bits that give light by themselves.
        self._lit_bits = sum(1 << bit for bit in range(24) if self._convert(1 << bit))

    def __getitem__(self, value: int) -> int:
        color = self._convert(value)
        if value == self._key or (not color and value & self._lit_bits):
            return CLEAR
        return _from_rgb565(color)


def _entry(color: object) -> "int | tuple[int, ...]":
    if color is None:
        return CLEAR
    if not is_several(color):
        return whole_number("a color in palette", color, 0, 0xFFFFFF)
    levels = tuple(map(int, numbers("a color in palette", color, 3 + (len(color) == 4), 0, 255)))
    return levels if len(levels) == 4 else (levels[0] << 16) | (levels[1] << 8) | levels[2]


def _packed(colors: list) -> "list[int] | None":
    """A list of (r, g, b) as ints, far more quickly than by `_entry`. None for any other list."""
    try:
        packed = [(r << 16) | (g << 8) | b for r, g, b in colors if not (r | g | b) >> 8]
    except (OverflowError, TypeError, ValueError):
        return None
    is_whole = len(packed) == len(colors) and set(map(type, packed)) == {int}
    return packed if is_whole else None


def _is_converter(palette: object) -> "TypeGuard[ColorConverter]":
    return hasattr(palette, "convert")


def _is_palette(palette: object) -> "TypeGuard[Palette]":
    return hasattr(palette, "is_transparent")


class Table:
    """``colors[value]`` is a value's colour, or `CLEAR`. With no palette, it is gifio's."""

    has_white = may_be_clear = False

    def __init__(self, palette: object) -> None:
        self.colors: "list | GifColors | ConvertedColors"
        colors: list
        if palette is None:
            self.colors = GifColors()
        elif _is_converter(palette):
            self.colors, self.may_be_clear = ConvertedColors(palette), True
        elif _is_palette(palette):
            self.colors = colors = list(palette)
            for i in filter(palette.is_transparent, range(len(colors))):
                colors[i], self.may_be_clear = CLEAR, True
            if len(colors) == 1:
                colors.append(0)  # adafruit_imageload gives a PBM its white, and leaves black out
        elif is_several(palette):
            colors = list(palette[:_MOST_VALUES])
            kinds = set(map(type, colors))
            packed = _packed(colors) if kinds <= {tuple, list} else None
            if packed:
                colors = packed
            elif kinds != {int} or min(colors) < 0 or max(colors) > 0xFFFFFF:
                colors = [_entry(color) for color in colors]
                self.has_white = tuple in map(type, colors)
                self.may_be_clear = CLEAR in colors
            self.colors = colors
        else:
            raise TypeError(must_be("palette", "a displayio.Palette or a list of colors", palette))


def greys() -> "list[int]":
    return list(range(0, 0x1000000, 0x010101))
