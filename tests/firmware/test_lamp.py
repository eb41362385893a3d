# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The lamp example rises from black on 60 SIDE_F_RGBW under 400 mA, judged at the pin."""

import pytest

from ..support import firmware, wire
from ..support.boards import NRF52840, RP2040
from ..support.process import ROOT

#: In place of the example's evening. Each step raises the lamp's level by 0.001.
SUNRISE = """
    lamp = Lamp(pixels)
    for level in {levels}:
        lamp.change(level=level / 1000, seconds=0)
        lamp.step()
"""
LEVELS = [*range(0, 60), 1000]


@pytest.mark.parametrize("board", [RP2040.param(), NRF52840.param()])
def test_it_rises_from_black_by_a_few_levels_at_a_time(board):
    code = (ROOT / "examples/sk6805_lamp.py").read_text()
    for old, new in (
        ("import asyncio\n", "from microcontroller import pin\n"),
        ("board.GP22", "board.GP2" if board is RP2040 else "pin.P0_02"),
        ("import ANY_NEOPIXEL_RGBW", "import SIDE_F_RGBW"),
        ("ANY_NEOPIXEL_RGBW, 60, 300", "SIDE_F_RGBW, 60, 400"),
        ("    asyncio.run(main(Lamp(pixels)))\n", SUNRISE.format(levels=LEVELS)),
    ):
        assert old in code
        code = code.replace(old, new)
    result, sheet = firmware.run(code, board=board, compiled=True), wire.SHEETS["SIDE_F_RGBW"]
    *rise, full, last = wire.decode(wire.edge_pulses(result.edges[board.pin]), sheet)
    lights = list(map(sum, rise))
    assert len(rise) == len(LEVELS) - 1 and not any(last) and not result.text
    assert 0 < lights.count(0) < 25 and max(b - a for a, b in zip(lights, lights[1:])) <= 6
    assert all(0 <= b - a <= 1 for old, new in zip(rise, rise[1:]) for a, b in zip(old, new))
    assert 390 < wire.draw_ma(full, sheet) <= 400
