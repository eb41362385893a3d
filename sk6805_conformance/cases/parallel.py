# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""One strip on several wires."""

import gc

from adafruit_sk6805 import EC10, SK6805, PowerBudget
from adafruit_sk6805.matrix import Matrix
from adafruit_sk6805.outputs.chain import Chain
from adafruit_sk6805.outputs.parallel import Parallel

from ..helpers.heap import Frugal, allocates_nothing
from ..helpers.model import assert_dithers, exact
from ..helpers.numbers import draw_ma, levels
from ..rig import Leds, Pin, full, refused, same


def on_wires(n, count, lengths=None, **options):
    rows = [Leds() for _ in range(count)]
    return SK6805(Parallel(rows, lengths=lengths), n, chip=EC10, **options), rows


class Slow(Leds):
    """Shows a frame only once it is waited for. Its ``frames`` are the total mA."""

    def __init__(self, rows):
        super().__init__()
        self.rows, self.lit, self.coming = rows, b"", b""

    def write(self, frame):
        self.coming = bytes(frame)
        # Any of the frames that are on their way may be the first to latch.
        worst = sum(max(sum(row.lit), sum(row.coming)) for row in self.rows)
        self.frames.append(worst * 5 / 255)

    def wait(self):
        self.lit = self.coming


@full("each wire gets its own part of the frame, in equal or given lengths")
def _():
    for lengths, cuts in ((None, (0, 6, 12, 18)), ((1, 4, 1), (0, 3, 15, 18))):
        pixels, rows = on_wires(6, 3, lengths, pixel_order="RGB")
        pixels[:] = stored = levels(6, 18)
        same([row.frames for row in rows], [[stored[a:b]] for a, b in zip(cuts, cuts[1:])])
        pixels.deinit()
        same([(any(row.frames[-1]), row.level) for row in rows], [(False, None)] * 3)


@full("a limit or a budget holds between frames, as the light moves from wire to wire")
def _():
    for options in ({"max_current_ma": 32.1}, {"budget": PowerBudget(32.1)}, {}):
        rows = []
        rows += [Slow(rows) for _ in range(3)]
        pixels = SK6805(Parallel(rows, lengths=(2, 3, 2)), 7, chip=EC10, **options)
        if not options:
            pixels.max_current_ma = 32.1
        for lit in ((5, 6), (0, 1), (), (2, 3, 4), (0, 6), range(7), (5,), (1, 2)):
            pixels[:] = [0xFFFFFF * (i in lit) for i in range(7)]
        assert 29.9 < max(max(row.frames) for row in rows) <= 30.001


@full("a matrix, gamma, dithering and a switch work across the wires")
def _():
    supply, options = Pin(), {"gamma": 2.2, "brightness": 0.3}
    pixels, rows = on_wires(8, 2, pixel_order="RGB", dither=True, power=supply, **options)
    stored = levels(8, 24)
    Matrix(pixels, 4, 2).draw(stored)
    for _ in range(3):
        pixels.show()
    assert_dithers(
        [a + b for a, b in zip(rows[0].frames, rows[1].frames)], exact(stored, 3, **options)
    )
    pixels.max_current_ma = 4
    assert supply.level and 3.5 < draw_ma(rows[0].frames[-1] + rows[1].frames[-1]) <= 4
    pixels.fill(0)
    same(supply.level, False)


@full("bad wires or lengths are refused, and leave nothing taken")
def _():
    a, b = Leds(), Leds()
    refused("twice", Parallel, [a, b, a])
    refused("a list", Parallel, a)
    refused("a Chain cannot", Parallel, [Chain(a)])
    refused("one strip", Chain, Parallel([a]))
    for lengths in ((1,), (1, 0), (1, 1.5), 2):
        refused("lengths", Parallel, [a, b], lengths=lengths)
    refused("add up to 3", SK6805, Parallel([a, b], lengths=(1, 2)), 4)
    refused("give lengths", SK6805, Parallel([a, b]), 3)
    b.open = lambda chip, size: 1 // 0
    refused(ZeroDivisionError("zero"), SK6805, Parallel([a, b]), 2)
    same((a.level, b.level), (None, None))


@full("if one wire fails, deinit() still blanks and frees the others")
def _():
    pixels, rows = on_wires(3, 3)
    pixels.fill(1)
    rows[1].error = OSError("cut")
    refused(OSError("cut"), pixels.deinit)
    same([(row.frames[-1][2], row.level) for row in rows], [(0, None), (1, None), (0, None)])


@full("a strip that is made again on the same wires takes the old one's place on a budget")
def _():
    budget, rows = PowerBudget(100), [Leds(), Leds()]
    for _ in range(3):
        SK6805(Parallel(rows), 10, chip=EC10, budget=budget).deinit()
    same(budget.current_ma, 3)


@full("on several wires too, the way to black allocates nothing")
def _():
    if not hasattr(gc, "mem_alloc"):
        return "it needs gc.mem_alloc()"
    first, last = Frugal(), Frugal()
    pixels = SK6805(Parallel([first, last]), 8, chip=EC10, max_current_ma=20)
    allocates_nothing(last, pixels)
    same(first.lit, 0)
