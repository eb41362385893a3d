# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""One supply shared by several strips. No I/O of its own.

Currents here are microamps above idle. The bound is kept in integers; floats only share it out.
"""

import sys

from .chips import _number
from .power import _brightest, _microamps
from .strip import locked, weigh

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Sequence

    from .strip import SK6805


class PowerBudget:
    """A limit on the total current of every strip that is given it as ``budget``.

    The total is within the limit after each ``show()``. Strips that keep showing settle on the
    same dimming. A released strip still counts, for its idle current and whatever it left lit.

    :param max_current_ma: What the supply can give the LEDs, idle current included.
    """

    def __init__(self, max_current_ma: float) -> None:
        self._limit: float = _number("max_current_ma", max_current_ma, 0, 1000000)
        self._limit_ua = _microamps(self._limit, 0)
        self._idle_ua = 0
        self._shares: list[_Share] = []
        self._lock: Any = None
        if sys.implementation.name == "cpython":
            from threading import RLock

            self._lock = RLock()

    @property
    def max_current_ma(self) -> float:
        """The limit."""
        return self._limit

    @property
    @locked
    def current_ma(self) -> float:
        """The estimated total draw of the strips, released ones included."""
        return (self._idle_ua + sum(share.held for share in self._shares)) / 1000

    def _room(self) -> int:
        return self._limit_ua - self._idle_ua

    @locked
    def _join(self, strip: "SK6805") -> "_Share":
        idle_ua = strip._model.idle_ua
        lit = [share for share in self._shares if share.strip is not None and share.held]
        dimmable = sum(share.held for share in lit)
        fixed = sum(share.held for share in self._shares) - dimmable
        room = self._room() - idle_ua - fixed
        if room < 0:
            raise ValueError(
                f"this budget's {self._limit} mA is too little: with every strip idle, and the "
                + f"released ones as they were left, it needs {(self._limit_ua - room) / 1000} mA"
            )
        # Strips that are already lit give up room for the newcomer's idle current.
        if dimmable > room:
            for share in lit:
                part = min(room, int(share.held * (room / dimmable)))
                room, dimmable = room - part, dimmable - share.held
                share.dim(part)
        share = _Share(self, strip)
        strip._lock = self._lock
        self._idle_ua += idle_ua
        self._shares.append(share)
        return share


class _Resend:
    """A frame already sent, as something that the limiter can dim further."""

    def __init__(self, frame: "Any", weights: "Sequence[int]") -> None:
        self._frame = frame
        self._weights = weights

    def _at(self, step: int) -> bytes:
        return bytes(level * step >> 8 for level in self._frame)

    def _load(self, step: int) -> int:
        return weigh(self._at(step), self._weights)


class _Share:
    """One strip's account with a budget. Every method runs under the budget's lock."""

    def __init__(self, budget: PowerBudget, strip: "SK6805") -> None:
        self.budget = budget
        self.strip: Any = strip
        self.model = strip._model
        self.white = len(strip) * sum(self.model.weights) * self.model.unit
        self.demand = 0  # what its last frame would draw with no limit
        self.cap = 0  # the same, under the strip's own limit
        self.held = 0  # what its last frame draws
        self.peak = 0  # the most it can be drawing until that frame has latched

    def _ua(self, load: int) -> int:
        unit = self.model.unit
        return load // 255 * unit + (load % 255 * unit + 254) // 255

    def ask(self, load: int, allowed: "int | None") -> int:
        """Return the load allowed to a frame that wants ``load``, under its own ``allowed``."""
        if allowed is None or load < allowed:
            allowed = load
        self.demand, self.cap = self._ua(load), self._ua(allowed)
        room = free = self.budget._room()
        for share in self.budget._shares:
            if share is not self:
                free -= share.held
        if self._total(1.0) > room:
            low, half = 0.0, 0.5
            for _ in range(18):
                if self._total(low + half) <= room:
                    low += half
                half /= 2
            # Rounded up, so that a strip on its own gets exactly what its own limit would give.
            free = min(free, int(self.demand * (low + 2 * half)) + 1)
        return min(allowed, self.model.allowed(max(free, 0)))

    def _total(self, factor: float) -> float:
        """The total draw if every strip were dimmed by ``factor``, as far as this one can tell.

        Another strip may never show again, so it counts for at least what it holds.
        """
        total = 0.0
        for share in self.budget._shares:
            wanted = min(share.demand * factor, share.cap)
            total += wanted if share is self else max(wanted, share.held)
        return total

    def write(self, frame: "Any") -> None:
        draw = self._ua(weigh(frame, self.model.weights))
        shares = self.budget._shares
        total = draw
        for share in shares:
            if share is not self:
                total += share.peak
        # PIO sends in the background: room that another strip gave up is free once that latches.
        if total > self.budget._room():
            for share in shares:
                if share is not self and share.peak > share.held:
                    share.wait()
        # A write that stops part-way leaves the head of this frame and the tail of the last lit.
        peak = max(self.peak, draw)
        self.held = min(self.held + draw, self.white)
        self.peak = max(self.peak, self.held)
        self.strip._output.write(frame)
        self.held, self.peak = draw, peak

    def wait(self) -> None:
        self.strip._output.wait()
        self.peak = self.held

    def dim(self, ua: int) -> None:
        """Send the strip's last frame again, dimmed to ``ua``."""
        strip = self.strip
        last: Any = _Resend(strip._sent or bytes(len(strip) * strip.bpp), self.model.weights)
        frame = last._at(_brightest(last, 256, self.model.allowed(ua), 256))
        self.write(frame)
        strip._sent, strip.limited = frame, True

    def deinit(self) -> None:
        self.strip = None
        self.demand = self.cap = self.peak = self.held
