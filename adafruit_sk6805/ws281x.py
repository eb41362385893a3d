# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The interface of the rpi_ws281x library, for Raspberry Pi programs that were written for it."""

from __future__ import annotations

import sys
from array import array
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, overload

from . import outputs
from ._checks import constructor_only, must_be, number
from .chips import SK6812_RGBW, WS2812B
from .outputs.spi import SPIOutput
from .strip import SK6805

if TYPE_CHECKING:
    from ._types import Target
    from .chips import Chip
    from .power import PowerBudget

WS2811_TARGET_FREQ = 800000

# A strip type has a byte for each channel on the wire, which gives its place in 0xWWRRGGBB.
WS2811_STRIP_RGB, SK6812_STRIP_RGBW = 0x100800, 0x18100800
WS2811_STRIP_RBG, SK6812_STRIP_RBGW = 0x100008, 0x18100008
WS2811_STRIP_GRB, SK6812_STRIP_GRBW = 0x081000, 0x18081000
WS2811_STRIP_GBR, SK6812_STRIP_GBRW = 0x080010, 0x18080010
WS2811_STRIP_BRG, SK6812_STRIP_BRGW = 0x001008, 0x18001008
WS2811_STRIP_BGR, SK6812_STRIP_BGRW = 0x000810, 0x18000810
WS2812_STRIP = SK6812_STRIP = WS2811_STRIP_GRB
SK6812W_STRIP = SK6812_STRIP_GRBW
_CHANNELS = {24: "W", 16: "R", 8: "G", 0: "B"}

#: Programs reach the strip types as ``ws.WS2811_STRIP_GRB``.
ws = sys.modules[__name__]

__all__ = ["RGBW", "WS2811_TARGET_FREQ", "Adafruit_NeoPixel", "Color", "PixelStrip", "ws"]
__all__.extend(name for name in dir() if "_STRIP" in name)


class RGBW(int):
    """A colour as the number 0xWWRRGGBB, made from that or from its parts.

    It has the parts as ``r``, ``g``, ``b`` and ``w``.
    """

    def __new__(
        cls, r: int, g: int | None = None, b: int | None = None, w: int | None = None
    ) -> RGBW:
        if g is None and b is None and w is None:
            return super().__new__(cls, r)
        if g is None or b is None:
            raise TypeError("give one number, or red, green, blue and maybe white")
        return super().__new__(cls, (int(w or 0) << 24) | (int(r) << 16) | (int(g) << 8) | int(b))

    w = property(lambda self: (self >> 24) & 255)
    r = property(lambda self: (self >> 16) & 255)
    g = property(lambda self: (self >> 8) & 255)
    b = property(lambda self: self & 255)


def Color(red: int, green: int, blue: int, white: int = 0) -> RGBW:
    """Pack levels from 0 to 255 into one colour."""
    return RGBW(red, green, blue, white)


def _order_of(strip_type: object) -> str:
    if isinstance(strip_type, int):
        shifts = [(strip_type >> bits) & 255 for bits in (16, 8, 0)]
        shifts += [strip_type >> 24] * (strip_type >> 24 != 0)
        order = "".join(_CHANNELS.get(shift, "?") for shift in shifts)
        if "".join(sorted(order)) in ("BGR", "BGRW"):
            return order
    raise ValueError(must_be("strip_type", "one such as ws.WS2811_STRIP_GRB", strip_type))


class PixelStrip:
    """A strip with rpi_ws281x's arguments and methods. Nothing is taken until ``begin()``.

    :param num: The number of pixels.
    :param pin: A GPIO number. 10 is SPI, and any other goes through Blinka's ``neopixel_write``.
    :param freq_hz: It must be 800000.
    :param dma: From 0 to 14. The platform chooses the channel that is really used.
    :param invert: For an inverting level shifter, on GPIO 10 only.
    :param brightness: From 0 to 255.
    :param channel: 0 or 1. The one that is really used follows from the pin.
    :param strip_type: The order of the channels. The default is the chip's.
    :param gamma: A table of 256 levels, which is applied after the brightness.
    :param chip: The default is ``WS2812B``, or ``SK6812_RGBW`` for four channels.
    :param max_current_ma: This strip's limit, idle current included.
    :param budget: A `~adafruit_sk6805.PowerBudget` shared by the strips on one supply.
    """

    _sk6805_strip: SK6805 | None = None

    def __init__(
        self,
        num: int,
        pin: int,
        freq_hz: int = WS2811_TARGET_FREQ,
        dma: int = 10,
        invert: bool = False,
        brightness: int = 255,
        channel: int = 0,
        strip_type: int | list[int] | None = None,
        gamma: Sequence[int] | None = None,
        *,
        chip: Chip | None = None,
        max_current_ma: float | None = None,
        budget: PowerBudget | None = None,
    ) -> None:
        self._sk6805_colors = array("I", [0]) * int(number("num", num, 1, 100000))
        self._sk6805_gpio, self._sk6805_invert = int(number("pin", pin, 0, 53)), bool(invert)
        if freq_hz != WS2811_TARGET_FREQ:
            raise ValueError(must_be("freq_hz", "800000, since no chip here is slower", freq_hz))
        if invert and pin != 10:
            raise ValueError("invert works only on GPIO 10; move the data wire there")
        number("dma", dma, 0, 14)
        number("channel", channel, 0, 1)
        if gamma is None and isinstance(strip_type, list):  # as the library's first versions had it
            strip_type, gamma = None, strip_type
        self._sk6805_order = (
            None if strip_type is None else _order_of(strip_type or WS2811_STRIP_RGB)
        )
        self.setGamma(range(256) if gamma is None else gamma)
        self.setBrightness(brightness)
        white = "W" in (self._sk6805_order or "")
        chip = chip or outputs.bench.chip(3 + white) or (SK6812_RGBW if white else WS2812B)
        self.size, self._sk6805_chip, self._sk6805_budget = len(self._sk6805_colors), chip, budget
        self._sk6805_limit = max_current_ma

    @constructor_only("chip")
    def chip(self) -> Chip:
        return self._sk6805_chip

    @constructor_only("budget")
    def budget(self) -> PowerBudget | None:
        return self._sk6805_budget

    def begin(self) -> None:
        """Take the pin. Call it once, before ``show()``."""
        if self._sk6805_strip is not None:
            return
        import board

        output: Target | None = getattr(board, f"D{self._sk6805_gpio}", None)
        if output is None:
            raise RuntimeError(f"this computer has no GPIO {self._sk6805_gpio}; try sk6805 run")
        if self._sk6805_gpio == 10:
            output = SPIOutput(board.SPI(), invert=self._sk6805_invert)
        self._sk6805_strip = SK6805(
            output,
            len(self),
            chip=self.chip,
            pixel_order=self._sk6805_order,
            auto_write=False,
            max_current_ma=self._sk6805_limit,
            budget=self.budget,
        )

    def _sk6805_begun(self) -> SK6805:
        if self._sk6805_strip is None:
            raise RuntimeError("call begin() first")
        return self._sk6805_strip

    def show(self) -> None:
        """Send the colours to the LEDs."""
        strip, scale = self._sk6805_begun(), self._sk6805_brightness + 1
        table = bytes(self._sk6805_gamma[(level * scale) >> 8] for level in range(256))
        levels, frame = (
            self._sk6805_colors.tobytes().translate(table),
            bytearray(len(strip) * strip.bpp),
        )
        for channel, byte in enumerate((2, 1, 0, 3)[: strip.bpp]):
            frame[channel :: strip.bpp] = levels[
                byte if sys.byteorder == "little" else 3 - byte :: 4
            ]
        strip[:] = frame
        strip.show()

    def _cleanup(self) -> None:
        # Private in rpi_ws281x too, but programs call it. It leaves the LEDs lit.
        strip, self._sk6805_strip = self._sk6805_strip, None
        if strip is not None:
            strip.deinit(keep_lit=True)

    @property
    def max_current_ma(self) -> float | None:
        """This strip's limit, or None. It holds from the next ``show()``."""
        return self._sk6805_limit

    @max_current_ma.setter
    def max_current_ma(self, value: float | None) -> None:
        if self._sk6805_strip is not None:
            self._sk6805_strip.max_current_ma = value
        self._sk6805_limit = value

    @property
    def current_ma(self) -> float:
        """The estimated draw of the last frame sent."""
        return self._sk6805_begun().current_ma

    @property
    def limited(self) -> bool:
        """Whether a limit dimmed the last frame sent."""
        return self._sk6805_begun().limited

    # Common animations run past the ends of the strip, and count on that doing nothing.

    @overload
    def __getitem__(self, pos: int) -> int: ...
    @overload
    def __getitem__(self, pos: slice) -> list[int]: ...
    def __getitem__(self, pos: int | slice) -> int | list[int]:
        if isinstance(pos, slice):
            return self._sk6805_colors[pos].tolist()
        return self._sk6805_colors[pos] if 0 <= pos < len(self._sk6805_colors) else 0xFFFFFFFF

    def __setitem__(self, pos: int | slice, value: int) -> None:
        if isinstance(pos, slice):
            for n in range(len(self._sk6805_colors))[pos]:
                self._sk6805_colors[n] = value
        elif 0 <= pos < len(self._sk6805_colors):
            self._sk6805_colors[pos] = value

    def __iter__(self) -> Iterator[int]:
        return iter(self._sk6805_colors)

    def __len__(self) -> int:
        return len(self._sk6805_colors)

    def numPixels(self) -> int:
        return len(self)

    def setPixelColor(self, n: int, color: int) -> None:
        self[n] = color

    def setPixelColorRGB(self, n: int, red: int, green: int, blue: int, white: int = 0) -> None:
        self.setPixelColor(n, Color(red, green, blue, white))

    def getPixelColor(self, n: int) -> int:
        return self[n]

    def getPixelColorRGB(self, n: int) -> RGBW:
        return RGBW(self[n])

    getPixelColorRGBW = getPixelColorRGB

    def getPixels(self) -> list[int]:
        return self[:]

    def getBrightness(self) -> int:
        return self._sk6805_brightness

    def setBrightness(self, brightness: int) -> None:
        self._sk6805_brightness = int(number("brightness", brightness, 0, 255))

    def setGamma(self, gamma: Sequence[int]) -> None:
        if not hasattr(gamma, "__len__") or len(gamma) != 256:
            raise ValueError("gamma must be a list of 256 levels")
        self._sk6805_gamma = [int(number("a level of gamma", level, 0, 255)) for level in gamma]


class Adafruit_NeoPixel(PixelStrip):
    """The older name of `PixelStrip`."""


if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if "ws2811_" in name:
            raise AttributeError(f"{name} is one of the low-level functions; use PixelStrip")
        raise AttributeError(name)
