# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""How heavy a strip's frames were, and whether its limit dimmed them evenly."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence

from adafruit_sk6805 import PowerBudget
from adafruit_sk6805._dimmable import Dimmable
from adafruit_sk6805._pipeline import Pipeline
from adafruit_sk6805._types import Frame


class Dimming:
    """The record of one strip."""

    def __init__(self) -> None:
        #: Its heaviest frame before any limit, as a share of the heaviest that it could have.
        self.heaviest = 0.0
        #: What its lit frames were dimmed to, beyond the factor of any steady limit.
        self.factors: set[float] = set()
        self.budget: PowerBudget | None = None
        self._steady_factor, self._is_lit = 1.0, False
        self._had_colors = self._had_light = False

    def note_colors(self, pipeline: Pipeline, buffer: Frame, colors: Dimmable) -> None:
        # With no colour stage, the buffer has already been dimmed.
        self._had_colors |= any(buffer if pipeline.settings.stages else colors.at(256)[0])
        chip, correction = pipeline.chip, pipeline.settings.colors["color_correction"]
        channels = ["RGBW".index(letter) for letter in chip.pixel_order]
        weights = [chip.channel_ma[channel] for channel in channels]
        white = [round(255 * (correction[channel] if correction else 1)) for channel in channels]
        load = max(_load(frame, weights) for frame in colors.at(colors.top))
        full = max(_load(white, weights) * pipeline.n, load)
        self.heaviest = max(self.heaviest, load / full if load else 0)
        self.budget, self._is_lit = pipeline.budget, load > 0
        self._steady_factor = pipeline.settings.factor / 256

    def note_sent(self, frame: Frame, limit_factor: float) -> None:
        self._had_light |= any(frame)
        if self._is_lit and self._steady_factor:
            self.factors.add(round(limit_factor / self._steady_factor, 4))

    @property
    def stayed_black(self) -> bool:
        return self._had_colors and not self._had_light

    @property
    def share(self) -> str:
        """Rounded up, so that it can be passed as ``steady_limit``."""
        scale = 100 if self.heaviest >= 0.1 else 1000
        return f"{math.ceil(round(self.heaviest * scale, 6)) / scale:g}"


def _load(levels: Sequence[int], weights: Sequence[float]) -> float:
    return sum(weight * sum(levels[i :: len(weights)]) for i, weight in enumerate(weights))


def _is_uneven(strips: Collection[Dimming]) -> bool:
    """Strips on one budget should all be dimmed alike, but others only as they were before."""
    groups: dict[object, set[float]] = {}
    for strip in strips:
        groups.setdefault(strip.budget or strip, set()).update(strip.factors)
    return any(len(factors) > 1 for factors in groups.values())


def report_black(strips: dict[str, Dimming]) -> list[str]:
    """A line for the strips that were given colours and never lit, if there are any."""
    names = ", ".join(name for name, strip in strips.items() if strip.stayed_black)
    line = (
        f"Colours were stored for {names}, but every frame was black. Raise the brightness or the "
        'limit, give a steady limit a lower number, or pass dither="spatial".'
    )
    return [line] * bool(names)


def report(strips: dict[str, Dimming]) -> list[str]:
    """The summary's lines, for strips that are given by name."""
    lit = {name: strip for name, strip in strips.items() if strip.heaviest}
    if not lit:
        return []
    names = {name: f" on {name}" * (len(strips) > 1) for name in lit}
    shares = ", ".join(strip.share + names[name] for name, strip in lit.items())
    lines = [f"The heaviest frame's share of full white: {shares}"]
    if _is_uneven(lit.values()):
        settings = [f"steady_limit={strip.share}{names[name]}" for name, strip in lit.items()]
        if any(strip.budget and not strip.budget.steady for strip in lit.values()):
            settings = ["steady=True to PowerBudget"]
        lines.append(
            "A limit dimmed the frames unevenly, which shows as pulsing or a stalled fade. "
            f"For one steady factor, pass {', '.join(settings)}."
        )
    return lines
