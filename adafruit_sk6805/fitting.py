# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Fit a chip's pulses to the ticks of a clock, for the outputs that can. No I/O."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence

    from .chips import Chip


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
        from ._lows import fit_even

        return fit_even(chip, tick_ns, slip_ns)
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
