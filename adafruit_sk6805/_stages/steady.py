# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A steady limit: one factor for every frame, which is worked out when a setting changes."""

from micropython import const

from .._checks import must_be, plain

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .color import ColorStages
    from .limit import Limiter


def checked_setting(value: object) -> float:
    """Return the value of ``steady_limit``, once sure that it is one."""
    value = plain(value)
    if isinstance(value, bool) or (isinstance(value, (int, float)) and 0 < value <= 1):
        return value
    error = ValueError if isinstance(value, (int, float)) else TypeError
    raise error(must_be("steady_limit", "True, False, or a number above 0 and up to 1", value))


def _heaviest(limiter: "Limiter", stages: "ColorStages | None", factor: int) -> int:
    """The load of the heaviest possible frame, in which every stored level is 255."""
    load = 0
    for place, weight in enumerate(limiter.weights):
        share = stages.shares[place] if stages else 10000
        if stages and stages.settings["dither"]:
            # In 256ths, a cycle's brightest frame adds 224, and the rounding before it under 2.
            level = ((255 * share * factor // 10000) + 226) >> 8
        else:
            level = ((255 * share + 5000) // 10000 * factor) >> 8
        load += weight * level
    return load * limiter.n


def steady_factor(
    limiter: "Limiter", stages: "ColorStages | None", share: float, allowed: int
) -> int:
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
