# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""A budget, as strips are released and made again."""

from ..helpers.supply import Supply
from ..rig import Leds, driver, full, refused, same


def on_budget(leds, n, budget):
    return driver.SK6805(leds, n, chip=driver.EC10, budget=budget)


@full("a released strip still counts, for its idle current and what it left lit")
def _():
    for keep_lit, left_ma in ((True, 47), (False, 153)):
        supply = Supply(200)
        first, second = supply.add(10), supply.add(10)
        first.fill(0xFFFFFF)
        first.deinit(keep_lit=keep_lit)
        second.fill(0xFFFFFF)
        assert left_ma - 1 < second.current_ma <= left_ma


@full("what an old strip left lit counts until the new one on its line shows")
def _():
    budget, leds = driver.PowerBudget(200), Leds()
    first, other = on_budget(leds, 10, budget), on_budget(Leds(), 10, budget)
    first.fill(0xFFFFFF)
    first.deinit(keep_lit=True)
    again = on_budget(leds, 10, budget)
    other.fill(0xFFFFFF)
    assert other.current_ma <= 47
    again.show()
    other.show()
    same(other.current_ma, 153)


@full("a shorter strip leaves the rest of the old one on the account")
def _():
    budget, leds = driver.PowerBudget(200), Leds()
    first = on_budget(leds, 10, budget)
    first.fill(0xFFFFFF)
    first.deinit(keep_lit=True)
    for n in (4, 2, 4, 4):
        on_budget(leds, n, budget).deinit()
        same(budget.current_ma, 3 + (6 * 15))
    on_budget(leds, 10, budget).show()
    same(budget.current_ma, 3)


@full("a strip that cannot fit is refused, and takes nothing")
def _():
    budget, leds = driver.PowerBudget(40), Leds()
    on_budget(Leds(), 100, budget)
    refused("needs 60.0 mA", on_budget, leds, 100, budget)
    same((budget.current_ma, leds.level), (30, None))


@full("a budget's limit is a number, which cannot change")
def _():
    for limit in (-1, float("nan"), None, "5"):
        refused("max_current_ma", driver.PowerBudget, limit)
    refused(AttributeError("constructor"), setattr, driver.PowerBudget(5), "max_current_ma", 6)
