# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The LEDs of a released strip, which stay on its budget until other strips take them over."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._stages.limit import Limiter
    from .._types import OpenLine

    Spans = list[tuple[int, int]]

__all__ = ("Remnant",)


def _common_spans(old: "OpenLine", new: "OpenLine") -> "Spans":
    """The spans of an old line's frame whose LEDs, by pin and position, a new line has too."""
    spans, at, first = [], 0, new.start - old.start
    for place, size in old.places:
        for new_place, new_size in new.places:
            if place == new_place and -new_size < first < size:
                spans.append((at + max(first, 0), at + min(first + new_size, size)))
        at += size
    return spans


class Remnant:
    """Some ``spans`` of a line's bytes, with the numbers of an account. They never change."""

    peak_ua = demand_ua = cap_ua = overdraft_ua = 0

    def __init__(self, line: "OpenLine", limiter: "Limiter", spans: "Spans", lit_ua: int) -> None:
        self._line, self._limiter, self.spans = line, limiter, spans
        bpp = len(limiter.weights)
        pixels = sum(-(-b // bpp) - (a // bpp) for a, b in spans)
        self.idle_ua = limiter.idle_ua // limiter.n * pixels
        self.held_ua = min(lit_ua, limiter.white_ua // limiter.n * pixels)

    def as_it_stands(self) -> "Remnant":
        return self

    def split_by(self, new: "OpenLine") -> "tuple[Remnant, Remnant]":
        """The LEDs that a new strip takes over, and the rest."""
        taken, rest = [], self.spans
        for start, end in _common_spans(self._line, new):
            taken += [(max(a, start), min(b, end)) for a, b in rest]
            rest = [(a, min(b, start)) for a, b in rest] + [(max(a, end), b) for a, b in rest]
        return self._only(taken), self._only(rest)

    def _only(self, spans: "Spans") -> "Remnant":
        """If more than its last frame may be lit, that light may all be on these spans."""
        spans, lit_ua = [(a, b) for a, b in spans if a < b], self.held_ua
        if lit_ua <= self._draw_ua(self.spans):
            lit_ua = min(lit_ua, self._draw_ua(spans))
        return Remnant(self._line, self._limiter, spans, lit_ua)

    def _draw_ua(self, spans: "Spans") -> int:
        frame = bytearray(len(self._line.frame))
        for a, b in spans:
            frame[a:b] = self._line.frame[a:b]
        return self._limiter.draw_ua(self._limiter.load((frame,)))

    def wait(self) -> None:
        """Its last frame latched before its strip was released."""
