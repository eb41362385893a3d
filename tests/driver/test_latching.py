# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What must wait for what, on outputs that send in the background as PIO does."""

import time

import pytest

from adafruit_sk6805 import EC10, SK6805, PowerBudget, PowerSwitch
from adafruit_sk6805.outputs.chain import Chain
from adafruit_sk6805.outputs.parallel import Parallel

from ..support import wire

WHITE = 0xFFFFFF


class Background(wire.Recorder):
    """A frame is sure to have latched only once it has been waited for."""

    def __init__(self, rows):
        super().__init__()
        self.rows, self.maybe_lit, self.peak_ma, self.on_write = rows, [b""], 0, None
        rows.append(self)

    def write(self, frame):
        action, self.on_write = self.on_write, None
        if action:
            action()
        super().write(frame)
        self.maybe_lit.append(bytes(frame))
        worst = sum(max(map(sum, row.maybe_lit)) for row in self.rows) * 5 / 255
        self.peak_ma = max(self.peak_ma, worst)

    def wait(self):
        del self.maybe_lit[:-1]


@pytest.fixture
def rows():
    rows = []
    Background(rows), Background(rows)
    return rows


def peak_ma(rows):
    """Above idle."""
    return max(row.peak_ma for row in rows)


def test_a_budget_hands_room_on_only_once_it_is_free(rows):
    budget = PowerBudget(15.6)
    first, second = (SK6805(row, 1, chip=EC10, budget=budget) for row in rows)
    first.fill(WHITE)
    first.fill(0)
    second.fill(WHITE)
    assert peak_ma(rows) == 15


def test_a_strip_joins_a_steady_budget_only_once_the_others_are_dimmer(rows):
    budget = PowerBudget(15.6, steady=True)
    SK6805(rows[0], 1, chip=EC10, budget=budget).fill(WHITE)
    SK6805(rows[1], 1, chip=EC10, budget=budget).fill(WHITE)
    assert peak_ma(rows) == 15


def test_an_overdraft_ends_only_once_the_next_frame_has_latched(rows):
    budget = PowerBudget(31.2, steady=True)
    first, second = (SK6805(row, 2, chip=EC10, budget=budget, steady_limit=0.5) for row in rows)
    first[0] = WHITE
    rows[0].on_write = lambda: 1 / 0
    with pytest.raises(ZeroDivisionError):
        first[:] = 0, WHITE
    rows[0].maybe_lit.append(b"\xff" * 6)  # the head of that frame, and the tail of the last
    first.show()
    rows[0].peak_ma = 0
    second[0] = WHITE
    assert peak_ma(rows) == 30


def test_light_that_a_new_strip_took_over_is_free_only_once_its_frame_has_latched(rows):
    budget = PowerBudget(15.6)
    old, other = (SK6805(row, 1, chip=EC10, budget=budget) for row in rows)
    old.fill(WHITE)
    old.deinit(keep_lit=True)
    SK6805(rows[0], 1, chip=EC10, budget=budget).fill(0)
    other.fill(WHITE)
    assert peak_ma(rows) == 15


def test_even_frames_lose_their_order_only_once_a_dimmer_one_has_latched(rows):
    pixels = SK6805(Parallel(rows), 2, chip=EC10, max_current_ma=30.6, steady_limit=True)
    pixels[1] = WHITE
    pixels.max_current_ma = 15.6
    pixels[0] = WHITE
    assert peak_ma(rows) == 15


def test_a_handlers_frame_on_a_steady_budget_leaves_the_interrupted_one_counted(rows):
    budget, counted = PowerBudget(15.3, steady=True), []
    pixels = SK6805(rows[0], 1, chip=EC10, budget=budget)
    rows[0].on_write = lambda: (pixels.fill(0), counted.append(budget.current_ma))
    pixels.fill(WHITE)
    assert counted == [15.3] and budget.current_ma == 0.3


def test_a_handlers_black_frame_frees_nothing_of_the_frame_that_it_interrupted(rows):
    budget = PowerBudget(15.6)
    first, second = (SK6805(row, 1, chip=EC10, budget=budget) for row in rows)
    rows[0].on_write = lambda: (first.fill(0), second.fill(WHITE))
    first.fill(WHITE)
    assert peak_ma(rows) == 15 and not any(rows[0].frames[-1]) and all(rows[1].frames[-1])


@pytest.mark.parametrize("steady", [False, True])
def test_a_parallel_waits_for_its_black_pass(rows, steady):
    SK6805(rows[1], 1, chip=EC10).fill(WHITE)
    pixels = SK6805(Parallel(rows), 2, chip=EC10, max_current_ma=15.6, steady_limit=steady)
    pixels[0] = WHITE
    assert peak_ma(rows) == 15


def test_a_wire_brightens_only_once_an_earlier_frame_has_dimmed_the_other(rows):
    pixels = SK6805(Parallel(rows), 2, chip=EC10, max_current_ma=15.6)
    for colors in ((WHITE, 0), (0, 0), (0x010101, 0xFEFEFE), (WHITE, 0)):
        pixels[:] = colors
    assert peak_ma(rows) == 15


def test_a_parallel_that_is_opened_again_does_not_trust_its_old_loads(rows):
    wires, options = Parallel(rows), {"chip": EC10, "max_current_ma": 15.6}
    old = SK6805(wires, 2, **options)
    old[1] = WHITE
    old.deinit(keep_lit=True)
    SK6805(wires, 2, **options)[:] = (0xFEFEFE, 0x010101)
    assert peak_ma(rows) == 15


def test_a_write_that_a_handler_overtook_leaves_the_loads_unknown(rows):
    pixels = SK6805(Parallel(rows), 2, chip=EC10, max_current_ma=30.6, auto_write=False)
    pixels.fill(WHITE)
    pixels.show()
    rows[0].on_write = lambda: 1 / 0
    with pytest.raises(ZeroDivisionError):
        pixels.show()
    pixels.max_current_ma, pixels.auto_write = 15.6, True

    def handler():
        rows[0].peak_ma = rows[1].peak_ma = 0
        pixels[:] = (0, WHITE)

    # The first wire's next write is the black pass, and the one after that is interrupted.
    rows[0].on_write = lambda: setattr(rows[0], "on_write", handler)
    pixels.show()
    assert peak_ma(rows) == 15


def test_a_subclass_of_parallel_has_its_own_last_frame_sent(rows):
    class Inverting(Parallel):
        def write(self, frame):
            super().write(bytes(255 - level for level in frame))

    SK6805(Inverting(rows), 2).deinit()
    assert [row.frames for row in rows] == [[b"\xff" * 3]] * 2


class Supply:
    def __init__(self, on_change):
        self.on_change, self.level = on_change, False

    def switch_to_output(self, value):
        self.level = value
        self.on_change(value)

    value = property(None, switch_to_output)


def test_a_switch_settles_before_the_first_bit_and_stays_on_until_the_last(rows, monkeypatch):
    events, row = [], rows[0]
    monkeypatch.setattr(time, "sleep", events.append)
    supply = Supply(lambda level: events.append((level, len(row.frames), len(row.maybe_lit))))
    pixels = SK6805(row, 1, power=PowerSwitch(supply, settle_ms=20))
    pixels.fill(1)
    pixels.fill(0)
    assert events[1:] == [(True, 0, 1), 0.021, (False, 2, 1)]


def test_a_handlers_black_frame_leaves_the_supply_on_for_the_frame_that_it_interrupted(rows):
    events = []
    pixels = SK6805(rows[0], 1, power=Supply(lambda on: events.append((on, len(rows[0].frames)))))
    rows[0].on_write = lambda: pixels.fill(0)
    pixels.fill(1)
    assert events[1:] == [(True, 0), (False, 3)]


def test_only_the_first_strip_of_a_chain_takes_over_what_was_left_lit(rows):
    supply = Supply(id)
    switch = PowerSwitch(supply, settle_ms=0)
    chain = Chain(rows[0])
    kept, _ = (SK6805(chain, 1, power=switch) for _ in range(2))
    kept.fill(1)
    kept.deinit(keep_lit=True)
    SK6805(chain, 1, power=switch)
    assert supply.level


def test_a_fraction_of_a_microamp_at_idle_counts_against_the_limit():
    with pytest.raises(ValueError, match="at least the idle"):
        SK6805(wire.Recorder(), 1000, chip=EC10.replace(idle_ma=0.0019), max_current_ma=1.5)
