# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Each strip's account with a budget.

Every current here is in microamps, and all but ``idle_ua`` are above idle. The bound is kept in
integers; floats only share it out.
"""

from micropython import const

from ._platform import runtime
from ._stages.limit import microamps

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._dimmable import Dimmable
    from ._stages.limit import Limiter
    from ._types import Follower, OpenLine


def _common_spans(old: "OpenLine", new: "OpenLine") -> "list[tuple[int, int]]":
    """The spans of an old line's frame whose LEDs, by pin and position, a new line has too."""
    spans, at, first = [], 0, new.start - old.start
    for place, size in old.places:
        for new_place, new_size in new.places:
            if place == new_place and -new_size < first < size:
                spans.append((at + max(first, 0), at + min(first + new_size, size)))
        at += size
    return spans


class Share:
    """One strip's account, in the list of ``shares`` that divide ``limit_ma`` as they need it."""

    is_steady = has_warned = False

    def __init__(
        self,
        shares: "list[Share]",
        limit_ma: float,
        line: "OpenLine",
        limiter: "Limiter",
        follower: "Follower | None",
    ) -> None:
        self._shares, self._limit_ma = shares, limit_ma
        self._limit_ua = microamps(limit_ma, False)
        self._line, self._limiter, self._follower = line, limiter, follower
        #: The greatest load that the budget can ever allow it, once it has joined.
        self.part: "int | None" = None
        self.white_ua = limiter.white_ua
        self._spans = [(0, line.size)]  # the bytes whose LEDs no later strip has taken over
        self._cycle: "Dimmable | None" = None  # its last frames, if they were dithered
        self.live = True
        self.idle_ua = limiter.idle_ua
        self.demand_ua = 0  # what its last frame would draw with no limit
        self.cap_ua = 0  # the same, under the strip's own limit
        self.peak_ua = 0  # the most it can be drawing until that frame has latched
        self._owed_ua = 0  # the sum of every frame of which some part may be lit

    @property
    def held_ua(self) -> int:
        """What its last frame draws, with any that are on their way or stopped part-way."""
        return min(self._owed_ua, self.white_ua)

    @runtime.shared
    def join(self) -> None:
        """Enter the list. Strips that are already lit give up room for this one's idle current."""
        kept = [self._take_over(other) for other in self._shares]
        everyone = [other for other in kept if other] + [self]
        live = [other for other in everyone if other.live]
        needed_ua = sum(other.idle_ua + (0 if other.live else other.held_ua) for other in everyone)
        if needed_ua > self._limit_ua:
            raise ValueError(
                f"this budget's {self._limit_ma} mA is too little: with every strip idle, "
                + f"and the released ones as they were left, it needs {needed_ua / 1000} mA"
            )
        self.warn_if_unsteady(live)
        parts_before = [other.part for other in live]
        try:
            self._divide(self._limit_ua - needed_ua, live)
        except BaseException:
            for other, part in zip(live, parts_before):
                other.set_part(part)
            raise
        self._shares[:] = everyone

    def warn_if_unsteady(self, live: "list[Share] | None" = None) -> None:
        """A steady limit counts on room that another strip on a plain budget can take."""
        live = live or [share for share in self._shares if share.live]
        if self.is_steady or len(live) < 2 or any(share.has_warned for share in live):
            return
        wishes = [share.wish() for share in live]
        if any(steady for steady, _ in wishes) and sum(ua for _, ua in wishes) > self._limit_ua:
            runtime.warn(
                "a strip with steady_limit shares a budget with others, which can take its room "
                + f"and leave it dark; use PowerBudget({self._limit_ma}, steady=True)"
            )
            for share in live:
                share.has_warned = True

    def wish(self) -> "tuple[float, int]":
        """Its strip's ``steady_limit``, and the most that it can draw under its own limit."""
        if not self._follower:
            return False, 0
        settings, most_ua = self._follower.settings, self.idle_ua + self.white_ua
        if settings.limit_ma is not None:
            most_ua = min(most_ua, microamps(settings.limit_ma, False))
        return settings.steady_limit, most_ua

    def _divide(self, room_ua: int, live: "list[Share]") -> None:
        """Any strip may have all of the room, but together they must fit it from now on."""
        lit_ua = sum(other.held_ua for other in live)
        for other in live:
            other.set_part(other.load_of_part(room_ua, other.white_ua))
        if lit_ua > room_ua:
            for other in live:
                if other.held_ua:
                    kept_ua = min(room_ua, int(other.held_ua * (room_ua / lit_ua)))
                    room_ua, lit_ua = room_ua - kept_ua, lit_ua - other.held_ua
                    other.dim(other.load_of_part(kept_ua, other.white_ua), 256)

    def load_of_part(self, room_ua: int, all_white_ua: int) -> int:
        """Its part of some room as a load, among strips that draw ``all_white_ua`` at most."""
        load = 255 * room_ua * self.white_ua // (all_white_ua * self._limiter.unit_ua)
        # CircuitPython 9 leaves that a long integer, and each frame's use of one would allocate.
        return int(str(load))

    def set_part(self, part: "int | None") -> int:
        """Return what the new part dims the strip by, in 256ths."""
        self.part = part
        return self._follower.follow_budget() if self._follower else 256

    def _take_over(self, other: "Share") -> "Share | None":
        """Take on the LEDs that this strip has from a released one. Return what is left of that."""
        rest = other.without(self._line)
        if rest is not other:  # where the light may be on either part, each counts all of it
            self._owed_ua += other.held_ua - (rest.held_ua if rest and other.is_exact else 0)
        self.peak_ua = self.held_ua
        return rest

    def without(self, new: "OpenLine") -> "Share | None":
        """The account as it would be if a new strip took over the LEDs that both have."""
        taken = [] if self.live else _common_spans(self._line, new)
        if not taken:
            return self
        spans = self._spans
        for start, end in taken:
            pieces = [(a, min(b, start)) for a, b in spans] + [(max(a, end), b) for a, b in spans]
            spans = [(a, b) for a, b in pieces if a < b]
        if not spans:
            return None
        lit = self.held_ua
        if self.is_exact:
            lit = min(lit, self._draw_of(spans))
        rest = Share(self._shares, self._limit_ma, self._line, self._limiter, None)
        rest.keep_only(spans, lit)
        return rest

    @property
    def is_exact(self) -> bool:
        """Whether its last frame is all that may be lit."""
        return self.held_ua <= self._draw_of(self._spans)

    def _draw_ua(self, load: int) -> int:
        """What a load draws, rounded up so that the shares never add up to more than the limit."""
        unit = self._limiter.unit_ua
        return (load // 255 * unit) + ((load % 255 * unit + 254) // 255)

    def _draw_of(self, spans: "list[tuple[int, int]]") -> int:
        frame = bytearray(len(self._line.frame))
        for a, b in spans:
            frame[a:b] = self._line.frame[a:b]
        return self._draw_ua(self._limiter.load((frame,)))

    def keep_only(self, spans: "list[tuple[int, int]]", lit_ua: int) -> None:
        """Make this the account of what is left of a released strip."""
        bpp = len(self._line.chip.pixel_order)
        pixels = sum(-(-b // bpp) - (a // bpp) for a, b in spans)
        n = self._line.size // bpp
        self.idle_ua = self.idle_ua // n * pixels
        self._spans = spans
        self._owed_ua = min(lit_ua, self.white_ua // n * pixels)
        self.close()

    def begin_frame(self, interrupting: bool) -> int:
        """Return what the frame will free, for `settle`. Call it before `reserve`.

        A signal handler's frame is ``interrupting``. It frees nothing, because the frame that it
        interrupted may yet follow it.
        """
        return 0 if interrupting else self._owed_ua

    def reserve(self, colors: "Dimmable", allowed: "int | None") -> int:
        """Return the brightest step within the budget and the strip's own ``allowed`` load.

        A signal handler may send a frame at any moment, so room is claimed before it is counted.
        If the frame stops part-way, its head and the last one's tail are both lit, and both count.
        """
        limiter, top = self._limiter, colors.top
        load = limiter.load(colors.at(top))
        if allowed is None or load < allowed:
            allowed = load
        claim_ua = self._draw_ua(allowed)
        self.demand_ua, self.cap_ua = self._draw_ua(load), claim_ua
        self._owed_ua += claim_ua
        allowed = min(allowed, limiter.allowed(max(self._offer_ua(), 0)))
        step = top if load <= allowed else limiter.brightest(colors, allowed)
        draw_ua = self._draw_ua(load if step == top else limiter.load(colors.at(step)))
        self._owed_ua -= claim_ua - draw_ua
        self._wait_for_room(draw_ua)
        return step

    def settle(self, replaced_ua: int, cycle: "Dimmable | None") -> None:
        """The frame has been sent. ``cycle`` is a copy of it, if it was dithered."""
        self._cycle = cycle
        self._owed_ua -= replaced_ua

    def _room_ua(self) -> int:
        room_ua = self._limit_ua
        for share in self._shares:
            room_ua -= share.idle_ua
        return room_ua

    def _offer_ua(self) -> int:
        """What this strip may draw now."""
        room_ua = free_ua = self._room_ua()
        for share in self._shares:
            if share is not self:
                free_ua -= share.held_ua
        if self._total_ua(1.0) <= room_ua:
            return free_ua
        low, half = 0.0, 0.5
        for _ in range(18):
            if self._total_ua(low + half) <= room_ua:
                low += half
            half /= 2
        # Rounded up, so that a strip on its own gets exactly what its own limit would give.
        return min(free_ua, int(self.demand_ua * (low + 2 * half)) + 1)

    def _total_ua(self, factor: float) -> float:
        """The total draw if every strip were dimmed by ``factor``, as far as this one can tell.

        Another strip may never show again, so it counts for at least what it holds.
        """
        total_ua = 0.0
        for share in self._shares:
            wanted_ua = min(share.demand_ua * factor, share.cap_ua)
            total_ua += wanted_ua if share is self else max(wanted_ua, share.held_ua)
        return total_ua

    def _wait_for_room(self, draw_ua: int) -> None:
        total_ua = draw_ua
        for share in self._shares:
            if share is not self:
                total_ua += max(share.peak_ua, share.held_ua)
        # PIO sends in the background: room that another strip gave up is free once that latches.
        if total_ua > self._room_ua():
            for share in self._shares:
                if share is not self and share.peak_ua > share.held_ua:
                    share.wait()
        self.peak_ua = max(self.peak_ua, draw_ua)

    def wait(self) -> None:
        self._line.wait()
        self.peak_ua = self.held_ua

    def must_dim(self, allowed: int, factor: int) -> bool:
        """Whether `dim` might change what the LEDs show."""
        held_ua = self.held_ua
        return bool(
            self._cycle or (held_ua and (factor < 256 or held_ua >= self._draw_ua(allowed)))
        )

    def dim(self, allowed: int, factor: int) -> None:
        """Send the strip's last frame again, times a factor in 256ths and within a load."""
        from ._stages.brightness import dimmable_of

        colors = self._cycle or dimmable_of(self._line.frame)
        colors.lower(factor)
        step = self._limiter.brightest(colors, allowed)
        replaced_ua = self.begin_frame(False)
        self._claim(self._limiter.load(colors.at(step)))
        limit_factor = self._line.limit_factor * colors.share_at(step) * factor / 256
        self._line.send(colors.to_send(step), limit_factor)
        self.settle(replaced_ua, colors.kept(step))

    def _claim(self, load: int) -> None:
        self._owed_ua += self._draw_ua(load)
        self._wait_for_room(self._draw_ua(load))

    def close(self) -> None:
        """Fix the account, for a strip that was released."""
        self.live = False
        self._cycle = self._follower = None
        self._owed_ua = min(self._owed_ua, self.white_ua)
        self.demand_ua = self.cap_ua = self.peak_ua = self._owed_ua
        if not any(self._line.frame):
            self._limiter.expect_only_black()


class SteadyShare(Share):
    """A fixed part of the budget, which the strip's own limit keeps it within.

    So a frame is weighed only when someone asks, and on its way it counts as the whole part.
    """

    is_steady = True

    @property
    def held_ua(self) -> int:
        last_ua = self._draw_ua(self._limiter.load((self._line.frame,)))
        return min(self._owed_ua + last_ua, self.white_ua)

    def _divide(self, room_ua: int, live: "list[Share]") -> None:
        all_white_ua = sum(other.white_ua for other in live)
        for other in live:
            part = other.load_of_part(room_ua, all_white_ua)
            factor = other.set_part(part)
            if other.must_dim(part, factor):
                other.dim(part, min(factor, 256))
            other.wait()

    def begin_frame(self, interrupting: bool) -> int:
        claim_ua = self._draw_ua(self.part or 0)
        self._owed_ua += claim_ua
        return claim_ua if interrupting else self._owed_ua

    def reserve(self, colors: "Dimmable", allowed: "int | None") -> int:
        return colors.top if allowed is None else self._limiter.brightest(colors, allowed)

    def _claim(self, load: int) -> None:
        pass  # begin_frame has
