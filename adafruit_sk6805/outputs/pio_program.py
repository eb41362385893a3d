# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The PIO program and its input. No I/O."""

import sys
from array import array

__all__ = ("blank_frame", "program")

# rp2pio shares instruction memory between state machines only if they use the very same array.
# From 9.2.2 to 9.2.6, it then hands out a state machine that is in use or that does not exist.
CAN_SHARE = not (9, 2, 2) <= sys.implementation.version[:3] <= (9, 2, 6)
_programs: "dict[tuple[int, ...], array[int]]" = {}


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
    words = array("H", values)
    return _programs.setdefault(values, words) if CAN_SHARE else words


def blank_frame(size: int, reset_ticks: int) -> bytearray:
    """The words of a frame: its bits less one, ``size`` bytes, 1 to 4 of padding, and its reset."""
    words = bytearray(4 + (size + 4 - size % 4) + 4)
    words[:4] = (size * 8 - 1).to_bytes(4, "big")
    words[-4:] = reset_ticks.to_bytes(4, "big")
    return words
