# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Read colours as the native PixelBuf does, but refuse those that it would garble."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from itertools import chain
from numbers import Real
from operator import index
from typing import TYPE_CHECKING, Union

from ..._checks import shown

if TYPE_CHECKING:
    from numpy import generic
    from numpy.typing import NDArray
    from typing_extensions import TypeGuard

    Array = NDArray[generic]
    Color = Union[float, Sequence[float], Array]
    Colors = Union[Sequence[Color], memoryview, Array]


def _is_number(value: object) -> TypeGuard[float]:
    return isinstance(value, Real)


def _is_sequence(value: object) -> TypeGuard[Sequence[object]]:
    return hasattr(value, "__getitem__") and not isinstance(value, (str, dict))


def _is_array(value: object) -> TypeGuard[Array]:
    return hasattr(value, "dtype")


def _whole(value: object, top: int, name: str) -> int:
    """Drop a number's fraction, and check that it is from 0 to ``top``."""
    if not _is_number(value):
        raise TypeError(f"{name} must be a number from 0 to {top}, not {shown(value)}")
    if not -1 < value < top + 1:
        raise ValueError(f"{name} must be from 0 to {top}, not {value}")
    return int(value)


def _single(value: float, mask: int = -1) -> float:
    bits = struct.unpack("I", struct.pack("f", value))[0]
    return struct.unpack("f", struct.pack("I", bits & mask))[0]


def _white(value: object) -> int:
    if _is_number(value) and not hasattr(value, "__index__"):
        if not 0 <= value <= 1:
            raise ValueError(
                f"a float white is a fraction from 0.0 to 1.0, not {value}; use an int for 0 to 255"
            )
        # A board stores a float with its last two bits cut, so there 0.2 gives 50, not 51.
        return int(_single(255 * _single(float(value), ~3)))
    return _whole(value, 255, "white")


def _unpack(color: float) -> tuple[int, ...]:
    if hasattr(color, "__index__") and 0xFFFFFF < index(color) <= 0xFFFFFFFF:
        white, red, green, blue = index(color).to_bytes(4, "big")
        raise ValueError(
            f"0x{index(color):08X} is wider than 0xRRGGBB; use {(red, green, blue, white)}"
        )
    return tuple(_whole(color, 0xFFFFFF, "a color (0xRRGGBB)").to_bytes(3, "big"))


def parse(color: object, bpp: int) -> bytes:
    """Return one colour as R, G, B and, with ``bpp`` 4, W."""
    if hasattr(color, "tolist"):
        color = color.tolist()
    if _is_number(color):
        rgb = _unpack(color)
    elif not _is_sequence(color):
        raise TypeError(f"a color is 0xRRGGBB, (r, g, b) or (r, g, b, w), not {shown(color)}")
    elif len(color) not in (3, 4):
        raise ValueError(f"a color has 3 or 4 values, not {len(color)}")
    else:
        rgb = tuple(_whole(color[i], 255, name) for i, name in enumerate(("red", "green", "blue")))
        if len(color) == 4:
            if bpp == 4:
                return bytes(rgb + (_white(color[3]),))
            if not _is_number(color[3]):
                _white(color[3])
    if bpp == 3:
        return bytes(rgb)
    return bytes((0, 0, 0, rgb[0]) if rgb[0] == rgb[1] == rgb[2] else rgb + (0,))


def _from_array(array: Array, count: int, bpp: int) -> bytes | None:
    """Convert a NumPy array in one go, if it is a whole frame of valid levels."""
    if array.size != count * bpp or not count or (array.ndim > 1 and array.shape[-1] != bpp):
        return None
    if array.dtype == "uint8":
        return array.tobytes()
    if array.dtype.kind in ("iuf" if bpp == 3 else "iu") and 0 <= array.min() <= array.max() < 256:
        return array.astype("uint8").tobytes()
    return None


def _all_rows(colors: list[object]) -> TypeGuard[list[Sequence[int]]]:
    return set(map(type, colors)) <= {tuple, list}


def _all_ints(colors: list[object]) -> TypeGuard[list[int]]:
    return set(map(type, colors)) == {int}


def _from_colors(colors: list[object], bpp: int) -> bytes | bytearray:
    try:
        if _all_rows(colors) and set(map(len, colors)) == {bpp}:
            return bytearray(chain.from_iterable(colors))
        if bpp == 3 and _all_ints(colors):
            return b"".join([color.to_bytes(3, "big") for color in colors])
    except (OverflowError, TypeError, ValueError):
        pass  # floats, or a bad value for parse() to name
    return b"".join([parse(color, bpp) for color in colors])


def parse_many(value: object, count: int, bpp: int) -> bytes | bytearray:
    """Return what is assigned to a slice of ``count`` pixels as flat R, G, B(, W) levels."""
    if isinstance(value, memoryview):
        value = value.tobytes() if value.format == "B" else value.tolist()
    if isinstance(value, (bytes, bytearray)) and len(value) == count * bpp:
        return value
    if _is_array(value):
        flat = _from_array(value, count, bpp)
        if flat is not None:
            return flat
        value = (value.reshape(-1, value.shape[-1]) if value.ndim > 2 else value).tolist()
    if _is_number(value):
        return parse(value, bpp) * count
    if not _is_sequence(value):
        raise TypeError(f"a slice takes a color or a sequence of colors, not {shown(value)}")
    if len(value) == count:
        return _from_colors(list(value), bpp)
    if len(value) == count * bpp:
        return _from_colors(list(zip(*[iter(value)] * bpp)), bpp)
    if isinstance(value, tuple) and len(value) in (3, 4) and _is_number(value[0]):
        return parse(value, bpp) * count
    raise ValueError(
        f"a slice of {count} pixels takes {count} colors or {count * bpp} levels, not {len(value)}"
    )
