# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Several strips on one supply."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from adafruit_sk6805 import SK6805, PowerBudget, power
from adafruit_sk6805.outputs import Output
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
            old[0] = 0xFFFFFF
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


def test_light_that_is_known_to_be_on_one_wire_is_counted_once():
    budget, wires = PowerBudget(100), [Recorder(), Recorder()]
    old = SK6805(Parallel(wires), 2, budget=budget)
    old[1] = 0xFFFFFF
    old.deinit(keep_lit=True)
    SK6805(wires[0], 1, budget=budget)
    assert budget.current_ma == 15.6


def test_light_that_a_failure_may_have_left_is_counted_where_no_frame_records_it():
    budget, wires = PowerBudget(100), [Recorder(), Recorder()]
    old = SK6805(Parallel(wires), 2, budget=budget)
    old.fill(0)
    wires[1].write = lambda frame: 1 / (not any(frame))
    with pytest.raises(ZeroDivisionError):
        old[1] = 0xFFFFFF
    old.deinit(keep_lit=True)
    SK6805(wires[0], 1, budget=budget).fill(0)
    assert budget.current_ma == 15.6


def test_a_strips_own_limit_holds_beside_anothers_overdraft():
    supply = Supply(500, steady=True)
    pixels, output = supply.add(60, steady_limit=0.25)
    other, _ = supply.add(200, max_current_ma=100, steady_limit=0.2)
    tear(supply, pixels, output)
    other.fill(0xFFFFFF)
    assert 80 < other.current_ma <= 100


def test_a_frame_that_was_dimmed_for_a_new_strip_is_not_taken_to_be_even():
    supply = Supply(500, steady=True)
    pixels, output = supply.add(60)
    pixels.fill(0xFFFFFF)
    other, _ = supply.add(60)
    output.error = OSError()
    with pytest.raises(OSError):
        pixels.show()
    other.fill(0xFFFFFF)
    assert supply.budget.current_ma <= 500


@pytest.mark.parametrize(
    ("steady", "color", "level"), [(True, 0x404040, 32), (0.01, 0xFFFFFF, 127)]
)
def test_a_new_strip_on_a_steady_budget_dims_the_others_at_once(steady, color, level):
    supply = Supply(15.6, steady=True)
    pixels, output = supply.add(1, steady_limit=steady)
    pixels.fill(color)
    supply.add(1)
    assert output.frames[-1] == bytes([level]) * 3


def test_so_it_does_a_cycle_that_the_hardware_repeats():
    class Repeating(Output):
        open = write = wait = deinit = lambda *_: None

        def repeat_frames(self, frames):
            self.light = [sum(frame) for frame in frames]
            return True

    budget, output = PowerBudget(31, steady=True), Repeating()
    SK6805(output, 2, budget=budget, dither=True, brightness=0.7)[1] = 0x000001
    before = output.light
    SK6805(Recorder(), 2, budget=budget)
    assert sum(output.light) < sum(before) and not before[-1]


@pytest.mark.parametrize("dither", [True, "spatial"])
def test_a_budget_with_room_to_spare_leaves_a_steady_limits_factor_alone(dither):
    for limit_ma in [tenths / 10 for tenths in range(20, 140)]:
        options = {"steady_limit": True, "color_correction": (0.93,) * 3, "dither": dither}
        factors = set()
        for budget in (PowerBudget(999), None):
            pixels = SK6805(Recorder(), 1, max_current_ma=limit_ma, budget=budget, **options)
            pixels.fill(0xFFFFFF)
            factors.add(pixels.limit_factor)
        assert len(factors) == 1
