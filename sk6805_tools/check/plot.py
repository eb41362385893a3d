# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Draw the pulse widths over the allowed windows, and the first fault."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from .. import _judge
from .._common import printable, replacing
from .analysis import Analysis, Timing
from .report import conclusion

_COLORS = {_judge.OK: "#1f5fa8", _judge.FAULT: "#c62828", _judge.COARSE: "#b26a00"}
_WINDOW = "#cfe8cf"


def _histogram(axes: Axes, name: str, timing: Timing, resolution_ns: float) -> None:
    low, high = timing.limits
    widths = np.array(list(timing.widths))
    # A low's window runs on to 20 us, far off to the right of any ordinary pulse.
    right = max(widths.max(), high if high < _judge.LONGEST_LOW_NS else low + 200)
    left = min(widths.min(), low)
    pad = max((right - left) * 0.15, resolution_ns * 0.6)
    axes.axvspan(low, min(high, right + pad), color=_WINDOW, linewidth=0)
    bar = max(resolution_ns, (right - left) / 60)
    bins: dict[float, int] = {}
    for width, count in timing.widths.items():
        centre = width if len(widths) <= 8 else round(width / bar) * bar
        bins[centre] = bins.get(centre, 0) + count
    axes.bar(list(bins), list(bins.values()), bar * 0.7, color=_COLORS[timing.verdict], log=True)
    axes.set(xlim=(left - pad, right + pad), ylim=(0.5, max(bins.values()) * 4), xlabel="ns")
    axes.xaxis.set_major_locator(MaxNLocator(4))
    axes.set_title(f"{name}: {timing.verdict}\n{_judge.describe(timing.limits)}", fontsize=10)


def _signal(axes: Axes, result: Analysis) -> None:
    faults = result.faults
    at_ns = faults[0][1].time_ns if faults else result.frames[0].start_ns
    trace = next(t for t in result.channel.traces if t.edges and t.edges[-1] >= at_ns)
    edges = np.asarray(trace.edges)
    here = int(abs(edges - at_ns).argmin())
    first = max(0, here - 8)
    while first < here and edges[first] < at_ns - 2 * _judge.LONGEST_LOW_NS:
        first += 1
    shown = edges[first : here + 19]
    shown = shown[: max(here - first + 3, int((shown < at_ns + 2 * _judge.LONGEST_LOW_NS).sum()))]
    if faults and faults[0][1].timing == "length":
        shown = shown[: here - first + 2]
    times = (np.concatenate([[shown[0] - 500], shown, [shown[-1] + 500]]) - at_ns) / 1000
    levels = (trace.level + first + np.minimum(np.arange(len(times)), len(shown))) % 2
    axes.step(times, levels, where="post", color="#222222")
    axes.set(yticks=[0, 1], ylim=(-0.2, 1.2), xlabel=f"µs from {at_ns / 1e6:.4f} ms")
    if not faults:
        axes.set_title("No fault: the start of the first frame", fontsize=10)
        return
    number, fault = faults[0]
    begin, end = {"H": (0, 1), "L": (1, 2), "d": (0, 2)}.get(fault.timing[-1], (0, 1))
    span = (edges[[here + begin, min(here + end, len(edges) - 1)]] - at_ns) / 1000
    axes.axvspan(span[0], span[1], color=_COLORS[_judge.FAULT], alpha=0.25, linewidth=0)
    axes.set_title(f"First fault: frame {number}, {fault}", fontsize=10)


def draw(result: Analysis, path: Path) -> None:
    figure = Figure(figsize=(12, 6), dpi=110, layout="constrained")
    title = f"{printable(result.channel.name)}: {conclusion(result)}"
    if result.chip.second_hand and result.verdict != _judge.OK:
        title += " The limits are second-hand."
    figure.suptitle(title, parse_math=False)
    if result.frames or result.faults:
        grid = figure.add_gridspec(2, len(result.timings), height_ratios=(3, 2))
        for column, (name, timing) in enumerate(result.timings.items()):
            axes = figure.add_subplot(grid[0, column])
            _histogram(axes, name, timing, result.resolution.ns)
            if not column:
                axes.set_ylabel("pulses (green: allowed)")
        _signal(figure.add_subplot(grid[1, :]), result)
    with replacing(path) as scratch:
        figure.savefig(scratch)
