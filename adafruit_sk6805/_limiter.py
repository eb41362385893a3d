# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The current model, and the search for the brightest frame that fits. No I/O.

A frame's *load* is the sum of its levels, each times its channel's weight. Weights are the
channels' currents over their greatest common divisor, so limits are compared in exact integers,
which stay small enough that a board does not allocate for them.
"""

from ._checks import HOST

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

    from .chips import Chip
    from .host.protocols import Frame, Frames, Levels


def microamps(ma: float, round_up: bool) -> int:
    ua = ma * 1000
    nearest = round(ua)
    # Forgive the float's own error, which is far larger on a board, and nothing more.
    if abs(ua - nearest) <= ua * (4e-16 if HOST else 1e-6):
        return nearest
    return int(ua) + round_up


class Limiter:
    """The current of ``n`` pixels of one chip."""

    def __init__(self, chip: "Chip", n: int) -> None:
        currents = [microamps(chip.channel_ma["RGBW".index(c)], True) for c in chip.pixel_order]
        unit = 0
        for current in currents:  # Euclid: boards have no math.gcd
            ua = current
            while ua:
                unit, ua = ua, unit % ua
        self._unit = unit  # the microamps of a weight of 1 at level 255
        self._weigh: "Callable[[Frame, int], int]" = lambda frame, step: sum(frame)
        if HOST or n > 100 or max(currents) > unit:
            if TYPE_CHECKING or HOST:
                from .host.meter import Meter
            else:
                from ._meter import Meter

            self._weigh = Meter([ua // unit for ua in currents], n).weigh
        self._guess = 256
        self.idle_ua = microamps(chip.idle_ma, True) * n
        #: What full white draws above idle.
        self.white_ua = sum(currents) * n

    def load(self, frames: "Frames", step: int = 256) -> int:
        """The load of the heaviest of some frames, which were dimmed to ``step``."""
        most = 0
        for frame in frames:
            load = self._weigh(frame, step)
            if load > most:
                most = load
        return most

    def allowed(self, ua: int) -> int:
        """The greatest load that draws at most ``ua`` above idle."""
        return ua // self._unit * 255 + ua % self._unit * 255 // self._unit

    def allowed_under(self, limit_ma: float) -> int:
        """The greatest load under a limit that includes the idle current."""
        ua = microamps(limit_ma, False) - self.idle_ua
        if ua < 0:
            raise ValueError(f"max_current_ma must be at least the idle {self.current_ma(0)} mA")
        return self.allowed(ua)

    def draw_ua(self, load: int) -> int:
        """What a load draws above idle, rounded up."""
        return load // 255 * self._unit + (load % 255 * self._unit + 254) // 255

    def current_ma(self, load: int) -> float:
        return (self.idle_ua + load // 255 * self._unit + load % 255 * self._unit / 255) / 1000

    def brightest(self, levels: "Levels", top: int, allowed: int) -> int:
        """Return the highest step, in 256ths up to ``top``, whose load is within ``allowed``."""
        # The last answer changes how often a frame is weighed, never this answer.
        step, count = self._guess, 0
        low, high = 0, top + 1
        while high - low > 1:
            step = low + 1 if step <= low else high - 1 if step >= high else step
            load = self.load(levels(step), step)
            if load <= allowed:
                low = step
            else:
                high = step
            count += 1
            # Load is nearly proportional to the step, except in dim frames: there, halve.
            step = int(step * (allowed / load)) if load and count < 4 else (low + high) // 2
        self._guess = low if low < top else 256
        return low
