# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""Work out an oscilloscope's CSV from its first lines."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from .._common import UserError
from .capture import parse_rate
from .csv_cells import cells_of, is_comment, time_unit_ns

# What only an oscilloscope's header says.
_VOLTS = re.compile(r"(?i)\bincrement\b|\btinc\b|x-axis|volt|\bsecond\b|[\[(]m?v[\])]|\bch\dv\b")
_UNIT = re.compile(r"(?i)[\[(]?(m?v|volts?|value|voltage)[\])]?( ?\(m?v\))?")
_FLOAT = r"(\d+(?:[.,]\d+)?(?:e[-+]?\d{1,3})?)"
_OWN_UNIT = re.compile(r"(?<=[\d.]) ?([muµμnp]?)[Vvs]$")
_PREFIXES = {"": 1, "m": 1e-3, "u": 1e-6, "µ": 1e-6, "μ": 1e-6, "n": 1e-9, "p": 1e-12}

Row = list[str]


@dataclass
class ScopeLayout:
    delimiter: str
    first_line: int  # of the data, from 0
    names: list[str]
    columns: list[int]
    volts: list[float]  # of one unit, in each column
    time_column: int | None  # None: a row to each sample
    unit_ns: float  # of the time column, or else of a row


def number_in(cell: str) -> float | None:
    """A cell that has its own unit, such as "330 mV" or "1.5us", gives volts or seconds."""
    unit = _OWN_UNIT.search(cell)
    try:
        value = float(cell[: unit.start() if unit else None].replace(",", "."))
        value *= _PREFIXES[unit[1]] if unit else 1
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def says_volts(lines: Sequence[str]) -> bool:
    """Whether it is an oscilloscope's. A logic channel may have "volt" in its name too."""
    rows = [line for line in lines if line.strip()][-20:-1]
    levels = all(re.search(r'(^|[,;\t|])[ "]*[01][ "]*([;\t|]|,(?!\d{2})|$)', row) for row in rows)
    return bool(_VOLTS.search("\n".join(lines[:40]))) and not levels


def _numeric(row: Row) -> list[int]:
    return [i for i, cell in enumerate(row) if number_in(cell) is not None]


def _delimiter(last: str) -> str:
    # A comma comes late, because beside the first three it is a decimal mark.
    return next((d for d in ";\t|, " if d in last.strip()), ",")


def _period_ns(header: list[Row]) -> float | None:
    """The time from one row to the next, where the header states it."""
    for number, row in enumerate(header):
        if "increment" in (titles := [cell.lower() for cell in row]):
            at = titles.index("increment")
            below = (number_in(each[at]) for each in header[number:] if len(each) > at)
            return next(filter(None, below), 0) * 1e9 or None
    text = "\n".join("|".join(row) for row in header)
    if match := re.search(
        rf"(?i)(?:[tx]inc|(?:sample|time) interval)[\s=:|]*(?:\w+:)?{_FLOAT} ?([munpµμ]s)?", text
    ):
        return (number_in(match[1]) or 0) * (time_unit_ns(match[2] or "s") or 0) or None
    match = re.search(rf"(?i)sample ?rate[\s=:|]*({_FLOAT} ?[kmg]?(?:hz|sa?/s)?)", text)
    rate_hz = match and parse_rate(match[1])
    return 1e9 / rate_hz if rate_hz else None


def _labels(header: list[Row], columns: list[int], column: int) -> list[str]:
    """A column's headings, from the bottom up. Keysight and Rigol put its name above its unit."""
    rows = [row for row in header if len(row) > columns[-1] and row[columns[-1]]][-2:]
    if len(rows) == 2 and not re.match(r"(?i)x\b|source|time(?! interval)|$", rows[0][columns[0]]):
        del rows[0]
    return [row[column] for row in reversed(rows) if row[column]]


def _rises(values: list[float], least_steps: int) -> bool:
    return values == sorted(values) and len(set(values)) > least_steps


def _counts_rows(values: list[float]) -> bool:
    return values[-1] - values[0] == len(values) - 1


def _time(
    rising: dict[int, list[float]], labels: dict[int, list[str]], period_ns: float | None
) -> tuple[int | None, float]:
    """Choose among the columns that only rise. Return the time's column, and ``unit_ns``."""
    for column, values in rising.items():
        if period_ns and _counts_rows(values):
            continue
        unit_ns = next(filter(None, map(time_unit_ns, labels[column])), None)
        if unit_ns or not all(value.is_integer() for value in values):
            # With no unit it is seconds, unless that puts whole frames between the samples.
            if not unit_ns and values[-1] - values[0] > len(values) * 1e-4:
                raise UserError("its times have no unit; head them 'Time [us]' or so")
            # Owon's time counts down. Only beside a count of the rows is that not a sorted file.
            backwards = values[-1] < values[0] and any(
                _rises(other, 1) for other in rising.values()
            )
            return column, (unit_ns or 1e9) * (-1 if backwards else 1)
    if not period_ns:
        raise UserError("it gives volts but no times; give --sample-rate, such as 100MHz")
    return None, period_ns


def find_layout(lines: Sequence[str], rate_hz: float | None) -> ScopeLayout | None:
    """Return None if the lines do not end in rows of numbers."""
    filled = [line for line in lines if re.search(r"\d", line) and not is_comment(line)]
    if len(filled) < 3:
        return None
    delimiter = _delimiter(filled[-2])
    rows = [cells_of(line.lstrip("#% "), delimiter) for line in lines]
    numeric = _numeric(cells_of(filled[-2].strip(" "), delimiter))
    if not numeric or (delimiter == " " and len(numeric) < len(filled[-2].split())):
        return None
    is_data = [set(numeric) <= set(_numeric(row)) for row in rows]
    if not any(is_data):
        return None
    first = is_data.index(True)
    if 2 * sum(is_data) <= sum(any(row) for row in rows[first:]) or sum(is_data) < 3:
        return None  # some other text, which happens to have numbers in it
    header = [row for row in rows[:first] if numeric[0] not in _numeric(row)]
    data = [row for row, good in zip(rows, is_data) if good]
    values = {i: [number_in(row[i]) or 0.0 for row in data] for i in numeric}
    labels = {i: _labels(header, numeric, i) for i in numeric}
    for i in numeric:
        if unit := _OWN_UNIT.search(data[-1][i]):  # which overrules any in its heading
            names = [label for label in labels[i] if not time_unit_ns(label)]
            plain = [re.sub(r"(?i)\s*[\[(]?\bmv\b[\])]?", "", label) for label in names]
            labels[i] = ["s"] if unit[0].endswith("s") else list(filter(None, plain))
    # A time or a count is headed as one, or comes first and only rises.
    rising = {
        i: column
        for place, (i, column) in enumerate(values.items())
        if any(map(time_unit_ns, labels[i]))
        or (place < min(2, len(values) - 1) and _rises(column, len(column) // 2 if place else 1))
    }
    columns = [i for i in numeric if i not in rising]
    if not columns:
        return None
    time_column, unit_ns = _time(rising, labels, 1e9 / rate_hz if rate_hz else _period_ns(header))
    names = [
        next((label for label in labels[i] if not _UNIT.fullmatch(label)), f"CH{number}")
        for number, i in enumerate(columns, 1)
    ]
    for row in header:  # a Rigol DS1052E names its channels far above them
        if row[:1] == ["Channel Data"] and len(row) > columns[-1]:
            names = [row[i].replace(" ", "") for i in columns]
    names = [re.sub(r"(?<=\d)V$|(_Voltage)?\s*[\[(]m?V[\])]$", "", name) for name in names]
    if len(set(names)) < len(names):
        names = [f"CH{number}" for number in range(1, len(names) + 1)]
    volts = [
        0.001 if re.search(r"(?i)(?<![a-z])mV\b", " ".join(labels[i])) else 1.0 for i in columns
    ]
    return ScopeLayout(delimiter, first, names, columns, volts, time_column, unit_ns)
