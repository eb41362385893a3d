# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What it takes to start on the emulated RP2040: free RAM and time, as .py and as .mpy."""

from __future__ import annotations

from adafruit_sk6805 import EC10
from sk6805_tools.plan import plan
from tests.support import firmware, heap

from .results import RATIO, Table

_OURS = "from adafruit_sk6805 import EC10, SK6805\n"
_BITBANG = "from adafruit_sk6805.outputs.bitbang import BitbangOutput\n"
#: How each program makes its strip of 30 pixels on ``pin`` or ``spi``.
PROGRAMS = {
    "bitbang": _OURS
    + _BITBANG
    + "pixels = SK6805(BitbangOutput(pin), 30, chip=EC10, max_current_ma=200)",
    "PIO": _OURS + "pixels = SK6805(pin, 30, chip=EC10, max_current_ma=200)",
    "SPI": _OURS + "pixels = SK6805(spi, 30, chip=EC10, max_current_ma=200)",
    "small": _OURS + "pixels = SK6805(pin, 30, chip=EC10, max_current_ma=200)",
    "neopixel": "import neopixel\npixels = neopixel.NeoPixel(pin, 30, brightness=0.5)",
    "neopixel_spi": "import neopixel_spi as m\npixels = m.NeoPixel_SPI(spi, 30, brightness=0.5)",
}
_START = """
import board, busio, gc, time
spi = busio.SPI(board.GP6, board.GP7)
def light(pin=board.GP2):
    {}
    pixels.fill((255, 80, 0))
    return pixels
"""
_TIME = """
def ms(pin):
    gc.collect()
    began = time.monotonic_ns()
    pixels = light(pin)
    return pixels, (time.monotonic_ns() - began) / 1e6
a, first = ms(board.GP2)
later = sorted(ms(pin)[1] for pin in (board.GP3, board.GP4, board.GP5))
print((first, later[1]))
"""
_STEP = 512


def _run(name: str, then: str, compiled: bool) -> object:
    code = _START.format(PROGRAMS[name].replace("\n", "\n    ")) + then
    libraries = ["neopixel", "neopixel_spi"]
    return firmware.run(
        code, libraries, compiled=compiled, small=name == "small", pins=(), exact=False
    ).values[0]


def needed_kb(name: str, compiled: bool) -> float:
    """The least free RAM in which the program runs, found by halving."""
    low, high = 0, 256
    while high - low > 1:
        middle = (low + high) // 2
        if _run(name, heap.SQUEEZE.format(middle * _STEP), compiled):
            high = middle
        else:
            low = middle
    assert high < 256, "it needs more than the search covers"
    return high * _STEP / 1024


def measure() -> list[Table]:
    table = Table("rp2040_start", "Measure", "Ours", "Stock", RATIO, "Target")

    foretold = Table("plan_ram", "Free RAM needed, KB", "sk6805 plan", "Measured", saved=False)
    planned = plan(EC10, 30, None)["platforms"]["RP2040"]

    for compiled, form, most_kb, most_ms in ((True, ".mpy", 41, 165), (False, ".py", None, None)):
        kb = {name: needed_kb(name, compiled) for name in PROGRAMS}
        label = f"free RAM needed, KB: {form}"
        table.compare(f"{label}, bitbang", kb["bitbang"], kb["neopixel"], most_kb)
        table.compare(f"{label}, PIO", kb["PIO"], kb["neopixel"])
        table.compare(f"{label}, SPI", kb["SPI"], kb["neopixel_spi"])
        table.compare(f"{label}, small edition", kb["small"], kb["neopixel"], 7.5 * compiled)
        for output, entry in planned.items() if compiled else ():
            foretold.add(
                output,
                entry["ram_bytes"] / 1024,
                kb[output],
                ok=0 <= entry["ram_bytes"] / 1024 - kb[output] <= 3,
            )
        ours, stock = (_run(name, _TIME, compiled) for name in ("PIO", "neopixel"))
        table.compare(f"import to first light, ms: {form}, PIO", ours[0], stock[0], most_ms)
        table.compare(f"another strip, median of 3, ms: {form}, PIO", ours[1], stock[1])
    return [table, foretold]
