# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The search for PIO's ticks, for a chip that the usual pulses do not suit. No I/O."""

from ..chips import Chip
from ..timing import windows
from .fitting import fit, least_margin

__all__ = ("search",)


def search(chip: Chip) -> "tuple[int, tuple[int, int, int, int]]":
    """Return what ``fit_pio`` does."""
    best, choice = -1e9, (0, (0, 0, 0, 0))
    for i in range(257):
        tick_ns = 15 + 5 * i if i else 100
        if chip.t0l_max_ns or chip.t1l_max_ns:
            margin, zero, one, bit, zero_bit = _fit_uneven(chip, tick_ns)
        else:
            margin, zero, one, bit = fit(chip, 1e9 / tick_ns)
            bit = zero_bit = max(bit, one + 3)
        # An instruction lasts at most 16 ticks.
        longest = max(zero, one - zero, bit - one - 2, zero_bit - bit + one - zero)
        if longest <= 16 and margin > best:
            best, choice = margin, (tick_ns, (zero, one, bit, zero_bit))
            if margin >= 40:
                break
    return choice


def _fit_uneven(chip: Chip, tick_ns: float) -> "tuple[float, int, int, int, int]":
    """For PIO, whose bits may differ in length. Return the margin in ns, then the ticks of a zero's
    high, a one's high, a one and a zero.
    """
    t0h, t0l, t1h, t1l = windows(chip)

    def near(target: float, low: float, high: float) -> int:
        inset = min(60, (high - low) / 2)
        return max(1, round(min(max(target, low + inset), high - inset) / tick_ns))

    zero = near(300, t0h[0], t0h[1])
    one = max(near(0, t1h[0], t1h[1]), zero + 1)
    # The program spends three ticks of every low on its loop, and a zero's low one more.
    one_low = max(near(0, max(t1l[0], chip.period_min_ns - one * tick_ns), t1l[1]), 3)
    least = max(t0l[0], chip.period_min_ns - zero * tick_ns)
    zero_low = max(near((one + one_low - zero) * tick_ns, least, t0l[1]), one_low + 1)
    margin = least_margin(chip, (zero, zero_low, one, one_low), tick_ns, tick_ns)
    spare_ns = min(zero + zero_low, one + one_low) * tick_ns - chip.period_min_ns
    return min(margin, spare_ns), zero, one, one + one_low, zero + zero_low
