# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Write the manual's tables of chips and boards, which the driver's own code works out.

A page marks the place of one with the comments ``.. table-of NAME`` and ``.. end``.
"""

from __future__ import annotations

import re
from pathlib import Path

from adafruit_sk6805 import ANY_NEOPIXEL, EC10
from sk6805_tools import costs
from sk6805_tools._common import CHIPS, table
from sk6805_tools.boards import FAMILIES, most_pixels, verdict_for
from sk6805_tools.profiles import TIMING, figures

Rows = list[list[str]]
_PIXELS = 30


def _simple(rows: Rows) -> str:
    rule = ["=" * max(map(len, column)) for column in zip(*rows)]
    rule[-1] = rule[-1][:20]  # the last column may run past its rule
    return table([rule, rows[0], rule, *rows[1:], rule])


def _names(names: list[str]) -> str:
    return ", ".join(f"``{name}``" for name in names)


def chips() -> str:
    keys = "Part", "Order", "mA lit", "Dark", "High V"
    rows = [["Name", "Part number", "Order", "mA lit", "mA dark", "High V", "Figures"]]
    for name, chip in CHIPS.items():
        source = "second-hand" if chip.second_hand else "datasheet"
        rows.append([f"``{name}``", *(figures(chip)[key] for key in keys), source])
    return _simple(rows)


def timing() -> str:
    """Chips whose timing is the same share a row."""
    groups: dict[tuple[str, ...], list[str]] = {}
    for name, chip in CHIPS.items():
        groups.setdefault(tuple(figures(chip)[key] for key in TIMING), []).append(name)
    return _simple(
        [[*TIMING, "Chips"], *([*cells, _names(names)] for cells, names in groups.items())]
    )


def boards() -> str:
    rows = [["Board", "Give the strip", "RAM, KB", "``EC10``", "``ANY_NEOPIXEL``"]]
    for family in FAMILIES:
        for output, target in family.outputs.items():
            verdict = verdict_for(family, output, EC10, _PIXELS)
            ram = costs.ram_bytes(family.platform, verdict, EC10, _PIXELS, 1)
            row = [family.platform_name, f"``{target}``", str(-(-ram // 1024)) if ram else "n/a"]
            for chip in (EC10, ANY_NEOPIXEL):
                misses = verdict_for(family, output, chip, 1).faults
                row.append(f"{most_pixels(family, output, chip)}{'*' * bool(misses)}")
            rows.append(row)
    return _simple(rows)


def with_current_tables(text: str) -> str:
    tables = {make.__name__: make for make in (chips, timing, boards)}
    return re.sub(
        r"(?ms)^\.\. table-of (\w+)\n.*?^\.\. end$",
        lambda found: f".. table-of {found[1]}\n\n{tables[found[1]]()}\n\n.. end",
        text,
    )


if __name__ == "__main__":
    for page in Path(__file__).parent.glob("*.rst"):
        page.write_text(with_current_tables(page.read_text(encoding="utf-8")), encoding="utf-8")
