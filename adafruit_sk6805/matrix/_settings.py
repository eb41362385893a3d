# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The names that can be assigned on a matrix, and the values that make them settings."""

from array import array

from .._checks import is_several, plain
from ._wiring import CORNERS, TURNS

WIRING = (
    "start",
    "columns",
    "serpentine",
    "panels",
    "panel_start",
    "panel_columns",
    "panel_serpentine",
    "panel_rotation",
    "mapping",
    "rotation",
)
OF_STRIP = (
    "max_current_ma",
    "steady_limit",
    "gamma",
    "color_correction",
    "auto_white",
    "dither",
    "budget",
    "chip",
    "pixel_order",
)


def could_be(name: str, value: object) -> bool:
    """Whether a value is of the setting's kind. A subclass's ``self.columns = 8`` is its own."""
    if name in ("brightness", "auto_write"):
        return True
    if is_several(value) or isinstance(value, (range, array, bytes, bytearray)):
        return name in ("panels", "panel_rotation", "mapping", "color_correction", "pixel_order")
    if value is None:
        return name in ("panel_rotation", "mapping", "max_current_ma", "gamma", "color_correction")
    if isinstance(value, str):
        if name == "dither":
            return value == "spatial"
        return name == "pixel_order" or (name.endswith("start") and value in CORNERS)
    if name in ("max_current_ma", "steady_limit", "gamma"):
        return isinstance(plain(value), (int, float))
    if name in ("budget", "chip"):
        return hasattr(value, "new_share") or hasattr(value, "channel_ma")
    if name == "rotation":
        return value in TURNS
    is_flag = name.endswith("columns") or name.endswith("serpentine")
    return (is_flag or name in ("auto_white", "dither")) and value in (True, False)
