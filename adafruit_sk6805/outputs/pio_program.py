# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The PIO program and its clock. No I/O."""

from array import array

from ..fitting import fit

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..chips import Chip

# rp2pio shares instruction memory between state machines only if they use the very same array.
_programs: "dict[tuple[int, ...], array[int]]" = {}


def plan(chip: "Chip", system_hz: int) -> "tuple[int, tuple[int, ...]]":
    """Return a clock to ask for, and the ticks of a zero's high, a one's high, a one and a zero."""
    best, choice = -1e9, (0, 0, 0, 0, 0)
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
            best, choice = margin, (tick_ns, zero, one, bit, zero_bit)
            if margin >= 40:
                break
    tick_ns, bit = choice[0], choice[3]
    # The divider is fractional. With whole system clocks to a bit, its jitter cannot shorten one.
    count = -(-bit * tick_ns * system_hz // 1000000000)
    return system_hz * bit // count, choice[1:]


def program(ticks: "tuple[int, ...]", invert: bool) -> "array[int]":
    """The input is a reset's ticks, then for each frame: its bits less one, its data, a reset."""
    zero, one, bit, zero_bit = ticks
    rest = one - zero - 1
    values: "tuple[int, ...]" = (
        0x80A0,  # 0  pull block     side 0    drops the last word's padding
        0x6040,  # 1  out y, 32      side 0
        0x0082,  # 2  jmp y--, 2     side 0    the reset
        0x80A0,  # 3  pull block     side 0    rests here between frames
        0x6040,  # 4  out y, 32      side 0
        0x80E0,  # 5  pull ifempty   side 0
        0x6021 | bit - one - 3 << 8,  # 6  out x, 1   side 0    with 5 and 10, a one's low
        0x1029 | zero - 1 << 8,  # 7  jmp !x, 9       side 1    a zero's high
        0x100A | rest << 8,  # 8  jmp 10               side 1    a one stays high
        0xA042 | rest + zero_bit - bit << 8,  # 9  nop side 0    a zero goes low
        0x0085,  # 10 jmp y--, 5     side 0
    )
    if invert:
        values = tuple(value ^ 0x1000 for value in values)  # the side-set bit
    return _programs.setdefault(values, array("H", values))


def blank_frame(size: int, reset_ticks: int) -> bytes:
    """The program's input for a frame of ``size`` bytes, which belong at offset 4."""
    return (
        (size * 8 - 1).to_bytes(4, "big") + bytes(size + -size % 4) + reset_ticks.to_bytes(4, "big")
    )
