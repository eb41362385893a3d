# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""One supply shared by several strips."""

from micropython import const

from ._checks import constructor_only, number
from ._platform import runtime

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._share import Share
    from ._stages.limit import Limiter
    from ._types import OpenLine


class PowerBudget:
    """A limit on the total current of every strip that is given it as ``budget``.

    The total is within the limit after each ``show()``. Strips that keep showing settle on the
    same dimming. A released strip still counts, for its idle current and whatever it left lit,
    until new ones on the same pin or bus take over its LEDs.

    :param max_current_ma: What the supply can give the LEDs, idle current included.
    """

    def __init__(self, max_current_ma: float) -> None:
        self._limit_ma = number("max_current_ma", max_current_ma, 0, 1000000)
        self._shares: "list[Share]" = []

    @constructor_only("max_current_ma")
    def max_current_ma(self) -> float:
        """The limit."""
        return self._limit_ma

    @property
    @runtime.shared
    def current_ma(self) -> float:
        """The estimated total draw of the strips, released ones included."""
        return sum(share.idle_ua + share.held for share in self._shares) / 1000

    def new_share(self, line: "OpenLine", limiter: "Limiter", bpp: int) -> "Share":
        # For the strip's pipeline. It has no docstring, so that the manual leaves it out.
        from ._share import Share

        return Share(self._shares, self._limit_ma, line, limiter, bpp)
