# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The kinds of limit that a strip has on a budget. Each includes the strip's own limit."""

from micropython import const

from .._stages.limit import Limit
from .accounts import Account, SteadyAccount

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._dimmable import Dimmable
    from .._stages.color import ColorStages

__all__ = ("limit_on_budget",)


def limit_on_budget(
    account: Account, allowed: "int | None", stages: "ColorStages | None", steady_limit: float
) -> Limit:
    """``allowed`` is the load of the strip's own limit, if it has one."""
    own = None if allowed is None else Limit(account.limiter, allowed)
    if steady_limit or account.is_steady:
        from .._stages.steady import SteadyLimit

        allowed = account.part if allowed is None else min(allowed, account.part)
        own = SteadyLimit(account.limiter, allowed, stages, steady_limit or 1)
        if isinstance(account, SteadyAccount):
            return FixedPart(account, own)
    return FairShare(account, own)


class FixedPart(Limit):
    """A steady limit, less whatever another strip has overdrawn."""

    def __init__(self, account: SteadyAccount, steady: Limit) -> None:
        super().__init__(steady.limiter, steady.allowed)
        self._account, self.factor, self.is_even = account, steady.factor, steady.is_even

    def step_for(self, colors: "Dimmable") -> int:
        account, overdraft_ua = self._account, 0
        account.expect_frame(self.is_even)
        for other in account.entries:
            if other is not account:
                overdraft_ua += other.overdraft_ua
        if not overdraft_ua:
            return self.brightest(colors)
        left = account.part + self.limiter.allowed(-overdraft_ua)
        return self.brightest(colors, max(min(left, self.allowed), 0))


class FairShare(Limit):
    """Takes the room that the others leave, but no more than if all were dimmed alike."""

    def __init__(self, account: Account, own: "Limit | None") -> None:
        super().__init__(account.limiter, account.part)
        self._account, self.factor = account, own.factor if own else 256
        self._own_allowed = own.allowed if own and not own.is_even else None

    def step_for(self, colors: "Dimmable") -> int:
        account, limiter = self._account, self.limiter
        top = colors.top
        load = limiter.load(colors.at(top))
        allowed = load if self._own_allowed is None else min(load, self._own_allowed)
        account.demand_ua = limiter.draw_ua(load)
        account.cap_ua = claim_ua = limiter.draw_ua(allowed)
        # Another frame may begin at any moment, so claim all that this may need before counting.
        account.claim(claim_ua)
        allowed = min(allowed, limiter.allowed(max(self._offer_ua(), 0)))
        step = top if load <= allowed else self.brightest(colors, allowed)
        draw_ua = limiter.draw_ua(load if step == top else limiter.load(colors.at(step)))
        account.claim(draw_ua - claim_ua)
        account.wait_for_room(draw_ua)
        return step

    def _offer_ua(self) -> int:
        """What this strip may draw now."""
        account = self._account
        room_ua = free_ua = account.room_ua
        for other in account.entries:
            if other is not account:
                free_ua -= other.held_ua
        if self._total_ua(1.0) <= room_ua:
            return free_ua
        low, half = 0.0, 0.5
        for _ in range(18):
            if self._total_ua(low + half) <= room_ua:
                low += half
            half /= 2
        # Rounded up, so that a strip on its own gets exactly what its own limit would give.
        return min(free_ua, int(account.demand_ua * (low + 2 * half)) + 1)

    def _total_ua(self, factor: float) -> float:
        """The total draw if every strip were dimmed by ``factor``, as far as this one can tell.

        Another strip may never show again, so it counts for at least what it holds.
        """
        total_ua = 0.0
        for entry in self._account.entries:
            wanted_ua = min(entry.demand_ua * factor, entry.cap_ua)
            total_ua += wanted_ua if entry is self._account else max(wanted_ua, entry.held_ua)
        return total_ua
