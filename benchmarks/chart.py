# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Draw the manual's chart from the saved tables."""

from __future__ import annotations

import csv
from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure


def _bars(axes: Axes, path: Path, prefix: str, peer: str, title: str) -> None:
    rows = list(csv.reader(path.read_text(encoding="utf-8").splitlines()))[1:]
    rows = [row for row in rows if row[0].startswith(prefix) and "30 pixels" not in row[0]]
    for column, (label, color) in enumerate((("adafruit_sk6805", "#1f5fa8"), (peer, "#aaaaaa")), 1):
        places = [i + 0.4 * column - 0.6 for i in range(len(rows))]
        bars = axes.barh(places, [float(r[column]) for r in rows], 0.4, color=color, label=label)
        axes.bar_label(bars, [row[column] for row in rows], padding=3, fontsize=8)
    axes.set_yticks(range(len(rows)), [row[0].removeprefix(prefix) for row in rows])
    axes.set(xscale="log", title=title)
    axes.invert_yaxis()
    axes.margins(x=0.2)
    axes.legend(fontsize=8, loc="upper center", bbox_to_anchor=(0.5, -0.08), ncols=2, frameon=False)


def draw(folder: Path) -> None:
    figure = Figure(figsize=(10, 4), dpi=100, layout="constrained")
    linux, board = figure.subplots(1, 2)
    _bars(linux, folder / "linux.csv", "", "neopixel_spi", "CPython, µs")
    _bars(board, folder / "rp2040.csv", "show(), ms: ", "stock", "show() on RP2040 (emulated), ms")
    figure.suptitle("Time for 1024 pixels; log scale, shorter is better")
    figure.savefig(folder / "chart.png")
