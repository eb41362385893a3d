# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The visible part of a picture, in the forms that a painter reads."""

from micropython import const

from .._platform import load

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from .._types import ColorList, Frame
    from ._palettes import Table

_read_levels = load("pictures").read_levels


class Part:
    """A rectangle, whose rows begin at ``start`` in its data and are ``stride`` apart."""

    #: Whether a colour may have four levels, and whether one may be ``CLEAR``.
    has_white = may_be_clear = False

    def __init__(self, start: int, stride: int, width: int, height: int) -> None:
        self._start, self._stride = start, stride
        self.width, self.height = width, height

    def rgb_bytes(self) -> "tuple[Frame, int, int] | None":
        """Its data, start and stride, if each pixel is a byte each of red, green and blue."""
        return None

    def read(self, colors: "ColorList", at: int, stride: int) -> None:
        """Copy it into ``colors``, where its rows begin at ``at`` and are ``stride`` apart."""
        raise NotImplementedError


class LevelsPart(Part):
    """Each pixel is ``depth`` bytes: red, green, blue and maybe white."""

    def __init__(
        self, data: "Frame", depth: int, start: int, stride: int, width: int, height: int
    ) -> None:
        super().__init__(start * depth, stride * depth, width, height)
        self._data, self._depth, self.has_white = data, depth, depth == 4

    def rgb_bytes(self) -> "tuple[Frame, int, int] | None":
        return None if self.has_white else (self._data, self._start, self._stride)

    def read(self, colors: "ColorList", at: int, stride: int) -> None:
        for y in range(self.height):
            start = self._start + (y * self._stride)
            _read_levels(self._data, start, self.width, self._depth, colors, at + (y * stride))


class ValuesPart(Part):
    """Each pixel is one value, whose colour is in a table."""

    def __init__(
        self,
        values: "Sequence[int]",
        table: "Table",
        start: int,
        stride: int,
        width: int,
        height: int,
    ) -> None:
        super().__init__(start, stride, width, height)
        self._values, self._table = values, table.colors
        self.has_white, self.may_be_clear = table.has_white, table.may_be_clear

    def read(self, colors: "ColorList", at: int, stride: int) -> None:
        table, width, height = self._table, self.width, self.height
        if width == stride == self._stride:  # with no gaps, all the rows can be read as one
            width, height = width * height, 1
        try:
            for y in range(height):
                start, place = self._start + (y * self._stride), at + (y * stride)
                for value in self._values[start : start + width]:
                    colors[place] = table[value]
                    place += 1
        except IndexError:
            raise ValueError(
                f"the picture needs more colors in palette; it has a {value}"
            ) from None


class ColorsPart(Part):
    """Each pixel is a colour in a list. With a ``stride`` of 0, all the rows are the same."""

    has_white = True  # they may be of any kind

    def __init__(
        self, colors: list, stride: int, width: int, height: int, may_be_clear: bool = True
    ) -> None:
        super().__init__(0, stride, width, height)
        self._colors, self.may_be_clear = colors, may_be_clear

    def read(self, colors: "ColorList", at: int, stride: int) -> None:
        for y in range(self.height):
            start, place = y * self._stride, at + (y * stride)
            colors[place : place + self.width] = self._colors[start : start + self.width]
