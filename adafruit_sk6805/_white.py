# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Move what red, green and blue have in common to white, as far as white has room."""

from ._checks import HOST

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .host.protocols import Numbers

if TYPE_CHECKING or HOST:
    from .host.white import extract
else:

    def extract(levels: "Numbers", white: int, full: int) -> None:
        """Work in place, on levels up to ``full``. ``white`` is white's place in a pixel."""
        a, b, c = (white + 1) % 4, (white + 2) % 4, (white + 3) % 4
        for i in range(0, len(levels), 4):
            common = min(levels[i + a], levels[i + b], levels[i + c], full - levels[i + white])
            if common:
                levels[i + a] -= common
                levels[i + b] -= common
                levels[i + c] -= common
                levels[i + white] += common


__all__ = ("extract",)
