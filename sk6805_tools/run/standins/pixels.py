# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""``neopixel``, ``neopixel_spi`` and ``neopixel_write``, served by this driver."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING, cast

from adafruit_sk6805 import BGR, EC10, GRB, GRBW, RGB, RGBW, SIDE_F_RGBW, SK6805, Chip

from ..._common import UserError
from ...virtual import colors_of
from .digitalio import DigitalInOut
from .rig import pin_named, rig

if TYPE_CHECKING:
    from adafruit_sk6805._platform.cpython.colors import Color, Colors
    from adafruit_sk6805._types import Target

    from ..wire import Pin

__all__ = ["BGR", "GRB", "GRBW", "RGB", "RGBW", "NeoPixel", "NeoPixel_SPI", "neopixel_write"]


def _chip_for(channels: int) -> Chip:
    usual, chosen = SIDE_F_RGBW if channels == 4 else EC10, rig().chip
    if chosen and len(chosen.pixel_order) != channels:
        print(
            f"a strip has {channels} channels, so it is {usual.name}, not --chip", file=sys.stderr
        )
        return usual
    return chosen or usual


def _wrapped(value: object, top: int = 0xFFFFFF) -> object:
    """A board keeps the low bits of a value that is out of range, where the driver refuses it."""
    if isinstance(value, (int, float)):
        return int(value) & top
    return [_wrapped(level, 0xFF) for level in value] if isinstance(value, (tuple, list)) else value


class NeoPixel(SK6805):
    def __init__(
        self,
        pin: Target | Pin,
        n: int,
        *,
        bpp: int = 3,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: str | tuple[int, ...] | None = None,
    ) -> None:
        # In the stock driver, an order overrules bpp.
        chip = _chip_for(len(pixel_order) if pixel_order else 3 if bpp == 3 else 4)
        super().__init__(
            cast("Target", pin),
            n,
            chip=chip,
            brightness=brightness,
            auto_write=False,
            pixel_order=pixel_order,
        )
        try:
            self.max_current_ma = rig().max_current_ma
        except ValueError:
            raise UserError(
                f"{n} pixels draw {self.current_ma:g} mA when dark; raise --max-current-ma"
            ) from None
        self.auto_write = bool(auto_write)

    def fill(self, color: Color) -> None:
        try:
            super().fill(color)
        except ValueError:
            super().fill(cast("Color", _wrapped(color)))

    def __setitem__(self, index: int | slice, value: Color | Colors) -> None:
        try:
            super().__setitem__(index, value)
        except ValueError:
            several = isinstance(index, slice) and isinstance(value, (tuple, list))
            wrapped = (
                [_wrapped(color) for color in cast("list", value)] if several else _wrapped(value)
            )
            super().__setitem__(index, cast("Colors", wrapped))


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


def neopixel_write(digitalinout: DigitalInOut, buf: Sequence[int]) -> None:
    """The bytes are in wire order. They are RGBW if ``--chip`` is, or if only that fits."""
    data, name, strips, chip = bytes(buf), digitalinout.pin_name, rig().raw_strips, rig().chip
    if not data:
        return
    bpp = len(chip.pixel_order) if chip else 4 if len(data) % 3 and not len(data) % 4 else 3
    data += bytes(-len(data) % bpp)
    strip = strips.get(name)
    if not strip or (len(strip), strip.bpp) != (len(data) // bpp, bpp):
        if strip:
            strip.deinit(keep_lit=True)
        strip = strips[name] = NeoPixel(pin_named(name), len(data) // bpp, bpp=bpp)
    strip[:] = colors_of(data, strip.byteorder)
