# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT
"""Dim any frame, not only a strip's stored colours."""

from ._checks import HOST
from ._native import Pixels

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

    from .host.protocols import Frame, Levels


class _Scaler(Pixels):
    """A second PixelBuf, so that a board's C code does the dimming."""

    def load(self, frame: "Frame") -> "Levels":
        if hasattr(self, "parse_byteorder"):  # the Python PixelBuf takes no flat frames
            bpp = self.bpp
            for i in range(len(frame) // bpp):
                self[i] = frame[i * bpp : (i + 1) * bpp]  # type: ignore[call-overload]
        else:
            self[:] = frame  # type: ignore[call-overload]  # the stubs leave buffers out
        return self._levels


def dimmer(n: int, bpp: int) -> "Callable[[Frame], Levels]":
    """Return a function that copies a frame of ``n`` pixels, and gives it at any step."""
    if HOST:
        from .host.passes import levels_of

        return levels_of
    return _Scaler(n, "RGBW"[:bpp]).load
