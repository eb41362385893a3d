# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A program that has filled the heap to its last block still ends dark, and frees its pins."""

import pytest

from ..support import firmware, wire
from ..support.pico import frames, run
from ..support.wire import SHEETS

pytestmark = firmware.needs_firmware

PROGRAM = """
import busio, digitalio
from adafruit_sk6805 import PowerBudget
from adafruit_sk6805.outputs.bitbang import BitbangOutput
from adafruit_sk6805.outputs.chain import Chain
from adafruit_sk6805.outputs.parallel import Parallel
from adafruit_sk6805.outputs.pio import PIOOutput

def fill_heap(hog, size):
    while size:
        try:
            hog = hog, bytearray(size)
        except MemoryError:
            size //= 20
    return hog

def main():
    spi = busio.SPI(board.GP6, board.GP7)
    with SK6805({output}, 30, chip=EC10, {options}) as pixels:
        # Most of it is filled first, because the emulator is slow while a dithered cycle runs.
        room = bytearray(8000)
        hog = fill_heap(None, 4096)
        room = None
        pixels.fill((255, 254, 253))
        hog = fill_heap(hog, 200)
        try:
            while True:
                hog = (hog,)
        except MemoryError:
            pass
        {ending}
    hog = None
    for pin in (board.GP2, board.GP3, board.GP4):
        digitalio.DigitalInOut(pin)
    print(True)

main()
"""


@pytest.mark.parametrize(
    "options",
    [
        "max_current_ma=200",
        "max_current_ma=200, dither=True",
        "budget=PowerBudget(200), dither=True, gamma=2, power=board.GP4",
    ],
)
@pytest.mark.parametrize(
    "output",
    [
        "board.GP2",
        "PIOOutput(board.GP2, background=False)",
        "BitbangOutput(board.GP2)",
        "Chain(board.GP2)",
        "Parallel([board.GP2, board.GP3])",
        "spi",
    ],
)
def test_a_strip_ends_dark(output, options):
    code = PROGRAM.format(output=output, options=options, ending="")
    result, sheet = run(code, compiled=True), SHEETS["EC10"]
    if output == "spi":
        pulses = wire.spi_pulses([byte for _, byte in result.spi], result.spi[0][0])[1]
        sent = wire.decode(pulses, sheet)
    else:
        sent = frames(result, sheet=sheet)
    assert any(sent[-2]) and not any(sent[-1]) and result.values == [True]


def test_a_dithered_strip_can_be_left_lit():
    options, ending = "max_current_ma=200, dither=True", "pixels.deinit(keep_lit=True)"
    result = run(PROGRAM.format(output="board.GP2", options=options, ending=ending), compiled=True)
    assert all(frames(result)[-1]) and result.values == [True]
