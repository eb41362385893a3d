# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The stored colours on a board, where only PixelBuf's own C code can read and dim them."""

from adafruit_pixelbuf import PixelBuf
from micropython import const

from ..._dimmable import Dimmable
from . import Guard

if hasattr(PixelBuf, "parse_byteorder"):  # the library, on a board that has none built in
    from .pixels_library import PixelBuf

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from ..._types import Frame, Frames


class Store(Dimmable):
    """PixelBuf's buffer. ``dim`` fills it from the stored colours, at a brightness in 256ths."""

    guard = Guard()

    def __init__(self, dim: "Callable[[int], None]") -> None:
        self.dim, self._has_dimmed = dim, False
        self.top = 256  # its first assignment may allocate, which a show() must not

    def keep(self, buffer: bytearray) -> None:
        # On 9.0 it is a bytes object, of which bytes(frame) would make no copy.
        self._frames = (memoryview(buffer) if isinstance(buffer, bytes) else buffer,)

    def expect_dimming(self) -> None:
        """PixelBuf takes a second buffer when it first dims. Call `dim` afterwards."""
        if not self._has_dimmed:
            self.dim(0)
            self._has_dimmed = True

    def dimmable(self, buffer: "Frame", top: int) -> "Dimmable | None":
        """The stored colours at a brightness, or None if ``buffer`` has not come from them."""
        self.top = top
        return None if buffer != self._frames[0] else self

    def at(self, step: int) -> "Frames":
        self.dim(step)
        return self._frames


class Pixels(PixelBuf):
    _sk6805_brightness = PixelBuf.brightness  # super() cannot reach a native property

    def _sk6805_make_store(self, n: int, order: str, shared: bool) -> Store:
        """Call this before the constructor."""
        self._sk6805_step: "int | None" = 256  # PixelBuf's brightness, where that is certain
        self._sk6805_store = Store(self._sk6805_dim)
        return self._sk6805_store

    def __init__(self, n: int, order: str) -> None:
        super().__init__(n, byteorder=order)
        # PixelBuf shows its buffer to _transmit alone, so one that only keeps it stands in.
        self._transmit = self._sk6805_store.keep
        super().show()
        del self._transmit

    def _sk6805_dim(self, step: int) -> None:
        if step == self._sk6805_step:
            return
        auto_write = self.auto_write
        try:
            self.auto_write, self._sk6805_step = False, None
            self._sk6805_brightness = step / 256
            self._sk6805_step = step
        finally:
            self.auto_write = auto_write
