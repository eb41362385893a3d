# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The stored colours on a board, where only PixelBuf's own C code can read and dim them."""

from adafruit_pixelbuf import PixelBuf
from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from ..._types import Frames, Picture


class StoredColors:
    """PixelBuf's buffer, which ``dim`` fills at any step."""

    def __init__(self, frames: "Frames", dim: "Callable[[int], None]") -> None:
        self._frames, self._dim, self.top = frames, dim, 256

    def at(self, step: int) -> "Frames":
        self._dim(step)
        return self._frames

    to_send = at


class Pixels(PixelBuf):
    _pixelbuf_brightness = PixelBuf.brightness  # super() cannot reach a native property
    _interrupting = False

    def __init__(self, n: int, order: str, shared: bool) -> None:
        super().__init__(n, byteorder=order)
        # PixelBuf shows its buffer to _transmit alone, so one that only keeps it stands in.
        frames: "list[bytearray]" = []
        self._transmit = frames.append
        super().show()
        del self._transmit
        self._stored = StoredColors(frames, self._dim_buffer)

    def _dim_buffer(self, step: int) -> None:
        """Set the brightness, in 256ths, of the buffer that ``_transmit`` is given."""
        auto_write = self.auto_write
        try:
            self.auto_write = False
            self._pixelbuf_brightness = step / 256
        finally:
            self.auto_write = auto_write

    def _stored_picture(self, top: int) -> "Picture":
        self._stored.top = top
        return self._stored
