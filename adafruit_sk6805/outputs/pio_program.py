# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The PIO program and its clock. No I/O."""

from array import array

from ..timing import Waveform, faults

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..chips import Chip

# rp2pio shares instruction memory between state machines only if they use the very same array.
_programs: "dict[tuple[int, ...], array[int]]" = {}


def plan(chip: "Chip", system_hz: int) -> "tuple[int, tuple[int, ...]]":
    """Return a clock to ask for, and the ticks of a zero's high, a one's high, a one and a zero."""
    # 300 + 900 and 900 + 300 ns, if each edge could move 40 ns. Most parts take that.
    tick_ns, ticks = 100, (3, 9, 12, 12)
    if faults(chip, Waveform(260, 940, 860, 340, 1e6)) or faults(
        chip, Waveform(340, 860, 940, 260, 1e6)
    ):
        from ._pio_search import search

        tick_ns, ticks = search(chip)
    # The divider is fractional. With whole system clocks to a bit, its jitter cannot shorten one.
    count = -(-ticks[2] * tick_ns * system_hz // 1000000000)
    return system_hz * ticks[2] // count, ticks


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
