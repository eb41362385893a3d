# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The buffers from which DMA repeats a dithered cycle, with no help from the CPU. No I/O."""

import struct

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import Frames
    from ..timing import Waveform

__all__ = ("Cycles",)

# 450 frames/s where the strip allows, and never under 400. The chips' own PWM is faster still.
_USUAL_US, _LONGEST_US = 2222, 2497


class Cycles:
    """Two cycles of four frames: one is filled while DMA reads the other.

    Each frame is laid out as ``words`` are, which hold ``size`` bytes and end with a reset.
    """

    def __init__(self, words: memoryview, size: int, waveform: "Waveform", tick_ns: int) -> None:
        bit_ns = max(waveform.t0h_ns + waveform.t0l_ns, waveform.t1h_ns + waveform.t1l_ns)
        data_us = size * 8 * bit_ns / 1000
        self._words: "list[memoryview]" = []
        if data_us + waveform.reset_us <= _LONGEST_US:
            reset_us = max(waveform.reset_us, _USUAL_US - data_us)
            blank = bytearray(words)
            blank[-4:] = int(reset_us * 1000 / tick_ns).to_bytes(4, "big")
            self._format, self._stride = f"{size}s", len(blank)
            self._words = [memoryview(blank * 4).cast("I") for _ in range(2)]
            self._last_frames = [cycle[-self._stride // 4 :] for cycle in self._words]

    def worth_repeating(self, frames: "Frames") -> bool:
        """Not if the strip is too long. Nor if nothing alternates: the line can then rest."""
        return bool(self._words) and not frames[0] == frames[1] == frames[2] == frames[3]

    def fill_spare(self, frames: "Frames") -> memoryview:
        for turn, frame in enumerate(frames):
            struct.pack_into(self._format, self._words[1], turn * self._stride + 4, frame)
        return self._words[1]

    def swap(self) -> None:
        self._words.reverse()
        self._last_frames.reverse()

    def last_frame(self) -> memoryview:
        return self._last_frames[0]
