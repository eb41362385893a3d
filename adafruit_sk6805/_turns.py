# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""The line of a dithered strip, which is given a cycle of frames to show."""

from ._line import Line

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .host.protocols import Frames


class CyclingLine(Line):
    """Has the output repeat the cycle if it can. Otherwise each send is the cycle's next frame."""

    _turn = 0

    def send(self, frames: "Frames", limited: bool) -> None:
        repeat = getattr(self._output, "repeat_frames", None)
        if len(frames) > 1 and repeat and repeat(frames):
            self.frame[:], self.limited = frames[-1], limited  # the one that a stop leaves lit
        else:
            super().send((frames[self._turn % len(frames)],), limited)
            self._turn = (self._turn + 1) % 4
