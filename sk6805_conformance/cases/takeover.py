# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Strips that take over the pins of released ones, and a deinit() that fails."""

from adafruit_sk6805 import EC10, SK6805, PowerBudget
from adafruit_sk6805.outputs.parallel import Parallel

from ..rig import Leds, Pin, full, refused, same


def white(output, n, **options):
    pixels = SK6805(output, n, chip=EC10, **options)
    pixels.fill(0xFFFFFF)
    return pixels


@full("a budget knows LEDs by pin and position, through a Parallel or not")
def _():
    budget, a, b = PowerBudget(200), Leds(), Leds()
    white(Parallel([a, b], lengths=(4, 2)), 6, budget=budget).deinit(keep_lit=True)
    SK6805(b, 2, chip=EC10, budget=budget).deinit()
    same(round(budget.current_ma - 1.8), 60)
    white(a, 1, budget=budget).deinit(keep_lit=True)
    SK6805(Parallel([b, a], lengths=(2, 3)), 5, chip=EC10, budget=budget).deinit()
    same(round(budget.current_ma * 10), 168)


@full("a switch that was kept on goes off once every lit pin has a new strip")
def _():
    supply, a, b = Pin(), Leds(), Leds()
    white(Parallel([a, b]), 2, power=supply).deinit(keep_lit=True)
    for leds, level in ((a, True), (b, None)):
        SK6805(leds, 1, power=supply).deinit()
        same(supply.level, level)
    for leds in (a, b):
        white(leds, 1, power=supply).deinit(keep_lit=True)
    SK6805(Parallel([a, b]), 2, power=supply).deinit()
    same(supply.level, None)
    refused("another pin", SK6805, Parallel([a, b]), 2, power=b)


@full("the first limited frame of a Parallel does not trust what was left lit")
def _():
    a, b = Leds(), Leds()
    white(b, 1).deinit(keep_lit=True)
    a.write = lambda frame: a.frames.append(sum(frame) + sum(b.frames[-1]))
    SK6805(Parallel([a, b]), 2, chip=EC10, max_current_ma=16)[:] = (0xFFFFFF, 1)
    same(max(a.frames), 765)


@full("if one wire cannot be freed, the others are, and a second deinit() tries it again")
def _():
    rows = [Leds() for _ in range(3)]
    pixels = white(Parallel(rows), 3)
    free, rows[1].deinit = rows[1].deinit, lambda: 1 // 0
    refused(ZeroDivisionError("zero"), pixels.deinit)
    same([row.level for row in rows], [None, False, None])
    other = SK6805(rows[0], 1)
    rows[1].deinit = free
    pixels.deinit()
    same([row.level for row in rows], [False, None, None])
    other.deinit()
