# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What every reader of pictures has, and the reader of plain bytes."""

from micropython import const

from ._palettes import Table
from ._parts import LevelsPart, Part, ValuesPart

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import Frame


class Reader:
    """A picture of ``width`` by ``height``."""

    width = height = 0

    def part(self, left: int, top: int, width: int, height: int) -> Part:
        """A rectangle that is inside the picture."""
        raise NotImplementedError


def _depth_of(length: int, palette: object, width: int, height: int) -> int:
    """The bytes of a pixel, in a picture of ``length`` bytes that is as large as the matrix."""
    depth = length // (width * height)
    if length % (width * height) or depth not in ((3, 4) if palette is None else (1,)):
        wanted = "3 bytes (or 4, with white)" if palette is None else "1 byte, with a palette,"
        raise ValueError(
            f"a picture needs {wanted} for each of {width} x {height} pixels, "
            + f"but this has {length} bytes"
        )
    return depth


class BytesReader(Reader):
    def __init__(self, data: "Frame", palette: object, width: int, height: int) -> None:
        self._data, self.width, self.height = data, width, height
        self._depth = _depth_of(len(data), palette, width, height)
        self._table = None if palette is None else Table(palette)

    def part(self, left: int, top: int, width: int, height: int) -> Part:
        start = (top * self.width) + left
        if self._table:
            return ValuesPart(self._data, self._table, start, self.width, width, height)
        return LevelsPart(self._data, self._depth, start, self.width, width, height)


def view_reader(view: memoryview, palette: object, width: int, height: int) -> Reader:
    item_size = view.itemsize if hasattr(view, "itemsize") else None
    if item_size == 1 and not hasattr(view, "nbytes"):  # a board's, which is always flat
        return BytesReader(view, palette, width, height)
    length = getattr(view, "nbytes", len(view) * (item_size or 1))
    if length > 4 * width * height:
        _depth_of(length, palette, width, height)  # which refuses it before it is copied
    return BytesReader(bytes(view), palette, width, height)
