# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The arguments that a strip takes from ``neopixel`` and ``neopixel_spi``."""

from micropython import const

from . import channel_order, must_be

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import TypeVar

    Target = TypeVar("Target")


def named_output(output: "Target | None", aliases: "dict[str, Target]") -> "Target | None":
    """NeoPixel programs call the first argument ``pin``, and NeoPixel_SPI ones ``spi``."""
    for name, value in aliases.items():
        if name in ("frequency", "reset_time", "bit0", "bit1"):  # NeoPixel_SPI's
            raise TypeError(f"{name} is not an argument; timing comes from the Chip")
        if name not in ("pin", "spi"):
            raise TypeError(f"unknown argument {name}")
        if output is not None:
            raise TypeError("give only one of output, pin and spi")
        output = value
    return output


def named_order(bpp: "int | None", order: object) -> str:
    """The ``pixel_order`` argument as letters, or "" if there is none."""
    if isinstance(order, tuple) and all(i in range(4) for i in order):
        order = "".join("RGBW"[int(i)] for i in order)
    if bpp not in (None, 3, 4):
        raise ValueError(must_be("bpp", "3 or 4", bpp))
    letters = "" if order in (None, "") else channel_order(order)
    if letters and bpp not in (None, len(letters)):
        raise ValueError(f"bpp={bpp} disagrees with pixel_order={order}; leave bpp out")
    return letters
