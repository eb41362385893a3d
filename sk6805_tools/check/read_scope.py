# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT


"""An oscilloscope's CSV: Rigol's, Siglent's, Keysight's, Tektronix's, or plain time and volts."""

from __future__ import annotations

import warnings
from array import array
from collections.abc import Iterator
from itertools import islice

import numpy as np

from .._common import UserError
from .capture import Capture, Trace, check_size, pick, quote
from .csv_cells import cells_of, is_comment
from .scope_layout import ScopeLayout, number_in
from .threshold import edges_of, levels_of

_BLOCK = 50_000


def _by_cell(lines: list[str], delimiter: str, columns: list[int], number: int) -> np.ndarray:
    """The slow way, which copes with quotes and blank rows, and can say what is wrong."""
    rows = []
    for line_number, line in enumerate(lines, number):
        cells = dict(enumerate(cells_of(line.strip(" "), delimiter)))
        texts = [cells.get(column, "") for column in columns]
        # Keysight writes a time with no volts where it has no sample.
        if is_comment(line) or not any(text.strip("\x1a") for text in texts[len(texts) > 1 :]):
            continue
        rows.append([number_in(text) for text in texts])
        if None in rows[-1]:
            bad = quote(texts[rows[-1].index(None)])
            raise UserError(f"line {line_number} has {bad} where a number belongs; export it again")
    return np.array(rows, float).reshape(-1, len(columns))


def _block(lines: list[str], delimiter: str, columns: list[int], number: int) -> np.ndarray:
    plain = lines if delimiter == "," else [line.replace(",", ".") for line in lines]
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of a block with only blank lines
            separator = delimiter.strip(" ") or None
            table = np.loadtxt(plain, delimiter=separator, usecols=columns, ndmin=2, comments=None)
        if np.isfinite(table).all():
            return table
    except ValueError:
        pass
    return _by_cell(lines, delimiter, columns, number)


def _clock(times_ns: np.ndarray) -> float | None:
    """Return the sample period, or None if the times are not evenly spaced."""
    steps = np.diff(times_ns)
    if not len(steps) or steps.min() < 0 or not steps.max():
        raise UserError("its times do not rise: a spreadsheet may have rounded or sorted them")
    period_ns = (times_ns[-1] - times_ns[0]) / len(steps)
    # Scopes write few digits, so a step may be out by the last of them.
    even = np.linspace(times_ns[0], times_ns[-1], len(times_ns))
    grain_ns = max(period_ns, steps[steps > 0].min(), steps.max() * (steps.min() == 0))
    return float(period_ns) if abs(times_ns - even).max() <= grain_ns else None


def read_scope(lines: Iterator[str], layout: ScopeLayout, wanted: str | None) -> Capture:
    channels = pick(layout.names, wanted)
    timed = [] if layout.time_column is None else [layout.time_column]
    columns = timed + [layout.columns[index] for index in channels]
    times, volts = array("d"), [array("f") for _ in channels]
    lines, number = islice(lines, layout.first_line, None), layout.first_line + 1
    while block := list(islice(lines, _BLOCK)):
        table = _block(block, layout.delimiter, columns, number).clip(-1e18, 1e18)
        number += len(block)
        if timed:
            times.frombytes((table[:, 0] * layout.unit_ns).tobytes())
        for place, store in enumerate(volts, len(timed)):
            store.frombytes(table[:, place].astype("f").tobytes())

    times_ns = np.asarray(times)
    period_ns = _clock(times_ns) if timed else layout.unit_ns
    start_ns, coarsest_ns = times[0] if timed else 0.0, 0.0
    for (index, channel), store in zip(channels.items(), volts):
        samples = np.asarray(store) * np.float32(layout.volts[index])
        channel.volts = levels_of(samples)
        if not channel.volts:
            continue
        level, at = edges_of(samples, *channel.volts)
        if period_ns:
            edges_ns, end_ns = start_ns + at * period_ns, start_ns + len(samples) * period_ns
        else:
            edges_ns, end_ns = times_ns[at], times[-1]
            coarsest_ns = max(coarsest_ns, (edges_ns - times_ns[at - 1]).max(initial=0))
        channel.traces.append(Trace(start_ns, level, array("d", edges_ns.tobytes()), end_ns))
        if np.isin(np.asarray(store), (0, 1)).all():  # a logic channel, with no volts to judge
            channel.volts = None
        check_size(channels)
    return Capture(list(channels.values()), period_ns and 1e9 / period_ns, float(coarsest_ns))
