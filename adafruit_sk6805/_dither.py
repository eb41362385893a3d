# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""The colour stages in quarters of a level, which a cycle of four frames then shows."""

from array import array

from ._checks import HOST
from ._curve import curve

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .host.protocols import Frame, Levels

if TYPE_CHECKING or HOST:
    from .host.cycle import Cycle, look_up_wide
else:
    from ._cycle import Cycle
    from ._passes import look_up as look_up_wide

# Brightness in whole numbers, so that a board and Linux agree. 1/255 and 0.001 are both exact.
_PARTS = 51000
_FINE = 255 * 256  # a full level, where white is extracted before the one rounding


class Dithered:
    """The twin of ``_color.Whole``."""

    def __init__(self, n: int, gamma: float, shares: "list[int]", white: "int | None") -> None:
        self._gamma, self._shares, self._white = gamma, shares, white
        self._quarters = array("H", bytes(n * len(shares) * 2))
        self._cycle = Cycle(n, len(shares))
        self._made: "tuple[int, list[array[int]]]" = -1, []
        if white is not None:
            from ._white import extract

            self._extract = extract
            self._fine = [array("H", curve(gamma, _FINE, 1))] * len(shares)

    def levels(self, frame: "Frame", brightness: float, searched: bool) -> "tuple[Levels, int]":
        parts = round(brightness * _PARTS)
        if self._white is None:
            quarters = look_up_wide(frame, self._tables(parts), self._quarters)
        else:
            quarters = look_up_wide(frame, self._fine, self._quarters)
            self._extract(quarters, self._white, _FINE)
            self._scale(quarters, parts)
        return self._cycle.levels(quarters), 256

    def _tables(self, parts: int) -> "list[array[int]]":
        made_for, tables = self._made
        if made_for != parts:
            # 1020 quarters, times share / 10000, times parts / 51000
            made = {s: array("H", curve(self._gamma, s * parts, 500000)) for s in set(self._shares)}
            tables = [made[share] for share in self._shares]
            self._made = parts, tables
        return tables

    def _scale(self, levels: "array[int]", parts: int) -> None:
        """Apply correction and brightness to fine levels, and round them to quarters."""
        for place, share in enumerate(self._shares):
            # The factor in millionths, in two halves so that no product needs a long integer.
            high, low = divmod(share * parts // 510, 1000)
            for i in range(place, len(levels), len(self._shares)):
                levels[i] = (levels[i] * high + levels[i] * low // 1000 + 32000) // 64000
