# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A steady limit: one factor for every frame, which is worked out when a setting changes."""

from micropython import const

from .._checks import must_be, plain
from .._platform import runtime
from .limit import Limit, Limiter

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .color import ColorStages

_HANDFUL = const(5)


def checked_setting(value: object) -> float:
    """Return the value of ``steady_limit``, once sure that it is one."""
    value = plain(value)
    if isinstance(value, bool) or (isinstance(value, (int, float)) and 0 < value <= 1):
        return value
    error = ValueError if isinstance(value, (int, float)) else TypeError
    raise error(must_be("steady_limit", "True, False, or a number above 0 and up to 1", value))


def _heaviest(limiter: Limiter, stages: "ColorStages | None", factor: int) -> int:
    """The load of the heaviest possible frame, in which every stored level is 255."""
    load, dither = 0, stages and stages.settings["dither"]
    for place, weight in enumerate(limiter.weights):
        share = stages.shares[place] if stages else 10000
        if dither:
            # In 256ths, this is the highest threshold, and 2 for the rounding before it.
            level = ((255 * share * factor // 10000) + (226 if dither is True else 256)) >> 8
        else:
            level = ((255 * share + 5000) // 10000 * factor) >> 8
        load += weight * level
    return load * limiter.n


class SteadyLimit(Limit):
    """Its factor makes room for a ``share`` of the heaviest frame. A heavier one is dimmed more."""

    def __init__(
        self, limiter: Limiter, allowed: int, stages: "ColorStages | None", share: float
    ) -> None:
        super().__init__(limiter, allowed)
        self.factor, self.is_even = _factor(limiter, stages, share, allowed), share == 1


def _factor(limiter: Limiter, stages: "ColorStages | None", share: float, allowed: int) -> int:
    """The highest factor, in 256ths, at which a ``share`` of the heaviest load is ``allowed``."""
    # Dimming rounds down, so no frame's load is more than in proportion to the factor.
    load = _heaviest(limiter, stages, 256) * max(round(share * 10000), 1)
    low, high = 0, 257
    while high - low > 1:
        factor = (low + high) // 2
        share_fits = share < 1 and load * factor <= 256 * 10000 * allowed
        if share_fits or _heaviest(limiter, stages, factor) <= allowed:
            low = factor
        else:
            high = factor
    return low


def warn_if_few_levels(factor: int, before: int, brightness: float, dither: "bool | str") -> bool:
    """A steady limit's factor has fallen. Return whether it has left too little to go unsaid."""
    if 4 * factor > 3 * before:  # a limit that follows a battery may meet a fade at any point
        return False
    full = 256 * (64 if dither == "spatial" else 4 if dither else 1)
    steps = int(brightness * full)
    if steps <= _HANDFUL or dither == "spatial":  # that dim on purpose, so judge by its brightest
        steps = full
    levels = (((steps * factor) >> 8) * 255) >> 8
    if levels >= _HANDFUL:
        return False
    remedies = ["give steady_limit a lower number, such as 0.3 in place of True"]
    remedies += ["raise the brightness" if steps < full else "raise the limit"]
    remedies += ['pass dither="spatial"'] * (dither != "spatial")
    left = f"only {levels + 1} levels, counting black" if levels else "no level but black"
    runtime.warn(f"the steady limit leaves this strip {left}; " + ", or ".join(remedies))
    return True
