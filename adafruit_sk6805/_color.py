# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The colour stages between the stored colours and the limit: gamma, correction, brightness."""

from ._checks import HOST, number
from ._curve import curve
from ._dimmer import dimmer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence

    from .host.protocols import Frame, Levels

if TYPE_CHECKING or HOST:
    from .host.passes import look_up
else:
    from ._passes import look_up


class Color:
    """Turns stored colours into levels, for ``n`` pixels in one channel order."""

    def __init__(
        self, n: int, order: str, gamma: "float | None", correction: "Sequence[float] | None"
    ) -> None:
        self.gamma = None if gamma is None else number("gamma", gamma, 0.1, 10)
        self.correction = None
        shares = [10000] * len(order)  # each channel's factor in 10,000ths, in wire order
        if correction is not None:
            from ._figures import numbers

            self.correction = numbers("color_correction", correction, len(order), 0, 1)
            shares = [round(self.correction["RGBW".index(c)] * 10000) for c in order]
        tables = {s: bytes(curve(self.gamma or 1, 255 * s, 10000)) for s in set(shares)}
        self._tables = [tables[share] for share in shares]
        self._work = bytearray(n * len(order))
        self._dimmer = dimmer(n, len(order))

    def levels(self, frame: "Frame") -> "Levels":
        """Return what gives a frame of stored colours at any step."""
        return self._dimmer(look_up(frame, self._tables, self._work))
