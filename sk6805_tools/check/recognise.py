# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Tell LED data, good or bad, from an inverted line and from other signals."""

from __future__ import annotations

import numpy as np

from .._judge import LONGEST_LOW_NS
from .capture import Channel, Trace

FOREIGN, INVERTED = "not LED data", "inverted"
_ENOUGH = 200_000  # edges of a trace
# Wide enough for 400 kHz parts, and for SPI on a clock that has dropped to 40%.
_SHORTEST_BIT_NS, _LONGEST_HIGH_NS = 600, 5000


def _stretches(trace: Trace) -> tuple[np.ndarray, np.ndarray]:
    """The length and the level of each stretch, with those before and after the edges."""
    edges = np.asarray(trace.edges)[:_ENOUGH]
    whole = len(edges) == len(trace.edges) and trace.end_ns is not None
    times = np.concatenate([[trace.start_ns], edges, [trace.end_ns if whole else edges[-1]]])
    return np.diff(times), (np.arange(len(edges) + 1) + trace.level) % 2


def _in_two_groups(widths: np.ndarray, sample_ns: float) -> float:
    """The share of widths that lie near the two commonest."""
    rest = np.sort(widths)
    for _ in range(2):
        if len(rest):
            ends = np.searchsorted(rest, rest * 1.2 + sample_ns + 20, "right")
            begin = int((ends - np.arange(len(rest))).argmax())
            rest = np.concatenate([rest[:begin], rest[ends[begin] :]])
    return 1 - len(rest) / len(widths)


def _like_leds(highs: np.ndarray, lows: np.ndarray, sample_ns: float) -> bool:
    """LED data has two widths of high, or at least a steady bit rate."""
    if sample_ns > 300:
        # Pulses are lost at this rate, but each bit still has one part of a sample or so.
        return bool((np.concatenate([highs, lows]) <= 1300 + sample_ns).mean() > 0.35)
    periods = highs + lows
    usual = np.median(periods)
    if np.median(highs) > _LONGEST_HIGH_NS or usual + sample_ns < _SHORTEST_BIT_NS:
        return False
    steady = (abs(periods - usual) <= usual / 4 + sample_ns).mean()
    return bool(max(steady, _in_two_groups(highs, sample_ns)) >= 0.9)


def _bits_begin_low(stretches: list[tuple[np.ndarray, np.ndarray]], sample_ns: float) -> bool:
    """With no rest to go by: LED data's rises are evenly spaced, and an inverted line's falls."""
    uneven = []
    for first in (0, 1):
        periods = []
        for widths, levels in stretches:
            at = np.flatnonzero(levels[1:-2] == first) + 1
            periods.append(widths[at] + widths[at + 1])
        every = np.concatenate(periods or [np.empty(0)])
        if len(every) < 8:
            return False
        uneven.append((abs(every - np.median(every)) > 200 + sample_ns).mean())
    return bool(uneven[1] > 0.01 and uneven[0] < uneven[1] / 4)


def recognise(channel: Channel, sample_ns: float) -> str | None:
    """Return FOREIGN, INVERTED, or None for what may be LED data the right way up."""
    stretches = [_stretches(trace) for trace in channel.traces[:1000] if trace.edges]
    # Bursts of LED data lie between quiet lows. Count the level of the quiet beside each burst.
    quiet_high = 0
    for widths, levels in stretches:
        quiet = widths > LONGEST_LOW_NS
        beside = np.where(quiet[1:], levels[1:], levels[:-1])[quiet[1:] != quiet[:-1]]
        quiet_high += 2 * int(beside.sum()) - len(beside)
    active = int(quiet_high < 0 if quiet_high else not _bits_begin_low(stretches, sample_ns))
    highs, lows = [], []
    for widths, levels in stretches:
        at = np.flatnonzero(levels[1:-2] == active) + 1
        highs.append(widths[at])
        lows.append(widths[at + 1])
    if sum(map(len, highs)) < 4:
        # Too few to show a pattern. But every bit of LED data has a short stretch in it.
        whole = np.concatenate([widths[1:-1] for widths, _ in stretches] or [np.empty(0)])
        return FOREIGN if len(whole) and whole.min() > _LONGEST_HIGH_NS + sample_ns else None
    if not _like_leds(np.concatenate(highs), np.concatenate(lows), sample_ns):
        return FOREIGN
    return None if active else INVERTED
