# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The pixel store on boards, where only PixelBuf's own C code is quick enough to dim a frame.

``host/pixels.py`` gives a strip the same members on CPython.
"""

from adafruit_pixelbuf import PixelBuf

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .host.protocols import Frames, Method


def unguarded(method: "Method") -> "Method":
    """Boards have no threads and no signal handlers."""
    return method


class Pixels(PixelBuf):
    """Stores colours, and gives their frame at any of 256 steps of brightness."""

    _scale = PixelBuf.brightness  # super() cannot reach a native property
    _interrupting = False

    def __init__(self, n: int, order: str, shared: bool = False) -> None:
        self._frames: "list[bytearray]" = []
        super().__init__(n, byteorder=order)
        # PixelBuf shows its buffer to _transmit alone, so one that only keeps it stands in.
        self._transmit = self._frames.append
        super().show()
        del self._transmit
        self._levels = self._at  # bound once, because binding allocates

    def _top(self) -> int:
        """The step of the frames that ``_transmit`` is to be given."""
        return 256

    def _at(self, step: int) -> "Frames":
        auto_write = self.auto_write
        try:
            self.auto_write = False
            self._scale = step / 256
        finally:
            self.auto_write = auto_write
        return self._frames

    def _settle(self) -> None:
        """Make ready the frame that ``_transmit`` will be given next."""
        self._at(self._top())
