# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Weigh frames on a board: the board's twin of ``host/meter.py``."""

import struct

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .host.protocols import Frame


class Meter:
    """Sums a frame's levels, each times its channel's weight, and allocates nothing to do it."""

    def __init__(self, weights: "list[int]", n: int) -> None:
        bpp = len(weights)
        self._weights = weights
        # Views allocate, so they are made once, of a copy.
        self._copy = copy = bytearray(n * bpp)
        self._format = f"{n * bpp}s"
        self._head, self._tail = memoryview(copy)[:-bpp], memoryview(copy)[bpp:]
        self._lanes = None
        if max(weights) > 1:
            try:
                from ulab.numpy import frombuffer, uint8  # type: ignore[attr-defined]

                # A view of each channel, which sum() can walk in C.
                self._lanes = [frombuffer(copy, dtype=uint8)[i::bpp] for i in range(bpp)]
            except ImportError:
                pass

    def weigh(self, frame: "Frame", step: int) -> int:
        struct.pack_into(self._format, self._copy, 0, frame)
        weights, load = self._weights, 0
        bpp = len(weights)
        if self._head == self._tail:  # one colour throughout, as after fill()
            for i in range(bpp):
                load += weights[i] * frame[i] * (len(frame) // bpp)
        elif self._lanes:
            for i in range(bpp):
                load += weights[i] * sum(self._lanes[i])
        elif max(weights) == 1:
            load = sum(frame)
        else:
            for i in range(len(frame)):
                load += weights[i % bpp] * frame[i]
        return load
