# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""SPI symbols: choose a clock, and the bit patterns for it. No I/O."""

from micropython import const

from ..timing import reset_for, waveform_at
from .fitting import fit

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from ..chips import Chip
    from ..timing import Waveform

__all__ = ("Symbols", "choose", "ulab_from")

# 1000 and 1110 suit most parts from 3.158 to 3.333 MHz. Asking for nearly the top of that range
# leaves the most room for a divider that rounds down.
_USUAL_HZ = 3300000
# A Raspberry Pi divides a clock of 200 MHz or more by an even number, rounding down, and does not
# say so. A tick is then up to this much longer than was asked for.
_SLIP_NS = 10


class Symbols:
    """The patterns that come nearest to a chip's pulses, on a bus that gives ``hz`` for
    ``request_hz`` and whose ticks may be up to ``slip_ns`` longer than that implies.
    """

    def __init__(self, chip: "Chip", request_hz: int, hz: float, slip_ns: int = 0) -> None:
        margin, zero, one, bit = fit(chip, hz, slip_ns)
        sure = margin >= 0
        if slip_ns and not sure:
            margin, zero, one, bit = fit(chip, hz)
        # A controller may pause between bytes. That is harmless only where each byte ends low.
        if bit in (3, 6, 7) and not (chip.t0l_max_ns or chip.t1l_max_ns):
            bit += -bit % 4
        usual = bit <= 8 and 250 <= zero * 1e9 / hz <= 350 and 850 <= one * 1e9 / hz <= 950
        self.request_hz, self.hz, self.slip_ns = request_hz, hz, slip_ns
        #: The ticks of a zero's high, a one's high and a bit.
        self.ticks = zero, one, bit
        #: Better symbols sort higher.
        self.rank = sure, min(margin, 10), usual, 8 % bit == 0, -bit, margin
        #: The bytes of a reset, rounded up to an even number.
        self.reset = int(reset_for(chip) * hz / 16e6) * 2 + 2

    def length(self, size: int) -> int:
        """The bytes of a transfer: a reset, a frame of ``size`` levels, and a reset."""
        return size * self.ticks[2] + 2 * self.reset

    def waveform(self, hz: float) -> "Waveform":
        return waveform_at(hz, self.ticks, self.reset * 8e6 / hz)

    def most_pixels(self, chip: "Chip", length: int) -> int:
        """The pixels that fit in that many bytes after the first reset."""
        return (length - self.reset) // (self.ticks[2] * len(chip.pixel_order))

    def split_faults(self, chip: "Chip", size: int, split: "int | None") -> "list[str]":
        """A pause after ``split`` bytes is a fault, unless it falls in the closing reset."""
        if not split or self.length(size) - self.reset <= split:
            return []
        fault = (
            f"the bus pauses after {split} bytes, which is {self.most_pixels(chip, split)} pixels"
        )
        if chip.name.startswith("any "):  # whose narrow windows need a fast clock
            fault += " (more fit if you name your chip, as in chip=EC10)"
        return [fault]

    def tables(self, flip: int = 0) -> "list[bytearray]":
        """A level becomes several bytes. Return a table for each of them, indexed by the level."""
        zero, one, bit = self.ticks
        tables = [bytearray(256) for _ in range(bit)]
        for place, table in enumerate(tables):
            # Each bit of the level sets its own ticks of the byte, so it doubles the table.
            table[0] = flip
            for power in range(8):
                start, count = ((7 - power) * bit) - (place * 8), 1 << power
                if_zero, if_one = _mask(start, zero), _mask(start, one)
                for level in range(count):
                    table[count + level] = table[level] ^ if_one
                    table[level] ^= if_zero
        return tables


def ulab_from(symbol_bits: int) -> int:
    """The levels from which ulab expands a frame sooner than a loop, which makes only one pass."""
    return 32 * symbol_bits


def _mask(start: int, count: int) -> int:
    """The bits of a byte, from its most significant, that lie in ``count`` ticks from ``start``."""
    return (0xFF >> min(max(start, 0), 8)) ^ (0xFF >> min(max(start + count, 0), 8))


def choose(chip: "Chip", ask: "Callable[[int], float]") -> Symbols:
    """Find the best clock. ``ask`` sets one, and returns what the bus then reports."""
    hz = ask(_USUAL_HZ)
    slip_ns = _SLIP_NS if hz == _USUAL_HZ else 0  # an exact answer is taken for an echo
    best = Symbols(chip, _USUAL_HZ, hz, slip_ns)
    if best.rank[:5] == (True, 10, True, True, -4):
        return best
    # Above 16 MHz buffers are huge and polled controllers fall behind, so that is a last resort.
    for highest, lowest in ((16000000, 200000), (32000000, 16000000)):
        request = highest
        while request > lowest:
            last, hz = hz, request if slip_ns else ask(request)
            if hz != last:
                symbols = Symbols(chip, request, hz, slip_ns)
                if symbols.rank > best.rank:
                    best = symbols
            request -= request // 50
        if best.rank[1] >= 0:
            break
    return best
