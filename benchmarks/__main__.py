# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Run the benchmarks. It exits with 1 if a target is missed."""

import argparse
import sys
from pathlib import Path

from tests.support import firmware

from . import chart, linux, ordinary, pictures, programs, rp2040, startup, wires

FIGURES = Path(__file__).parents[1] / "docs" / "figures"
SUITES = {
    "ordinary": ordinary,
    "linux": linux,
    "pictures": pictures,
    "programs": programs,
    "rp2040": rp2040,
    "startup": startup,
    "wires": wires,
}

parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
parser.add_argument("--only", choices=list(SUITES))
parser.add_argument("--save", action="store_true", help="replace the figures in the manual")
args = parser.parse_args()

tables = []
for name, suite in SUITES.items():
    if args.only not in (None, name):
        continue
    if suite in (ordinary, programs, rp2040, startup, wires) and not firmware.FIRMWARE:
        print("RP2040: skipped. Set SK6805_FIRMWARE to an RP2040 UF2 from circuitpython.org.")
        continue
    print(f"Measuring {name}. Anything on an emulated board takes some minutes.", flush=True)
    for table in suite.measure():
        print(f"\n{table}\n", flush=True)
        tables.append(table)
if args.save:
    for table in tables:
        if table.saved:
            table.save(FIGURES)
    chart.draw(FIGURES)
sys.exit(any(table.missed for table in tables))
