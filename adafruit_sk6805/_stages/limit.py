# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The current limit: the model of a strip's current, and the limit that weighs each frame.

A frame's *load* is the sum of its levels, each times its channel's weight. Weights are the
channels' currents over their greatest common divisor, so limits are compared in exact integers,
which stay small enough that a board does not allocate for them.
"""

from micropython import const

from .._platform import kernels_for, runtime

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from .._dimmable import Dimmable
    from .._types import Frames
    from ..chips import Chip

_HIGHEST_STEP = const(9999)  # above the top of any Dimmable


def microamps(ma: float, round_up: bool) -> int:
    ua = ma * 1000
    nearest = round(ua)
    # Forgive the float's own error, which is far larger on a board, and nothing more.
    if abs(ua - nearest) <= ua * runtime.FLOAT_ERROR:
        return nearest
    return int(ua) + round_up


class Limiter:
    """The current of ``n`` pixels of one chip."""

    def __init__(self, chip: "Chip", n: int) -> None:
        currents, unit = [], 0
        for channel in chip.pixel_order:
            ua = microamps(chip.channel_ma["RGBW".index(channel)], True)
            currents.append(ua)
            while ua:  # Euclid: boards have no math.gcd
                unit, ua = ua, unit % ua
        #: What a channel with a weight of 1 draws at level 255.
        self.unit_ua = unit
        self.n, self.weights = n, [ua // unit for ua in currents]
        self._meter = None  # for a short strip of equal weights, nothing is quicker than sum()
        if n > 100 or max(currents) > unit:
            self._meter = kernels_for(n * len(currents)).Meter(self.weights, n)
        self.idle_ua = microamps(chip.idle_ma, True) * n
        #: What full white draws above idle.
        self.white_ua = sum(currents) * n

    def load(self, frames: "Frames", step: int = 256) -> int:
        """The load of the heaviest of some frames. No level is above the step that they are at."""
        most = 0
        for frame in frames:
            load = self._meter.weigh(frame, step) if self._meter else sum(frame)
            if load > most:
                most = load
        return most

    def expect_only_black(self) -> None:
        """Let go of the meter's buffers. A black frame weighs nothing, whatever the weights."""
        self._meter = None

    def allowed(self, ua: int) -> int:
        """The greatest load that draws at most ``ua`` above idle."""
        return (ua // self.unit_ua * 255) + (ua % self.unit_ua * 255 // self.unit_ua)

    def allowed_under(self, limit_ma: float) -> int:
        """The greatest load under a limit that includes the idle current."""
        ua = microamps(limit_ma, False) - self.idle_ua
        if ua < 0:
            raise ValueError(f"max_current_ma must be at least the idle {self.current_ma(0)} mA")
        return self.allowed(ua)

    def draw_ua(self, load: int) -> int:
        """What a load draws above idle, rounded up."""
        return (load // 255 * self.unit_ua) + ((load % 255 * self.unit_ua + 254) // 255)

    def current_ma(self, load: int) -> float:
        unit = self.unit_ua
        return (self.idle_ua + (load // 255 * unit) + (load % 255 * unit / 255)) / 1000


class Limit:
    """Weighs each frame against the load ``allowed``. Every other kind of limit is a subclass."""

    #: What the brightness of every frame is multiplied by, in 256ths.
    factor = 256
    #: Whether no pixel ever takes more than its equal part, so that any mix of frames fits too.
    is_even = False

    def __init__(self, limiter: Limiter, allowed: int) -> None:
        self.limiter, self.allowed = limiter, allowed
        # The lowest step that did not fit last time, and its load.
        self._too_bright, self._too_heavy = _HIGHEST_STEP, 0

    def brightest(self, colors: "Dimmable", allowed: "int | None" = None) -> int:
        """The highest step, up to ``colors.top``, whose load is within its own or another load."""
        if allowed is None:
            if self.is_even:
                return colors.top
            allowed = self.allowed
        # The last search changes how often a frame is weighed, never the answer.
        low, high = 0, colors.top + 1
        step = min(self._too_bright, colors.top)
        tries = heavy = 0
        while high - low > 1:
            load = self.limiter.load(colors.at(step), step)
            # Load is nearly proportional to the step. Where it is not, take ever longer strides.
            aim = int(step * (allowed / load)) if load else high
            stride = 1 << max(tries - 2, 0)
            if load <= allowed:
                low = step
                step = min(max(aim, step + stride), colors.top)
            else:
                high, heavy = step, load
                same_frame = not tries and load == self._too_heavy
                step = step - 1 if same_frame else min(aim, step - stride)
            if not low < step < high:
                step = (low + high) // 2
            tries += 1
        if heavy or low >= self._too_bright:
            self._too_bright, self._too_heavy = high if heavy else _HIGHEST_STEP, heavy
        return low

    #: The step for a frame, which has been lowered by the factor. A budget's limits do more here.
    step_for: "Callable" = brightest
