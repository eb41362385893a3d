# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The PIO program and its clock. Like ``_setup``, a board drops this once it has run."""

import struct
from array import array

from ..timing import _fit, _reset_us, _waveform

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Sequence

    from ..chips import Chip
    from .pio import PIOOutput


def plan(chip: "Chip", frequency: int) -> "tuple[int, int, int, int]":
    """Return the clock to ask for, and the ticks of a zero's high, a one's high and a bit."""
    best: Any = None
    for tick_ns in [100] + list(range(20, 1300, 5)):
        margin, zero, one, bit = _fit(chip, 1e9 / tick_ns)
        bit = max(bit, one + 3)
        # An instruction lasts at most 16 ticks.
        if max(zero, one - zero, bit - one - 2) <= 16 and (best is None or margin > best[0]):
            best = margin, tick_ns, zero, one, bit
            if margin >= 40:
                break
    _, tick_ns, zero, one, bit = best
    # The divider is fractional. With whole system clocks to a bit, its jitter cannot shorten one.
    count = -(-bit * tick_ns * frequency // 1000000000)
    return frequency * bit // count, zero, one, bit


def program(zero: int, one: int, bit: int) -> "Sequence[int]":
    """The input is a reset's ticks, then for each frame: its bits less one, its data, a reset."""
    delay = one - zero - 1 << 8
    values = (
        0x80A0,  # 0  pull block     side 0    drops the last word's padding
        0x6040,  # 1  out y, 32      side 0
        0x0082,  # 2  jmp y--, 2     side 0    the reset
        0x80A0,  # 3  pull block     side 0    rests here between frames
        0x6040,  # 4  out y, 32      side 0
        0x80E0,  # 5  pull ifempty   side 0
        0x6021 | bit - one - 3 << 8,  # 6  out x, 1   side 0    with 5 and 10, a one's low
        0x1029 | zero - 1 << 8,  # 7  jmp !x, 9       side 1    a zero's high
        0x100A | delay,  # 8  jmp 10                   side 1    a one stays high
        0xA042 | delay,  # 9  nop                      side 0    a zero goes low
        0x0085,  # 10 jmp y--, 5     side 0
    )
    return array("H", values)


def start(output: "PIOOutput", chip: "Chip", size: int) -> None:
    """Give ``output`` its buffer and a running state machine."""
    if output._machine:
        raise ValueError("this PIOOutput already drives a strip; make one for each")
    try:
        from rp2pio import StateMachine
    except ImportError:
        raise RuntimeError("PIO needs an RP2040 or RP2350; use board.SPI()") from None
    import atexit

    from microcontroller import cpu

    if not output._programs:
        atexit.register(type(output)._finish)
    hz, zero, one, bit = plan(chip, cpu.frequency)
    code = output._programs.setdefault((zero, one, bit), program(zero, one, bit))
    reset_us = _reset_us(chip)
    buffer = bytearray((size + 11) // 4 * 4)
    struct.pack_into(">I", buffer, 0, size * 8 - 1)
    struct.pack_into(">I", buffer, len(buffer) - 4, int(reset_us * hz / 1e6))
    output._words = memoryview(buffer).cast("I")
    output._format = f"{size}s"
    try:
        machine = StateMachine(
            code, hz, first_sideset_pin=output._pin, out_shift_right=False, user_interruptible=False
        )
    except RuntimeError as error:
        raise RuntimeError(
            "no PIO state machine is free; deinit() another strip, chain strips, or use SPI"
        ) from error
    try:
        # A first reset, which also takes the DMA channel now rather than at the first frame.
        machine.background_write(output._words[-1:], swap=True)
        output.waveform = _waveform(machine.frequency, zero, one, bit, reset_us)
    except BaseException as error:
        machine.deinit()
        if isinstance(error, OSError):
            raise RuntimeError(
                "no DMA channel is free; deinit() another strip or audio output, or use SPI"
            ) from error
        raise
    output._machine = machine
    output._running.append(output)
