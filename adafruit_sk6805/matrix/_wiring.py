# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Which LED is at each place of a matrix. No I/O."""

from array import array

from micropython import const

from .._checks import flag, is_several, must_be, whole_number
from .._platform.places import HOLE, index_table

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

CORNERS = ("top-left", "top-right", "bottom-left", "bottom-right")
TURNS = (0, 90, 180, 270)


class Path:
    """The order in which a chain visits a grid: of LEDs in a panel, or of panels in a matrix.

    ``prefix`` begins the names of the arguments, for their errors.
    """

    def __init__(self, prefix: str, start: str, columns: bool, serpentine: bool) -> None:
        if start not in CORNERS:
            raise ValueError(must_be(prefix + "start", "one of " + ", ".join(CORNERS), start))
        self._from_right, self._from_bottom = "right" in start, "bottom" in start
        self._columns = flag(prefix + "columns", columns)
        self._serpentine = flag(prefix + "serpentine", serpentine)
        self.is_default = start == "top-left" and not columns and not serpentine

    def index(self, x: int, y: int, width: int, height: int) -> int:
        """How many places come before this one."""
        x = width - 1 - x if self._from_right else x
        y = height - 1 - y if self._from_bottom else y
        line, along, length = (x, y, height) if self._columns else (y, x, width)
        if self._serpentine and line % 2:
            along = length - 1 - along
        return (line * length) + along


def quarter_turns(name: str, degrees: object) -> int:
    """Return the degrees, once sure that they are a whole number of quarter turns."""
    if is_several(degrees) or degrees not in TURNS:
        raise ValueError(must_be(name, "0, 90, 180 or 270", degrees))
    return int(degrees)


def _turn(x: int, y: int, width: int, height: int, degrees: int) -> "tuple[int, int]":
    """Where a place ends up when its ``width`` by ``height`` grid is turned clockwise."""
    if degrees == 90:
        return height - 1 - y, x
    if degrees == 180:
        return width - 1 - x, height - 1 - y
    return (y, width - 1 - x) if degrees else (x, y)


def _panel_turns(rotations: object, count: int, is_square: bool) -> "list[int]":
    if rotations is None:
        return [0] * count
    if not is_several(rotations) or len(rotations) != count:
        wanted = f"a tuple with the degrees of each of the {count} panels"
        raise ValueError(must_be("panel_rotation", wanted, rotations))
    turns = [quarter_turns("each panel_rotation", degrees) for degrees in rotations]
    if not is_square and (90 in turns or 270 in turns):
        raise ValueError("panel_rotation can be 90 or 270 only for square panels; use mapping")
    return turns


def of_panels(
    width: int, height: int, panels: "Sequence[int]", within: Path, between: Path, rotations: object
) -> "array[int]":
    """The LED at each place, row by row, for equal panels."""
    if not is_several(panels) or len(panels) != 2:
        raise TypeError(must_be("panels", "(across, down)", panels))
    across, down = (whole_number("panels", count, 1, 100000) for count in panels)
    if width % across or height % down:
        raise ValueError(
            f"{across} x {down} equal panels cannot make {width} x {height} pixels; "
            + "width and height are those of the whole matrix"
        )
    wide, high = width // across, height // down
    leds = index_table(width * height, width * height)
    turns = _panel_turns(rotations, across * down, wide == high)
    for y in range(height):
        for column in range(across):
            panel = between.index(column, y // high, across, down)
            for x in range(wide):
                own_x, own_y = _turn(x, y % high, wide, high, -turns[panel] % 360)
                led = (panel * wide * high) + within.index(own_x, own_y, wide, high)
                leds[(y * width) + (column * wide) + x] = led
    return leds


def of_mapping(width: int, height: int, mapping: object, n: int) -> "array[int]":
    """The same, from a user's list of places, or of rows of them, on a strip of ``n`` LEDs."""
    if not isinstance(mapping, (range, array, bytes, bytearray)) and not is_several(mapping):
        raise TypeError(must_be("mapping", "a list with an LED's index for each place", mapping))
    if len(mapping) > width * height:  # which is refused before it is copied
        raise ValueError(f"mapping needs {width * height} places, not {len(mapping)}")
    places = list(mapping)
    rows = [row for row in places if is_several(row)]
    if rows:
        if len(rows) != len(places) or [len(row) for row in rows] != [width] * height:
            raise ValueError(f"mapping needs {height} rows of {width}; use None for a hole")
        places = [led for row in rows for led in row]
    if len(places) != width * height:
        raise ValueError(f"mapping needs {width * height} places, not {len(places)}")
    name = "each LED in mapping (or None for a hole)"
    leds = array("l", [HOLE if i is None else whole_number(name, i, 0, 999999) for i in places])
    used = sorted(led for led in leds if led != HOLE)
    for i in range(1, len(used)):
        if used[i] == used[i - 1]:
            raise ValueError(f"mapping has LED {used[i]} in two places")
    if used and used[-1] == n and used[0] > 0:
        raise ValueError("mapping seems to count from 1; the first LED is 0, so subtract 1")
    if used and used[-1] >= n:
        raise ValueError(f"mapping has LED {used[-1]}, but the strip's last is {n - 1}")
    return leds


def turned(leds: "array[int]", width: int, height: int, degrees: int) -> "array[int]":
    """The LED at each place of a picture turned clockwise on ``width`` by ``height`` LEDs."""
    if not degrees:
        return leds
    result = index_table(len(leds), max(leds))
    across, down = (width, height) if degrees == 180 else (height, width)
    for y in range(down):
        for x in range(across):
            column, row = _turn(x, y, across, down, degrees)
            result[(y * across) + x] = leds[(row * width) + column]
    return result
