# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The stored colours on a board, where only PixelBuf's own C code can read and dim them."""

from adafruit_pixelbuf import PixelBuf
from micropython import const

from ..._picture import Picture

if hasattr(PixelBuf, "parse_byteorder"):  # the library, on a board that has none built in
    from .pixels_library import PixelBuf

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from ..._types import Frames


class Unguarded:
    """A board has no threads or signal handlers, so no call begins in the middle of another."""

    interrupting = False


class Store(Picture):
    """PixelBuf's buffer. ``dim`` fills it from the stored colours, at a brightness in 256ths."""

    guard = Unguarded()

    def __init__(self, frames: "Frames", dim: "Callable[[int], None]") -> None:
        self._frames, self.dim = frames, dim

    def picture(self, top: int) -> Picture:
        self.top = top
        return self

    def at(self, step: int) -> "Frames":
        self.dim(step)
        return self._frames


class Pixels(PixelBuf):
    _sk6805_brightness = PixelBuf.brightness  # super() cannot reach a native property

    def __init__(self, n: int, order: str, shared: bool) -> None:
        super().__init__(n, byteorder=order)
        # PixelBuf shows its buffer to _transmit alone, so one that only keeps it stands in.
        frames: "list[bytearray]" = []
        self._transmit = frames.append
        super().show()
        del self._transmit
        if isinstance(frames[0], bytes):  # as on 9.0, where bytes(frame) would then make no copy
            frames[0] = memoryview(frames[0])
        self._sk6805_store = Store(frames, self._sk6805_dim)

    def _sk6805_dim(self, step: int) -> None:
        auto_write = self.auto_write
        try:
            self.auto_write = False
            self._sk6805_brightness = step / 256
        finally:
            self.auto_write = auto_write
