# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Play one channel into the virtual strip, and draw conclusions."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache

import numpy as np

from adafruit_sk6805 import Chip

from .. import _judge
from .._common import UserError
from ..virtual import Fault, Frame, VirtualStrip
from .capture import Capture, Channel, Trace, quote
from .recognise import recognise
from .resolution import Resolution
from .steady import Steady

NOTHING = "no whole frame"


@dataclass
class Timing:
    limits: tuple[float, float]
    widths: Counter[float]
    verdict: str


@dataclass
class Analysis:
    chip: Chip
    channel: Channel
    resolution: Resolution
    inverted: bool  # whether it was turned upside down, as the user asked
    stranger: str | None  # the verdict, if the signal cannot be judged as LED data
    frames: list[Frame] = field(default_factory=list)
    cut: int = 0
    pieces: list[Frame] = field(default_factory=list)  # what the capture has of cut frames
    bursts: list[tuple[np.ndarray, np.ndarray]] = field(default_factory=list)  # highs and lows
    timings: dict[str, Timing] = field(default_factory=dict)
    resets_ns: list[float] = field(default_factory=list)  # the lows between frames

    @property
    def decodable(self) -> bool:
        """Whether the sampling catches every zero's high. If not, even the bits are a guess."""
        return self.resolution.ns <= sum(self.chip.t0h_ns) / 2

    @property
    def faults(self) -> list[tuple[int | None, Fault]]:
        """Each with its frame's number, from 1, or None in a frame that the capture cut."""
        if not self.decodable:
            return []
        found: list[tuple[int | None, Fault]] = [
            (number, fault) for number, frame in enumerate(self.frames, 1) for fault in frame.faults
        ]
        in_pieces = (fault for piece in self.pieces for fault in piece.faults)
        return found + [(None, fault) for fault in in_pieces if fault.timing != "length"]

    @property
    def verdict(self) -> str:
        if self.faults:
            return _judge.FAULT
        if not self.frames:
            return self.stranger or NOTHING
        judged = all(timing.verdict == _judge.OK for timing in self.timings.values())
        return _judge.OK if judged else _judge.COARSE

    @property
    def frames_per_s(self) -> float | None:
        if len(self.frames) < 2:
            return None
        span_ns = self.frames[-1].start_ns - self.frames[0].start_ns
        return (len(self.frames) - 1) * 1e9 / span_ns if span_ns > 0 else None


def live_channel(capture: Capture) -> Channel:
    live = [channel for channel in capture.channels if channel.size >= 2]
    # A probe left floating may blip. It takes 48 edges to send one pixel.
    live = [channel for channel in live if channel.size >= 48] or live
    if len(live) == 1:
        return live[0]
    if live:
        listed = ", ".join(quote(channel.name) for channel in live)
        raise UserError(f"it has {len(live)} live channels; choose with --channel: {listed}")
    listed = ", ".join(quote(channel.name) for channel in capture.channels[:32])
    raise UserError(
        f"there are no pulses on {listed or 'any channel'}; check the probe and trigger"
    )


def _play(
    trace: Trace, result: Analysis, strip: VirtualStrip, aside: VirtualStrip, progress: Callable
) -> None:
    """Feed ``strip`` the frames that lie wholly inside a trace, and ``aside`` the rest."""
    edges = np.asarray(trace.edges)
    start_ns, end_ns = trace.start_ns, trace.end_ns
    if trace.level and len(edges):
        start_ns, edges = edges[0], edges[1:]
    if len(edges) % 2:
        end_ns, edges = edges[-1], edges[:-1]
    if not len(edges):
        return
    widths = np.maximum(result.resolution.snap(np.diff(edges)), 0.001)
    highs, lows = widths[::2], np.append(widths[1::2], math.inf)
    reset_ns = result.chip.reset_us * 1000 - result.resolution.ns
    ends = np.flatnonzero(lows > reset_ns) + 1
    spans = list(zip([0, *ends[:-1].tolist()], ends.tolist()))
    pixel_bits = 8 * len(result.chip.pixel_order)

    def whole(span: tuple[int, int], quiet_ns: float) -> bool:
        # No low inside a frame reaches 20 us, so that much quiet marks an end too.
        in_pixels = (span[1] - span[0]) % pixel_bits == 0
        return quiet_ns > reset_ns or (quiet_ns > _judge.LONGEST_LOW_NS and in_pixels)

    def feed(target: VirtualStrip, begin: int, end: int) -> None:
        result.bursts.append((highs[begin:end], lows[begin:end]))
        target.seek(float(edges[2 * begin]))
        target.feed(zip(highs[begin:end].tolist(), lows[begin:end].tolist()))

    if not whole(spans[0], edges[0] - start_ns):
        result.cut += 1
        feed(aside, *spans.pop(0))
    if spans:
        if end_ns is not None:
            quiet_ns = end_ns - edges[-1]
        else:  # the file stops at the last edge, so only the frame's length can tell
            lengths = {end - begin for begin, end in spans[-2:]}
            quiet_ns = _judge.LONGEST_LOW_NS + 1 if len(lengths) == 1 else 0
        if not whole(spans[-1], quiet_ns):
            result.cut += 1
            feed(aside, *spans.pop())
    for begin, end in spans:
        feed(strip, begin, end)
        if end < len(lows):
            result.resets_ns.append(float(lows[end - 1]))
        progress(end / len(lows))


def analyse(
    channel: Channel, chip: Chip, resolution: Resolution, invert: bool, progress: Callable
) -> Analysis:
    for trace in channel.traces:
        trace.level ^= invert
    strip, aside = (VirtualStrip(None, chip, resolution_ns=resolution.ns) for _ in range(2))
    stranger = recognise(channel, resolution.ns)
    result = Analysis(
        chip, channel, resolution, invert, stranger, strip.frames, pieces=aside.frames
    )
    if stranger:
        return result
    for trace in channel.traces:
        _play(trace, result, strip, aside, progress)
    steady = cache(lambda: Steady(result.bursts, _judge.threshold_ns(chip), resolution.ns))
    broken = {fault.timing for _, fault in result.faults}
    for name, limits in _judge.limits(chip).items():
        widths = strip.widths[name] + aside.widths[name]
        if widths:
            if name in broken:
                verdict = _judge.FAULT
            elif result.decodable and (
                _judge.fits(widths, limits, resolution.ns)
                or (resolution.ns <= _judge.FINE_NS and steady().fits(name, limits))
            ):
                verdict = _judge.OK
            else:
                verdict = _judge.COARSE
            result.timings[name] = Timing(limits, widths, verdict)
    return result
