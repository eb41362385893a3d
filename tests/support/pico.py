# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Run a program on the emulated RP2040, and decode what a pin sent."""

import textwrap

from . import firmware, wire
from .wire import SHEETS


def run(code, **options):
    return firmware.run(
        "import board\nfrom adafruit_sk6805 import *\n" + textwrap.dedent(code), **options
    )


def frames(result, pin=2, sheet=SHEETS["EC3210R"]):
    return wire.decode(wire.edge_pulses(result.edges[pin]), sheet)
