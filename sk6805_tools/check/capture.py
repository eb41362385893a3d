# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What every reader produces, and the limits on what they take."""

from __future__ import annotations

import re
from array import array
from collections.abc import Sequence
from dataclasses import dataclass, field

from .._common import UserError, printable

MAX_BYTES = 1 << 30  # of a file, and of what a .sr unpacks to
MAX_EDGES = 20_000_000
MAX_CHANNELS = 1024


@dataclass
class Trace:
    """A stretch of one channel with no data missing."""

    start_ns: float
    level: int  # at the start
    edges: array[float] = field(default_factory=lambda: array("d"))
    end_ns: float | None = None  # None where the file does not say when the capture stopped


class Channel:
    def __init__(self, name: str) -> None:
        self.name = name
        self.traces: list[Trace] = []
        self.volts: tuple[float, float] | None = None  # low and high, from an oscilloscope
        self._level: int | None = None

    def set(self, time_ns: float, level: int | None) -> None:
        """Note the level from this time on. None is a gap in the data."""
        last, self._level = self._level, level
        if level == last:
            return
        if last is None:
            self.traces.append(Trace(time_ns, level or 0))
        elif level is None:
            self.traces[-1].end_ns = time_ns
        else:
            edges = self.traces[-1].edges
            if edges and edges[-1] == time_ns:
                edges.pop()  # two changes in one instant cancel
            else:
                edges.append(time_ns)

    def finish(self, time_ns: float) -> None:
        """Note the file's last time. If that is only this channel's last edge, it is no end."""
        if self._level is not None and self.traces[-1].edges[-1:] != array("d", [time_ns]):
            self.traces[-1].end_ns = time_ns

    @property
    def size(self) -> int:
        return sum(len(trace.edges) for trace in self.traces)


@dataclass
class Capture:
    channels: list[Channel]
    rate_hz: float | None  # as the file states it
    precision_ns: float  # how finely the file writes times
    maybe_simulated: bool = False


def quote(text: str) -> str:
    return f"'{printable(text[:40])}'"


def parse_rate(text: str) -> float | None:
    """Read "24 MHz", "24M", "12,5 MS/s", "24e6" or "24000000"."""
    match = re.fullmatch(
        r"(\d{1,12}(?:[.,]\d{1,12})?(?:e\+?\d{1,2})?) ?([kmg]?)(?:hz|sa?/s)?", text.strip().lower()
    )
    if not match:
        return None
    rate = float(match[1].replace(",", ".")) * 1000 ** " kmg".index(match[2] or " ")
    return rate if 1 <= rate <= 1e12 else None


def pick(names: Sequence[str], wanted: str | None) -> dict[int, Channel]:
    """Return the channels worth reading, by position: all, or the one that was asked for."""
    if len(names) > MAX_CHANNELS and wanted is None:
        raise UserError(f"it has over {MAX_CHANNELS} channels; choose one with --channel")
    if wanted is None:
        return {i: Channel(name) for i, name in enumerate(names)}
    key = wanted.strip().lower()
    for spellings in ((key,), (f"d{key}", f"channel {key}")):
        for i, name in enumerate(names):
            if name.lower() in spellings:
                return {i: Channel(name)}
    if re.fullmatch("[0-9]{1,4}", key) and int(key) < len(names):
        return {int(key): Channel(names[int(key)])}
    listed = ", ".join(map(quote, names[:32]))
    raise UserError(f"it has no channel {quote(wanted)}; give --channel one of {listed}")


def check_size(channels: dict[int, Channel]) -> None:
    if sum(c.size + 20 * len(c.traces) for c in channels.values()) > MAX_EDGES:
        raise UserError(
            f"it has over {MAX_EDGES:,} edges; choose one --channel, or export a shorter stretch"
        )
