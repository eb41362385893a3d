# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Repeat a dithered strip's cycle of frames by DMA, with no help from the CPU."""

import struct
import time

from .pio_program import blank_frame

TYPE_CHECKING = False
if TYPE_CHECKING:
    from rp2pio import StateMachine

    from ..host.protocols import Frames
    from ..timing import Waveform

# 450 frames/s where the strip allows, and never under 400. The chips' own PWM is faster still.
_USUAL_US, _LONGEST_US = 2222, 2497


def rest_us(size: int, waveform: "Waveform") -> "float | None":
    """The reset that gives frames of ``size`` bytes their rate, or None if they are too long."""
    bit_ns = max(waveform.t0h_ns + waveform.t0l_ns, waveform.t1h_ns + waveform.t1l_ns)
    data_us = size * 8 * bit_ns / 1000
    if data_us + waveform.reset_us > _LONGEST_US:
        return None
    return max(waveform.reset_us, _USUAL_US - data_us)


class Loop:
    """Two cycles of four frames: one is filled while DMA reads the other."""

    def __init__(self, machine: "StateMachine", size: int, reset_us: float) -> None:
        self._machine, self._format = machine, f"{size}s"
        blank = blank_frame(size, int(reset_us * machine.frequency / 1e6))
        self._stride = len(blank)
        self._cycles = [memoryview(bytearray(blank * 4)).cast("I") for _ in range(2)]
        self.running = False

    def _taken_over(self) -> None:
        """Return once DMA has begun the newest buffer, which it does at the end of a cycle."""
        while self._machine.writing and self._machine.pending:
            pass

    def play(self, frames: "Frames") -> None:
        self._taken_over()
        spare = self._cycles[1]
        for turn, frame in enumerate(frames):
            struct.pack_into(self._format, spare, turn * self._stride + 4, frame)
        self.running = True
        self._machine.background_write(loop=spare, swap=True)
        self._cycles.reverse()

    def wait(self) -> None:
        """Return once a frame of the newest cycle has latched. The cycle goes on."""
        self._taken_over()
        time.sleep(0.012)  # the FIFO holds up to three frames of the shortest strip

    def stop(self) -> None:
        """End with one more whole frame, where stopping DMA could tear one."""
        if self.running:
            self._machine.background_write(self._cycles[0][-self._stride // 4 :], swap=True)
            self.running = False
