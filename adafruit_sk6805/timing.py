# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Waveforms: fit one to a clock, and compare one with a chip. No I/O."""

from collections import namedtuple

Waveform = namedtuple("Waveform", ("t0h_ns", "t0l_ns", "t1h_ns", "t1l_ns", "reset_us"))


def _reset_us(chip: "Chip") -> float:
    """The reset to send: a quarter over the chip's, and long enough for all five parts."""
    return max(chip.reset_us, 200) * 1.25


def _high(window: "Any", target: int, tick_ns: float, slip_ns: float) -> "tuple[float, int]":
    """Return a high's margin in ns and its ticks, for ticks that may be ``slip_ns`` longer."""
    low, high = window
    ticks = max(1, round(target / tick_ns))
    margin = min(ticks * tick_ns - low, high - ticks * (tick_ns + slip_ns))
    # Within 50 ns of 300 or 900 suits all five parts. Failing that, take the window's middle.
    if margin < 10 or abs(ticks * tick_ns - target) > 50:
        ticks = max(1, round((low + high) / (2 * tick_ns + slip_ns)))
    return min(ticks * tick_ns - low, high - ticks * (tick_ns + slip_ns)), ticks


def _fit(chip: "Chip", hz: float, slip_ns: float = 0) -> "tuple[float, int, int, int]":
    """Return the best margin in ns, then the ticks of a zero's high, a one's high and a bit.

    A negative margin means that this clock cannot meet the chip; the ticks are then the nearest.
    """
    tick_ns = 1e9 / hz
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


def _waveform(hz: float, zero: int, one: int, bit: int, reset_us: float) -> Waveform:
    tick_ns = 1e9 / hz
    return Waveform(
        zero * tick_ns, (bit - zero) * tick_ns, one * tick_ns, (bit - one) * tick_ns, reset_us
    )


def _faults(chip: "Chip", waveform: Waveform) -> "Sequence[str]":
    """Say how a waveform misses a chip. The sheets' notes allow any low under 20 us."""
    t0h_ns, t0l_ns, t1h_ns, t1l_ns, reset_us = waveform
    faults = [
        f"{name} is {value:.0f} ns, outside {low}-{high} ns"
        for name, value, (low, high) in (
            ("T0H", t0h_ns, chip.t0h_ns),
            ("T1H", t1h_ns, chip.t1h_ns),
            ("T0L", t0l_ns, (chip.t0l_min_ns, 20000)),
            ("T1L", t1l_ns, (chip.t1l_min_ns, 20000)),
            ("period", min(t0h_ns + t0l_ns, t1h_ns + t1l_ns), (chip.period_min_ns, 30000)),
        )
        if not low - 0.01 < value < high + 0.01  # a board's floats carry only 22 bits
    ]
    if reset_us <= chip.reset_us:
        faults.append(f"reset is {reset_us:.0f} us, not over {chip.reset_us} us")
    return faults


TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Sequence

    from .chips import Chip
