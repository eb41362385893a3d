# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""The colour stages between the stored colours and the limit.

In order: gamma, white, correction and brightness. ``_dither.py`` works them with fractions kept.
"""

from ._checks import HOST, number
from ._curve import curve

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Sequence

    from ._dither import Dithered
    from .host.protocols import Frame, Frames, Levels

if TYPE_CHECKING or HOST:
    from .host.passes import dimmed, look_up
else:
    from ._passes import dimmed, look_up


class Color:
    """The checked settings of ``n`` pixels in one channel order, and the stages that they need."""

    def __init__(
        self,
        n: int,
        order: str,
        gamma: "float | None",
        correction: "Sequence[float] | None",
        auto_white: bool,
        dither: bool,
    ) -> None:
        self.gamma = None if gamma is None else number("gamma", gamma, 0.1, 10)
        self.correction = None
        shares = [10000] * len(order)  # each channel's factor in 10,000ths, in wire order
        if correction is not None:
            from ._figures import numbers

            self.correction = numbers("color_correction", correction, len(order), 0, 1)
            shares = [round(self.correction["RGBW".index(c)] * 10000) for c in order]
        if auto_white and len(order) == 3:
            raise ValueError("auto_white needs an RGBW chip, such as SIDE_F_RGBW; leave it out")
        white = order.index("W") if auto_white else None
        stages: "Whole | Dithered"
        if dither:
            from ._dither import Dithered

            stages = Dithered(n, self.gamma or 1, shares, white)
        else:
            stages = Whole(n, self.gamma or 1, shares, white)
        #: Takes stored colours, the brightness, and whether a limit will search among the steps.
        #: Returns what gives their frames at any step, and the step that no limit has lowered.
        self.levels = stages.levels


class Whole:
    """The stages in whole levels. ``white`` is white's place in a pixel, if it is extracted."""

    def __init__(self, n: int, gamma: float, shares: "list[int]", white: "int | None") -> None:
        self._white = white
        if white is not None:
            from ._white import extract

            self._extract = extract
            self._gamma = [bytes(curve(gamma, 255, 1))] * len(shares)
            self._linear = bytearray(n * len(shares))
            gamma = 1  # correction then has a table of its own
        tables = {share: bytes(curve(gamma, 255 * share, 10000)) for share in set(shares)}
        self._tables = [tables[share] for share in shares]
        self._dimmed = 256, self._tables
        self._work = bytearray(n * len(shares))
        self._dimmer: "Callable[[Frame], Levels] | None" = None

    def levels(self, frame: "Frame", brightness: float, searched: bool) -> "tuple[Levels, int]":
        if self._white is not None:
            frame = look_up(frame, self._gamma, self._linear)
            self._extract(frame, self._white, 255)
        top = int(brightness * 256)
        if not searched:
            return lambda step: self._at(frame, step), top
        # One pass in Python, and then C dims it for each step that the limit tries.
        if not self._dimmer:
            from ._dimmer import dimmer

            self._dimmer = dimmer(len(frame) // len(self._tables), len(self._tables))
        return self._dimmer(look_up(frame, self._tables, self._work)), top

    def _at(self, frame: "Frame", step: int) -> "Frames":
        """One pass, through tables that hold the brightness too."""
        made_for, tables = self._dimmed
        if made_for != step:
            made = {table: dimmed(table, step) for table in set(self._tables)}
            tables = [made[table] for table in self._tables]
            self._dimmed = step, tables
        return (look_up(frame, tables, self._work),)
