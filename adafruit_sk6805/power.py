# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""One supply shared by several strips.

Currents here are microamps above idle. The bound is kept in integers; floats only share it out.
"""

from micropython import const

from ._checks import constructor_only, number
from ._platform import runtime
from ._stages.limit import microamps

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._dimmable import Dimmable
    from ._stages.limit import Limiter
    from ._types import OpenLine

__all__ = ("PowerBudget",)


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

    def __setstate__(self, state: dict) -> None:
        # Two earlier releases pickled the limit under other names.
        self._limit_ma = state.get("_arguments", {}).get("max_current_ma", state.get("_limit"))
        for name, value in state.items():
            setattr(self, name, value)

    def new_share(self, line: "OpenLine", limiter: "Limiter") -> "Share":
        # For the strip's pipeline. It has no docstring, so that the manual leaves it out.
        return Share(self._shares, self._limit_ma, line, limiter)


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
    """One strip's account, in the list of ``shares`` that divide ``limit_ma``."""

    def __init__(
        self, shares: "list[Share]", limit_ma: float, line: "OpenLine", limiter: "Limiter"
    ) -> None:
        self._shares, self._limit_ma = shares, limit_ma
        self._limit_ua = microamps(limit_ma, False)
        self._line, self._limiter = line, limiter
        self._spans = [(0, line.size)]  # the bytes whose LEDs no later strip has taken over
        self._cycle: "Dimmable | None" = None  # its last frames, if they were dithered
        self.live = True
        self.idle_ua = limiter.idle_ua
        self.demand = 0  # what its last frame would draw with no limit
        self.cap = 0  # the same, under the strip's own limit
        self.peak = 0  # the most it can be drawing until that frame has latched
        self._owed = 0  # the sum of every frame of which some part may be lit

    @property
    def held(self) -> int:
        """What its last frame draws, with any that are on their way or stopped part-way."""
        return min(self._owed, self._limiter.white_ua)

    @runtime.shared
    def join(self) -> None:
        """Enter the list. Strips that are already lit give up room for this one's idle current."""
        kept = [self._take_over(other) for other in self._shares]
        everyone = [other for other in kept if other] + [self]
        lit = [other for other in everyone if other.live and other.held]
        lit_ua = sum(other.held for other in lit)
        needed = sum(other.idle_ua + other.held for other in everyone) - lit_ua
        room = self._limit_ua - needed
        if room < 0:
            raise ValueError(
                f"this budget's {self._limit_ma} mA is too little: with every strip idle, "
                + f"and the released ones as they were left, it needs {needed / 1000} mA"
            )
        if lit_ua > room:
            for other in lit:
                part = min(room, int(other.held * (room / lit_ua)))
                room, lit_ua = room - part, lit_ua - other.held
                other.dim(part)
        self._shares[:] = everyone

    def _take_over(self, other: "Share") -> "Share | None":
        """Take on the LEDs that this strip has from a released one. Return what is left of that."""
        rest = other.without(self._line)
        self._owed += other.held - (rest.held if rest else 0)
        self.peak = self.held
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
        lit = self.held
        if lit <= self._draw_of(self._spans):  # its last frame is all that may be lit
            lit = min(lit, self._draw_of(spans))
        rest = Share(self._shares, self._limit_ma, self._line, self._limiter)
        rest.keep_only(spans, lit)
        return rest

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
        self._owed = min(lit_ua, self._limiter.white_ua // n * pixels)
        self.close()

    def replaceable(self, interrupting: bool) -> int:
        """What the next frame will free. Ask before `reserve`, and give the answer to `settle`.

        A signal handler's frame is ``interrupting``. It frees nothing, because the frame that it
        interrupted may yet follow it.
        """
        return 0 if interrupting else self._owed

    def reserve(self, colors: "Dimmable", allowed: "int | None") -> int:
        """Return the brightest step within the budget and the strip's own ``allowed`` load.

        A signal handler may send a frame at any moment, so room is claimed before it is counted.
        If the frame stops part-way, its head and the last one's tail are both lit, and both count.
        """
        limiter, top = self._limiter, colors.top
        load = limiter.load(colors.at(top))
        if allowed is None or load < allowed:
            allowed = load
        claim = self._draw_ua(allowed)
        self.demand, self.cap = self._draw_ua(load), claim
        self._owed += claim
        allowed = min(allowed, limiter.allowed(max(self._offer(), 0)))
        step = top if load <= allowed else limiter.brightest(colors, allowed)
        draw = self._draw_ua(load if step == top else limiter.load(colors.at(step)))
        self._owed -= claim - draw
        self._wait_for_room(draw)
        return step

    def settle(self, replaced: int, cycle: "Dimmable | None") -> None:
        """The frame has been sent. ``cycle`` is a copy of it, if it was dithered."""
        self._cycle = cycle
        self._owed -= replaced

    def _room(self) -> int:
        room = self._limit_ua
        for share in self._shares:
            room -= share.idle_ua
        return room

    def _offer(self) -> int:
        """What this strip may draw now."""
        room = free = self._room()
        for share in self._shares:
            if share is not self:
                free -= share.held
        if self._total(1.0) <= room:
            return free
        low, half = 0.0, 0.5
        for _ in range(18):
            if self._total(low + half) <= room:
                low += half
            half /= 2
        # Rounded up, so that a strip on its own gets exactly what its own limit would give.
        return min(free, int(self.demand * (low + 2 * half)) + 1)

    def _total(self, factor: float) -> float:
        """The total draw if every strip were dimmed by ``factor``, as far as this one can tell.

        Another strip may never show again, so it counts for at least what it holds.
        """
        total = 0.0
        for share in self._shares:
            wanted = min(share.demand * factor, share.cap)
            total += wanted if share is self else max(wanted, share.held)
        return total

    def _wait_for_room(self, draw: int) -> None:
        total = draw
        for share in self._shares:
            if share is not self:
                total += max(share.peak, share.held)
        # PIO sends in the background: room that another strip gave up is free once that latches.
        if total > self._room():
            for share in self._shares:
                if share is not self and share.peak > share.held:
                    share.wait()
        self.peak = max(self.peak, draw)

    def wait(self) -> None:
        self._line.wait()
        self.peak = self.held

    def dim(self, ua: int) -> None:
        """Send the strip's last frame again, dimmed to ``ua``."""
        from ._stages.brightness import dimmable_of

        limiter, colors = self._limiter, self._cycle or dimmable_of(self._line.frame)
        step = limiter.brightest(colors, limiter.allowed(ua))
        draw, replaced = self._draw_ua(limiter.load(colors.at(step))), self._owed
        self._owed += draw
        self._wait_for_room(draw)
        self._line.send(colors.to_send(step), True)
        self.settle(replaced, colors.kept(step))

    def close(self) -> None:
        """Fix the account, for a strip that was released."""
        self.live, self._cycle = False, None
        self.demand = self.cap = self.peak = self._owed = self.held
        if not self.held:
            self._limiter.expect_only_black()
