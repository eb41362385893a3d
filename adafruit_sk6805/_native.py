# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The buffer work on boards, where only PixelBuf's own C code is quick enough to scale a frame."""

import struct

from adafruit_pixelbuf import PixelBuf


def locked(method: "Any") -> "Any":
    """Boards have no threads."""
    return method


class Pixels(PixelBuf):
    """Stores colours, and gives or weighs the frame at any of 256 steps of brightness.

    The base class's brightness is only the last step used; the strip keeps the user's.
    """

    _scale = PixelBuf.brightness  # super() cannot reach a native property
    auto_write: bool
    # Set by _setup.bind.
    _buffer: bytearray
    _copy: bytearray
    _format: str
    _weights: "Sequence[int]"
    _ends: "Any"
    _lanes: "Any" = None
    _toner: "Any" = None

    def _levels(self) -> "Pixels":
        return self._toner.load(self._at(256)) if self._toner else self

    def _at(self, step: int) -> bytearray:
        auto_write = self.auto_write
        try:
            self.auto_write = False
            self._scale = step / 256
        finally:
            self.auto_write = auto_write
        return self._buffer

    def _load(self, step: int) -> int:
        frame, weights = self._at(step), self._weights
        fill = self._ends[0] == self._ends[1]  # one colour throughout, as after fill()
        if not fill and not self._lanes:
            return weigh(frame, weights)
        load = 0
        for i in range(len(weights)):
            load += weights[i] * (frame[i] * len(self) if fill else sum(self._lanes[i]))
        return load

    def _keep(self, frame: bytearray) -> bytearray:
        """Return a copy that later edits do not reach."""
        struct.pack_into(self._format, self._copy, 0, frame)
        return self._copy


def weigh(frame: "Any", weights: "Sequence[int]") -> int:
    if max(weights) == 1:
        return sum(frame)
    load, bpp = 0, len(weights)
    for i in range(len(frame)):
        load += frame[i] * weights[i % bpp]
    return load


TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Sequence
