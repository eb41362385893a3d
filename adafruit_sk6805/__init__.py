# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""CircuitPython and Blinka driver for SK6805 addressable LEDs."""

import sys

from micropython import const

__version__ = "0.0.0+auto.0"

TYPE_CHECKING = const(False)
# This is asked here, not in _platform, so that a SAMD21 has to load nothing else.
_SMALL = getattr(sys, "platform", "") == "Atmel SAMD21"
if not TYPE_CHECKING and _SMALL:
    from .small import *  # noqa: F403
else:
    # The longest file first: a board needs the most RAM to compile it, and has the most free now.
    from .strip import SK6805

    # isort: split
    from .chips import EC10, EC3210F, EC3210R, SIDE_F_RGBW, SK6812_EC3210R, Chip

    # The names that neopixel and neopixel_spi export, so that only an import has to change.
    NeoPixel = NeoPixel_SPI = SK6805
    RGB, GRB, BGR, RGBW, GRBW = "RGB", "GRB", "BGR", "RGBW", "GRBW"

    __all__ = (
        "BGR",
        "EC10",
        "EC3210F",
        "EC3210R",
        "GRB",
        "GRBW",
        "RGB",
        "RGBW",
        "SIDE_F_RGBW",
        "SK6805",
        "SK6812_EC3210R",
        "Chip",
        "NeoPixel",
        "NeoPixel_SPI",
        "PowerBudget",
    )

if TYPE_CHECKING:
    # What __getattr__ loads on first use, for editors and type checkers.
    from .power import PowerBudget

    MINI_E: Chip
    SK6812_MINI_E: Chip
    MINI: Chip
    SK6812_MINI: Chip
    MICRO_J: Chip
    SIDE_S: Chip
    SK6805_2427: Chip
    WS2812B: Chip
    WS2812B_2020: Chip
    WS2812C_2020: Chip
    EC15: Chip
    EC20: Chip
    SK6812_RGBW: Chip
elif not _SMALL:

    def __getattr__(name: str) -> object:
        if name == "PowerBudget":
            from .power import PowerBudget

            return PowerBudget
        # A board asks here before it looks for a submodule, and takes an error as final.
        if name in ("budget", "compat", "family", "power", "small"):
            return __import__(f"{__name__}.{name}", None, None, ["*"])
        if not name.isupper():
            raise AttributeError(name)
        from ._platform import runtime
        from .family import named

        try:
            return named(name)
        except ValueError as error:
            raise runtime.no_such_name(str(error)) from None

    def __dir__() -> "list[str]":
        from .family import ROWS

        return sorted(set(globals()) | set(ROWS) | {"PowerBudget"})
