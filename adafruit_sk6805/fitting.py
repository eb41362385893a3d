# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Fit a chip's pulses to the ticks of a clock, for the outputs that can. No I/O."""

from .timing import Waveform

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence

    from .chips import Chip


def reset_for(chip: "Chip") -> float:
    """The reset to send, in us: a quarter over the chip's, and enough for every SK6805."""
    return max(chip.reset_us, 200) * 1.25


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


def waveform_at(hz: float, ticks: "Sequence[int]", reset_us: float) -> Waveform:
    """The pulses that a clock makes from the ticks of a zero's high, a one's high and a bit.

    Where a zero and a one differ in length, the bit is the one, and the zero comes last.
    """
    tick_ns = 1e9 / hz
    zero, one, bit = ticks[:3]
    t0l_ns = (ticks[-1] - zero) * tick_ns
    return Waveform(zero * tick_ns, t0l_ns, one * tick_ns, (bit - one) * tick_ns, reset_us)
