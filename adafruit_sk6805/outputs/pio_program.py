# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The PIO program, the ticks and the clock that fit it to a chip, and its input. No I/O."""

import sys
from array import array

from ..chips import Chip
from ..timing import Waveform, faults, windows
from .fitting import fit, least_margin

__all__ = ("blank_frame", "fit_pio", "pio_clock", "program")

# rp2pio shares instruction memory between state machines only if they use the very same array.
# From 9.2.2 to 9.2.6, it then hands out a state machine that is in use or that does not exist.
CAN_SHARE = not (9, 2, 2) <= sys.implementation.version[:3] <= (9, 2, 6)
_programs: "dict[tuple[int, ...], array[int]]" = {}


def program(ticks: "tuple[int, ...]", invert: bool) -> "array[int]":
    """Nine instructions, which take their words by autopull. Bits 8 to 11 of each are its delay."""
    zero, one, bit, zero_bit = ticks
    rest = one - zero - 1
    zero_rest = rest + zero_bit - bit
    values: "tuple[int, ...]" = (
        0x6060,  # 0: out null, 32 side 0; drops a frame's padding
        0x6040,  # 1: out y, 32 side 0
        0x0082,  # 2: jmp y-- 2 side 0; the reset
        0x6040,  # 3: out y, 32 side 0; rests here between frames
        0x6021 | ((bit - one - 3) << 8),  # 4: out x, 1 side 0 [bit - one - 3]; with 8, a one's low
        0x1027 | ((zero - 1) << 8),  # 5: jmp !x 7 side 1 [zero - 1]; a zero's high
        0x1008 | (rest << 8),  # 6: jmp 8 side 1 [rest]; a one stays high
        0xA042 | (zero_rest << 8),  # 7: nop side 0 [zero_rest]; a zero goes low
        0x0184,  # 8: jmp y-- 4 side 0 [1]
    )
    if invert:
        values = tuple(value ^ 0x1000 for value in values)  # the side-set bit
    words = array("H", values)
    return _programs.setdefault(values, words) if CAN_SHARE else words


def blank_frame(size: int, reset_ticks: int) -> bytearray:
    """The words of a frame: its bits less one, ``size`` bytes, 1 to 4 of padding, and its reset."""
    words = bytearray(4 + (size + 4 - size % 4) + 4)
    words[:4] = (size * 8 - 1).to_bytes(4, "big")
    words[-4:] = reset_ticks.to_bytes(4, "big")
    return words


def fit_pio(chip: Chip) -> "tuple[int, tuple[int, int, int, int]]":
    """Return a tick in ns, and the ticks of a zero's high, a one's high, a one and a zero."""
    # 300 + 900 and 900 + 300 ns, if each edge could move 40 ns. Most parts take that.
    early, late = Waveform(260, 940, 860, 340, 1e6), Waveform(340, 860, 940, 260, 1e6)
    if not faults(chip, early) and not faults(chip, late):
        return 100, (3, 9, 12, 12)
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


def pio_clock(tick_ns: int, ticks: "tuple[int, ...]", system_hz: int) -> int:
    # The divider is fractional. With whole system clocks to a bit, its jitter cannot shorten one.
    count = -(-ticks[2] * tick_ns * system_hz // 1000000000)
    return system_hz * ticks[2] // count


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
