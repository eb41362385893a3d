# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The interface of the rpi_ws281x library, for Raspberry Pi programs that were written for it."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, SupportsIndex, overload

from .._checks import constructor_only, number, result_only
from ._channel import Channel, overruling
from ._low_level import *  # noqa: F403
from ._low_level import (
    WS2811_TARGET_FREQ,
    new_ws2811_t,
    ws2811_channel_get,
    ws2811_fini,
    ws2811_init,
    ws2811_render,
    ws2811_t_dmanum_set,
    ws2811_t_freq_set,
)

if TYPE_CHECKING:
    from microcontroller import Pin

    from ..chips import Chip
    from ..power import PowerBudget
    from ..switch import PowerSwitch

#: The version of rpi_ws281x whose interface this is. Some libraries check it.
__version__ = "5.0.0"

#: Programs reach the strip types as ``ws.WS2811_STRIP_GRB``.
ws = rpi_ws281x = sys.modules[__name__]
_MODULE_NAMES = ("rpi_ws281x", "rpi_ws281x.rpi_ws281x", "_rpi_ws281x")

__all__ = ["RGBW", "Adafruit_NeoPixel", "Color", "PixelStrip", "ws"]
__all__.extend(name for name in dir() if "ws281" in name.lower() or name.startswith("SK6812"))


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


class _Pixels(list):
    """The colours as they were, as version 5 gives them. As in 4, setting one sets the LED."""

    def __init__(self, channel: Channel) -> None:
        super().__init__(channel)
        self._channel = channel

    def __setitem__(self, pos: SupportsIndex | slice, value: int | Iterable[int]) -> None:
        if isinstance(pos, slice):
            self._channel[pos] = value
            list.__setitem__(self, pos, self._channel.colors[pos])
        elif -len(self) <= (index := pos.__index__()) < len(self):
            self._channel[index % len(self)] = value
            list.__setitem__(self, index, value)

    def __reduce_ex__(self, protocol: object) -> tuple[type, tuple[list[int]]]:
        return list, (list(self),)  # a copy has no strip behind it


class PixelStrip:
    """A strip with rpi_ws281x's arguments and methods. Nothing is taken until ``begin()``.

    :param num: The number of pixels.
    :param pin: A GPIO number. 10 and 20 are SPI, and any other goes through Blinka's
        ``neopixel_write``.
    :param freq_hz: It must be 800000.
    :param dma: From 0 to 14. The platform chooses the channel that is really used.
    :param invert: For an inverting level shifter, on SPI only.
    :param brightness: From 0 to 255.
    :param channel: 0 or 1. The one that is really used follows from the pin.
    :param strip_type: The order of the channels. The default is the chip's.
    :param gamma: A table of 256 levels, which is applied after the brightness.
    :param chip: The default is ``WS2812B``, or ``SK6812_RGBW`` for four channels. A limit with no
        chip named gives a warning, because other makes draw more.
    :param max_current_ma: This strip's limit, idle current included.
    :param steady_limit: As for `~adafruit_sk6805.SK6805`.
    :param budget: A `~adafruit_sk6805.PowerBudget` shared by the strips on one supply.
    :param power: The GPIO number or the pin of a switch in the LEDs' supply, or a
        `~adafruit_sk6805.PowerSwitch`.
    """

    size: int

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
        steady_limit: bool | float = False,
        budget: PowerBudget | None = None,
        power: int | Pin | PowerSwitch | None = None,
    ) -> None:
        if gamma is None and isinstance(strip_type, list):  # as the library's first versions had it
            strip_type, gamma = None, strip_type
        leds = new_ws2811_t()
        ws2811_t_freq_set(leds, freq_hz)
        ws2811_t_dmanum_set(leds, dma)
        line = ws2811_channel_get(leds, channel)
        line.configure(num=number("num", num, 1, 100000), pin=pin, invert=invert)
        line.configure(brightness=brightness, strip_type=strip_type, gamma=gamma)
        line.configure(chip=chip, max_current_ma=max_current_ma, budget=budget, power=power)
        line.configure(steady_limit=steady_limit)
        line.overrule()
        line.check()
        self._sk6805_leds, self._sk6805_channel = leds, line
        # Programs use these names of rpi_ws281x's. They are only labels, which a subclass may set.
        labels = {"size": len(line), "_leds": leds, "_channel": line, "_led_data": line}
        for name, value in labels.items():
            vars(self).setdefault(name, value)

    def begin(self) -> None:
        """Take the pin. Call it once, before ``show()``."""
        ws2811_init(self._sk6805_leds)

    def show(self) -> None:
        """Send the colours to the LEDs."""
        ws2811_render(self._sk6805_leds)

    def _cleanup(self) -> None:
        # Private in rpi_ws281x too, but programs call it. It leaves the LEDs lit.
        ws2811_fini(self._sk6805_leds)

    @constructor_only("chip")
    def chip(self) -> Chip:
        return self._sk6805_channel.chip

    @constructor_only("budget")
    def budget(self) -> PowerBudget | None:
        return self._sk6805_channel.budget

    @property
    def max_current_ma(self) -> float | None:
        """This strip's limit, or None. It holds from the next ``show()``."""
        return self._sk6805_channel.max_current_ma

    @max_current_ma.setter
    def max_current_ma(self, value: float | None) -> None:
        self._sk6805_channel.limit_to(value)

    @property
    def steady_limit(self) -> bool | float:
        """Whether the limit dims every frame alike. It holds from the next ``show()``."""
        return self._sk6805_channel.steady_limit

    @steady_limit.setter
    def steady_limit(self, value: bool | float) -> None:
        self._sk6805_channel.configure(steady_limit=value)

    @result_only("limit_factor")
    def limit_factor(self) -> float:
        """The share of its brightness at which the last frame was sent."""
        return self._sk6805_channel.begun().limit_factor

    @property
    def current_ma(self) -> float:
        """The estimated draw of the last frame sent."""
        return self._sk6805_channel.begun().current_ma

    @property
    def limited(self) -> bool:
        """Whether a limit dimmed the last frame sent."""
        return self._sk6805_channel.begun().limited

    @overload
    def __getitem__(self, pos: int) -> int: ...
    @overload
    def __getitem__(self, pos: slice) -> list[int]: ...
    def __getitem__(self, pos: int | slice) -> int | list[int]:
        return self._sk6805_channel[pos]

    def __setitem__(self, pos: int | slice, value: int | Sequence[int]) -> None:
        self._sk6805_channel[pos] = value

    def __iter__(self) -> Iterator[int]:
        return iter(self._sk6805_channel)

    def __len__(self) -> int:
        return len(self._sk6805_channel)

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
        return _Pixels(self._sk6805_channel)

    def getBrightness(self) -> int:
        return self._sk6805_channel.brightness

    def setBrightness(self, brightness: int) -> None:
        self._sk6805_channel.configure(brightness=brightness)

    def setGamma(self, gamma: Sequence[int]) -> None:
        self._sk6805_channel.configure(gamma=gamma)


class Adafruit_NeoPixel(PixelStrip):
    """The older name of `PixelStrip`."""


def use_for_rpi_ws281x(**options: object) -> None:
    """From now on, ``import rpi_ws281x`` anywhere in the program gives this driver.

    :param options: Any keyword arguments of `PixelStrip` but ``num``. They apply to every strip
        that is made afterwards, and overrule its own. A ``chip`` applies only to the strips that
        have as many channels. ``pin=10`` moves a program to SPI.
    """
    if "rpi_ws281x" in sys.modules:
        raise RuntimeError("call use_for_rpi_ws281x() once, before anything imports rpi_ws281x")
    if "num" in options:
        raise TypeError("num is given by whatever makes each strip; leave it out")
    # A library may hide an error in its constructor, so a bad option must be found beforehand.
    overruling.clear()
    arguments: dict = dict({"num": 1, "pin": 10}, **options)
    with warnings.catch_warnings():  # each real strip gives its own
        warnings.filterwarnings("ignore", "the limit assumes")
        trial = vars(PixelStrip(**arguments))["_channel"]
    for name in options.keys() - {"freq_hz", "dma", "channel"}:  # which the platform decides
        overruling[name] = trial.switch if name == "power" else options[name]
    sys.modules.update(dict.fromkeys(_MODULE_NAMES, ws))


if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if "ws2811_" in name:
            raise AttributeError(
                f"{name} is one of the few low-level functions that reach into the memory of the "
                + "C library, which this driver does not use; use PixelStrip's methods"
            )
        raise AttributeError(name)
