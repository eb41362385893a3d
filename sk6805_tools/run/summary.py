# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""What the LEDs drew over a whole run."""

from __future__ import annotations

from .._common import printable
from . import dimming


class Summary:
    def __init__(self) -> None:
        self.frames = 0
        #: Each strip's length and chip, by its name.
        self.strips: dict[str, tuple[int, str]] = {}
        #: Each strip's record, by its wire's name and its first byte there.
        self.dimming: dict[tuple[str, int], dimming.Dimming] = {}
        self._dimmed = 0
        self._first_s: float | None = None
        self._peak_ma = self._last_ma = self._last_s = self._charge = 0.0

    def draw(self, time_s: float, total_ma: float) -> None:
        """From now on, all the strips together draw ``total_ma``."""
        if self._first_s is None:
            self._first_s = time_s
        self._charge += self._last_ma * (time_s - self._last_s)
        self._last_s, self._last_ma = time_s, total_ma
        self._peak_ma = max(self._peak_ma, total_ma)

    def count_frame(self, dimmed: bool) -> None:
        self.frames += 1
        self._dimmed += dimmed

    def text(self, end_s: float) -> str:
        """The mean is over time, from the first frame or the first switch to the end."""
        span_s = end_s - (self._first_s or 0)
        charge = self._charge + self._last_ma * (end_s - self._last_s)
        mean_ma = charge / span_s if span_s > 0 else self._last_ma
        hours = f"{1000 / mean_ma:.1f}" if mean_ma else "unlimited"
        strips = ", ".join(
            printable(f"{name}: {n} x {chip}") for name, (n, chip) in self.strips.items()
        )
        totals = (
            f"{self.frames} frame{'s' * (self.frames != 1)}: "
            f"peak {self._peak_ma:.1f} mA, mean {mean_ma:.1f} mA, "
            f"{self._dimmed / self.frames:.0%} dimmed, "
            f"{hours} hours on 1000 mAh"
        )
        return "\n".join([totals, strips, *dimming.report(self._dimming_by_name()), *self.black()])

    def black(self) -> list[str]:
        return dimming.report_black(self._dimming_by_name())

    def _dimming_by_name(self) -> dict[str, dimming.Dimming]:
        """The strips of a chain are numbered in its order."""
        named, places = {}, list(self.dimming)
        for wire, start in places:
            number = 1 + sum(other == wire and at < start for other, at in places)
            named[printable(wire) + f" #{number}" * (number > 1)] = self.dimming[wire, start]
        return named
