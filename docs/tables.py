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


def chips() -> Rows:
    columns = [
        {
            **figures(chip),
            "T0L ns": f"{chip.t0l_min_ns} or more",
            "T1L ns": f"{chip.t1l_min_ns} or more",
            "Period ns": f"{chip.period_min_ns} or more",
        }
        for chip in CHIPS.values()
    ]
    return [["Constant", *CHIPS], *([key, *(c[key] for c in columns)] for key in columns[0])]


def platforms() -> Rows:
    rows = [["Platform", *CHIPS]]
    for platform in PLATFORMS:
        found = (verdicts(platform, chip, _PIXELS) for chip in CHIPS.values())
        rows.append(
            [platform.name, *(", ".join(v.output for v in f if not v.faults) for f in found)]
        )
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
        rows = {"chips": chips, "platforms": platforms, "pulses": pulses}[self.arguments[0]]()
        lines = [".. list-table::", "   :header-rows: 1", ""]
        for first, *rest in rows:
            lines += [f"   * - {first}", *(f"     - {cell}" for cell in rest)]
        return self.parse_text_to_nodes("\n".join(lines))


def setup(app: Any) -> None:
    app.add_directive("generated-table", GeneratedTable)
