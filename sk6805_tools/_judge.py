# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The datasheets' rules for pulses, and how far a measurement can be trusted against them."""

from __future__ import annotations

import math
from collections.abc import Collection

from adafruit_sk6805 import Chip

#: Most sheets' notes allow any low under this inside a frame.
LONGEST_LOW_NS = 20_000
OK, FAULT, COARSE = "ok", "fault", "too coarse to judge"
# Edge times are rounded in files, so widths that should be equal differ by up to this.
_ROUNDING_NS = 0.01
# The sender's crystal and the instrument's may each be out by 100 parts in a million.
_CRYSTALS = 2e-4
FINE_NS = 50  # half the narrowest window


def limits(chip: Chip) -> dict[str, tuple[float, float]]:
    return {
        "T0H": (chip.t0h_ns[0], chip.t0h_ns[1]),
        "T1H": (chip.t1h_ns[0], chip.t1h_ns[1]),
        "T0L": (chip.t0l_min_ns, chip.t0l_max_ns or LONGEST_LOW_NS),
        "T1L": (chip.t1l_min_ns, chip.t1l_max_ns or LONGEST_LOW_NS),
        "period": (chip.period_min_ns, math.inf),
    }


def describe(window: tuple[float, float]) -> str:
    low, high = window
    return f"{low:g} ns or more" if high == math.inf else f"{low:g}-{high:g} ns"


def threshold_ns(chip: Chip) -> float:
    """The shortest high read as a one: midway between the windows' centres, but in neither."""
    middle = (sum(chip.t0h_ns) + sum(chip.t1h_ns)) / 4
    return min(max(middle, chip.t0h_ns[1] + 1), chip.t1h_ns[0]) - _ROUNDING_NS


def with_crystals(window: tuple[float, float]) -> tuple[float, float]:
    """The window for a width that was measured against another clock."""
    return window[0] * (1 - _CRYSTALS), window[1] * (1 + _CRYSTALS)


def misses(value: float, window: tuple[float, float], resolution_ns: float) -> bool:
    """Whether a width is outside for certain. The truth is under one sample from the reading."""
    if resolution_ns:
        window = with_crystals(window)
    slack = max(resolution_ns - _ROUNDING_NS, _ROUNDING_NS)
    return not window[0] - slack <= value <= window[1] + slack


def fits(values: Collection[float], window: tuple[float, float], resolution_ns: float) -> bool:
    """Whether all these widths are inside, allowing for the sample period.

    A steady pulse is read as the whole numbers of samples on either side of its true width. So,
    at 20 MHz or more, an extreme reading is taken to bound the truth if its inner neighbour was
    seen too. Otherwise it may be a whole sample out.
    """

    def reach(extreme: float) -> float:
        paired = any(0.5 < abs(value - extreme) / resolution_ns < 1.5 for value in values)
        return 0 if paired and resolution_ns <= FINE_NS else resolution_ns

    low, high = min(values), max(values)
    if resolution_ns:
        low, high, window = low - reach(low), high + reach(high), with_crystals(window)
    return window[0] - _ROUNDING_NS <= low and high <= window[1] + _ROUNDING_NS
