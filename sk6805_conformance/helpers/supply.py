# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Strips on a budget, with the total of what they show checked at every frame."""

from ..rig import Leds, driver
from .numbers import draw_ma

CURRENTS = {
    "EC10": ((5, 5, 5), 0.3),
    "WS2812B": ((12, 12, 12), 0.6),
    "SIDE_F_RGBW": ((5, 5, 5, 12), 0.3),
}


class Supply:
    def __init__(self, limit, **options):
        self.limit, self.budget, self.rows = limit, driver.PowerBudget(limit, **options), []

    def total(self):
        total = sum(draw_ma(leds.lit, *CURRENTS[chip]) for leds, chip in self.rows)
        assert total <= self.limit + 0.001, total
        return total

    def add(self, n, chip="EC10", **options):
        leds = Leds()

        def write(frame):
            # A write that fails may still have lit the head of the strip.
            cut = len(frame) // 2 if leds.error else len(frame)
            leds.lit = bytes(frame[:cut]) + leds.lit[cut:]
            self.total()
            leds.receive(frame)

        leds.write = write
        pixels = driver.SK6805(leds, n, chip=getattr(driver, chip), budget=self.budget, **options)
        leds.lit = bytes(n * pixels.bpp)
        self.rows.append((leds, chip))
        self.total()
        return pixels
