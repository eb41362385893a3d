# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""SPI symbols: choose a clock and the bit patterns for it, and expand frames into them. No I/O."""

from array import array

from ..timing import _fit

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

    from ..chips import Chip

# 1000 and 1110 suit every part from 3.158 to 3.333 MHz. Asking for nearly the top of that range
# leaves the most room for a divider that rounds down.
USUAL_HZ = 3300000
# Linux divides a clock of 200 MHz or more by an even number, rounding down, and does not say so.
# A tick is then up to this much longer than was asked for.
SLIP_NS = 10


def rank(chip: "Chip", hz: float, slip_ns: float) -> "tuple[Any, int, int, int]":
    """Return a key by which better clocks sort higher, then the ticks of both highs and a bit."""
    margin, zero, one, bit = _fit(chip, hz, slip_ns)
    sure = margin >= 0
    if slip_ns and not sure:
        margin, zero, one, bit = _fit(chip, hz)
    # A controller may pause between bytes. That is harmless only where each byte ends low.
    if bit in (3, 6, 7):
        bit += -bit % 4
    suits_all = bit <= 8 and 250 <= zero * 1e9 / hz <= 350 and 850 <= one * 1e9 / hz <= 950
    return (sure, min(margin, 10), suits_all, 8 % bit == 0, -bit, margin), zero, one, bit


def choose(chip: "Chip", ask: "Callable[[int], int]") -> "tuple[int, int, int]":
    """Return the clock to ask for, the clock that gives, and the ns by which a tick may slip.

    ``ask`` sets a clock and returns what the bus then reports.
    """
    hz = ask(USUAL_HZ)
    slip_ns = SLIP_NS if hz == USUAL_HZ else 0  # an exact answer is taken for an echo
    best, choice = rank(chip, hz, slip_ns)[0], (USUAL_HZ, hz, slip_ns)
    if best[:5] == (True, 10, True, True, -4):
        return choice
    # Above 16 MHz buffers are huge and polled controllers fall behind, so that is a last resort.
    for highest, lowest in ((16000000, 200000), (32000000, 16000000)):
        request = highest
        while request > lowest:
            last, hz = hz, request if slip_ns else ask(request)
            if hz != last:
                key = rank(chip, hz, slip_ns)[0]
                if key > best:
                    best, choice = key, (request, hz, slip_ns)
            request -= request // 50
        if best[1] >= 0:
            break
    return choice


def _planes(zero: int, one: int, bit: int) -> "list[bytes]":
    """A level becomes ``bit`` bytes. Return a table for each of them, indexed by the level."""
    tables = []
    for place in range(bit):
        ticks = [(0x80 >> tick // bit, tick % bit) for tick in range(place * 8, place * 8 + 8)]
        table = bytearray(256)
        for level in range(256):
            byte = 0
            for mask, phase in ticks:
                byte = byte << 1 | (phase < (one if level & mask else zero))
            table[level] = byte
        tables.append(bytes(table))
    return tables


def expander(ticks: "tuple[int, int, int]", buffer: bytearray, start: int) -> "Callable[..., None]":
    """Return a function that writes a frame's symbols into ``buffer``, from an even ``start``."""
    tables = _planes(*ticks)
    stride = len(tables)

    def by_plane(frame: "Any") -> None:
        frame = bytearray(frame)  # it translates twice as fast as bytes
        for place, table in enumerate(tables):
            buffer[start + place : -start : stride] = frame.translate(table)

    def by_byte(frame: "Any") -> None:
        at = start
        for level in frame:
            for table in tables:
                buffer[at] = table[level]
                at += 1

    if hasattr(buffer, "translate"):  # CPython
        return by_plane
    if stride != 4 or not hasattr(memoryview, "cast"):
        return by_byte
    # The usual case, in two stores a level. One store of 32 bits would allocate a long integer.
    halves = memoryview(buffer).cast("H")
    head = array("H", (low | high << 8 for low, high in zip(tables[0], tables[1])))
    tail = array("H", (low | high << 8 for low, high in zip(tables[2], tables[3])))

    def by_half(frame: "Any") -> None:
        at = start // 2
        for level in frame:
            halves[at] = head[level]
            halves[at + 1] = tail[level]
            at += 2

    return by_half
