# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Measure a steady pulse more finely than one sample, from many readings of it.

A pulse is read as the whole number of samples on one side or the other of its true width. Which
one depends on its *phase*: where it begins between two samples. So the mean reading is the true
width, as nearly as the phases are evenly spread.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .. import _judge

#: A mean period is trusted only if it is known to within this.
_PERIOD_NS = 2


def _unevenness(phases: np.ndarray) -> float:
    """The most by which any arc holds more or fewer of the phases than its share (Kuiper's V)."""
    excess = np.sort(phases % 1) - np.arange(len(phases)) / len(phases)
    return float(min(np.ptp(excess) + 1 / len(phases), 1))


@dataclass
class _Bits:
    """The zeros or the ones of one burst of pulses."""

    highs: np.ndarray
    lows: np.ndarray
    unevenness: float
    wander_ns: float  # how much further their edges stray from a steady beat than sampling explains


class Steady:
    """``bursts`` are the highs and lows of each run of bits. Each one's last bit is left out."""

    def __init__(
        self, bursts: Sequence[tuple[np.ndarray, np.ndarray]], threshold_ns: float, sample_ns: float
    ) -> None:
        self._sample_ns = sample_ns
        self._bursts = [(highs[:-1], lows[:-1]) for highs, lows in bursts if len(highs) > 8]
        self._kinds: dict[str, list[_Bits]] = {"T0": [], "T1": []}
        for highs, lows in self._bursts:
            ones = highs >= threshold_ns
            rises = np.cumsum(highs + lows) - highs - lows
            # The beat that fits best. A zero and a one may differ in length.
            counts = np.column_stack(
                [np.ones(len(ones)), np.arange(len(ones)), np.cumsum(ones) - ones]
            )
            beat = counts @ np.linalg.lstsq(counts, rises, rcond=None)[0]
            for kind, chosen in (("T0", ~ones), ("T1", ones)):
                if chosen.any():
                    strays = max(np.ptp(rises - beat), np.ptp((rises + highs - beat)[chosen]))
                    unevenness = _unevenness(beat[chosen] / sample_ns)
                    wander_ns = max(strays - sample_ns, 0)
                    self._kinds[kind].append(
                        _Bits(highs[chosen], lows[chosen], unevenness, wander_ns)
                    )

    def _is_steady(self, readings: np.ndarray) -> bool:
        return bool(np.ptp(readings) < 1.5 * self._sample_ns)

    def _share_in_doubt(self, bits: list[_Bits]) -> float:
        """The part of a sample by which the mean of these bits may be out."""
        uneven = float(
            np.average([b.unevenness for b in bits], weights=[len(b.highs) for b in bits])
        )
        # A reading that seldom changes is weak evidence that the phase moved at all.
        changes = max(
            int((abs(np.diff(np.concatenate(readings))) > self._sample_ns / 2).sum())
            for readings in ([b.highs for b in bits], [b.highs + b.lows for b in bits])
        )
        # Bursts begin at different phases if their means differ, or if a phase that hardly moves
        # within one is seen to drift. Their errors then partly cancel.
        differ = np.std([b.highs.mean() for b in bits]) > 0.15 * uneven * self._sample_ns
        if differ or (uneven > 0.75 and changes > 5):
            uneven *= min(1, 1.5 / len(bits) ** 0.5)
        return min(uneven + 2 / max(changes, 1), 1)

    def _doubt_ns(self, bits: list[_Bits]) -> float:
        """How far the mean of all these bits' readings may be from the truth."""
        # Zeros and ones share their bursts, so either kind shows how the phases were spread.
        share = min(self._share_in_doubt(kind) for kind in self._kinds.values() if kind)
        share = max(share, min(b.unevenness for b in bits) * min(1, 1.5 / len(bits) ** 0.5))
        return float(share * self._sample_ns + np.median([b.wander_ns for b in bits]))

    def fits(self, timing: str, window: tuple[float, float]) -> bool:
        """Whether this timing is steady, and its true width inside the window."""
        if timing == "period":
            return self._period_fits(_judge.with_crystals(window)[0])
        bits = self._kinds[timing[:2]]
        groups = [b.highs if timing[2] == "H" else b.lows for b in bits]
        if not groups or not self._is_steady(readings := np.concatenate(groups)):
            return False
        doubt_ns, (low, high) = self._doubt_ns(bits), _judge.with_crystals(window)
        # A single burst that is outside for certain is not outvoted by the others.
        for each, group in zip(bits, groups):
            own_ns = self._share_in_doubt([each]) * self._sample_ns + each.wander_ns
            if not low - own_ns <= group.mean() <= high + own_ns:
                return False
        return bool(low + doubt_ns <= readings.mean() <= high - doubt_ns)

    def _period_fits(self, shortest_ns: float) -> bool:
        """Many outputs send exactly the shortest period, which no margin could ever prove.

        But a burst's length is out by under one sample, so its mean period is known very closely.
        """
        periods = [highs + lows for highs, lows in self._bursts]
        if not periods or not self._is_steady(every := np.concatenate(periods)):
            return False
        if self._sample_ns * len(periods) / len(every) > _PERIOD_NS:
            return False
        for bits in filter(None, self._kinds.values()):
            groups = [b.highs + b.lows for b in bits]
            if np.concatenate(groups).mean() + self._doubt_ns(bits) < shortest_ns:
                return False
        return all(each.sum() + self._sample_ns >= shortest_ns * len(each) for each in periods)
