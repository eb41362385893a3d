# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Several strips on one supply."""

import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from adafruit_sk6805 import SK6805, PowerBudget, power

from .support.spidev import fake_spidev
from .support.wire import FIRST_FIVE, SHEETS, Recorder, chip, draw_ma, spi_frame


class Supply:
    """Strips on a budget, with the total of what they show checked at every write."""

    def __init__(self, limit):
        self.budget = PowerBudget(limit)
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


@pytest.mark.parametrize("seed", range(5))
def test_the_total_holds_in_any_order(seed):
    dice, supply = random.Random(seed), Supply(150)
    strips = [supply.add(dice.randint(1, 30), name) for name in FIRST_FIVE]
    strips[0][0].max_current_ma = 20
    peak = 0
    for _ in range(300):
        pixels, output = dice.choice(strips)
        top = dice.choice((1, 30, 256))
        pixels[:] = bytes(dice.randrange(top) for _ in range(len(pixels) * pixels.bpp))
        assert supply.budget.current_ma == pytest.approx(supply.total, abs=0.01)
        assert output is not strips[0][1] or draw_ma(*supply.showing[output]) <= 20
        peak = max(peak, supply.total)
    assert peak > 149


def test_strips_settle_on_an_even_dimming():
    supply = Supply(400)
    strips = [supply.add(*spec) for spec in ((60, "EC10"), (20, "SK6812_EC3210R"), (9, "EC3210R"))]
    for _ in range(3):
        for pixels, _ in strips:
            pixels.fill(0xFFFFFF)
    levels = [output.frames[-1][0] for _, output in strips]
    assert max(levels) - min(levels) <= 1 and supply.total > 392
    for _ in range(20):
        for pixels, _ in strips:
            pixels.show()
    assert [len(set(output.frames[2:])) for _, output in strips] == [1, 1, 1]


def test_room_that_one_strip_cannot_use_goes_to_the_other():
    supply = Supply(300)
    capped, free = supply.add(40, max_current_ma=50)[0], supply.add(40)[0]
    for pixels in (free, capped, free, capped, free):
        pixels.fill(0xFFFFFF)
    assert 47 < capped.current_ma <= 50 and supply.total > 297


def test_frames_that_fit_are_untouched():
    supply = Supply(306)
    for pixels, output in (supply.add(10), supply.add(10)):
        pixels.fill(0xFFFFFF)
        assert output.frames == [b"\xff" * 30] and not pixels.limited


@pytest.mark.parametrize(("keep_lit", "left_ma"), [(True, 47), (False, 153)])
def test_a_released_strip_still_counts(keep_lit, left_ma):
    supply = Supply(200)
    first, second = supply.add(10)[0], supply.add(10)[0]
    first.fill(0xFFFFFF)
    first.deinit(keep_lit=keep_lit)
    second.fill(0xFFFFFF)
    assert left_ma - 1 < second.current_ma <= left_ma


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


def test_what_the_old_strip_left_lit_counts_until_the_new_one_shows():
    budget, output = PowerBudget(200), Recorder()
    first, other = (SK6805(o, 10, budget=budget) for o in (output, Recorder()))
    first.fill(0xFFFFFF)
    first.deinit(keep_lit=True)
    again = SK6805(output, 10, budget=budget)
    other.fill(0xFFFFFF)
    assert other.current_ma <= 47
    again.show()
    other.show()
    assert other.current_ma == 153


def test_a_shorter_strip_leaves_the_rest_on_the_account():
    budget, output = PowerBudget(200), Recorder()
    first = SK6805(output, 10, budget=budget)
    first.fill(0xFFFFFF)
    first.deinit(keep_lit=True)
    for n in (4, 2, 4, 4):
        SK6805(output, n, budget=budget).deinit()
        assert budget.current_ma == 10 * 0.3 + 6 * 15
    SK6805(output, 10, budget=budget).show()
    assert budget.current_ma == 3


def test_a_late_strip_dims_the_lit_ones_for_its_idle_current():
    supply = Supply(100)
    first, _ = supply.add(20)
    first.fill(0xFFFFFF)
    supply.add(100)
    assert 68 < first.current_ma <= 70


def test_a_strip_that_cannot_fit_is_refused_and_takes_nothing():
    budget, output = PowerBudget(40), Recorder()
    SK6805(Recorder(), 100, budget=budget)
    with pytest.raises(ValueError, match=r"needs 60\.0 mA"):
        SK6805(output, 100, budget=budget)
    assert budget.current_ma == 30 and not output.is_open


@pytest.mark.parametrize("error", [OSError(), KeyboardInterrupt()])
def test_a_failed_write_leaves_the_budget_safe(error):
    supply = Supply(100)
    (first, output), (second, _) = supply.add(10), supply.add(10)
    first.fill(0xFFFFFF)
    output.error = error
    with pytest.raises(type(error)):
        first.fill(0)
    second.fill(0xFFFFFF)
    output.error = None
    first.show()
    second.show()
    assert second.current_ma > 96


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
