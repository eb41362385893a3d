# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Several strips on one supply."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from adafruit_sk6805 import SK6805, PowerBudget, power
from adafruit_sk6805.outputs.parallel import Parallel

from ..support.spidev import fake_spidev
from ..support.wire import FIRST_FIVE, SHEETS, Recorder, chip, draw_ma, spi_frame


class Supply:
    """Strips on a budget, with the total of what they show checked at every write."""

    def __init__(self, limit, steady=False):
        self.budget = PowerBudget(limit, steady=steady)
        self.limit = limit
        self.showing = {}

    @property
    def total(self):
        return sum(draw_ma(*pair) for pair in list(self.showing.values()))

    def add(self, n, name="EC10", **options):
        output = Recorder()

        def write(frame):
            # A write that fails may still have lit the head of the strip.
            old = self.showing[output][0]
            cut = len(frame) // 2 if output.error else len(frame)
            self.showing[output] = bytes(frame[:cut]) + old[cut:], SHEETS[name]
            assert self.total <= self.limit + 1e-9
            Recorder.write(output, frame)

        output.write = write
        pixels = SK6805(output, n, chip=chip(name), budget=self.budget, **options)
        self.showing[output] = bytes(n * pixels.bpp), SHEETS[name]
        assert self.total <= self.limit + 1e-9
        return pixels, output


def test_it_is_in_the_power_module_too():
    assert power.PowerBudget is PowerBudget


@pytest.mark.parametrize("keep_lit", [True, False])
def test_a_strip_made_again_takes_the_old_ones_place(keep_lit):
    budget, drawn = PowerBudget(500), set()
    for _ in range(20):
        with fake_spidev() as (bus, messages):  # a new bus object each time, as from board.SPI()
            pixels = SK6805(bus, 100, budget=budget)
            pixels.fill(0xFFFFFF)
            drawn.add(draw_ma(spi_frame(*messages[-1], SHEETS["EC10"]), SHEETS["EC10"]))
            pixels.deinit(keep_lit=keep_lit)
    assert len(drawn) == 1 and 494 < drawn.pop() <= 500


def test_a_failed_write_cannot_join_two_bright_halves():
    supply = Supply(70)
    pixels, output = supply.add(10)
    pixels[:] = [0] * 5 + [0xFFFFFF] * 5
    other, _ = supply.add(1)
    output.error = OSError()
    supply.limit = float("inf")  # no driver can bound a frame that is cut in two
    with pytest.raises(OSError):
        pixels[:] = [0xFFFFFF] * 5 + [0] * 5
    other.fill(0xFFFFFF)
    assert supply.budget.current_ma >= supply.total > 70 and other.current_ma == 0.3


def test_threads(eager_threads):
    supply = Supply(120)
    strips = [supply.add(20, name)[0] for name in FIRST_FIVE]

    def flash(pixels):
        for i in range(300):
            pixels.fill(0xFFFFFE * (i % 2))

    with ThreadPoolExecutor(len(strips)) as pool:
        list(pool.map(flash, strips))
    assert supply.budget.current_ma == pytest.approx(supply.total, abs=0.01)


@pytest.mark.parametrize("doubt", ["dithering", "a failure"])
def test_each_heir_of_leds_that_were_left_lit_counts_what_it_may_have(doubt):
    """Where the budget cannot tell which wire has the light, either may."""
    budget, wires = PowerBudget(100), [Recorder(), Recorder()]
    old = SK6805(Parallel(wires), 2, budget=budget, dither=doubt == "dithering", brightness=0.3)
    old.fill(0x0B0B0B)
    if doubt == "a failure":
        wires[1].error = OSError()
        with pytest.raises(OSError):
            old.show()
        wires[1].error = None
    old.deinit(keep_lit=True)
    SK6805(wires[0], 1, budget=budget)
    SK6805(wires[1], 1, budget=budget).fill(0)
    assert budget.current_ma >= sum(draw_ma(each.frames[-1], SHEETS["EC10"]) for each in wires)


def tear(supply, pixels, output):
    """Fail half way from a lit tail to a lit head. No driver can bound that frame itself."""
    half = len(pixels) // 2
    pixels[:] = [0] * half + [0xFFFFFF] * half
    output.error, limit, supply.limit = OSError(), supply.limit, float("inf")
    with pytest.raises(OSError):
        pixels[:] = [0xFFFFFF] * half + [0] * half
    output.error, supply.limit = None, limit


@pytest.mark.parametrize("released", [False, True])
@pytest.mark.parametrize("other_n", [60, 200])
def test_no_strip_adds_to_a_half_sent_frame_past_a_steady_budget(released, other_n):
    supply = Supply(500, steady=True)
    pixels, output = supply.add(60, steady_limit=0.25)
    other, _ = supply.add(other_n)
    tear(supply, pixels, output)
    if released:
        pixels.deinit(keep_lit=True)
    other.fill(0xFFFFFF)
    assert 480 < supply.total <= 500
    if not released:
        dimmed = other.limit_factor
        pixels.show()
        other.show()
        assert other.limit_factor > dimmed


def test_a_half_sent_frame_of_a_wholly_steady_strip_takes_nothing_from_the_others():
    supply = Supply(500, steady=True)
    (pixels, output), (other, _) = supply.add(60), supply.add(60)
    other.fill(0xFFFFFF)
    before = other.limit_factor
    tear(supply, pixels, output)
    other.show()
    assert other.limit_factor == before


def test_it_does_while_a_heavier_frame_may_still_be_lit():
    supply = Supply(500, steady=True)
    pixels, output = supply.add(60, auto_write=False)
    other, _ = supply.add(60)
    pixels.show()
    pixels.steady_limit = 0.25
    pixels[30:] = [0xFFFFFF] * 30
    pixels.show()
    pixels.steady_limit, output.error = True, OSError()
    pixels.fill(0xFFFFFF)
    with pytest.raises(OSError):
        pixels.show()
    other.fill(0xFFFFFF)
    assert supply.total <= 500
