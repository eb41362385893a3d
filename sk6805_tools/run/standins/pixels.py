# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``neopixel``, ``neopixel_spi`` and ``neopixel_write``, served by this driver."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, cast

from adafruit_sk6805 import BGR, GRB, GRBW, RGB, RGBW, compat
from adafruit_sk6805.ws281x import Adafruit_NeoPixel, Color, ws

from ...virtual import colors_of
from ..wire import Pin
from .digitalio import DigitalInOut
from .rig import rig

if TYPE_CHECKING:
    from adafruit_sk6805._platform.cpython import colors
    from adafruit_sk6805._types import Target

__all__ = ["BGR", "GRB", "GRBW", "RGB", "RGBW", "NeoPixel", "NeoPixel_SPI", "neopixel_write"]
__all__ += ["Adafruit_NeoPixel", "Color", "ws"]  # rpi_ws281x was once called neopixel


def _wrapped(value: object, top: int = 0xFFFFFF) -> object:
    """A board keeps the low bits of a value that is out of range, where the driver refuses it."""
    if isinstance(value, (int, float)):
        return int(value) & top
    return [_wrapped(level, 0xFF) for level in value] if isinstance(value, (tuple, list)) else value


class NeoPixel(compat.NeoPixel):
    def fill(self, color: colors.Color) -> None:
        try:
            super().fill(color)
        except ValueError:
            super().fill(cast("colors.Color", _wrapped(color)))

    def __setitem__(self, index: int | slice, value: colors.Color | colors.Colors) -> None:
        try:
            super().__setitem__(index, value)
        except ValueError:
            several = isinstance(index, slice) and isinstance(value, (tuple, list))
            wrapped = (
                [_wrapped(color) for color in cast("list", value)] if several else _wrapped(value)
            )
            super().__setitem__(index, cast("colors.Colors", wrapped))


class NeoPixel_SPI(NeoPixel):
    """Its arguments for timing are accepted, and the chip's timing is used."""

    def __init__(
        self,
        spi: Target,
        n: int,
        *,
        bpp: int = 3,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: str | tuple[int, ...] | None = None,
        frequency: int = 6400000,
        reset_time: float = 80e-6,
        bit0: int = 0b11000000,
        bit1: int = 0b11110000,
    ) -> None:
        super().__init__(
            spi, n, bpp=bpp, brightness=brightness, auto_write=auto_write, pixel_order=pixel_order
        )


def neopixel_write(digitalinout: DigitalInOut | Pin, buf: Sequence[int]) -> None:
    """The bytes are in wire order. They are RGBW if ``--chip`` is, or if only that fits."""
    name = digitalinout.name if isinstance(digitalinout, Pin) else digitalinout.pin_name
    data, strips, chip = bytes(buf), rig().raw_strips, rig().chip
    if not data:
        return
    bpp = len(chip.pixel_order) if chip else 4 if len(data) % 3 and not len(data) % 4 else 3
    data += bytes(-len(data) % bpp)
    strip = strips.get(name)
    if not strip or (len(strip), strip.bpp) != (len(data) // bpp, bpp):
        if strip:
            strip.deinit(keep_lit=True)
        strip = strips[name] = NeoPixel(rig().wire(name), len(data) // bpp, bpp=bpp)
    strip[:] = colors_of(data, strip.byteorder)
