# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""CircuitPython and Blinka driver for SK6805 addressable LEDs."""

import sys

from micropython import const

__version__ = "0.0.0+auto.0"

TYPE_CHECKING = const(False)
# This is asked here, not in _platform, so that a SAMD21 has to load nothing else.
if not TYPE_CHECKING and getattr(sys, "platform", "") == "Atmel SAMD21":
    from .small import *  # noqa: F403
else:
    from ._platform import CPYTHON as _CPYTHON
    from .chips import *  # noqa: F403
    from .strip import SK6805 as SK6805

    # The names that neopixel and neopixel_spi export, so that only an import has to change.
    NeoPixel = NeoPixel_SPI = SK6805
    RGB, GRB, BGR, RGBW, GRBW = "RGB", "GRB", "BGR", "RGBW", "GRBW"

    if TYPE_CHECKING or _CPYTHON:
        from . import budget, compat, family  # noqa: F401
        from .power import PowerBudget as PowerBudget
        from .switch import PowerSwitch as PowerSwitch
    else:
        _MODULES = "budget", "compat", "family", "matrix", "power", "small", "switch", "temperature"

        def __getattr__(name: str) -> object:
            """A board loads each of these features only for a program that names it."""
            if name in ("PowerBudget", "PowerSwitch"):
                return getattr(__getattr__("power" if name == "PowerBudget" else "switch"), name)
            # It asks here before it looks for a submodule, and takes an error as final.
            if name in _MODULES:
                return __import__(f"{__name__}.{name}", None, None, ["*"])
            raise AttributeError(name)

    if not TYPE_CHECKING:
        __all__ = [name for name in dir() if name[0].isupper() and name != "TYPE_CHECKING"]

del const, sys  # a board's import * takes no notice of __all__
