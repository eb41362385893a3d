# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""The cells of a CSV, as any instrument or spreadsheet may have written them."""

from __future__ import annotations

import csv
import re

SAMPLES = 0.0  # stands for the unit of a column that counts samples
_UNITS_NS = {
    "s|sec|second|seconds": 1e9,
    "ms|milliseconds": 1e6,
    "us|µs|μs|microseconds": 1e3,
    "ns|nanoseconds": 1.0,
    "ps|picoseconds": 1e-3,
    "sample|samples": SAMPLES,
}


def tidy(cell: str) -> str:
    return cell.strip().lstrip("'").strip().replace("\u2212", "-")


def cells_of(line: str, delimiter: str) -> list[str]:
    try:
        row = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return [line]
    return [tidy(cell) for cell in row]


def is_comment(line: str) -> bool:
    """A spreadsheet's #VALUE! is damage, not a comment."""
    return bool(re.match(r'"?(;\s|META |#(?![#A-Z/0!?]+[",;\t|]))', line))


def time_unit_ns(label: str) -> float | None:
    """The unit that a column's heading gives, such as "Time [us]"."""
    words = re.findall(r"[^\W\d_]+", label.lower())
    if words[:1] in (["time"], ["timestamp"], ["t"], ["x"]):
        words = words[1:]
    first = words[0] if words else ""
    return next((ns for unit, ns in _UNITS_NS.items() if first in unit.split("|")), None)
