# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""One supply shared by several strips."""

from micropython import const

from .._checks import constructor_only, flag, number
from .._platform import runtime
from .accounts import Account, SteadyAccount

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._stages.limit import Limiter
    from .._types import Follower, OpenLine
    from .accounts import Entries

__all__ = ("PowerBudget",)


class PowerBudget:
    """A limit on the total current of every strip that is given it as ``budget``.

    The total is within the limit after each ``show()``. Strips that keep showing settle on the
    same dimming. A released strip still counts, for its idle current and whatever it left lit,
    until new ones on the same pin or bus take over its LEDs.

    :param max_current_ma: What the supply can give the LEDs, idle current included.
    :param steady: Give each strip a fixed part, in proportion to what it would draw at full white.
        That part acts as its limit, with ``steady_limit=True`` unless the strip has a number there.
        The parts change only when a strip is made.
    """

    def __init__(self, max_current_ma: float, *, steady: bool = False) -> None:
        self._limit_ma = number("max_current_ma", max_current_ma, 0, 1000000)
        self._sk6805_steady = flag("steady", steady)
        self._shares: "Entries" = []

    @constructor_only("max_current_ma")
    def max_current_ma(self) -> float:
        """The limit."""
        return self._limit_ma

    @constructor_only("steady")
    def steady(self) -> bool:
        """Whether each strip has a fixed part."""
        return self._sk6805_steady

    @property
    @runtime.shared
    def current_ma(self) -> float:
        """The estimated total draw of the strips, released ones included."""
        return sum(entry.idle_ua + entry.held_ua for entry in self._shares) / 1000

    def __setstate__(self, state: dict) -> None:
        # A pickle may have the limit in _arguments, or as _limit, in place of _limit_ma.
        self._limit_ma = state.get("_arguments", {}).get("max_current_ma", state.get("_limit"))
        self._sk6805_steady = False  # unless it says otherwise
        for name, value in state.items():
            setattr(self, name, value)

    def new_share(self, line: "OpenLine", limiter: "Limiter", follower: "Follower") -> Account:
        # For the strip's pipeline. It has no docstring, so that the manual leaves it out.
        kind = SteadyAccount if self._sk6805_steady else Account
        return kind(self._shares, self._limit_ma, line, limiter, follower)
