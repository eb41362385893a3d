# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Dithered brightness: a fraction of a level is shown over four frames, or over many pixels.

A *threshold* is what a pixel adds to a fine level, in 256ths, before it drops the fraction.
Brightness is counted in 51,000 parts, so that a board and Linux agree. Both 0.001 and 1/255 are a
whole number of them.
"""

from micropython import const

from .._dimmable import Dimmable
from .._platform import kernels_for

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._platform.board.kernels_mixing import Spreader
    from .._types import Converter, Frames, Levels

_PARTS = 51000


def _over_time() -> "list[bytes]":
    """The thresholds of four frames: 0, 2, 1 or 3 quarters, and an eighth to round to nearest.

    In this order a half changes on every frame. Each pixel is a frame ahead of the one before it,
    so that a fill does not pulse as one.
    """
    added = bytes((32, 160, 96, 224))
    return [added[turn:] + added[:turn] for turn in range(4)]


def _over_pixels() -> "list[bytes]":
    """The thresholds of one frame: each pixel's place among 64, with its six bits reversed.

    So any run of pixels has an even spread of them. The 2 rounds to the nearest 64th.
    """
    added = [2]
    for bit in (128, 64, 32, 16, 8, 4):
        added += [each + bit for each in added]
    return [bytes(added)]


class Dither:
    """``shares`` has each channel's correction, in 10,000ths."""

    def __init__(self, n: int, shares: "list[int]", spatial: bool) -> None:
        thresholds = _over_pixels() if spatial else _over_time()
        kernels = kernels_for(n * len(shares), "kernels_mixing")
        self._spreader = kernels.Spreader(n, len(shares), thresholds)
        self._shares = shares

    @staticmethod
    def fine_levels(size: int, gamma: "float | None") -> "Converter":
        """The stage that gives the levels in 256ths, which `dimmable` takes."""
        if gamma is None:
            return kernels_for(size, "kernels_mixing").Widener(size)
        from .gamma import fine_gamma_stage

        return fine_gamma_stage(size, gamma)

    def dimmable(self, levels: "Levels", brightness: float) -> Dimmable:
        return Cycle(self._spreader, self._shares, levels, round(brightness * _PARTS))


class Cycle(Dimmable):
    """The limit weighs whole steps alone, and the brightness is then the lower of that and its own.

    The highest step that fits is the same at any brightness, so a rising fade never gets dimmer.
    The price is that a frame which would just have fitted may be dimmed by a quarter of a level.
    """

    def __init__(
        self, spreader: "Spreader", shares: "list[int]", fine: "Levels", parts: int
    ) -> None:
        self._spreader, self._shares, self._fine, self._parts = spreader, shares, fine, parts
        # A step is a quarter of a level in the brightest channel, so that each makes a difference.
        self._step_parts = 50 * 256 // (spreader.highest(fine) + 1)
        self.top = -(-parts // self._step_parts)
        self._made_for = -1

    def _spread(self, parts: int) -> "Frames":
        if parts != self._made_for:
            # The spreader takes 65,536ths. A whole share times all the parts is 7782 times that.
            factors = [(share * parts + 3891) // 7782 for share in self._shares]
            self._made_for = -1
            self._frames = self._spreader.spread(self._fine, factors)
            self._made_for = parts
        return self._frames

    def at(self, step: int) -> "Frames":
        return self._spread(min(step * self._step_parts, _PARTS))

    def lower(self, factor: int) -> None:
        self._parts = (self._parts * factor) >> 8
        self.top = -(-self._parts // self._step_parts)

    def share_at(self, step: int) -> float:
        return step * self._step_parts / self._parts if step < self.top else 1.0

    def _parts_sent(self, step: int) -> int:
        return min(step * self._step_parts, self._parts)

    def to_send(self, step: int) -> "Frames":
        return self._spread(self._parts_sent(step))

    def kept(self, step: int) -> Dimmable:
        return Cycle(self._spreader, self._shares, self._fine[:], self._parts_sent(step))
