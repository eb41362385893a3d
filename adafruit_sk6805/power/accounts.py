# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Each strip's account with a budget. Every current is in whole microamps.

``idle_ua``
    What its LEDs draw when they are dark. The other currents are on top of that.
``held_ua``
    The most that they can draw once all that has been sent has latched. A frame claims its room
    before it is sent, and keeps it until a later frame has gone out whole. So after a frame that
    stopped part-way, both it and the one before it count.
``peak_ua``
    The most that an earlier frame can draw until then, since PIO sends in the background.
``part``
    The greatest load that the budget can ever allow it.
``demand_ua`` and ``cap_ua``
    What its last frame would draw with no limit, and under only its own. These just share the room
    out fairly, and the bound does not rest on them.

The bound: a frame is sent only if it is black, or if its draw, the ``idle_ua`` of every account and
the greater of ``held_ua`` and ``peak_ua`` of every other add up to at most the budget.
"""

from micropython import const

from .._platform import runtime
from .._stages.limit import Limit, microamps

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Union

    from .._dimmable import Dimmable
    from .._stages.limit import Limiter
    from .._types import Follower, OpenLine
    from .remnant import Remnant

    Entries = list[Union["Account", Remnant]]

__all__ = ("Account", "SteadyAccount")


class Account:
    """One of the ``entries`` that divide ``limit_ma`` as they need it."""

    is_steady = has_warned = False
    overdraft_ua = 0

    def __init__(
        self,
        entries: "Entries",
        limit_ma: float,
        line: "OpenLine",
        limiter: "Limiter",
        follower: "Follower",
    ) -> None:
        self.entries, self.limiter, self.idle_ua = entries, limiter, limiter.idle_ua
        self._limit_ma, self._limit_ua = limit_ma, microamps(limit_ma, False)
        self._line = line
        self._follower: "Follower | None" = follower  # until its strip is released
        self._cycle: "Dimmable | None" = None  # its last frames, if they were dithered
        self.part = self.peak_ua = self.demand_ua = self.cap_ua = self._claimed_ua = 0
        # For a steady budget: whether its next frame is even, and whether all that may be lit are.
        self._next_is_even = self._all_are_even = False

    @property
    def held_ua(self) -> int:
        return min(self._claimed_ua, self.limiter.white_ua)

    @property
    def room_ua(self) -> int:
        """What the budget has beyond the idle currents."""
        room_ua = self._limit_ua
        for entry in self.entries:
            room_ua -= entry.idle_ua
        return room_ua

    # A frame: begin_frame, claim and wait_for_room, then the line sends it, then settle.

    def begin_frame(self, interrupting: bool) -> int:
        """Return the claims that the frame will replace, for `settle`.

        One that is ``interrupting`` replaces none, because the interrupted one may yet follow it.
        """
        return 0 if interrupting else self._claimed_ua

    def claim(self, ua: int) -> None:
        self._claimed_ua += ua

    def wait_for_room(self, draw_ua: int) -> None:
        """Room that another strip has given up is free only once its dimmer frame has latched."""
        total_ua = draw_ua
        for other in self.entries:
            if other is not self:
                total_ua += max(other.peak_ua, other.held_ua)
        if total_ua > self.room_ua:
            for other in self.entries:
                if other is not self and other.peak_ua > other.held_ua:
                    other.wait()
        self.peak_ua = max(self.peak_ua, draw_ua)

    def settle(self, replaced_ua: int, cycle: "Dimmable | None") -> None:
        """The frame has gone out whole. ``cycle`` is a copy of it, if it was dithered."""
        self._cycle = cycle
        self._claimed_ua -= replaced_ua

    def wait(self) -> None:
        self._line.wait()
        self.peak_ua = self.held_ua

    # Joining and leaving

    @runtime.shared
    def join(self) -> None:
        """Enter the list. Strips that are already lit give up room for this one's idle current."""
        live: "list[Account]" = []
        remnants: "list[Remnant]" = []
        for entry in self.entries:
            other = entry.as_it_stands()
            if isinstance(other, Account):
                live.append(other)
            else:
                taken, rest = other.split_by(self._line)
                self.claim(taken.held_ua)
                remnants += [rest] if rest.spans else []
        self.peak_ua = self.held_ua
        live.append(self)
        needed_ua = sum(account.idle_ua for account in live)
        needed_ua += sum(rest.idle_ua + rest.held_ua for rest in remnants)
        if needed_ua > self._limit_ua:
            raise ValueError(
                f"this budget's {self._limit_ma} mA is too little: with every strip idle, "
                + f"and the released ones as they were left, it needs {needed_ua / 1000} mA"
            )
        self.warn_if_unsteady()
        parts_before = [account.part for account in live[:-1]]
        try:
            self._divide(self._limit_ua - needed_ua, live)
        except BaseException:
            for account, part in zip(live, parts_before):
                account.set_part(part)
            raise
        self.entries[:] = remnants + live

    def as_it_stands(self) -> "Account | Remnant":
        """Itself, or what is left of it once its strip has been released."""
        if self._follower:
            return self
        from .remnant import Remnant

        return Remnant(self._line, self.limiter, [(0, self._line.size)], self.held_ua)

    def _divide(self, room_ua: int, live: "list[Account]") -> None:
        """Any strip may have all of the room, but together they must fit it from now on."""
        lit_ua = sum(account.held_ua for account in live)
        for account in live:
            account.set_part(account.limiter.allowed(room_ua))
        if lit_ua > room_ua:
            for account in live:
                if account.held_ua:
                    kept_ua = min(room_ua, int(account.held_ua * (room_ua / lit_ua)))
                    room_ua, lit_ua = room_ua - kept_ua, lit_ua - account.held_ua
                    account.dim(account.limiter.allowed(kept_ua), 256)

    def set_part(self, part: int) -> int:
        """Return what the new part dims the strip by, in 256ths."""
        self.part = part
        return self._follower.follow_budget() if self._follower else 256

    def must_dim(self, factor: int) -> bool:
        """Whether `dim`, to its part and by a factor, might change what the LEDs show."""
        held_ua, part_ua = self.held_ua, self.limiter.draw_ua(self.part)
        return bool(self._cycle or (held_ua and (factor < 256 or held_ua >= part_ua)))

    def dim(self, allowed: int, factor: int) -> None:
        """Send the strip's last frame again, times a factor in 256ths and within a load."""
        from .._stages.brightness import dimmable_of

        colors, limit = self._cycle or dimmable_of(self._line.frame), Limit(self.limiter, allowed)
        colors.lower(factor)
        step = limit.step_for(colors)
        replaced_ua = self.begin_frame(False)
        self._claim_dimmed(self.limiter.draw_ua(self.limiter.load(colors.at(step))))
        limit_factor = self._line.limit_factor * colors.share_at(step) * factor / 256
        self._line.send(colors.to_send(step), limit_factor, limit)
        self.settle(replaced_ua, colors.kept(step))

    def _claim_dimmed(self, draw_ua: int) -> None:
        self.claim(draw_ua)  # it is dimmer than what the others have allowed for, so need not wait

    def close(self) -> None:
        """Its strip has been released, and its last frame has latched. This allocates nothing."""
        self._cycle = self._follower = None
        self.peak_ua = self.cap_ua = 0
        if not any(self._line.frame):
            self.limiter.expect_only_black()

    def warn_if_unsteady(self) -> None:
        """A steady limit counts on room that another strip on a plain budget can take."""
        others = [each for each in self.entries if isinstance(each, Account) and each is not self]
        accounts = [account for account in others + [self] if account.wish()[1]]
        if self.is_steady or len(accounts) < 2 or any(each.has_warned for each in accounts):
            return
        wishes = [account.wish() for account in accounts]
        if any(steady for steady, _ in wishes) and sum(ua for _, ua in wishes) > self._limit_ua:
            runtime.warn(
                "a strip with steady_limit shares a budget with others, which can take its room "
                + f"and leave it dark; use PowerBudget({self._limit_ma}, steady=True)"
            )
            for account in accounts:
                account.has_warned = True

    def wish(self) -> "tuple[float, int]":
        """Its strip's ``steady_limit``, and the most that it can draw under its own limit."""
        if not self._follower:
            return False, 0
        settings, most_ua = self._follower.settings, self.idle_ua + self.limiter.white_ua
        if settings.limit_ma is not None:
            most_ua = min(most_ua, microamps(settings.limit_ma, False))
        return settings.steady_limit, most_ua


class SteadyAccount(Account):
    """Has a fixed ``part``. The parts and the idle currents add up to at most the budget.

    So a frame need not be weighed. On its way it claims the whole part, and once it is out it is
    weighed only if someone asks. Only a frame that stopped part-way can leave the LEDs drawing
    more than the part, and the other strips then take that ``overdraft_ua`` out of theirs.
    """

    is_steady = True

    @property
    def held_ua(self) -> int:
        last_ua = self.limiter.draw_ua(self.limiter.load((self._line.frame,)))
        return min(self._claimed_ua + last_ua, self.limiter.white_ua)

    @property
    def overdraft_ua(self) -> int:  # type: ignore[override]  # nothing sets this one
        if self._all_are_even or not self._claimed_ua:
            return 0
        return max(self.held_ua - self.limiter.draw_ua(self.part), 0)

    def begin_frame(self, interrupting: bool) -> int:
        part_ua = self.limiter.draw_ua(self.part)
        self.claim(part_ua)
        return part_ua if interrupting else self._claimed_ua

    def expect_frame(self, is_even: bool) -> None:
        """A mix of even frames is within the part, so they leave no overdraft."""
        self._next_is_even = is_even
        self._all_are_even = self._all_are_even and is_even

    def settle(self, replaced_ua: int, cycle: "Dimmable | None") -> None:
        if replaced_ua > self.limiter.draw_ua(self.part):
            self._line.wait()  # an overdraft ends only once this frame has latched
        super().settle(replaced_ua, cycle)
        self._all_are_even = self._next_is_even

    def _divide(self, room_ua: int, live: "list[Account]") -> None:
        all_white_ua = sum(account.limiter.white_ua for account in live)
        for account in live:
            limiter = account.limiter
            part = 255 * room_ua * limiter.white_ua // (all_white_ua * limiter.unit_ua)
            # CircuitPython 9 leaves that a long integer, and each frame's use of one allocates.
            factor = account.set_part(int(str(part)))
            if account.must_dim(factor):
                account.dim(account.part, min(factor, 256))
            account.wait()

    def _claim_dimmed(self, draw_ua: int) -> None:
        self.expect_frame(False)  # begin_frame has claimed the room
