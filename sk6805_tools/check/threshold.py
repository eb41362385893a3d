# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Turn an analogue signal, with its noise and ringing, into edges."""

from __future__ import annotations

import numpy as np

_LEAST_SWING_V = 0.15  # under 3.3 V through a 10:1 probe that the scope was not told of


def levels_of(volts: np.ndarray) -> tuple[float, float] | None:
    """Return the low and the high level, or None if there is only noise."""
    if len(volts) < 2:
        return None
    # The line is idle for most of a capture, so start from the extremes, less a few spikes.
    spikes = min(8, len(volts) // 200)
    low, high = np.partition(volts, (spikes, -1 - spikes))[[spikes, -1 - spikes]]
    for _ in range(3):
        above = volts > (low + high) / 2
        if above.all() or not above.any():
            return None
        lows, highs = volts[~above], volts[above]
        low, high = np.median(lows), np.median(highs)
    noise = np.median(abs(volts - np.where(above, high, low)))
    return (float(low), float(high)) if high - low > max(_LEAST_SWING_V, 6 * noise) else None


def edges_of(volts: np.ndarray, low: float, high: float) -> tuple[int, np.ndarray]:
    """Return the first level, and the index of the first sample after each edge.

    An edge counts once the signal is within 30% of the other level, so that ringing makes none.
    Its time is when the signal last crossed the middle.
    """
    swing = high - low
    above = volts > low + swing / 2
    settled = np.flatnonzero((volts < low + 0.3 * swing) | (volts > high - 0.3 * swing))
    states = above[settled]
    arrivals = settled[1:][states[1:] != states[:-1]]
    crossings = np.flatnonzero(above[1:] != above[:-1]) + 1
    return int(states[0]), crossings[np.searchsorted(crossings, arrivals, "right") - 1]
