# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""CSV from Saleae Logic 1 and 2 and from sigrok, also after a spreadsheet has saved it again."""

from __future__ import annotations

import csv
import math
import re
from array import array
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from functools import lru_cache
from itertools import chain, groupby, islice
from typing import Optional

import numpy as np

from .._common import UserError
from .capture import Capture, Channel, check_size, pick, quote
from .csv_cells import SAMPLES, tidy
from .csv_layout import LEVELS, Layout, level_key

Levels = tuple[Optional[int], ...]

_GROUPED = re.compile(r"-?\d{1,3}([.,' \xa0\u202f])\d{3}(\1\d{3})*")
_ISO = re.compile(r"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:[.,](\d+))?(?:Z|[-+]\d\d:?\d\d)?")
_BLOCK = 1000  # rows over which the finest decimal place is taken for the precision


class NotALevel(UserError):
    """A number other than 0 and 1 came before any real signal, so the column may be volts."""


class _Clock:
    """Turns time cells into ns, and notes how finely they are written."""

    def __init__(self, layout: Layout) -> None:
        self._unit_ns = layout.unit_ns or 1e9 / (layout.rate_hz or 1)
        self._whole = layout.unit_ns == SAMPLES or (layout.from_sigrok and layout.unit_ns < 1e9)
        self._epoch: datetime | None = None
        self._places: list[int] = []  # the most decimal places in each block of rows
        self._rows = 0

    def __call__(self, cell: str) -> float:
        text = tidy(cell)
        if self._whole and _GROUPED.fullmatch(text):
            text = re.sub(r"[^-\d]", "", text)
        if "T" in text and (iso := _ISO.fullmatch(text)):
            moment = datetime.fromisoformat(iso[1])
            self._epoch = self._epoch or moment
            text = f"{int((moment - self._epoch).total_seconds())}.{iso[2] or 0}"
        text = text.replace(",", ".").lower()
        time_ns = float(text) * self._unit_ns
        if not abs(time_ns) < 1e18:
            raise ValueError(text)
        digits, _, exponent = text.partition("e")
        places = len(digits.partition(".")[2]) - int(exponent or 0)
        if self._rows % _BLOCK == 0:
            self._places.append(places)
        elif places > self._places[-1]:
            self._places[-1] = places
        self._rows += 1
        return time_ns

    @property
    def precision_ns(self) -> float:
        # A spreadsheet keeps fewer places as times grow. A short last block proves nothing.
        places = min(self._places[: max(1, self._rows // _BLOCK)], default=0)
        return self._unit_ns * 10.0 ** -min(max(places, 0), 20)


def _level_reader(layout: Layout, channels: dict[int, Channel]) -> Callable[..., Levels]:
    columns = [layout.columns[index] for index in channels]

    @lru_cache(maxsize=4096)
    def levels(*cells: str) -> Levels:
        if len(cells) <= max(columns):
            raise UserError("has too few columns")
        for column in columns:
            if level_key(cells[column]) not in LEVELS:
                kind = UserError if any(c.size > 8 for c in channels.values()) else NotALevel
                raise kind(f"has {quote(cells[column])} where a level of 0 or 1 belongs")
        return tuple(LEVELS[level_key(cells[column])] for column in columns)

    return levels


def _skippable(cells: list[str]) -> bool:
    text = "".join(cells).strip(" \t\x1a\xa0")
    return not text or text.startswith((";", "# ", "META "))


def _read_samples(lines: Iterator[str], layout: Layout, channels: dict[int, Channel]) -> float:
    """A row to each sample. Runs of equal rows are counted, not parsed."""
    levels = _level_reader(layout, channels)
    period_ns = 1e9 / (layout.rate_hz or 1)
    split = lru_cache(maxsize=4096)(
        lambda line: next(csv.reader([line], delimiter=layout.delimiter, skipinitialspace=True), [])
    )
    samples, number = 0, layout.first_line + 1
    for line, run in groupby(lines):
        count = sum(1 for _ in run)
        if not _skippable(split(line)):
            try:
                row = levels(*split(line))
            except UserError as error:
                raise type(error)(f"line {number} {error}; export it again") from None
            for channel, level in zip(channels.values(), row):
                channel.set(samples * period_ns, level)
            samples += count
        number += count
    for channel in channels.values():
        channel.finish(samples * period_ns)
    return 0


def _read_changes(lines: Iterator[str], layout: Layout, channels: dict[int, Channel]) -> float:
    """A time on each row. Return the times' precision."""
    levels, clock = _level_reader(layout, channels), _Clock(layout)
    reader = csv.reader(lines, delimiter=layout.delimiter, skipinitialspace=True)
    column = layout.time_column or 0
    last_ns, last = -math.inf, None
    for cells in reader:
        text = ""
        try:
            try:
                text, cells[column] = cells[column], ""
                time_ns = clock(text)
            except (ValueError, IndexError):
                if _skippable([text, *cells]):
                    continue
                raise UserError(f"has {quote(text)} where a time belongs") from None
            row = levels(*cells)
            if time_ns < last_ns or (time_ns == last_ns and row != last):
                raise UserError(
                    f"has the time {quote(text)}, which is no later than the line before: "
                    "a spreadsheet may have rounded or sorted the times"
                )
        except UserError as error:
            number = layout.first_line + reader.line_num
            raise type(error)(f"line {number} {error}; export it again") from None
        if row != last:
            for channel, level in zip(channels.values(), row):
                channel.set(time_ns, level)
        last_ns, last = time_ns, row
    for channel in channels.values():
        channel.finish(last_ns)
    return clock.precision_ns


def _mend_sigrok_times(capture: Capture, unit_ns: float) -> None:
    """libsigrok 0.5 steps its time column by a truncated period: 41 ns at 24 MHz, not 41.67."""
    period_ns = 1e9 / (capture.rate_hz or 1)
    step_ns = math.floor(period_ns / unit_ns + 1e-9) * unit_ns
    traces = [trace for channel in capture.channels for trace in channel.traces]
    if not step_ns or any((np.asarray(trace.edges) % step_ns).any() for trace in traces):
        return
    scale = period_ns / step_ns
    for trace in traces:
        trace.edges = array("d", (np.asarray(trace.edges) * scale).tobytes())
        trace.start_ns *= scale
        trace.end_ns = trace.end_ns and trace.end_ns * scale


def _refuse_dedup(capture: Capture) -> None:
    """sigrok's dedup option drops rows; without true times beside them, the widths are gone."""
    period_ns = 1e9 / (capture.rate_hz or 1)
    for channel in capture.channels:
        for trace in channel.traces:
            widths = np.diff(np.asarray(trace.edges))
            if len(widths) > 40 and period_ns < 400 and (widths < 1.5 * period_ns).mean() < 0.9:
                return
    if period_ns < 400 and any(channel.size > 40 for channel in capture.channels):
        raise UserError("nearly every pulse is one sample long; export it without dedup, or as .sr")


def read_csv(blocks: Iterable[str], layout: Layout, wanted: str | None) -> Capture:
    channels = pick(layout.names, wanted)

    def split(block: str) -> list[str]:
        check_size(channels)
        return block.split("\n")

    lines = chain.from_iterable(map(split, blocks))
    read = _read_samples if layout.time_column is None else _read_changes
    try:
        precision_ns = read(islice(lines, layout.first_line, None), layout, channels)
    except csv.Error as error:
        raise UserError(f"it is not valid CSV ({error}); export it again") from error
    check_size(channels)
    capture = Capture(list(channels.values()), layout.rate_hz, precision_ns)
    if layout.from_sigrok and layout.rate_hz:
        if layout.unit_ns != SAMPLES:
            _mend_sigrok_times(capture, layout.unit_ns)
        _refuse_dedup(capture)
    return capture
