# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Chooses the colour stages for a strip's settings. A stage that is off is never loaded."""

from micropython import const

from .._checks import flag, must_be, number_or_none, numbers

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence, TypedDict

    from .._types import Converter, Levels
    from .brightness import Brightness
    from .dither import Dither

    class ColorSettings(TypedDict):
        gamma: "float | None"
        color_correction: "Sequence[float] | None"
        auto_white: bool
        dither: "bool | str"


def _checked_dither(value: object) -> "bool | str":
    if value in (True, False):
        return bool(value)
    if value == "spatial":
        return "spatial"
    error = ValueError if isinstance(value, str) else TypeError
    raise error(must_be("dither", 'True, False or "spatial"', value))


class Off:
    def convert(self, levels: "Levels") -> "Levels":
        return levels


class ColorStages:
    """The stages of ``n`` pixels in one channel order, made from settings that it checks."""

    def __init__(self, n: int, order: str, settings: "dict[str, object]") -> None:
        auto_white = flag("auto_white", settings["auto_white"])
        dither = _checked_dither(settings["dither"])
        size = n * len(order)
        shares = [10000] * len(order)  # each channel's correction in 10,000ths, in wire order
        uncorrected = shares
        gamma = number_or_none("gamma", settings["gamma"], 0.1, 10)
        correction = None
        if settings["color_correction"] is not None:
            correction = numbers("color_correction", settings["color_correction"], len(order), 0, 1)
            shares = [round(correction["RGBW".index(c)] * 10000) for c in order]
        if auto_white and len(order) == 3:
            raise ValueError("auto_white needs an RGBW chip, such as SIDE_F_RGBW; leave it out")
        self.settings: "ColorSettings" = {
            "gamma": gamma,
            "color_correction": correction,
            "auto_white": auto_white,
            "dither": dither,
        }

        self.shares = shares
        self.gamma: "Converter" = Off()
        self.white: "Converter" = Off()
        self.correction: "Converter" = Off()
        # The largest buffers come first, since making gamma's tables breaks up the heap.
        self.brightness: "Brightness | Dither"
        if dither:
            from .dither import Dither

            self.brightness = Dither(n, shares, dither == "spatial")
        else:
            from .brightness import Brightness

            self.brightness = Brightness(size)
        if auto_white:
            from .white import white_stage

            self.white = white_stage(size, order, bool(dither))
        if dither:
            # Levels keep their fractions to the end, where correction joins the brightness.
            self.gamma = Dither.fine_levels(size, gamma)
        elif gamma is not None or shares != uncorrected:
            from .gamma import gamma_stage

            if not auto_white:  # with nothing between them, one table does both
                self.gamma = gamma_stage(size, gamma or 1, shares)
                return
            if gamma is not None:
                self.gamma = gamma_stage(size, gamma, uncorrected)
            if shares != uncorrected:
                self.correction = gamma_stage(size, 1, shares)
