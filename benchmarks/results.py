# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A table of results, for the terminal and for the manual."""

from __future__ import annotations

import csv
from pathlib import Path

from sk6805_tools._common import table


def _text(value: object) -> str:
    if not isinstance(value, float):
        return str(value)
    return f"{value:.0f}" if value >= 100 else f"{value:.1f}" if value >= 3 else f"{value:.2f}"


class Table:
    def __init__(self, name: str, *header: str, saved: bool = True) -> None:
        self.saved = saved
        self.name = name
        self.rows = [list(header)]
        self.missed: list[str] = []

    def add(self, label: str, *values: object, ok: bool = True) -> None:
        self.rows.append([label, *map(_text, values)])
        if not ok:
            self.missed.append(label)

    def save(self, folder: Path) -> None:
        with (folder / f"{self.name}.csv").open("w", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(self.rows)

    def __str__(self) -> str:
        return table(self.rows) + "".join(f"\nMISSED: {label}" for label in self.missed)
