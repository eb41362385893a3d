# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Work out a CSV capture's separator, header and columns from its first lines."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass

from .._common import UserError
from .capture import parse_rate, quote

#: Saleae writes X where it has no data.
LEVELS: dict[str, int | None] = {"0": 0, "1": 1, "x": None, "false": 0, "true": 1}
SAMPLES = 0.0  # stands for the unit of a column that counts samples
_NUMBER = re.compile(r"[-+]?[.,]?\d[-+\d.,:eETZ' \xa0\u202f]*")
_UNITS_NS = {
    "s|sec|seconds": 1e9,
    "ms|milliseconds": 1e6,
    "us|µs|μs|microseconds": 1e3,
    "ns|nanoseconds": 1.0,
    "ps|picoseconds": 1e-3,
    "sample|samples": SAMPLES,
}


@dataclass
class Layout:
    delimiter: str
    first_line: int  # of the data, from 0
    names: list[str]
    columns: list[int]
    time_column: int | None  # None: a row to each sample
    unit_ns: float
    rate_hz: float | None
    from_sigrok: bool


def tidy(cell: str) -> str:
    return cell.strip().lstrip("'").strip().replace("\u2212", "-")


def level_key(cell: str) -> str:
    return re.sub("[.,]0*$", "", tidy(cell).lower())


def _cells(line: str, delimiter: str) -> list[str]:
    try:
        return [
            tidy(cell)
            for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
        ]
    except csv.Error:
        return [line]


def _is_time(label: str) -> bool:
    return bool(
        re.fullmatch(r"(?i)time(stamp)?\s*([\[(]\s*\w+\s*[\])])?|\w*seconds|samples?", label)
    )


def _is_level(cells: Sequence[str], column: int) -> bool:
    return column < len(cells) and level_key(cells[column]) in LEVELS


def _is_data(cells: Sequence[str]) -> bool:
    levels = [level_key(cell) in LEVELS for cell in cells]
    numbers = sum(level or bool(_NUMBER.fullmatch(cell)) for level, cell in zip(levels, cells))
    # Channels may be named 0 and 1, so only its time's label tells such a header from data.
    return any(levels) and 2 * numbers > sum(map(bool, cells)) and not any(map(_is_time, cells))


def _unit(label: str) -> float | None:
    words = re.findall(r"[^\W\d_]+", label.lower())
    if words[:1] in (["time"], ["timestamp"]):
        words = words[1:]
    return next(
        (ns for unit, ns in _UNITS_NS.items() if words[:1] and words[0] in unit.split("|")), None
    )


def _delimiter(lines: Sequence[str]) -> str:
    rows = [line for line in lines if re.search(r"\w", line)][-50:]
    # A comma comes last, because beside any of the others it is a decimal mark.
    for delimiter in ";\t|,":
        if any(len(cells := _cells(row, delimiter)) > 1 and _is_data(cells) for row in rows):
            return delimiter
    return ","


def _sigrok_names(preamble: str) -> list[str]:
    match = re.search(r"Channels \(\d+/\d+\):(.*)", preamble)
    names = [name.strip(' "') for name in re.split("[,;\t|]", match[1])] if match else []
    return [name for name in names if name]


def find_layout(lines: Sequence[str], rate_hz: float | None) -> Layout:
    delimiter = _delimiter(lines)
    rows = [_cells(line, delimiter) for line in lines]
    first = next((i for i, cells in enumerate(rows) if _is_data(cells)), None)
    if first is None:
        raise UserError(
            "it is not a .sr or VCD file, and has no CSV rows of 0s and 1s; "
            "export the raw digital data, one column to a channel"
        )
    preamble = "\n".join(lines[:first]).replace("\xa0", " ")
    stated = re.search(r"(?i)sample ?rate: *([\d.,]*\d *(?:[kmg]?hz)?)", preamble)
    rate_hz = rate_hz or (parse_rate(stated[1]) if stated else None)
    filled = [i for i, cell in enumerate(rows[first]) if cell]
    headers = [
        cells
        for line, cells in zip(lines, rows[:first])
        if len(cells) > filled[-1] and cells[filled[0]] and not re.match(r'"?(;\s|#|META )', line)
    ]
    timed = [cells for cells in headers if any(_is_time(cell) for cell in cells)]
    header = (timed or headers or [[]])[-1]
    times = [i for i, label in enumerate(header) if _is_time(label)]
    if len(times) > 1:
        raise UserError("it has several time columns; export it with one row for every change")
    data = [cells for cells in rows[first:] if _is_data(cells)]
    columns = [
        i
        for i in filled
        if i not in times
        and header[i : i + 1] != ["Trigger"]
        and 2 * sum(_is_level(cells, i) for cells in data) > len(data)
    ]
    if not header and filled[0] not in columns and re.search(r"\d[.,]\d", data[-1][filled[0]]):
        # Logic 1 can leave its header out. Its only column with a fraction is seconds.
        times = [filled[0]]
        header = ["Time [s]" if i in times else "" for i in range(filled[-1] + 1)]
    if not times and filled[0] not in columns:
        raise UserError(
            f"its first column holds {quote(data[-1][filled[0]])} under no heading with a "
            "unit; head it 'Time [s]', 'Time [ns]' or 'Sample'"
        )
    if not columns or any(re.search(r"(?i)\[(hex|dec|bin|ascii)", label) for label in header):
        raise UserError("it has no column of 0s and 1s; export one column to each digital channel")
    if times:  # a row whose time is damaged is still data, for the reader to refuse
        below = range(rows.index(header) + 1 if header in rows else 0, first)
        first = next((i for i in below if all(_is_level(rows[i], c) for c in columns)), first)
    from_sigrok = "libsigrok" in preamble or "logic" in header
    unit_ns = _unit(header[times[0]]) if times else SAMPLES
    if unit_ns is None and "libsigrok" in preamble and rate_hz:
        # With label=channel sigrok writes only "Time", in the largest unit that resolves a sample.
        unit_ns = next((ns for ns in (1e6, 1e3, 1.0) if ns * rate_hz <= 1e9), 1e-3)
    elif unit_ns is None:
        if not re.search(r"\d[.,]\d", data[-1][times[0]]):
            raise UserError(f"{quote(header[times[0]])} gives no unit; head it 'Time [ns]' or so")
        unit_ns = 1e9
    if unit_ns == SAMPLES and not rate_hz:
        raise UserError("it counts samples but states no rate; give --sample-rate, such as 24MHz")
    names = [header[i] if header and header[i] not in ("", "logic") else "" for i in columns]
    listed = _sigrok_names(preamble)
    names = [name or "".join(listed[i : i + 1]) or f"D{i}" for i, name in enumerate(names)]
    return Layout(
        delimiter, first, names, columns, times[0] if times else None, unit_ns, rate_hz, from_sigrok
    )
