# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Fit a chip's pulses to the ticks of a clock, for the outputs that can. No I/O."""

from micropython import const

from ..timing import windows

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ..chips import Chip

__all__ = ("fit", "least_margin")


def _high(
    window: "Sequence[float]", target: int, tick_ns: float, slip_ns: float
) -> "tuple[float, int]":
    """Return a high's margin in ns and its ticks, for ticks that may be ``slip_ns`` longer."""
    low, high = window
    ticks = max(1, round(target / tick_ns))
    margin = min(ticks * tick_ns - low, high - ticks * (tick_ns + slip_ns))
    # Within 50 ns of 300 or 900 suits most parts. Failing that, take the window's middle.
    if margin < 10 or abs(ticks * tick_ns - target) > 50:
        ticks = max(1, round((low + high) / (2 * tick_ns + slip_ns)))
    return min(ticks * tick_ns - low, high - ticks * (tick_ns + slip_ns)), ticks


def fit(chip: "Chip", hz: float, slip_ns: float = 0) -> "tuple[float, int, int, int]":
    """Return the best margin in ns, then the ticks of a zero's high, a one's high and a bit.

    A negative margin means that this clock cannot meet the chip; the ticks are then the nearest.
    """
    tick_ns = 1e9 / hz
    if chip.t0l_max_ns or chip.t1l_max_ns:
        return _fit_even(chip, tick_ns, slip_ns)
    margin, zero = _high(chip.t0h_ns, 300, tick_ns, slip_ns)
    other, one = _high(chip.t1h_ns, 900, tick_ns, slip_ns)
    if one <= zero:
        one, other = zero + 1, -tick_ns
    bit = one + 1
    while (
        bit * tick_ns < chip.period_min_ns
        or (bit - zero) * tick_ns < chip.t0l_min_ns
        or (bit - one) * tick_ns < chip.t1l_min_ns
    ):
        bit += 1
    return min(margin, other), zero, one, bit


def least_margin(chip: "Chip", ticks: "Sequence[int]", short_ns: float, long_ns: float) -> float:
    """The least room in any window, for ticks from ``short_ns`` to ``long_ns``."""
    return min(
        min(count * short_ns - low, high - count * long_ns)
        for count, (low, high) in zip(ticks, windows(chip))
    )


def _fit_even(chip: "Chip", tick_ns: float, slip_ns: float) -> "tuple[float, int, int, int]":
    """As `fit`, for a chip that limits its lows from above as well as from below."""
    t0h, t0l, t1h, t1l = windows(chip)
    long_ns = tick_ns + slip_ns

    def high_of(bit: int, high: "Sequence[float]", low: "Sequence[float]") -> int:
        least = max(high[0] / tick_ns, bit - low[1] / long_ns)
        most = min(high[1] / long_ns, bit - low[0] / tick_ns)
        return round((least + most) / 2)

    shortest = max(chip.period_min_ns, t0h[0] + t0l[0], t1h[0] + t1l[0])
    first = max(3, -int(-shortest // tick_ns))
    last = max(first, int(min(t0h[1] + t0l[1], t1h[1] + t1l[1]) / tick_ns))
    best = -1e9, 0, 0, 0
    for bit in range(first, last + 1):
        zero = min(max(high_of(bit, t0h, t0l), 1), bit - 2)
        one = min(max(high_of(bit, t1h, t1l), zero + 1), bit - 1)
        margin = least_margin(chip, (zero, bit - zero, one, bit - one), tick_ns, long_ns)
        if margin > best[0]:
            best = margin, zero, one, bit
        if margin >= 40:
            break
    return best
