# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""PowerBudget(steady=True)."""

import gc
import sys

from ..helpers.heap import Frugal, allocates_nothing
from ..helpers.supply import Supply
from ..rig import Leds, driver, full, refused, same

WHITE = 0xFFFFFF


def last(pixels):
    return pixels.output.frames[-1]


@full("on a steady budget, strips have one level, whichever is shown first")
def _():
    for order in (1, -1):
        supply = Supply(300, steady=True)
        strips = [supply.add(42), supply.add(12)]
        for color in (0xFF0000, WHITE):
            for pixels in strips[::order]:
                pixels.fill(color)
            same([last(pixels)[1] for pixels in strips], [89, 89])
        assert abs(supply.budget.current_ma - supply.total()) < 0.003


@full("a strip's own limit, and its own number, count within its part")
def _():
    supply = Supply(49.2, steady=True)
    low, sparse = supply.add(2, max_current_ma=6.6), supply.add(2, steady_limit=0.5)
    low.fill(WHITE)
    sparse[0] = WHITE
    same((last(low)[0], last(sparse)[0]), (51, 255))
    sparse[1] = WHITE
    same(last(sparse)[0], 204)


@full("a strip that joins a lit, steady budget dims the others at once")
def _():
    for options in ({}, {"dither": True}, {"steady_limit": 0.5}):
        supply = Supply(31.2, steady=True)
        first = supply.add(2, **options)
        first.fill(WHITE)
        second = supply.add(2, "SIDE_F_RGBW")
        second.fill((255, 255, 255, 255))
        assert supply.total() > 29 and abs(last(first)[0] - last(second)[0]) <= 2
        assert abs(first.limit_factor - second.limit_factor) < 0.01


@full("a strip that fails to join leaves the others their parts")
def _():
    supply = Supply(30.6, steady=True)
    first = supply.add(2)
    first.fill(WHITE)
    first.output.error = OSError("cut")
    refused(OSError("cut"), supply.add, 1)
    first.output.error = None
    first.show()
    same(last(first), b"\xff" * 6)


@full("what a released strip left lit is kept out of the parts, until its LEDs are taken over")
def _():
    budget, leds = driver.PowerBudget(16.2, steady=True), Leds()
    old = driver.SK6805(leds, 1, chip=driver.EC10, budget=budget)
    old.fill(0xFFFF00)
    old.deinit(keep_lit=True)
    new = driver.SK6805(Leds(), 3, chip=driver.EC10, budget=budget)
    new.fill(WHITE)
    same(last(new)[0], 28)
    driver.SK6805(leds, 1, chip=driver.EC10, budget=budget)
    new.show()
    same((last(new)[0], any(leds.frames[-1])), (63, False))


@full("steady_limit on a plain budget makes room for the heaviest frame in all of it")
def _():
    pixels = Supply(15.6).add(2, steady_limit=True)
    pixels[0] = WHITE
    same(last(pixels)[0], 127)
    refused("steady", driver.PowerBudget, 9, steady="yes")
    refused(AttributeError("constructor"), setattr, pixels.budget, "steady", True)


@full("on a steady budget too, the way to black allocates nothing")
def _():
    if not hasattr(gc, "mem_alloc"):
        return "it needs gc.mem_alloc()"
    leds = Frugal()
    pixels = driver.SK6805(leds, 300, chip=driver.EC10, budget=driver.PowerBudget(999, steady=True))
    allocates_nothing(leds, pixels)


@full("a steady frame allocates nothing, however long, with a number or on a budget")
def _():
    if sys.implementation.name != "circuitpython":
        return "it needs CircuitPython, whose floats are not on the heap"
    for n, options in (
        (300, {"max_current_ma": 999, "steady_limit": True}),
        (300, {"budget": driver.PowerBudget(999, steady=True)}),
        (100, {"budget": driver.PowerBudget(999, steady=True), "steady_limit": 0.9}),
    ):
        leds = Frugal()
        pixels = driver.SK6805(leds, n, chip=driver.EC10, **options)
        pixels.fill(0xFF0000)
        gc.collect()
        before = gc.mem_alloc()
        pixels.show()
        same(leds.used - before, 0)
