# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""One supply shared by several strips.

Currents here are microamps above idle. The bound is kept in integers; floats only share it out.
"""

from ._checks import HOST, number
from ._limiter import microamps

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._limiter import Limiter
    from ._line import Line
    from .host.protocols import Frames, Levels

if TYPE_CHECKING or HOST:
    from .host.guard import shared
else:
    from ._native import unguarded as shared


class PowerBudget:
    """A limit on the total current of every strip that is given it as ``budget``.

    The total is within the limit after each ``show()``. Strips that keep showing settle on the
    same dimming. A released strip still counts, for its idle current and whatever it left lit,
    until a new one on the same pin or bus takes its place.

    :param max_current_ma: What the supply can give the LEDs, idle current included.
    """

    def __init__(self, max_current_ma: float) -> None:
        self._limit = number("max_current_ma", max_current_ma, 0, 1000000)
        self._limit_ua = microamps(self._limit, False)
        self._shares: "list[Share]" = []

    @property
    def max_current_ma(self) -> float:
        """The limit."""
        return self._limit

    @property
    @shared
    def current_ma(self) -> float:
        """The estimated total draw of the strips, released ones included."""
        return sum(share.idle_ua + share.held for share in self._shares) / 1000

    @shared
    def open_share(self, line: "Line", limiter: "Limiter", bpp: int) -> "Share":
        # For the strip's constructor. It has no docstring, so that the manual leaves it out.
        share = Share(self._shares, self._limit_ua, line, limiter, bpp)
        kept = [share.take_over(other) for other in self._shares]
        everyone = [other for other in kept if other] + [share]
        lit = [other for other in everyone if other.live and other.held]
        dimmable = sum(other.held for other in lit)
        needed = sum(other.idle_ua + other.held for other in everyone) - dimmable
        room = self._limit_ua - needed
        if room < 0:
            raise ValueError(
                f"this budget's {self._limit} mA is too little: with every strip idle, and the "
                + f"released ones as they were left, it needs {needed / 1000} mA"
            )
        # Strips that are already lit give up room for the newcomer's idle current.
        if dimmable > room:
            for other in lit:
                part = min(room, int(other.held * (room / dimmable)))
                room, dimmable = room - part, dimmable - other.held
                other.dim(part)
        self._shares[:] = everyone
        return share


class Share:
    """One strip's account, in the list of ``shares`` that divide ``limit_ua``."""

    def __init__(
        self, shares: "list[Share]", limit_ua: int, line: "Line", limiter: "Limiter", bpp: int
    ) -> None:
        self._shares, self._limit_ua = shares, limit_ua
        self._line, self._limiter, self._bpp = line, limiter, bpp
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

    def take_over(self, other: "Share") -> "Share | None":
        """Take on the LEDs that this strip has from a released one. Return what is left of that."""
        rest = other.beyond(self._line.place, len(self._line.frame))
        self._owed += other.held - (rest.held if rest else 0)
        self.peak = self.held
        return rest

    def beyond(self, place: object, size: int) -> "Share | None":
        """The account as it would be if a new strip took the first ``size`` bytes at ``place``."""
        frame, limiter = self._line.frame, self._limiter
        if self.live or self._line.place != place:
            return self
        if size >= len(frame):
            return None
        lit = self.held
        if lit <= limiter.draw_ua(limiter.load((frame,))):  # that frame is all that may be lit
            lit = min(lit, limiter.draw_ua(limiter.load((bytes(size) + frame[size:],))))
        pixel_ua = limiter.idle_ua // (len(frame) // self._bpp)
        idle_ua = min(self.idle_ua, limiter.idle_ua - size // self._bpp * pixel_ua)
        rest = Share(self._shares, self._limit_ua, self._line, limiter, self._bpp)
        rest.close(idle_ua, lit)
        return rest

    def send(self, levels: "Levels", top: int, allowed: "int | None", interrupting: bool) -> None:
        """Send a frame as brightly as the budget and the strip's own ``allowed`` load permit.

        A signal handler may send a frame at any moment of this, so the room is claimed before it
        is counted. The handler's own call is ``interrupting``, and gives no room back, because
        the frame that it interrupted may yet follow it.
        """
        limiter = self._limiter
        load = limiter.load(levels(top))
        if allowed is None or load < allowed:
            allowed = load
        claim = limiter.draw_ua(allowed)
        self.demand, self.cap = limiter.draw_ua(load), claim
        replaced = 0 if interrupting else self._owed
        self._owed += claim
        allowed = min(allowed, limiter.allowed(max(self._offer(), 0)))
        step = top if load <= allowed else limiter.brightest(levels, top, allowed)
        frames = levels(step)
        draw = limiter.draw_ua(load if step == top else limiter.load(frames))
        self._owed -= claim - draw
        self._write(frames, draw, step < top, replaced)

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

    def _write(self, frames: "Frames", draw: int, limited: bool, replaced: int) -> None:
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
        # If this stops part-way, the head of this frame and the tail of the last are both lit.
        self._line.send(frames, limited)
        self._owed -= replaced

    def wait(self) -> None:
        self._line.wait()
        self.peak = self.held

    def dim(self, ua: int) -> None:
        """Send the strip's last frame again, dimmed to ``ua``."""
        from ._dimmer import dimmer

        limiter, frame = self._limiter, self._line.frame
        levels = dimmer(len(frame) // self._bpp, self._bpp)(frame)
        frames = levels(limiter.brightest(levels, 256, limiter.allowed(ua)))
        draw, replaced = limiter.draw_ua(limiter.load(frames)), self._owed
        self._owed += draw
        self._write(frames, draw, True, replaced)

    def close(self, idle_ua: int, lit_ua: int) -> None:
        """Fix the account, for a strip that was released."""
        self.live, self.idle_ua = False, idle_ua
        self.demand = self.cap = self.peak = self._owed = lit_ua
