# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A strip seen as a picture."""

from micropython import const

from .._checks import constructor_only, flag, must_be, number_or_none, whole_number
from .._platform import load
from .._platform.places import HOLE
from ..outputs import benches
from ._parts import ColorsPart
from ._pictures import reader_for
from ._wiring import Path, of_mapping, of_panels, quarter_turns, turned

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from .._platform.cpython.colors import Color
    from ..strip import SK6805

__all__ = ("Matrix",)

_FAR = 1000000000  # beyond any picture
_WIRING = (
    "start", "columns", "serpentine", "panels", "panel_start", "panel_columns", "panel_serpentine",
    "panel_rotation", "mapping", "rotation",
)  # fmt: skip
_OF_STRIP = (
    "max_current_ma", "steady_limit", "gamma", "color_correction", "auto_white", "dither", "budget",
    "chip", "pixel_order",
)  # fmt: skip


class Matrix:
    """Addresses a strip by ``x`` and ``y``, where (0, 0) is the top left corner.

    ``matrix[x, y]`` reads or sets one colour. The colours are the strip's own, and so are
    ``brightness``, ``auto_write``, the limit and the colour settings, which can be set on either.
    The arguments for the wiring can be read back, but not changed.

    :param pixels: The strip. It may have more LEDs than the matrix uses.
    :param width: The width of all the panels together, in pixels, before any ``rotation``.
    :param height: Their height.
    :param start: The corner of a panel's first LED: ``"top-left"``, ``"top-right"``,
        ``"bottom-left"`` or ``"bottom-right"``.
    :param columns: Whether a panel's LEDs run in columns, not in rows.
    :param serpentine: Whether every other row or column runs back.
    :param panels: The number of equal panels across and down.
    :param panel_start: The corner of the first panel.
    :param panel_columns: Whether the panels are chained in columns, not in rows.
    :param panel_serpentine: Whether every other row or column of panels runs back.
    :param panel_rotation: For each panel, in the chain's order, the degrees by which it is turned
        clockwise from the wiring above. Only a square panel can be turned by 90 or 270.
    :param mapping: Any other wiring: for each place, row by row, its LED's index or None. It is one
        list or a list of rows, and takes the place of the eight arguments above.
    :param rotation: Turns the picture clockwise by 0, 90, 180 or 270 degrees. At 90, (0, 0) is the
        panels' top right LED.
    """

    _sk6805_wiring: "dict[str, object]" = {}  # which is empty until the constructor has run
    # What a subclass has set before that, or keeps for itself. It is replaced, never changed.
    _sk6805_kept: "dict[str, object]" = {}

    def __init__(
        self,
        pixels: "SK6805",
        width: int,
        height: int,
        *,
        start: str = "top-left",
        columns: bool = False,
        serpentine: bool = False,
        panels: "Sequence[int]" = (1, 1),
        panel_start: str = "top-left",
        panel_columns: bool = False,
        panel_serpentine: bool = False,
        panel_rotation: "Sequence[int] | None" = None,
        mapping: "Sequence[int | None] | Sequence[Sequence[int | None]] | None" = None,
        rotation: int = 0,
    ) -> None:
        if not hasattr(pixels, "bpp") or not hasattr(pixels, "auto_write"):
            raise TypeError(must_be("pixels", "a strip, such as an SK6805", pixels))
        width = whole_number("width", width, 1, 100000)
        height = whole_number("height", height, 1, 100000)
        rotation = quarter_turns("rotation", rotation)
        within = Path("", start, columns, serpentine)
        between = Path("panel_", panel_start, panel_columns, panel_serpentine)
        if mapping is not None:
            is_plain = within.is_default and between.is_default and panel_rotation is None
            if not (is_plain and panels == (1, 1)):
                raise ValueError("mapping is the whole wiring; leave out start, panels and such")
            leds = of_mapping(width, height, mapping, len(pixels))
        elif width * height > len(pixels):
            raise ValueError(
                f"a {width} x {height} matrix needs {width * height} pixels, "
                + f"but the strip has {len(pixels)}"
            )
        else:
            leds = of_panels(width, height, panels, within, between, panel_rotation)
        self._leds = leds = turned(leds, width, height, rotation)
        self._width, self._height = (height, width) if rotation % 180 else (width, height)
        self._fills_strip = len(leds) == len(pixels) and min(leds) != HOLE
        self._painter = load("pictures").Painter(pixels, self._width, self._height, leds)
        self._pixels = pixels
        self._sk6805_wiring = {
            "start": start,
            "columns": columns,
            "serpentine": serpentine,
            "panels": panels,
            "panel_start": panel_start,
            "panel_columns": panel_columns,
            "panel_serpentine": panel_serpentine,
            "panel_rotation": panel_rotation,
            "mapping": mapping,
            "rotation": rotation,
        }
        early, self._sk6805_kept = self._sk6805_kept, {}
        for name, value in early.items():
            self.sk6805_set(name, value)
        if benches:
            benches[0].note_matrix(pixels, self._width, leds)

    @constructor_only("width")
    def width(self) -> int:
        """The picture's width in pixels, which is the panels' height at 90 or 270 degrees."""
        return self._width

    @constructor_only("height")
    def height(self) -> int:
        """The picture's height in pixels."""
        return self._height

    @property
    def brightness(self) -> float:
        """The strip's own."""
        return self._pixels.brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        self.sk6805_set("brightness", value)

    @property
    def auto_write(self) -> bool:
        """The strip's own."""
        return self._pixels.auto_write

    @auto_write.setter
    def auto_write(self, value: bool) -> None:
        self.sk6805_set("auto_write", flag("auto_write", value))

    # These two serve the settings' properties. With no docstring, the manual leaves them out.

    def sk6805_get(self, name: str) -> object:
        if name in self._sk6805_kept:
            return self._sk6805_kept[name]
        if not self._sk6805_wiring:
            raise AttributeError(name)
        return self._sk6805_wiring[name] if name in _WIRING else getattr(self._pixels, name)

    def sk6805_set(self, name: str, value: object) -> None:
        is_made = bool(self._sk6805_wiring)
        if is_made and (type(self) is Matrix or name in ("brightness", "auto_write")):
            return self._sk6805_give(name, value)
        # The name is a subclass's own. A limit is never ignored, so the strip is given that too.
        limit_ma = number_or_none(name, value, 0, 1000000) if name == "max_current_ma" else None
        if is_made and limit_ma is not None:
            self._sk6805_give(name, limit_ma)
        self._sk6805_kept = dict(self._sk6805_kept, **{name: value})

    def _sk6805_give(self, name: str, value: object) -> None:
        if name in _WIRING:
            given = self._sk6805_wiring[name]
            if value is not given and value != given:
                raise AttributeError(f"{name} cannot be changed; pass it to the constructor")
        elif hasattr(self._pixels, name):
            setattr(self._pixels, name, value)
        else:
            raise AttributeError(f"this matrix's strip has no {name}; use an SK6805")

    def _led_at(self, place: "tuple[int, int]") -> int:
        if not isinstance(place, tuple) or len(place) != 2:
            raise TypeError(must_be("a place", "given as matrix[x, y]", place))
        x, y = place
        try:
            if 0 <= x < self._width and 0 <= y < self._height:
                return self._leds[(y * self._width) + x]
        except TypeError:
            raise TypeError(must_be("x and y", "whole numbers, as int() makes", place)) from None
        raise IndexError(f"({x}, {y}) is outside this {self._width} x {self._height} matrix")

    def __getitem__(self, place: "tuple[int, int]") -> "tuple[int, ...] | None":
        led = self._led_at(place)
        return None if led == HOLE else self._pixels[led]

    def __setitem__(self, place: "tuple[int, int]", color: "Color") -> None:
        led = self._led_at(place)
        if led != HOLE:
            self._pixels[led] = color

    def fill(self, color: "Color") -> None:
        """Set every pixel of the matrix to one colour. The strip's other LEDs are left alone."""
        if self._fills_strip:
            self._pixels.fill(color)
        else:
            rows = ColorsPart([color] * self._width, 0, self._width, self._height, False)
            self._painter.paint(rows, 0, 0)

    def show(self) -> None:
        """Send the strip's colours to the LEDs."""
        self._pixels.show()

    def draw(self, picture: object, x: int = 0, y: int = 0, *, palette: object = None) -> None:
        """Copy a picture in. What falls outside the matrix is left out, and costs no time.

        :param picture: Bytes, a ``displayio.Bitmap``, a ulab or NumPy array, or a Pillow image.
        :param x: Where the picture's left edge goes. It may be negative.
        :param y: Where its top edge goes.
        :param palette: The colour of each value in the picture: a ``displayio.Palette``, a
            ``displayio.ColorConverter`` or a list. A transparent entry, or None in a list, leaves
            the matrix as it is.
        """
        x, y = whole_number("x", x, -_FAR, _FAR), whole_number("y", y, -_FAR, _FAR)
        reader = reader_for(picture, palette, self._width, self._height)
        left, top = max(x, 0), max(y, 0)
        width = min(x + reader.width, self._width) - left
        height = min(y + reader.height, self._height) - top
        if width > 0 and height > 0:
            self._painter.paint(reader.part(left - x, top - y, width, height), left, top)
        elif self._pixels.auto_write:
            self._pixels.show()


def _setting(name: str) -> property:
    return property(
        lambda matrix: matrix.sk6805_get(name), lambda matrix, value: matrix.sk6805_set(name, value)
    )


for _name in _WIRING + _OF_STRIP:
    setattr(Matrix, _name, _setting(_name))
