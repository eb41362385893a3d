# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""The way to a black frame, for the full edition's stages and outputs."""

import gc

from .rig import driver, full
from .tight import Frugal, allocates_nothing


@full("the way to black allocates nothing with every stage, a budget, SPI or a chain")
def _():
    if not hasattr(gc, "mem_alloc"):
        return "it needs gc.mem_alloc()"
    from adafruit_sk6805.outputs.chain import Chain

    from .bus import Bus

    stages = {"gamma": 2.2, "auto_white": True, "dither": True, "max_current_ma": 60}
    for on_spi in (False, True):
        for chained in (False, True):
            leds = Frugal()
            line = Bus(leds.receive) if on_spi else leds
            options = dict(stages, chip=driver.SIDE_F_RGBW, budget=driver.PowerBudget(99))
            pixels = driver.SK6805(Chain(line) if chained else line, 40, **options)
            allocates_nothing(leds, pixels, black=160 * 4 * 0x88 * on_spi)
