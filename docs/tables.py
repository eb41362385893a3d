# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The ``generated-table`` directive: tables that the driver's own code works out."""

from __future__ import annotations

from typing import Any

from docutils import nodes
from sphinx.util.docutils import SphinxDirective

from sk6805_tools._common import CHIPS
from sk6805_tools.platforms import PLATFORMS, verdicts
from sk6805_tools.profiles import figures

Rows = list[list[str]]
_PIXELS = 30


def _columns(*keys: str) -> Rows:
    """A row for each set of chips that have the same figures."""
    groups: dict[tuple[str, ...], list[str]] = {}
    for name, chip in CHIPS.items():
        cells = {
            **figures(chip),
            "Period ns": f"{chip.period_min_ns}+" if chip.period_min_ns else "any",
        }
        groups.setdefault(tuple(cells[key] for key in keys), []).append(name)
    return [["Constant", *keys], *([_names(names), *row] for row, names in groups.items())]


def _names(names: list[str]) -> str:
    return ", ".join(f"``{name}``" + " (second-hand)" * CHIPS[name].second_hand for name in names)


def chips() -> Rows:
    keys = "Part", "Order", "mA a channel", "Idle mA", "High V"
    rows = ([f"``{name}``", *map(figures(chip).get, keys)] for name, chip in CHIPS.items())
    return [["Constant", *keys], *rows]


def timing() -> Rows:
    return _columns("T0H ns", "T1H ns", "T0L ns", "T1L ns", "Period ns", "Reset us")


def platforms() -> Rows:
    rows = [["Platform", "PIO", "SPI", "Bitbang"]]
    for platform in PLATFORMS:
        met: dict[str, list[str]] = {}
        for name, chip in CHIPS.items():
            for verdict in verdicts(platform, chip, _PIXELS):
                met.setdefault(verdict.output, []).extend([] if verdict.faults else [name])
        cells = {
            output: "all" if len(names) == len(CHIPS) else _names(names) or "none"
            for output, names in met.items()
        }
        rows.append([platform.name, *(cells.get(o, "") for o in ("PIO", "SPI", "bitbang"))])
    return rows


def pulses() -> Rows:
    rows = [["Platform", "Output", "T0H ns", "T1H ns", "Period ns", "SPI MHz", "Bytes a pixel"]]
    chip = CHIPS["EC3210R"]
    for platform in PLATFORMS:
        for one, two in zip(verdicts(platform, chip, 1), verdicts(platform, chip, 2)):
            wave = one.waveform
            widths = (f"{ns:.0f}" for ns in (wave.t0h_ns, wave.t1h_ns, wave.t0h_ns + wave.t0l_ns))
            spi = ["", ""]
            if one.clock_hz and one.transfer_bytes and two.transfer_bytes:
                spi = [f"{one.clock_hz / 1e6:.4g}", str(two.transfer_bytes - one.transfer_bytes)]
            rows.append([platform.name, one.output, *widths, *spi])
    return rows


class GeneratedTable(SphinxDirective):
    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        tables = {table.__name__: table for table in (chips, timing, platforms, pulses)}
        rows = tables[self.arguments[0]]()
        lines = [".. list-table::", "   :header-rows: 1", ""]
        for first, *rest in rows:
            lines += [f"   * - {first}", *(f"     - {cell}" for cell in rest)]
        return self.parse_text_to_nodes("\n".join(lines))


def setup(app: Any) -> None:
    app.add_directive("generated-table", GeneratedTable)
