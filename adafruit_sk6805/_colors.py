# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""On CPython: read colours as the native PixelBuf does, but refuse those it would garble."""

import struct
from itertools import chain
from numbers import Real
from operator import index

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _whole(value: "Any", top: int, name: str) -> int:
    """Drop a number's fraction, and check that it is from 0 to ``top``."""
    if not isinstance(value, Real):
        raise TypeError(f"{name} must be a number from 0 to {top}, not {repr(value)}")
    if not -1 < value < top + 1:  # type: ignore[operator]
        raise ValueError(f"{name} must be from 0 to {top}, not {value}")
    return int(value)  # type: ignore[call-overload]


def _single(value: float, mask: int = -1) -> float:
    bits = struct.unpack("I", struct.pack("f", value))[0]
    return struct.unpack("f", struct.pack("I", bits & mask))[0]


def _white(value: "Any") -> int:
    if isinstance(value, Real) and not hasattr(value, "__index__"):
        if not 0 <= value <= 1:  # type: ignore[operator]
            raise ValueError(
                f"a float white is a fraction from 0.0 to 1.0, not {value}; use an int for 0 to 255"
            )
        # A board stores a float with its last two bits cut, so there 0.2 gives 50, not 51.
        return int(_single(255 * _single(float(value), ~3)))
    return _whole(value, 255, "white")


def _unpack(color: "Any") -> "tuple[int, ...]":
    if hasattr(color, "__index__") and 0xFFFFFF < index(color) <= 0xFFFFFFFF:
        white, red, green, blue = index(color).to_bytes(4, "big")
        raise ValueError(
            f"0x{index(color):08X} is wider than 0xRRGGBB; use {(red, green, blue, white)}"
        )
    return tuple(_whole(color, 0xFFFFFF, "a color (0xRRGGBB)").to_bytes(3, "big"))


def parse(color: "Any", bpp: int) -> bytes:
    """Return one colour as R, G, B and, with ``bpp`` 4, W."""
    if hasattr(color, "tolist"):
        color = color.tolist()
    if isinstance(color, Real):
        rgb = _unpack(color)
    elif isinstance(color, (str, dict)) or not hasattr(color, "__getitem__"):
        raise TypeError(f"a color is 0xRRGGBB, (r, g, b) or (r, g, b, w), not {repr(color)}")
    elif len(color) not in (3, 4):
        raise ValueError(f"a color has 3 or 4 values, not {len(color)}")
    else:
        rgb = tuple(_whole(color[i], 255, name) for i, name in enumerate(("red", "green", "blue")))
        if len(color) == 4:
            if bpp == 4:
                return bytes(rgb + (_white(color[3]),))
            if not isinstance(color[3], Real):
                _white(color[3])
    if bpp == 3:
        return bytes(rgb)
    return bytes((0, 0, 0, rgb[0]) if rgb[0] == rgb[1] == rgb[2] else rgb + (0,))


def _from_array(array: "Any", count: int, bpp: int) -> "bytes | None":
    """Convert a NumPy array in one go, if it is a whole frame of valid levels."""
    if array.size != count * bpp or not count or (array.ndim > 1 and array.shape[-1] != bpp):
        return None
    if array.dtype == "uint8":
        return array.tobytes()
    if array.dtype.kind in ("iuf" if bpp == 3 else "iu") and 0 <= array.min() <= array.max() < 256:
        return array.astype("uint8").tobytes()
    return None


def _from_colors(colors: "Any", bpp: int) -> bytes:
    kinds = set(map(type, colors))
    try:
        if kinds <= {tuple, list} and set(map(len, colors)) == {bpp}:
            return bytes(bytearray(chain.from_iterable(colors)))
    except (TypeError, ValueError):
        pass  # floats, or a bad value for parse() to name
    return b"".join([parse(color, bpp) for color in colors])


def parse_many(value: "Any", count: int, bpp: int) -> "bytes | bytearray":
    """Return what is assigned to a slice of ``count`` pixels as flat R, G, B(, W) levels."""
    if isinstance(value, memoryview):
        value = value.tobytes() if value.format == "B" else value.tolist()
    elif hasattr(value, "dtype"):
        flat = _from_array(value, count, bpp)
        if flat is not None:
            return flat
        value = (value.reshape(-1, value.shape[-1]) if value.ndim > 2 else value).tolist()
    if isinstance(value, Real):
        return parse(value, bpp) * count
    if isinstance(value, (str, dict)) or not hasattr(value, "__getitem__"):
        raise TypeError(f"a slice takes a color or a sequence of colors, not {repr(value)}")
    if len(value) == count * bpp and isinstance(value, (bytes, bytearray)):
        return value
    if len(value) == count:
        return _from_colors(value if isinstance(value, list) else list(value), bpp)
    if len(value) == count * bpp:
        return _from_colors(list(zip(*[iter(value)] * bpp)), bpp)
    if isinstance(value, tuple) and len(value) in (3, 4) and isinstance(value[0], Real):
        return parse(value, bpp) * count
    raise ValueError(
        f"a slice of {count} pixels takes {count} colors or {count * bpp} levels, not {len(value)}"
    )
