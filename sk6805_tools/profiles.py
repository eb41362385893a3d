# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""``sk6805 chips``."""

from __future__ import annotations

import argparse
import json

from adafruit_sk6805 import Chip

from ._common import CHIPS, part_name, table


def _low(shortest: float, longest: float | None) -> str:
    return f"{shortest:g}-{longest:g}" if longest else f"{shortest:g}+"


def figures(chip: Chip) -> dict[str, str]:
    return {
        "Part": part_name(chip),
        "Order": chip.pixel_order,
        "mA a channel": "/".join(f"{ma:g}" for ma in chip.channel_ma),
        "Idle mA": f"{chip.idle_ma:g}",
        "T0H ns": "{:g}-{:g}".format(*chip.t0h_ns),
        "T1H ns": "{:g}-{:g}".format(*chip.t1h_ns),
        "T0L ns": _low(chip.t0l_min_ns, chip.t0l_max_ns),
        "T1L ns": _low(chip.t1l_min_ns, chip.t1l_max_ns),
        "Reset us": f">{chip.reset_us:g}",
        "High V": f"{chip.logic_high_v:g}" if chip.logic_high_v else "unknown",
    }


def main(args: argparse.Namespace) -> int:
    if args.json:
        print(json.dumps([{"constant": name, **vars(chip)} for name, chip in CHIPS.items()]))
    else:
        rows = [{"Constant": name, **figures(chip)} for name, chip in CHIPS.items()]
        print(table([list(rows[0]), *(list(row.values()) for row in rows)]))
    return 0
