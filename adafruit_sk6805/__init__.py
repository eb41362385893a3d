# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""CircuitPython and Blinka driver for SK6805 addressable LEDs."""

# The longest file first: a board needs the most RAM to compile it, and has the most free now.
from .strip import SK6805

# isort: split
from .chips import EC10, EC3210F, EC3210R, SIDE_F_RGBW, SK6812_EC3210R, Chip

__version__ = "0.0.0+auto.0"

# The names that neopixel and neopixel_spi export, so that only an import has to change.
NeoPixel = NeoPixel_SPI = SK6805
RGB = "RGB"
GRB = "GRB"
BGR = "BGR"
RGBW = "RGBW"
GRBW = "GRBW"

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

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .power import PowerBudget


def __getattr__(name: str) -> Chip:
    """Load the names that most programs do without."""
    if name == "PowerBudget":
        from .power import PowerBudget

        return PowerBudget  # type: ignore[return-value]  # a type checker has it from above
    # A board asks here before it looks for a submodule, and takes an error as final.
    if name in ("budget", "family", "power"):
        return __import__(f"{__name__}.{name}", None, None, ["*"])  # type: ignore[return-value]
    if name.isupper():
        from .family import ROWS, named

        if name in ROWS:
            return named(name)
    raise AttributeError(name)
