# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Work out a logic analyser's CSV from its first lines: separator, header and columns."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from .._common import UserError
from .capture import parse_rate, quote
from .csv_cells import SAMPLES, cells_of, is_comment, tidy, time_unit_ns

#: Saleae writes X where it has no data.
LEVELS: dict[str, int | None] = {"0": 0, "1": 1, "x": None, "false": 0, "true": 1}
_NUMBER = re.compile(r"[-+]?[.,]?\d[-+\d.,:eETZ' \xa0\u202f]*")
_FRACTION = re.compile(r"\d[.,]\d|\d[eE]-\d")  # %g writes a millionth as 1e-06

Row = list[str]


class NoLevels(UserError):
    """It does not look like a logic analyser's CSV, though it may be an oscilloscope's."""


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


def level_key(cell: str) -> str:
    return re.sub("[.,]0*$", "", tidy(cell).lower())


def _is_time(label: str) -> bool:
    return bool(
        re.fullmatch(r"(?i)time(stamp)?\s*([\[(]\s*\w+\s*[\])])?|\w*seconds|samples?", label)
    )


def _is_level(row: Row, column: int) -> bool:
    return column < len(row) and level_key(row[column]) in LEVELS


def _is_data(row: Row) -> bool:
    levels = [level_key(cell) in LEVELS for cell in row]
    numbers = sum(level or bool(_NUMBER.fullmatch(cell)) for level, cell in zip(levels, row))
    # Channels may be named 0 and 1, so only its time's label tells such a header from data.
    return any(levels) and 2 * numbers > sum(map(bool, row)) and not any(map(_is_time, row))


def _delimiter(lines: Sequence[str]) -> str:
    rows = [line for line in lines if re.search(r"\w", line) and not is_comment(line)][-50:]
    # A comma comes last, because beside any of the others it is a decimal mark.
    for delimiter in ";\t|,":
        if any(len(row := cells_of(line, delimiter)) > 1 and _is_data(row) for line in rows):
            return delimiter
    return ","


def _sigrok_names(text: str) -> list[str]:
    match = re.search(r"Channels \(\d+/\d+\):(.*)", text)
    names = [name.strip(' "') for name in re.split("[,;\t|]", match[1])] if match else []
    return [name for name in names if name]


def _first_data(rows: list[Row], listed: list[str]) -> int:
    """Find the first row of data. sigrok may head its columns with names such as 0, 1 and 2."""
    found = [i for i, row in enumerate(rows) if _is_data(row)]
    if found:
        row = [cell for cell in rows[found[0]] if cell]
        if row == listed or row[:3] == ["0", "1", "2"]:
            del found[0]
    if not found:
        raise NoLevels(
            "it is not a capture: not a .sr or VCD file, nor CSV rows of 0s and 1s or of volts; "
            "export the raw data, one column to a channel"
        )
    return found[0]


def _header(above: list[Row], filled: list[int]) -> Row:
    wide = [row for row in above if len(row) > filled[-1] and row[filled[0]]]
    timed = [row for row in wide if any(map(_is_time, row))]
    return (timed or wide or [[]])[-1]


def _level_columns(header: Row, data: list[Row], filled: list[int]) -> list[int]:
    labels = dict(enumerate(header))
    columns = [
        i
        for i in filled
        if not _is_time(labels.get(i, ""))
        and labels.get(i) != "Trigger"
        and 2 * sum(_is_level(row, i) for row in data) > len(data)
    ]
    advice = "it has no column of 0s and 1s; export one column to each digital channel"
    if any(re.search(r"(?i)\[(hex|dec|bin|ascii)", label) for label in header):
        raise UserError(advice)
    if not columns:
        raise NoLevels(advice)
    return columns


def _time_column(header: Row, last: Row, start: int, columns: list[int]) -> tuple[int, str] | None:
    """Return the time's column and heading, or None where each row is a sample."""
    times = [(i, label) for i, label in enumerate(header) if _is_time(label)]
    if len(times) > 1:
        raise UserError("it has several time columns; export it with one row for every change")
    if times or start in columns:
        return times[0] if times else None
    cell = "".join(last[start : start + 1])
    if not header and _FRACTION.search(cell):
        return start, "Time [s]"  # Logic 1 can leave its header out
    # A clean analogue signal may begin with rows of 0.0.
    raise (NoLevels if _FRACTION.search("|".join(last[start + 1 :])) else UserError)(
        f"its first column holds {quote(cell)} under no heading with a "
        "unit; head it 'Time [s]', 'Time [ns]' or 'Sample'"
    )


def _unit_ns(label: str, example: str, sigrok_hz: float | None) -> float:
    unit_ns = time_unit_ns(label)
    if unit_ns is not None:
        return unit_ns
    if sigrok_hz:
        # With label=channel sigrok writes only "Time", in the largest unit that resolves a sample.
        return next((ns for ns in (1e6, 1e3, 1.0) if ns * sigrok_hz <= 1e9), 1e-3)
    if not _FRACTION.search(example):
        raise UserError(f"{quote(label)} gives no unit; head it 'Time [ns]' or so")
    return 1e9


def find_layout(lines: Sequence[str], rate_hz: float | None) -> Layout:
    delimiter = _delimiter(lines)
    rows = [[] if is_comment(line) else cells_of(line, delimiter) for line in lines]
    listed = _sigrok_names("\n".join(lines))
    first = _first_data(rows, listed)
    preamble = "\n".join(lines[:first]).replace("\xa0", " ")
    stated = re.search(r"(?i)sample ?rate: *([\d.,]*\d(?:e\+?\d+)? *(?:[kmg]?hz)?)", preamble)
    rate_hz = rate_hz or (parse_rate(stated[1]) if stated else None)

    filled = [i for i, cell in enumerate(rows[first]) if cell]
    header = _header(rows[:first], filled)
    data = [row for row in rows[first:] if _is_data(row)]
    columns = _level_columns(header, data, filled)
    by_sigrok = "libsigrok" in preamble or "META samplerate" in preamble
    if by_sigrok and not header and filled[0] not in columns:
        header = ["Time"] + [""] * filled[-1]  # its label=off
    time = _time_column(header, data[-1], filled[0], columns)

    unit_ns = SAMPLES
    if time:
        example = "".join(data[-1][time[0] : time[0] + 1])
        unit_ns = _unit_ns(time[1], example, rate_hz if by_sigrok else None)
        # A row whose time is damaged is still data, for the reader to refuse.
        below = range(rows.index(header) + 1 if header in rows else 0, first)
        first = next((i for i in below if all(_is_level(rows[i], c) for c in columns)), first)
    if unit_ns == SAMPLES and not rate_hz:
        raise UserError("it counts samples but states no rate; give --sample-rate, such as 24MHz")
    names = [header[i] if header and header[i] != "logic" else "" for i in columns]
    names = [name or "".join(listed[i : i + 1]) or f"D{i}" for i, name in enumerate(names)]
    from_sigrok = by_sigrok or "logic" in header
    return Layout(
        delimiter, first, names, columns, time[0] if time else None, unit_ns, rate_hz, from_sigrok
    )
