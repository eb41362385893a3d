# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Find a PIO clock for a chip that the usual pulses do not suit. No I/O."""

from ..fitting import fit

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..chips import Chip


def search(chip: "Chip") -> "tuple[int, tuple[int, int, int, int]]":
    """Return a tick in ns, and the ticks of a zero's high, a one's high, a one and a zero."""
    best, choice = -1e9, (0, (0, 0, 0, 0))
    for i in range(257):
        tick_ns = 15 + 5 * i if i else 100
        if chip.t0l_max_ns or chip.t1l_max_ns:
            from .._lows import fit_uneven

            margin, zero, one, bit, zero_bit = fit_uneven(chip, tick_ns)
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
