# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Turns a picture's bytes into colours, in the form that a board's PixelBuf takes most quickly."""

from array import array

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    import numpy as np  # ulab's own stubs leave most of it out
else:
    try:
        from ulab import numpy as np
    except ImportError:
        np = None


def color_rows(
    data: bytes, depth: int, whole_width: int, left: int, top: int, width: int, height: int
) -> "list[list]":
    """The colours of a rectangle, in a picture that has ``depth`` bytes for each pixel."""
    if np and depth == 3:
        # Each colour becomes the low three bytes of a number, which is 0xRRGGBB.
        whole_height = len(data) // (3 * whole_width)
        packed = array("L", bytes(4 * width * height))
        source = np.frombuffer(data, dtype=np.uint8).reshape((whole_height, 3 * whole_width))
        target = np.frombuffer(packed, dtype=np.uint8).reshape((height, 4 * width))
        for channel in range(3):
            lane = target[:, 2 - channel :: 4]
            lane += source[top : top + height, (3 * left) + channel : 3 * (left + width) : 3]
        return [list(packed[at : at + width]) for at in range(0, len(packed), width)]
    rows: "list[list]" = []
    for y in range(top, top + height):
        start = ((y * whole_width) + left) * depth
        pixels = range(start, start + (width * depth), depth)
        if depth == 3:
            rows.append([(data[i] << 16) | (data[i + 1] << 8) | data[i + 2] for i in pixels])
        else:
            rows.append([tuple(data[i : i + 4]) for i in pixels])
    return rows
