# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Fit the pulses of a chip that limits its lows from above, as well as from below. No I/O."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence

    from .chips import Chip


def _windows(chip: "Chip") -> "tuple[Sequence[float], ...]":
    """T0H, T0L, T1H and T1L."""
    t0l = chip.t0l_min_ns, chip.t0l_max_ns or 20000
    return chip.t0h_ns, t0l, chip.t1h_ns, (chip.t1l_min_ns, chip.t1l_max_ns or 20000)


def _margin(chip: "Chip", ticks: "Sequence[int]", short_ns: float, long_ns: float) -> float:
    """The least room in any window, for ticks from ``short_ns`` to ``long_ns``."""
    return min(
        min(count * short_ns - low, high - count * long_ns)
        for count, (low, high) in zip(ticks, _windows(chip))
    )


def fit_even(chip: "Chip", tick_ns: float, slip_ns: float) -> "tuple[float, int, int, int]":
    """As `fitting.fit`: a zero and a one are equally long."""
    t0h, t0l, t1h, t1l = _windows(chip)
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
        margin = _margin(chip, (zero, bit - zero, one, bit - one), tick_ns, long_ns)
        if margin > best[0]:
            best = margin, zero, one, bit
        if margin >= 40:
            break
    return best


def fit_uneven(chip: "Chip", tick_ns: float) -> "tuple[float, int, int, int, int]":
    """For PIO, whose bits may differ in length. Return the margin in ns, then the ticks of a zero's
    high, a one's high, a one and a zero.
    """
    t0h, t0l, t1h, t1l = _windows(chip)

    def near(target: float, low: float, high: float) -> int:
        inset = min(60, (high - low) / 2)
        return max(1, round(min(max(target, low + inset), high - inset) / tick_ns))

    zero = near(300, t0h[0], t0h[1])
    one = max(near(0, t1h[0], t1h[1]), zero + 1)
    # The program spends three ticks of every low on its loop, and a zero's low one more.
    one_low = max(near(0, max(t1l[0], chip.period_min_ns - one * tick_ns), t1l[1]), 3)
    least = max(t0l[0], chip.period_min_ns - zero * tick_ns)
    zero_low = max(near((one + one_low - zero) * tick_ns, least, t0l[1]), one_low + 1)
    margin = _margin(chip, (zero, zero_low, one, one_low), tick_ns, tick_ns)
    spare_ns = min(zero + zero_low, one + one_low) * tick_ns - chip.period_min_ns
    return min(margin, spare_ns), zero, one, one + one_low, zero + zero_low
