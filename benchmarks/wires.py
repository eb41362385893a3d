# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""4096 pixels on eight pins of the emulated RP2040, against adafruit_neopxl8."""

from __future__ import annotations

from adafruit_sk6805 import EC10
from sk6805_tools.plan import plan
from tests.support import firmware

from .results import RATIO, Table, ratio

_FRAMES = 24
_OURS = """
from adafruit_sk6805 import EC10, SK6805
from adafruit_sk6805.outputs.parallel import Parallel
wires = Parallel([getattr(board, "GP%d" % i) for i in range(2, 10)])
pixels = SK6805(wires, 4096, chip=EC10, max_current_ma={}, auto_write=False)
"""
_PEER = """
from adafruit_neopxl8 import NeoPxl8
pixels = NeoPxl8(board.GP2, 4096, num_strands=8, auto_write=False)
"""
_FILL = "pixels.fill((255, 200 - 10 * i, 100))"
# Light leaves the first wire for the last, and then the other way, so their order matters.
_MOVE = "pixels[0], pixels[-1] = (0, 0xFFFFFF) if i % 2 else (0xFFFFFF, 0)"
_PROGRAM = """
import board, gc, time
{strip}
pixels.fill((255, 200, 100))
for i in range({frames} + 2):
    {change}
    pixels.show()
time.sleep(0.02)
gc.collect()
print((getattr(pixels, "limited", False), gc.mem_free() / 1024))
"""


def _run(strip: str, change: str = _FILL) -> tuple[float, bool, float]:
    """The mean rate at the last pin, whether a limit was at work, and the KB left free."""
    code = _PROGRAM.format(strip=strip, frames=_FRAMES, change=change)
    libraries = ["adafruit_neopxl8", "adafruit_pioasm"]
    result = firmware.run(code, libraries, compiled=True, pins=(9,))
    starts = result.edges[9][:: 512 * 48]
    assert len(starts) >= _FRAMES + 2  # under a limit, a black frame comes first
    return _FRAMES * 1e9 / (starts[-1] - starts[-1 - _FRAMES]), *result.values[0]


def measure() -> list[Table]:
    table = Table("rp2040_wires", "4096 pixels on eight pins", "Ours", "NeoPxl8", RATIO, "Target")
    theirs, _, their_kb = _run(_PEER)
    plain, _, _ = _run(_OURS.format(None))
    limited, at_work, kb = _run(_OURS.format(5000))
    moving, also_at_work, _ = _run(_OURS.format(5000), _MOVE)
    steady, is_steady, _ = _run(_OURS.format("5000, steady_limit=True"))
    assert at_work and also_at_work and is_steady
    for label, ours, stock, target, ok in (
        ("frames/s: fill(), no limit", plain, theirs, "ratio 0.95 or more", plain >= 0.95 * theirs),
        ("frames/s: fill(), limit", limited, theirs, "30 or more", limited >= 30),
        ("frames/s: fill(), steady limit", steady, theirs, "64 or more", steady >= 64),
        ("frames/s: light moves between wires, limit", moving, theirs, "", True),
        ("memory left free, KB: limit", kb, their_kb, "20 or more", kb >= 20),
    ):
        table.add(label, ours, stock, ratio(ours, stock), target, ok=ok)
    foretold = Table("plan_wires", "Eight wires", "sk6805 plan", "Measured", saved=False)
    rate = plan(EC10, 4096, None, wires=8)["platforms"]["RP2040"]["PIO"]["frames_per_s"]
    foretold.add("frames/s, light moves", rate, moving, ok=0.9 < rate / moving < 1.1)
    return [table, foretold]
