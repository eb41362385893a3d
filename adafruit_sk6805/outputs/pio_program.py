# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The PIO program, its clock and its input. No I/O."""

from array import array

from micropython import const

from ..timing import Waveform, faults

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ..chips import Chip

# rp2pio shares instruction memory between state machines only if they use the very same array.
_programs: "dict[tuple[int, ...], array[int]]" = {}


def plan(chip: "Chip") -> "tuple[int, tuple[int, ...]]":
    """Return a tick in ns, and the ticks of a zero's high, a one's high, a one and a zero."""
    # 300 + 900 and 900 + 300 ns, if each edge could move 40 ns. Most parts take that.
    early, late = Waveform(260, 940, 860, 340, 1e6), Waveform(340, 860, 940, 260, 1e6)
    if faults(chip, early) or faults(chip, late):
        from .fitting import fit_pio

        return fit_pio(chip)
    return 100, (3, 9, 12, 12)


def clock_for(tick_ns: int, ticks: "tuple[int, ...]", system_hz: int) -> int:
    # The divider is fractional. With whole system clocks to a bit, its jitter cannot shorten one.
    count = -(-ticks[2] * tick_ns * system_hz // 1000000000)
    return system_hz * ticks[2] // count


def program(ticks: "tuple[int, ...]", invert: bool) -> "array[int]":
    """Nine instructions, which take their words by autopull. Bits 8 to 11 of each are its delay."""
    zero, one, bit, zero_bit = ticks
    rest = one - zero - 1
    values: "tuple[int, ...]" = (
        0x6060,  # 0  out null, 32   side 0    drops a frame's padding
        0x6040,  # 1  out y, 32      side 0
        0x0082,  # 2  jmp y--, 2     side 0    the reset
        0x6040,  # 3  out y, 32      side 0    rests here between frames
        0x6021 | ((bit - one - 3) << 8),  # 4  out x, 1    side 0    with 8, a one's low
        0x1027 | ((zero - 1) << 8),  # 5  jmp !x, 7        side 1    a zero's high
        0x1008 | (rest << 8),  # 6  jmp 8                  side 1    a one stays high
        0xA042 | ((rest + zero_bit - bit) << 8),  # 7  nop side 0    a zero goes low
        0x0184,  # 8  jmp y--, 4     side 0 [1]
    )
    if invert:
        values = tuple(value ^ 0x1000 for value in values)  # the side-set bit
    return _programs.setdefault(values, array("H", values))


def blank_frame(size: int, reset_ticks: int) -> bytes:
    """The words of a frame: its bits less one, ``size`` bytes, 1 to 4 of padding, and its reset."""
    data = bytes(size + 4 - size % 4)
    return (size * 8 - 1).to_bytes(4, "big") + data + reset_ticks.to_bytes(4, "big")
